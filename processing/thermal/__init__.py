"""Methane in MWIR and LWIR cubes."""

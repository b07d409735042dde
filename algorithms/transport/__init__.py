"""Plume velocity, plume rise and parallax."""

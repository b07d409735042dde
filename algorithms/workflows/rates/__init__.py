"""Emission rates from maps and frames."""

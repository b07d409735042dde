"""Methane in thermal cubes. Spectra are (pixels, bands), in W/(m2 sr um)."""

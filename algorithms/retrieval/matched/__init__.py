"""The matched filter: from an imaging spectrometer's radiance to ppm m."""

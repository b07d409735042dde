"""The flux through flight legs and transects."""

"""Raw pixels on to the ground."""

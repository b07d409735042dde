"""From radiance to a methane column."""

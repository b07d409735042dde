"""Error terms that several methods share."""

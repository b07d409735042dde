"""The wind at a place and time, from a model or from instruments."""

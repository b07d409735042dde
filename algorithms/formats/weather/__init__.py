"""Wind from weather models and from instruments."""

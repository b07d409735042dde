"""The desktop side: loads the provider and the translations."""

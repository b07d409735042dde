"""Many scenes, and what follows a site over time."""

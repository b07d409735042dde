"""Many scenes, each a job of its own, to one table of rates."""

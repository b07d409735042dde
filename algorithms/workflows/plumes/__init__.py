"""Outlines, backgrounds and the plume's own motion."""

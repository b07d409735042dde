"""Builders of the tables that the plugin ships."""

"""Masks, backgrounds and centrelines."""

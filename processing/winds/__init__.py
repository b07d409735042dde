"""Winds from models, instruments and the user."""

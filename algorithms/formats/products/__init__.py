"""Readers of products. A new sensor is one subclass of ``Product`` and a line in ``opening``."""

"""Parameters and outputs that several algorithms share."""

"""True areas, lengths and north; grids and shapes."""

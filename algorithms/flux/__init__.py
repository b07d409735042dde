"""From a column map and a wind to an emission rate."""

"""From a sensor's product to a methane column."""

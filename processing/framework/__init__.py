"""What makes an algorithm short: typed inputs and outputs, and one way to run and to fail."""

"""One module for each name that ``tools/benchmark`` takes."""

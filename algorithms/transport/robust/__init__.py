"""The default tracker: a smooth velocity field fitted to all frames and all scales at once.

Within this package positions are (row, column) in working pixels, and velocities are in working
pixels a second.
"""

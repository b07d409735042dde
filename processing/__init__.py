"""The Processing provider. Nothing here may import numpy or GDAL before an algorithm runs."""

"""The science and the files. Imports neither qgis nor Qt."""

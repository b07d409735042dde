"""The chains behind the Processing algorithms: files in, results out."""

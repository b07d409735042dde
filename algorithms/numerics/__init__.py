"""Quick array work that knows nothing of methane: BLAS, threads and image filters."""

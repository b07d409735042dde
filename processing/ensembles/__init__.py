"""Monte Carlo ensembles of a rate."""

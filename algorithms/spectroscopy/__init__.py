"""How methane shows in a spectrum."""

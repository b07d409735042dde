"""Weighting-function-modified DOAS (Krautwurst et al. 2025, Appendix B)."""

"""Integrated-path differential absorption lidar (Krautwurst et al. 2025, Appendix C)."""

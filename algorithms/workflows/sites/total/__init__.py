"""From the rows of many overpasses to what each site emits."""

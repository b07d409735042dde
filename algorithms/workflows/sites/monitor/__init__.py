"""From sources and dates to a campaign over every overpass."""

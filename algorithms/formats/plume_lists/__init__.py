"""Tables of plumes and of overpasses: those that others publish, and the user's own."""

#: Names by which the table reader knows the header of any of them.
EXPECTED = (
    "site",
    "time time_utc datetime tile_date",
    "detected",
    "rate source_rate emission_auto ch4_fluxrate",
    "(plume_)?lon(g|gitude)?",
    "(plume_)?lat(itude)?",
)

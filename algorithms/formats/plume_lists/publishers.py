"""Who publishes lists of plumes, on what terms, and what they call each column."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from .columns import LAT, LON


@dataclass(frozen=True)
class Publisher:
    """The credit and the terms go into every row, and are not translated."""

    name: str
    credit: str
    terms: str
    marks: tuple[str, ...]  # the columns by which its list is known
    columns: Mapping[str, str]  # for each of our fields, as ``TextTable.find`` takes them
    sensor: str = ""


PUBLISHERS = (
    Publisher(
        "Carbon Mapper",
        "Data by Carbon Mapper",
        "Non-commercial use only, share alike: see carbonmapper.org",
        ("plume_id", "emission_auto"),
        {
            "id": "plume_id",
            "time": "datetime scene_timestamp",
            "lon": f"plume_longitude {LON}",
            "lat": f"plume_latitude {LAT}",
            "rate": "emission_auto",
            "rate_sigma": "emission_uncertainty_auto",
            "wind_speed": "wind_speed_avg_auto",
            "wind_from": "wind_direction_avg_auto",
            "sensor": "platform instrument",
            "sector": "ipcc_sector sector",
            "version": "emission_version",
            "verdict": "(plume_)?quality",
        },
    ),
    Publisher(
        "UNEP MARS",
        "UNEP International Methane Emissions Observatory, Methane Alert and Response System",
        "CC BY-NC-SA 4.0: non-commercial use only, share alike",
        ("id_plume", "ch4_fluxrate"),
        {
            "id": "id_plume",
            "site": "source_name",
            "time": "tile_date",
            "lon": LON,
            "lat": LAT,
            "rate": "ch4_fluxrate",
            "rate_sigma": "ch4_fluxrate_std",
            "total_mass": "total_emission",
            "total_mass_sigma": "total_emission_std",
            "wind_speed": "wind_speed",
            "sensor": "satellite",
            "sector": "sector",
            "scene": "tile",
        },
    ),
    Publisher(
        "EMIT",
        "NASA JPL, EMIT methane plume complexes",
        "NASA open data: cite the product EMITL2BCH4PLM",
        ("plume_id", "utc_time_observed"),
        {
            "id": "plume_id",
            "time": "utc_time_observed",
            "lon": "longitude_of_max_concentration",
            "lat": "latitude_of_max_concentration",
            "rate": "emissions_rate_estimate",
            "rate_sigma": "emissions_rate_estimate_uncertainty",
            "wind_speed": "wind_speed",
            "scene": "daac_scene_names",
        },
        "EMIT",
    ),
    Publisher(
        "SRON",
        "SRON, TROPOMI methane plumes (Schuit et al. 2023); modified Copernicus Sentinel data",
        "The list states no terms: see sron.nl before you pass it on",
        ("source_rate", "time_utc", "date"),
        {
            "time": "time_utc",
            "lon": LON,
            "lat": LAT,
            "rate": "source_rate",
            "rate_sigma": "uncertainty",
        },
        "TROPOMI",
    ),
)

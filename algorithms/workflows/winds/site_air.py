"""The air at a site, beside the air that a map's units are taken to refer to."""

from __future__ import annotations

from dataclasses import replace

from ...core.column import ColumnMap
from ...core.feedback import Feedback
from ...core.text import tr
from ...core.units import AIR_OF_UNITS
from .wind_source import WindSource, unless_absent

_NOTABLE = 0.05


def warn_of_site_air(
    scene: ColumnMap, source: WindSource, lon: float, lat: float, feedback: Feedback
) -> None:
    """It only warns, because only the map's producer knows which air was meant."""
    assumed, units = scene.assumed_air, scene.units
    if assumed is None or units is None or not source.name:
        return
    kelvin = hpa = None
    with unless_absent():  # The wind's own reading reports what is wrong with the file.
        kelvin, hpa = source.air(lon, lat, source.moment(scene.time, Feedback()))
    known = {
        "reference_temperature_k": (kelvin, "REFERENCE_TEMPERATURE"),
        "reference_pressure_hpa": (hpa, "REFERENCE_PRESSURE"),
        "surface_pressure_hpa": (hpa, "SURFACE_PRESSURE"),
    }
    site = {n: v for n in AIR_OF_UNITS[units] if (v := known[n][0]) and assumed.assumes(n)}
    excess = assumed.kg_m2_per(units) / replace(assumed, **site).kg_m2_per(units) - 1
    if abs(excess) > _NOTABLE:
        feedback.warn(
            tr(
                "{file} does not say which air its {units} refer to, and the site's air in "
                "{weather} is not the one assumed. If its producer meant the site's, the rate is "
                "off by {excess:+.0f} %: then set {settings}.",
                file=scene.name,
                units=units,
                weather=source.name,
                excess=100 * excess,
                settings=", ".join(f"{known[n][1]}={value:.0f}" for n, value in site.items()),
            )
        )

"""ddeq on its own SMARTCARB scene, in a venv of its own. Prints JSON: seconds and kg/s.

The clock runs from a detected plume and its enhancement to the rate, as ours does.
"""

import json
import time
from pathlib import Path

import cartopy.crs
import ddeq
import pandas

folder = Path(ddeq.DATA_PATH)
sources = ddeq.sources.read_smartcarb().sel(source=["Janschwalde"])
data = ddeq.smartcarb.read_level2(str(folder / "Sentinel_7_CO2_2015042311_o1670_l0483.nc"))
winds = ddeq.wind.read_smartcarb(
    pandas.Timestamp("2015-04-23 11:00"), sources.lon, sources.lat, data_path=str(folder)
)
crs = cartopy.crs.UTM(33)
data = ddeq.dplume.detect_plumes(data, sources, "NO2", "NO2_std", crs=crs)
data = ddeq.background.estimate(data, "CO2")
data = ddeq.emissions.compute_plume_signal(data, "CO2")
for name in ("CO2", "CO2_estimated_background", "CO2_minus_estimated_background"):
    ddeq.emissions.convert_units(data, "CO2", name)
found = {}
jobs: tuple = ("ime", ddeq.ime, "CO2", {}), ("sections", ddeq.csf, ["CO2"], {"crs": crs})
for name, method, gas, options in jobs:
    start = time.perf_counter()
    own = ddeq.curves.fit_to_detections(data.copy(deep=True))
    own = ddeq.curves.compute_plume_areas(ddeq.curves.compute_natural_coords(own))
    result = method.estimate_emissions(own, winds, sources, gas, **options)
    found[name] = time.perf_counter() - start, float(result["CO2_emissions"].mean())
print(json.dumps(found))

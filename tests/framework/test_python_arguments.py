"""A script's arguments get the checks that the dialogs make."""

from pathlib import Path

import pytest

from plumeflux.algorithms import api

PLACE, DAYS = (-111.8, 32.8), ("2024-01-01", "2024-02-01")
ROWS = [{"site": "A", "time": "2024-01-01", "detected": 1, "rate": 5}]
CALLS = {
    "wind_speed is not": lambda: api.quantify(["a.tif"], PLACE, wind_speed=400),
    "wind_sigma is not": lambda: api.quantify(["a.tif"], PLACE, wind_sigma=float("nan")),
    "wind.nc does not exist": lambda: api.quantify(["a.tif"], PLACE, wind_file="wind.nc"),
    "air_temperature is not": lambda: api.retrieve("cube.img", "map.tif", air_temperature=20),
    "rate is not": lambda: api.simulate("sample", rate=-5),
    "wind_speed is not from 0.5": lambda: api.simulate("sample", wind_speed=0),
    "seed is not": lambda: api.detectionlimit("a.tif", PLACE, wind_speed=4, seed=-1),
    "workers is not": lambda: api.campaign("jobs.csv", "journal", workers=-1),
    "jobs.csv does not exist": lambda: api.campaign("jobs.csv", "journal"),
    "an error but no rate": lambda: api.sitetotal(ROWS, inventory_sigma=3),
    "most_cloud is not": lambda: api.monitor(PLACE, *DAYS, "j", wind_service="hrrr", most_cloud=-1),
}


@pytest.mark.parametrize("words", CALLS)
def test_a_bad_argument_is_refused_by_name_before_anything_is_written(words):
    with pytest.raises(api.PlumeFluxError, match=words):
        CALLS[words]()
    assert not list(Path().iterdir())


def test_one_path_is_one_frame_and_times_may_be_text(sample):
    found = api.quantify(sample.frames[0], (sample.lon, sample.lat), times="15", wind_speed=4)
    assert found.low < sample.rate < found.high

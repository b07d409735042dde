"""Overpasses of sources that come and go, whose true mean is known. None of our code is used."""

import csv
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

SHAPES = "log-normal", "gamma", "steady", "two levels", "on a baseline"


def write_rows(rows, name="rows.csv"):
    with Path(name).open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return Path(name).absolute()


def day(number, seconds=0):
    return (
        f"{datetime(2025, 1, 1, 12) + timedelta(days=number, seconds=seconds):%Y-%m-%dT%H:%M:%SZ}"
    )


def history(name, rng, shape, count=None, sharp=False, bias=0.12):
    """Its rows and its true mean. Typical rates are from half of the limit to five times it."""
    count = count or int(rng.choice([5, 10, 20, 30, 60]))
    share, limit = rng.uniform(0.15, 1), 10 ** rng.uniform(1.5, 3.5)
    size, spread = limit * 10 ** rng.uniform(-0.3, 0.7), rng.uniform(0.3, 1.1)
    factors = {
        "gamma": rng.gamma(spread**-2, spread**2, count),
        "steady": np.ones(count),
        "two levels": np.where(rng.random(count) < 0.2, 3, 0.5),
    }.get(shape, rng.lognormal(-(spread**2) / 2, spread, count))
    quiet = 0.15 * size * (shape == "on a baseline")
    rates = np.where(rng.random(count) < share, size * factors, quiet)
    limits = limit * rng.lognormal(0, 0.3, count)
    # Nine in ten are found at the limit, by a logistic curve; or all above it, and none below.
    found = rates > limits if sharp else rng.random(count) * (limits**5 + 9 * rates**5) > limits**5
    measured = rates * (1 + bias * rng.normal()) * rng.lognormal(-0.02, 0.2, count)
    rows = []
    for index in range(count):
        row = {"site": name, "time": day(index * 360 // count), "status": "ok"}
        if found[index]:
            row |= {"detected": 1, "rate": measured[index], "rate_sigma": 0.24 * measured[index]}
        else:
            row |= {"detected": 0, "rate_90": limits[index]}
        rows.append(row)
    return rows, share * size + (1 - share) * quiet


def histories(number, seed, shapes=SHAPES, **options):
    """All their rows, and each site's true mean."""
    rng, rows, truths = np.random.default_rng(seed), [], {}
    for index in range(number):
        own, truths[f"s{index}"] = history(f"s{index}", rng, shapes[index % len(shapes)], **options)
        rows += own
    return rows, truths

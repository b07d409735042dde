"""Plumes from a kinematic particle model in three dimensions. It uses none of the code under test.

Particles keep their mass, so the rate is known exactly. They ride on a mean wind, on waves that
are free of divergence and vanish at the ground, and on a random walk for the smallest eddies.
"""

import csv
from types import SimpleNamespace

import numpy as np
from scenes import KG_M2_PER_PPM_M, noise, point, write
from scipy import ndimage

KINDS = ("gusts", "eddies", "convection", "shear")
_WAVES, _PARTICLES, _STEP_S = 20, 7000, 1.5
# Turbulence over the speed, the largest eddy, the mixed layer's depth, and the source's height.
_AIR = {
    "gusts": (0.06, 300, 400, 30),
    "eddies": (0.13, 400, 400, 30),
    "convection": (0.3, 1200, 900, 10),
    "shear": (0.16, 400, 300, 5),
    "calm": (0.45, 700, 700, 10),
}


def casa_grande_gusts(data):
    """Seconds and m/s at 10 m."""
    with (data / "casa-grande" / "windspeed_estimates.csv").open(encoding="utf-8-sig") as file:
        speeds = [float(row["10m wind"]) for row in csv.DictReader(file) if row["10m wind"]]
    return 5.0 * np.arange(len(speeds)), np.array(speeds)


def _eddies(rng, sigma, largest, depth):
    size = np.geomspace(largest, 25, _WAVES)
    angle, phase = rng.uniform(0, 2 * np.pi, (2, _WAVES))
    k = 2 * np.pi / size * np.exp(1j * angle)
    upward = np.pi / depth * np.maximum(np.round(depth / size * rng.uniform(0.5, 2, _WAVES)), 1)
    strength = size ** (1 / 3) * sigma * 2.4 / np.sqrt((size ** (2 / 3)).sum())
    swirl, roll = strength * rng.standard_normal((2, _WAVES))
    roll *= upward / np.hypot(upward, abs(k))
    turning = rng.standard_normal(_WAVES) * sigma * (size / largest) ** (1 / 3) * abs(k) / 2
    flat, lift = (roll + 1j * swirl) * k / abs(k), roll * abs(k) / upward
    waves = np.array([k.real, k.imag], "f4")
    flat = np.array([flat.real, flat.imag], "f4")

    def velocity(xy, z, now):
        along = np.stack([xy.real, xy.imag], 1).astype("f4")
        at = np.einsum("pi,iw->pw", along, waves) + (phase + turning * now).astype("f4")
        height = z.astype("f4")[:, None] * upward.astype("f4")
        east, north = np.einsum("pw,iw->ip", np.cos(at) * np.cos(height), flat)
        return east + 1j * north, np.einsum(
            "pw,w->p", np.sin(at) * np.sin(height), lift.astype("f4")
        )

    return velocity


def plume(
    kind,
    seed,
    gusts=None,
    rate=150.0,
    others=(),
    times=(0, 15, 27),
    size=135,
    pixel=5.0,
    speed=None,
):
    """``others`` are (m downwind, m to the left, kg/h). ``rate`` may be a function of time."""
    rng = np.random.default_rng([seed, list(_AIR).index(kind)])
    share, largest, depth, height = _AIR[kind]
    speed = speed or (0.7 if kind == "calm" else rng.uniform(2.5, 5))
    toward = np.exp(1j * rng.uniform(0, 2 * np.pi))
    begun = -min(1.1 * size * pixel / speed, 450)
    clock = np.union1d(np.arange(begun, times[-1], _STEP_S), times)
    mean = np.full(clock.size, speed)
    if kind == "gusts":
        mean = np.interp(clock + rng.uniform(200, gusts[0][-1] - times[-1]), *gusts)
        speed = mean.mean()
    sheared = kind in ("shear", "convection")
    eddies, drift = _eddies(rng, share * speed, largest, depth), 0j
    count = _PARTICLES * (1 + len(others))
    born, owner = np.linspace(begun, times[-1], count), np.arange(count) % (1 + len(others))
    starts = np.array([0, *(complex(x, y) * toward for x, y, _ in others)])[owner]
    kg_h = np.array([0.0, *(each[2] for each in others)])[owner]
    kg_h[owner == 0] = rate(born[owner == 0]) if callable(rate) else rate
    kg = kg_h / 3600 * (times[-1] - begun) / _PARTICLES
    xy, z, own = starts.astype(complex), np.full(count, float(height)), np.zeros((3, count))
    source = (size - 1) / 2 - size / 4 * np.array([toward.real, -toward.imag])
    images, travelled, before = [], [], None
    for wind, then, now in zip(mean, clock, clock[1:]):
        n = np.searchsorted(born, now)
        step = now - np.maximum(born[:n], then)
        flat, lift = eddies(xy[:n] - drift, z[:n], then)
        own[:, :n] = 0.8 * own[:, :n] + 0.6 * rng.standard_normal((3, n))
        small = own[:, :n] * speed * (0.08 if sheared else 0.05)
        rough = 0.1 if kind == "shear" else 0.01
        profile = np.log(z[:n].clip(3 * rough) / rough) / np.log(10 / rough) if sheared else 1
        xy[:n] += (wind * profile * toward + flat + small[0] + 1j * small[1]) * step
        z[:n] = np.abs(z[:n] + (lift + small[2]) * step)
        drift += wind * toward * (now - then)
        if now in times:
            cols, rows = source[0] + xy[:n].real / pixel, source[1] - xy[:n].imag / pixel
            edges = np.linspace(-0.5, size - 0.5, 3 * size + 1)
            fine = np.histogram2d(rows, cols, (edges, edges), weights=kg[:n])[0]
            fine = ndimage.gaussian_filter(fine, 2.4, mode="constant").reshape(size, 3, size, 3)
            images.append(fine.sum(axis=(1, 3)) / pixel**2 / KG_M2_PER_PPM_M)
            seen = (np.minimum(cols, rows) > 0) & (np.maximum(cols, rows) < size)
            if before:
                moved = (xy[: before[1].size] - before[1])[before[2]]
                travelled.append(moved.mean() / (now - before[0]))
            before = now, xy[:n].copy(), seen
    clutter = noise((size, size), 20, seed + 10**6, 2.5)
    places = [
        source + np.array([each.real, -each.imag]) / pixel for each in starts[: 1 + len(others)]
    ]
    return SimpleNamespace(
        gas=images,
        frames=[each + clutter + 60 * rng.standard_normal(each.shape) for each in images],
        times=times,
        pixel=pixel,
        source=source,
        places=places,
        speed=abs(np.average(travelled, weights=np.diff(times))) if travelled else speed,
        wind=speed,  # the mean, at 10 m
        wind_from=(270 - np.angle(toward, deg=True)) % 360,
    )


def job(scene, stem="frame"):
    """Writes the frames, and gives quantify's parameters for them."""
    paths = [write(f"{stem}{n}.tif", each, scene.pixel) for n, each in enumerate(scene.frames)]
    times = ",".join(map(str, scene.times))
    return {"FRAMES": paths, "TIMES": times, "SOURCE": point(*scene.source, scene.pixel)}

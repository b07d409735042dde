"""Product files built from their producers' format descriptions, since no real ones are at hand.

Each writer takes radiance in uW/(cm2 nm sr) as (lines, samples, bands), and returns the path that
a user would give.
"""

from pathlib import Path

import h5py
import numpy as np
from cubes import CENTRE, FWHM
from osgeo import gdal, gdal_array
from pyproj import CRS, Transformer

SUN, VIEW = 40.0, 10.0
AIR_MASS = 1 / np.cos(np.radians(SUN)) + 1 / np.cos(np.radians(VIEW))
TIME = "2023-04-05T10:11:12"
STEP = 0.0005  # degrees between pixels
WEST, NORTH = 30.0, 20.0
_MASKS = [
    "Cloud flag",
    "Cirrus flag",
    "Water flag",
    "Spacecraft Flag",
    "Dilated Cloud Flag",
    "AOD550",
    "H2O (g cm-2)",
    "Aggregate Flag",
]


def position(line, sample):
    """Longitude and latitude. The flight is northward, so that the raw image is upside down."""
    return WEST + STEP * np.asarray(sample), NORTH + STEP * np.asarray(line)


def write_netcdf(path, variables, attributes, chunked=False):
    """``variables`` maps a path to (dimension names, values, attributes)."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, dimensions, groups = dataset.GetRootGroup(), {}, {}

    def annotate(owner, items):
        for key, value in items.items():
            if isinstance(value, str):
                owner.CreateAttribute(key, [], gdal.ExtendedDataType.CreateString()).Write(value)
            else:
                kind = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
                owner.CreateAttribute(key, [len(value)], kind).Write(list(map(float, value)))

    for name, (axes, values, own) in variables.items():
        folder, _, leaf = name.rpartition("/")
        if folder and folder not in groups:
            groups[folder] = root.CreateGroup(folder)
        for axis, size in zip(axes, np.shape(values)):
            if axis not in dimensions:
                dimensions[axis] = root.CreateDimension(axis, None, None, size)
        group, shape = groups.get(folder, root), [dimensions[axis] for axis in axes]
        if isinstance(values, list):
            group.CreateMDArray(leaf, shape, gdal.ExtendedDataType.CreateString()).Write(values)
            continue
        kind = gdal.ExtendedDataType.Create(gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype))
        array = group.CreateMDArray(
            leaf, shape, kind, ["COMPRESS=DEFLATE"] * (chunked and len(axes) == 3)
        )
        if axes:
            array.Write(np.asarray(values).tobytes())
        annotate(array, own)
    annotate(root, attributes)
    return Path(path).absolute()


def emit(cube, centre=CENTRE, fwhm=FWHM, cloud=None, saturated=None):
    lines, samples, _ = cube.shape
    name = "EMIT_{}_001_20230405T101112_2309507_002.nc".format
    swath, ortho = ("downtrack", "crosstrack"), ("ortho_y", "ortho_x")
    line, sample = np.indices((lines, samples), np.int32)
    lon, lat = position(line, sample)
    shared = {
        "location/lon": (swath, lon, {}),
        "location/lat": (swath, lat, {}),
        "location/glt_x": (ortho, np.pad(sample[::-1] + 1, 2), {}),
        "location/glt_y": (ortho, np.pad(line[::-1] + 1, 2), {}),
    }
    about = {
        "geotransform": [WEST - 2.5 * STEP, STEP, 0, lat.max() + 2.5 * STEP, 0, -STEP],
        "spatial_ref": CRS(4326).to_wkt("WKT1_GDAL"),
        "time_coverage_start": f"{TIME}+0000",
    }
    obs = np.zeros((lines, samples, 11), np.float32)
    obs[..., 2], obs[..., 4] = VIEW, SUN
    write_netcdf(name("L1B_OBS"), {"obs": ((*swath, "bands"), obs, {}), **shared}, about)
    mask, bits = np.zeros((lines, samples, 8), np.float32), np.zeros(cube.shape, bool)
    mask[..., 0] = 0 if cloud is None else cloud
    mask[..., 5:7] = 0.1, 1.5
    bits[..., -5] = False if saturated is None else saturated
    masks = {
        "mask": ((*swath, "bands"), mask, {}),
        "band_mask": ((*swath, "packed_wavelength_bands"), np.packbits(bits, axis=2), {}),
        "sensor_band_parameters/mask_bands": (("bands",), _MASKS, {}),
    }
    write_netcdf(name("L2A_MASK"), masks | shared, about)
    radiance = {
        "radiance": ((*swath, "bands"), cube, {"units": "uW/cm^2/SR/nm"}),
        "sensor_band_parameters/wavelengths": (("bands",), centre.astype("f4"), {}),
        "sensor_band_parameters/fwhm": (("bands",), fwhm.astype("f4"), {}),
    }
    return write_netcdf(name("L1B_RAD"), radiance | shared, about)


def aviris_netcdf(cube, scene=0, sun=SUN, saturated=None):
    name = f"AV320230405t101112_{scene:03}_L1B_{{}}.nc".format
    swath, ortho = ("lines", "samples"), ("northing", "easting")
    line, sample = np.indices(cube.shape[:2], np.int32)
    lon, lat = position(line, sample)
    projection = {
        "spatial_ref": CRS(4326).to_wkt("WKT1_GDAL"),
        "GeoTransform": f"{WEST - 1.5 * STEP} {STEP} 0 {lat.max() + 1.5 * STEP} 0 {-STEP}",
    }
    shared = {
        "lon": (swath, lon, {}),
        "lat": (swath, lat, {}),
        "transverse_mercator": ((), np.int32(0), projection),
        "geolocation_lookup_table/sample": (ortho, np.pad(sample[::-1] + 1, 1), {}),
        "geolocation_lookup_table/line": (ortho, np.pad(line[::-1] + 1, 1), {}),
    }
    obs = {
        f"observation_parameters/to_{whom}_zenith": (swath, np.full(lon.shape, angle, "f4"), {})
        for whom, angle in (("sun", sun), ("sensor", VIEW))
    }
    write_netcdf(name("ORT_0_OBS"), obs | shared, {})
    if saturated is not None:
        bits = np.packbits([saturated] * cube.shape[2], axis=0)
        write_netcdf(name("RDN_0_BANDMASK"), {"band_mask": (("bytes", *swath), bits, {})}, {})
    radiance = {
        "radiance/radiance": (("bands", *swath), cube.transpose(2, 0, 1), {}),
        "radiance/wavelength": (("bands",), CENTRE, {}),
        "radiance/fwhm": (("bands",), FWHM, {}),
    }
    return write_netcdf(name("RDN_0_RDN"), radiance | shared, {}, chunked=True)


def prisma(cube, cloud=None, errors=None):
    """(across, band, along). Bands run from long to short, with unused ones at both ends."""
    path = Path("PRS_L1_STD_OFFL_20230405101112_20230405101116_0001.he5").absolute()
    lon, lat = position(*np.indices(cube.shape[:2]))
    cube, lon, lat = cube.transpose(1, 0, 2), lon.T, lat.T
    counts = np.pad((cube[..., ::-1] * 10 + 0.5) * 2000, ((0, 0), (0, 0), (2, 1)))
    with h5py.File(path, "w") as file:
        swath = file.create_group("HDFEOS/SWATHS/PRS_L1_HCO")
        swath["Data Fields/SWIR_Cube"] = counts.round().astype("u2").transpose(0, 2, 1)
        swath["Data Fields/VNIR_Cube"] = np.full((len(cube), 3, cube.shape[1]), 900, "u2")
        swath["Geolocation Fields/Longitude_SWIR"] = lon
        swath["Geolocation Fields/Latitude_SWIR"] = lat
        if cloud is not None:
            swath["Data Fields/Cloud_Mask"] = cloud.T.astype("u1")
        if errors is not None:
            codes = np.pad(errors[..., ::-1], ((0, 0), (0, 0), (2, 1))).transpose(1, 2, 0)
            swath["Data Fields/SWIR_PIXEL_SAT_ERR_MATRIX"] = codes.astype("u1")
        file.attrs.update(
            List_Cw_Swir=np.pad(CENTRE[::-1], (2, 1)).astype("f4"),
            List_Fwhm_Swir=np.pad(FWHM, (2, 1)).astype("f4"),
            List_Cw_Vnir=np.array([0, 900, 500], "f4"),
            List_Fwhm_Vnir=np.array([0, 10, 10], "f4"),
            ScaleFactor_Swir=np.float32(2000),
            Offset_Swir=np.float32(0.5),
            ScaleFactor_Vnir=np.float32(100),
            Offset_Vnir=np.float32(0),
            Sun_zenith_angle=np.float32(SUN),
            Product_StartTime=np.bytes_(f"{TIME}.000000"),
        )
    return path


def tanager(cube, ortho=False):
    kind, root = ("ortho", "GRIDS") if ortho else ("basic", "SWATHS")
    path = Path(f"20230405_101112_00_4001_{kind}_radiance_hdf5.h5").absolute()
    lines, samples, _ = cube.shape
    with h5py.File(path, "w") as file:
        fields = file.create_group(f"HDFEOS/{root}/HYP/Data Fields")
        fields["toa_radiance"] = 10 * (cube[::-1] if ortho else cube).transpose(2, 0, 1)
        fields["toa_radiance"].attrs.update(wavelengths=CENTRE, fwhm=FWHM, Unit="W/(m^2 sr um)")
        for name, value in (("sun_zenith", SUN), ("sensor_zenith", VIEW)):
            fields[name] = np.full((lines, samples), value, "f4")
        for name in ("nodata_pixels", "beta_cloud_mask", "beta_cirrus_mask"):
            fields[name] = np.zeros((lines, samples), "u1")
        if ortho:
            x, y = Transformer.from_crs(4326, 32636, always_xy=True).transform(*position(0, 0))
            file["HDFEOS INFORMATION/StructMetadata.0"] = np.bytes_(
                f"GROUP=GridStructure\nGROUP=GRID_1\n\tXDim={samples}\n\tYDim={lines}\n"
                f"\tUpperLeftPointMtrs=({x - 15},{y + 30 * lines - 15})\n"
                f"\tLowerRightMtrs=({x + 30 * samples - 15},{y - 15})\n\tZoneCode=36\n"
                "END_GROUP=GRID_1\nEND_GROUP=GridStructure\nEND\n"
            )
        else:
            where = file.create_group("HDFEOS/SWATHS/HYP/Geolocation Fields")
            where["Longitude"], where["Latitude"] = position(*np.indices((lines, samples)))
            where["Time"] = 1680689472 + 1e-4 * np.arange(lines)
    return path


def enmap(cube):
    folder = Path("ENMAP01-____L1B-DT0000012345_20230405T101112Z_001_V010400").absolute()
    folder.mkdir()
    counts = {
        "VNIR": np.full((2, *cube.shape[:2]), 900, "u2"),
        "SWIR": ((cube / 100 + 1e-3) / 1e-6).round().astype("u2").transpose(2, 0, 1),
    }
    for arm, values in counts.items():
        name = str(folder / f"{folder.name}-SPECTRAL_IMAGE_{arm}.TIF")
        gdal.GetDriverByName("GTiff").CreateCopy(name, gdal_array.OpenArray(values.copy()))

    def tags(**items):
        return "".join(f"<{name}>{value}</{name}>" for name, value in items.items())

    def terms(name, place):
        return tags(**{f"{name}_{n + 1:02}": int(n == place) for n in range(20)})

    rpc = tags(ROW_OFF=0, COL_OFF=0, LAT_OFF=NORTH, LONG_OFF=WEST, HEIGHT_OFF=0)
    rpc += tags(ROW_SCALE=100, COL_SCALE=100, LAT_SCALE=100 * STEP, LONG_SCALE=100 * STEP)
    rpc += tags(HEIGHT_SCALE=500) + terms("ROW_NUM", 2) + terms("ROW_DEN", 0)
    rpc += terms("COL_NUM", 1) + terms("COL_DEN", 0)
    bands = models = ""
    for number, (centre, fwhm) in enumerate([(500, 7), (900, 7), *zip(CENTRE, FWHM)], 1):
        band = tags(wavelengthCenterOfBand=centre, FWHMOfBand=fwhm)
        band += tags(GainOfBand=1e-6, OffsetOfBand=-1e-3)
        bands += f'<bandID number="{number}">{band}</bandID>'
        models += f'<bandID number="{number}">{rpc}</bandID>'
    specific = tags(
        sunElevationAngle=tags(upper_left=89 - SUN, lower_right=91 - SUN, center=90 - SUN),
        acrossOffNadirAngle=tags(center=-VIEW),
        meanGroundElevation=0,
        bandCharacterisation=bands,
    )
    xml = tags(
        base=tags(temporalCoverage=tags(startTime=f"{TIME}.000000Z")),
        specific=specific,
        product=tags(navigation=tags(RPC=models)),
    )
    (folder / f"{folder.name}-METADATA.XML").write_text(tags(level_X=xml))
    return folder

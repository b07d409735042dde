<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en">
  <context>
    <name>PlumeFlux</name>
    <message>
      <source>'auto' reads the file's metadata, and refuses a file that has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'auto' reads the file's own, and takes W/(m2 sr um) if it states none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'auto' reads them from the field's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'auto' searches at several smoothings, each against the scene's own noise. 'jpl' is the rule for EMIT: above 500 ppm m, within 1 km of the origin, pieces within 200 m joined.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'fetch' is the distance between the two farthest pixels, and 'centreline' follows a curved plume: both go with the speed that carries the gas. 'sqrt-area' goes with a calibration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'flux' sums column times local velocity along arcs around the source. 'budget' adds the change of the mass inside them, which takes gusts out. 'ime' is speed times mass over length. 'auto' takes the budget or else the flux, and IME for a published recipe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'robust' fits one velocity field to all frames, and has nothing to tune. 'lucas-kanade' is the tracker of Eastwood et al. as published, and needs OpenCV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'robust' lines the frames up on the ground clutter first, by up to 8 pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>'{text}' is not a coordinate. Type decimal degrees, with a minus for west and south.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 gives a clean scene. By default 150, or 12 000 for madrid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 keeps every pulse pair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 used, 1 no data, 2 zero or negative, 3 saturated, 4 poor fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 used, 1 used but extrapolated, 2 no data, 3 cloud, 4 too dark, 5 too bright.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 uses every core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 where there is a result, else a code for why not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>180 mirrors the swath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95 % interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A Transect needs its Swath width. Set it to the width that sections are to fill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A boundary-layer mean from {file} needs wind at several heights, and Boundary-layer height. Give both, or choose one height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A calibration takes the 10 m wind, not the boundary layer's. Set Level to 10m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A campaign's results, a published list, or rows with site or a position, time, detected and rate, and any of rate_sigma, rate_90 and status.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A column needs the air's temperature. Set Air temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cube from 1590 to 1672.5 nm, at about 1 nm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A cube or a result, in the sensor's own lines and samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A figure after ± is one standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A figure cannot be saved as {file}. End it in .png, .svg or .pdf.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A footprint for each overpass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A geographic look-up table, instead of Location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer, or the file or folder as it was downloaded: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, Tanager, or any raster with wavelengths. Keep its companion files beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A leg is left out. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line across the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A line down the middle of each leg. Its fields name, area and time are used, if any.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A list as Import published plumes takes or gives it. The report shows its rates too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A long chain of plumes was joined into one site. Try a shorter distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A map of each hotspot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A map of the methane column, in any CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A methane map from each. Their grids may differ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A methane map…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A million gives indices to about 0.002.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A new plume grows from where you click.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A new value in it starts a new leg. By default the turns do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A non-detection has no rate_90. It takes the site's highest. If there is none, it adds nothing to the mean, which is then too low</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A non-detection is no zero. It counts with the rate that is to be expected, given the site's plumes and its own limit, at which nine plumes in ten are found, and half at two thirds of it. The interval also allows for a steady emission below every limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A non-detection is not a rate of zero, and is left out of the mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A number, or one of: {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pixel's response over the mean pixel's. The enhancement is already divided by it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point for each plume, with its rate in kg/h, its credit and its terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. It needs the sqrt-area length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. The rate is then by IME.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A published list omits the overpasses without a plume. Set Rows hold to auto.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A pushbroom sweeps south, then north, and so on. By default each frame is a snapshot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster of seconds for each frame, in the same order. A band called time serves too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A rate that states no error is given 30 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A ratio cannot change a finished map. Give the band pair instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each area, and for its difference from the one before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each job, at its source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each job: id, frames, lon, lat, and any of times, units, wind_speed and site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each site, with its persistence, its mean rate and its tonnes a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row for each, as the flux algorithms write them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A row has no time, so it may repeat another overpass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A scheduler needs the Python package distributed. Install it with QGIS's own Python, or leave Scheduler empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A service gave a link that is no web address. Try again later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A service's answer is longer than the {size:,} bytes allowed for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A site's history needs results in scenes that state their time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A source of {rate} kg/h for each m/s of wind would have been found nine times in ten.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A source of {rate} kg/h would have been found here nine times in ten.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A spectral fit needs the radiance that the map was retrieved from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A spectrometer's folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table from an anemometer or a lidar. It replaces the wind's speed and gusts, and its direction if it has one. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of altitude (m), pressure (hPa) and temperature (K), with any of h2o, co2, ch4 (ppm).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of time, lat, lon, altitude, roll, pitch and heading; or SBET; or ICARTT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table of wavelength and d ln L per ppm m, or per 100 000 ppm m as JPL publishes it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or ICARTT file of time, lat, lon, pressure or altitude, and wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with site, rate and perhaps rate_sigma. A title may state a unit, such as t/yr.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table with the time of each line. Without one, the navigation has a row for each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A time band needs a Location with times in it, as Geolocate writes it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A velocity measured from the frames is a transport speed, and gives a wrong rate with the sqrt-area length or a calibration. Set Plume length to fetch or centreline and Calibration to none, and give no Calibration table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A velocity needs at least two frames. Add a later view of the plume to Frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wind file needs the time. Set Time, for example to 2025-01-26T18:36:45Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A wind service is chosen beside a wind speed or file. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A year is 8760 hours at the mean rate. So the overpasses, mostly clear middays, must stand for nights and all seasons, and must not have been chosen for their plumes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About 0.0002 for water, 0.05 for open country and 1 for a town. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About half a line's Doppler width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {rate} reaches the source from upwind, and is taken off. If that gas is this site's too, move Source to its upwind edge, or draw Plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above 0, the source is a disc that emits evenly. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above sea level, for flat ground without a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above sea level, if it is flat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground, for parallax and the wind's shear. Give this or the stack's figures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground, for parallax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground, instead of Level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. By default it comes from the wind file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. It changes the anomaly by a few percent at most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. It gives the flight line its parallax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. It is stored in the frames, so that Quantify can remove parallax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. The air's own methane dulls the lines, which raises the column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the ground. The plume is taken to fill it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above {limit:.0f} ppm m the band saturates, and reads low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accepted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Across the wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a time band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to counts before the scale, in layers that come without their metadata: -1000 for Sentinel-2 from baseline 04.00, and 0 for Earth Engine's harmonized Sentinel-2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to every pixel, in the map's units or mol/m2. By default it is measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to the ground's heights. If the platform's are above the ellipsoid, as in SBET and RPCs, give the geoid's height above the ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to the lines' times, to get the navigation's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds OpenStreetMap, from the internet. The arrow lists your XYZ connections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds clear ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the reflected sun, for the MWIR by day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds to the outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Air mass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Air temperature (K)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aircraft winds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All 'overpasses', or only 'detections', which give no persistence. 'auto' takes the first if any row has a status, a limit or no plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All the ground in {file} is within {kelvin:g} K of the air, so it gives no column. Check the air's temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Allan deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along and across the strongest plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the curve. By default 1.5 pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the curve. By default 90 % of the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the track, before mapping. 0 takes as many as make the pixels square.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Altitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An MWIR or LWIR cube with wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An address such as tcp://127.0.0.1:8786. By default the jobs run on this machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An ensemble takes the fetch or the sqrt-area length. Choose one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An error of 1 K in the air's temperature is {percent:.0f} % of the mass. Rates from this column include it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An error of {percent:g} % is common to all overpasses, as was given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An index is the share of the variance that knowing this input would remove.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle to the normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anomaly ({units})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another instrument's legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any cube. The paper's is emissivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any map of it. Or else give a product or a band pair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area limits (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas of clear ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Around the plume {file} lies at {level:.3g} {units}, not at zero, and that is counted as gas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrows of the field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arrows show where the gas goes by the next frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As in 0+-1.6. By default a table's own, or 30 % on a constant or a list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As in 2025-01-31, in UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As when the aircraft pitches quickly and samples the ground coarsely.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asks NASA's or Earth Search's catalogue for the overpasses of a place, each in its newest version. It needs the internet, and no login.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the outlet, for plume rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the outlet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the plume's height. The column needs it, to about 1 K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {angle:g} degrees from the zenith the sun is below the horizon, or too near it. Give a zenith angle of at most 85.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Atmosphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Averages the legs of each area. Errors of wind, boundary layer and conversion stay whole, and the rest shrink. The difference between two areas is what is emitted between them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Averaging kernel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Averaging time (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background CH4 (ppb)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background CO2 (ppm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background column (molecules/cm2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background column for percent (molecules/cm2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background histogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background shift (kg/m2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Background {level:.0f} ppb; precision {sigma:.1f} ppb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bands above it are not read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bands are one measurement's precision, and dotted lines the plume's limits. The imager is smoothed over 500 m for the figure only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bands below it are not read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bands left out because they repeat their neighbours: {bands}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars are one standard deviation. The line and the band are the mean and its 95 % interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Basemap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground, in true colour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boresight heading (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boresight pitch (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boresight roll (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both Location and GLT are given. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both Source and a layer of sources are given. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both Wind speed and a wind file are given. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both a plume height and a stack are given. Keep one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both anomalies at each point, less their own backgrounds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both fluxes through each leg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both profiles along each leg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both winds against time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both winds at up to 400 points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary-layer height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary-layer height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary-layer height from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary-layer height uncertainty (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brackets hold 95 % intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brackets hold 95 % intervals. Of {count} sites, the first {listed} are listed, and {shown} are shown below. The layer has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brighter pixels, such as clouds and ships, are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brightness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Brightness temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By a Gaussian process, which also gives its error. Otherwise it is interpolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By averaging time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 'auto' follows puffs downwind, and a threshold joins only pixels that touch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 10 m, or an eleventh of a pixel if that is more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default 25 pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default a line across the plume's middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default about the sensor's own. In a geographic CRS, a value below 0.01 is degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default it is estimated from water's continuum in the LWIR, and is 1 in the MWIR.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the UTM zone of the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the file's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the product's own, or else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the product's own. Without one, the air mass is taken as 2.06.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default the track's own background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default, the mean distance of the tracked gas from the source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By default, the measured plume speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By pressure and temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the product's mask, or at full scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the product's mask, or else by radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the product's mask, which may take foam for cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the product's own mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By the radiance at 2389 nm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bytes of scenes downloaded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CH4, CO2, H2O, temperature and shift, from the median's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CO2 equivalent, t a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibrate the band ratio of a surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration residual (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Campaign of many scenes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Candidate {number} of {count}, {score:.0f} times the noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot add a layer to {file} ({cause}). Check the free space, end any editing of it, or choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot read the times '{text}'. Give them all as seconds (0,15,27) or all as ISO 8601 (2025-01-26T18:36:45Z), separated by commas or semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot read the wind '{text}'. Give speeds in m/s, as in: HRRR=3.4; mast=5.7+-0.6</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot read {file}: it is missing, truncated, damaged or of an unknown kind ({cause}). Check the path, or download or export the file again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot use {file} ({cause}). Check the path, its permissions and the free space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Check the folder and the free space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Use a GeoPackage file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cannot write {path} ({cause}). Close it if it is open elsewhere, or choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chance of over 100 kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change in reflectance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes of rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes of rate cannot be '{text}'. Give rising seconds after the first frame, each with a multiple of the rate. For example: -60=1; -50=2.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check a model's wind against an aircraft's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the attitude in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the source's position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the thresholds too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a methane layer first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a methane layer, then click the plume's source on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the wind file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the source first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the white dot. The truth is {rate:.0f} kg/h, at {speed:.1f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clock offset (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clockwise from true north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clockwise from true north. It replaces a wind file's direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cloudy and failed overpasses count for nothing, and so do doubtful plumes. A plume without a rate above zero counts as a detection, of the same size as the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Co-located columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Co-register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Co-register to a reference image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Co-registered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Code page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combine legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combine overpasses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Combined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare an imager with a lidar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compares the 2.2 um band, which methane absorbs, with the 1.6 um band, and converts the change to mol/m2. Reference passes without the plume take out most of the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comparison of winds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes a gas's absorption line by line from your own line list, for WFM-DOAS and the lidar to use in place of ours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contains modified Copernicus Sentinel data, found by Element 84's Earth Search.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conversion factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conversion uncertainty (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correlation length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-section flux</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-section of a plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut those lines from both files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cuts from the outline and the background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Darker pixels, such as still sea, are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dashed lines are some of the arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dashed lines are the areas' means. Bars and bands are one standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detection curve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detection limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detections: {found}. Non-detections: {absent}. Failed: {lost}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detector {number}, pulse pairs left out: {causes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation (ppb)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direction that the plume comes from (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance ({units})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance along the leg (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance downwind (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance for plume rise (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance from the source, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance within a site (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dots are legs and thin lines their sections, each with one standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click a name to change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Doubtful</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Download higher levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Download scenes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloaded in this run: {size:.1f} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downwind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag, or click the corners and end with a right click.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn in the report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn in the report. Give both instruments the same Source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws every uncertain input of IME many times, and tells which of them drives the spread. Each is a number, a list (4.1;6.6), a mean and error (1.96+-0.23), uniform(a,b), lognormal(median,sigma) or triangular(a,b,c). Negative rates are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws the ensembles of several overpasses together, and averages their rates member by member. An error that they share does not average out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EMIT data by NASA JPL, from the LP DAAC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EMIT's methane maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EMIT's methane maps, its radiance (1.8 GB a scene), or Sentinel-2 at level 1C.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>EMIT's radiance (1.8 GB a scene)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ERA5, HRRR or GEOS-FP as downloaded, or a table from an anemometer or a lidar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each gets a row beside the first, in the table and report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each gives a rate beside the result, as in: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each job is one run of Quantify emission rate, with its defaults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each local measurement, as the path of the gas between two frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each overpass is one run of Quantify emission rate, with its defaults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each overpass once, with the chance of over 100 kg/h and the last clean one before it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each pass is compared with up to three others that look alike and show the least gas. A plume that is the same in all of them cancels, and is not seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each polygon is a plume, except that those nearest to the same source are one. By default every valid pixel counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each reference, by up to 6 pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each section's path through the plume, with its flux and budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each site's rates over time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each site's total and history, and the assumptions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each site's total, and a picture of each overpass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earthdata login</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective wind (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective wind: {source}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rate ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rate by IME (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rate with its 95 % interval, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rate: {rate}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emission rates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emissivity at {um:.2f} um</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Emissivity normalisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ensembles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error that all overpasses share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Errors are one standard deviation, but publishers count different terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Errors of the method and of shear are common to all overpasses, and do not average out. So is half of the wind's error, or half of an error that is not split into terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every Dask worker needs the wheel of PlumeFlux {version} and GDAL's Python bindings, but {worker} answers '{answer}'. Install them there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every pixel is taken to reach this in some band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every reference pass seems to show gas at the source, which hides the target's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export to KMZ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>False-alarm rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fetched from {service}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fetches the files and bands that a methane retrieval needs. A broken download resumes, and what is in the cache is not fetched again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fetches the wind from the internet, in place of a file. open-meteo is worldwide, and free for non-commercial use only. hrrr covers the contiguous United States.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewer than three days have an overpass that counts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fewest overflights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field of view (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Figure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files to compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill its gaps, or give another DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find scenes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds and downloads every overpass of the sources between two days, weighs each with a fetched wind, and gives each site's yearly emission. A later run does only what is new.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds methane plumes in an MWIR or LWIR cube, such as SEBASS's or HyTES's. With the air's temperature it also gives ppm m. It has met no real thermal cube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the atmosphere from the scene's blackest pixels, and takes it off. It needs dark surfaces, such as water or leaves, at different temperatures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the effective wind that makes IME right for each simulated plume, and fits it to the 10 m wind by Huber regression. Mask real plumes as these were masked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds the plume at a source, measures its velocity between the frames, and gives the emission rate with its interval. It needs no wind data. One frame and a wind speed work too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds where a pitching aircraft's scan reverses over the ground, and writes each view as a frame on one grid, with the time of each pixel and the platform's geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First section (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First-order index</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit an effective-wind calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fits the lines of methane and CO2 around 1.6 um, as for MAMAP2DL, and gives the anomaly of the methane column. The result goes into Orthorectify and the cross-section flux.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitted factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flags</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flight heading (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flight legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flux</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flux (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flux ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flux and budget: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flux through arcs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For EMIT: a Basic authentication whose password is your token. Or set EARTHDATA_TOKEN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For Google Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a band pair, as in 1.96+-0.23.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a band pair, as in uniform(0,0.07).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a map, in its units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a mass budget, {files} must show the plume whole from its source on, for farther than the gas moves between frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a product in the sensor's geometry, this is the one to find and weigh plumes in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a single frame: the speed that carries the gas, unless you give its height. With more frames, it is only compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For advice on whether the MWIR can show a plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For each pass give either a Product, or both SWIR1 and SWIR2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For files: pixels above it are in the mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For files: the part that can be seen, such as an area source itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For parallax. Frames from Split views bring their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For plume rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For plume rise. The default is pure methane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the wind file, in ISO 8601. With no zone it is UTC. By default the data's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Calibrate ratio, instead of Ratio.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Carbon Mapper, UNEP MARS, EMIT or SRON, as it was downloaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Geolocate. It gives a raw cube its heights and its place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Sentinel-2 or Landsat bands to a rate by Monte Carlo (Dogniaux et al.).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Tabulate absorption spectra. They replace ours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From Wind, or the pairs from Plume velocity, instead of Wind speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a lidar's pulses to a rate (Krautwurst et al. 2025).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From a mapped thermal cube and a wind to a rate (Scafutto and Souza Filho 2018).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From an EMIT radiance product and a wind to a rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From each fit's residual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From one leg of MAMAP2DL spectra to a rate (Krautwurst et al. 2025).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the navigation's point to the camera.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the raw radiance of a pitching flight line to a rate, with no wind data (Eastwood et al. 2025).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From where distances downwind are counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {low:g} (pale) to {high:g} {units} (dark).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GLT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gain between the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas from upwind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas has gathered in a calm or at a turn of the wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas is densest at its source, but turbulence makes peaks too. A place that has the highest columns in several overflights is likely to be a source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas may have gathered in a puff, which is no steady rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas near the ground is slower than the plume's pattern. As far as such shear is likely, the rate is lowered for it and the interval widened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas reaches the source from upwind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas stands out {distance:.0f} m away, too far to be its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gas temperature (K)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geoid offset (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geolocate a flight line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gets the frames, the source point, and truth.json.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gets view1.tif, view2.tif and so on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give Background polygons on clear ground beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give a Transect along the leg with its Swath width, or else a Source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give as many SWIR2 layers as SWIR1 layers, in the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give at least {count} overflights, or lower Fewest overflights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give either an enhancement map, or a band pair or product.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give one Start time together with Line rate, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the right one as Wind field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each band the temperature of a black body that is as bright.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Global warming potential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Goes with Start time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest SWIR2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest distance from the origin (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grey has no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground clutter (ppm m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground less air, in K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground nearer than this to the air's temperature gets no column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HITRAN .par records of CH4, CO2 or H2O.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Higher for more methane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>History</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot pixels this near one another are one place. By default one pixel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotspot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotspot {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotspots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotspots across overflights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hotspots that recur: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far the scan must go back to start a new view. By default at least 20 pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How it was made</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>IME as drawn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If no overpass was left out, set Rows hold to overpasses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If the doubtful plumes are real, the result does not hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If they are right, give Ratio.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imager</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imager and lidar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import a product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import published plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In ISO 8601. With no zone it is UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In K, for each thermal band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In W/(m2 sr um). Opaque bands hold no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a layer of several. 0 goes by its name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a model, instead of Level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a table of several stations, the name of the one to use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a table, the column of speeds, if its name is not a usual one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a wind of {speed:.3g} m/s, a source of {rate} kg/h would have been found nine times in ten.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In an overpass one of the site's sources failed or has no rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In full, across the transect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In m/s over the plume: east, north, speed, and the standard deviations of east and north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In mol/m2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In percent of the column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In ppm m, on the product's grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In ppm m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the boundary layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the first map's units. By default 5 times the noise and 60 % of the nearby peak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the order of the frames: seconds (0,15,27) or ISO 8601. By default, the files' own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this scene a source must lie within {far:.0f} m of the main one, have a radius under {radius:.0f} m, and be lower than the boundary layer's {top:g} m. Change the source, or enlarge the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In vacuum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In which a place must be hot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {files} too little of the plume is seen across its whole width, with clear ground beside it, for a flux through arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the air hides the ground wherever the gas absorbs. Use a lower flight or a drier day.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the column '{column}' is converted from {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the column '{column}' may be a vehicle's own speed. If it is the wind's, give it as Wind field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the column '{first}' states a unit, but '{second}' does not. Write its unit in its title too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the date '{date}' may have the day or the month first. Write dates as 2025-01-26.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by clouds or other bright pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by this small surface itself. If a plume lies over it, that c hides the plume, and the image is no calibration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the sheets '{first}' and '{second}' have the same columns. Save the one that you mean as a file of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the unit '{unit}' of the column '{column}' is not one that PlumeFlux knows for it. Convert the column to a unit such as {examples}, and write that in its title.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the wind fell calm in the {minutes:.0f} min that the gas has travelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file} the wind turned by {turn:.0f} degrees in the {minutes:.0f} min that the gas has travelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file}, {variable} has a dimension '{name}' that PlumeFlux does not know. Save one slice of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In {file}, {variable} is in the unknown unit '{unit}'. Save it in SI units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In-scene atmospheric compensation (ISAC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Input</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of a field: the distances downwind that bound the areas, as in 500;5000;20000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of a pinhole: a row for each sample, with degrees 'across' (right) and 'along'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of a product: top-of-atmosphere reflectance at 1.6 um.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of products: a layer for each image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instead of products: one or more layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Integrated mass enhancement (IME)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolates a model along a flight and compares it with the wind measured on board. The figures are for the boundary layer, if the aircraft entered it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inventory of many sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inventory's error (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inventory's rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inventory, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It begins far from the source, and may be another's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It does not lie with the wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It does not stand clear of the scene's noise and clutter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It follows the brightness of the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It gets a folder for each scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is above the upper limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is below the upper limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is bridged by interpolation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It must be given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It stands still between the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its bands are named as Earth Engine's, so 0 is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its flux needs the wind's direction. Type it under From.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its highest values are clipped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its place is inferred from the plume's shape.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its pressure or model levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ratio is fitted anew, so this serves only to warn of unlike passes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its selected points, or else all that lie in the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its spectrum is not methane's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its worker died each time, perhaps for lack of memory. Try fewer workers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>JCAMP-DX, two columns of text, or HITRAN lines. By default methane's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Job, in the manifest's order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Jobs taken from the journal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Jobs that failed: {count}. Their rows say why.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Jobs to run: {count}. Taken from the journal {file}: {resumed}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Join pieces within (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Journal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>KMZ file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keeps only the views that see this point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kept out of the statistics. Outline a broad, faint plume, which the filter would weaken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest offset (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last clean overpass before it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last section (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer of sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers are multiplied by it: 0.0001 for Earth Engine's harmonized Sentinel-2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers need it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers need it. A product knows its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least SWIR1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least SWIR1 in the mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least SWIR1 over SWIR2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least enhancement in the mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least thermal contrast (K)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leg field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Legs with the same value are one area; a blank leaves a leg out. By default all are one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of the move (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lever arm, down (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lever arm, forward (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lever arm, right (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lidar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lidar methane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line rate (Hz)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are 95 % intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are averaged {count} at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are few, so statistics are by groups of {width} columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines to average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>List of plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local time (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Location</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longest wavelength (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside HRRR, which covers the contiguous United States. Choose open-meteo, or give a wind file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside {file}, which covers {extent}. Check the place, or download a wider area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude, latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude, latitude, height and time of each pixel's centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower 95 % limit of the rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower 95 % limit of the speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a methane layer from a download.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manifest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Many sources in one run, instead of Source. A field called name labels them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mapped as the result was, but showing the ground: the sensitivity, or a band of radiance. By default the result itself is matched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask flares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask saturation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mask water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass (kg)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass budget between the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean of the good ones (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean rate while seen, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean rate while seen: {rate}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean rate, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean rate: {rate}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured from the frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measures a plume's velocity from its own motion between frames (Eastwood et al. 2025). The frames may hold physical values or 8-bit pictures. A raised plume seems to drift against the flight direction: give the platform's figures to correct for that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measures the offset between a result and a reference image from the edges that both show, and moves the result by it. Nothing is resampled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane absorbs no more on-line than off-line. Check the two wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane along the track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane anomaly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane campaign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane emission by site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane emission rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane enhancement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane enhancement ({units})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane enhancement on the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane from Sentinel-2 or Landsat (band ratio)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane from a lidar (IPDA)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane from radiance (matched filter)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane from spectra (WFM-DOAS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane from thermal radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane in {file}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane seen by {sensor}, {start} to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Methane, t a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method and more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method or calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres east and north of the main one and kg/h, then a radius and a height if wanted, as in: 200,-50,100; -150,0,300,40. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minutes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minutes after {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Misregistration (pixels)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model less aircraft, in direction (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model less aircraft, in speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Molar mass of the gas (g/mol)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monitor sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo emission rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most cloud (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most times in {file} are repeated. Save it again with fractions of a second.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move toward the east (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move toward the north (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Much of the mass inside the outline is noise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Navigation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near the source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near the source, downwind, and beside the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needs a measured wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Negative under methane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New GLT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Dask scheduler with workers answers at {address}. Start them, and run again: finished jobs are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No background was given, so none is subtracted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cloud mask was found for {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No frame was given. Choose at least one raster as Frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No gas shows at the source, and the plume passes by it. If the plume is this site's, move Source to where it starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No hotspot recurs in {count} overflights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No image has pixels between its thresholds. Check them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No image was given. Set SWIR1 and SWIR2, Products, or Table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No leg belongs to an area. Check Area field or Area limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No leg gives a flux in both instruments. See the warnings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No offset within {reach:.0f} m makes {file} match {reference}. Set Ground image to one that shows the ground, such as the sensitivity, or raise Largest offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No one time and surface pressure hold for all of {file}. For a rate, give those at the source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pixel is above the mask's threshold. Lower it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pixel of {file} can be used ({causes}). The statistics of {bands} bands need at least {fewest} valid pixels that differ. Give a larger scene, narrow the window, or switch masks off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pixel of {file} can be used ({pixels}). Check the area and the thresholds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pixel outside it enters the mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No platform geometry was given, so the velocity is not corrected for parallax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume was found at the source in {file}, but most pixels around it have no data, as under a cloud or beyond the edge. Check the source's position, or use another scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume was found at the source in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume was found at {name} in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume was found in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume was seen, so there is only an upper limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plume: the detection limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point of {file} lies in the Plume polygon. Check both CRSs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No point of {layer} lies in {scene}. Check their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reference has clear pixels that overlap those of {file}. Choose others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No row has a site or a position. Give each row one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No saturation mask was found for {file}. Saturated pixels can mimic methane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No scene of {collection} was found from {start} to {end}. Check the place, or try more days. EMIT sees nothing beyond 52 degrees of latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No scene shows {site} on those days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No scene was found. Try more days, or allow more cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No source was given. Set Source to the point of release, or give a layer of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No table has {gas} from {low:.2f} to {high:.2f} nm. Check the wavelengths, or make one with Tabulate absorption spectra.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No wind uncertainty was given, so {share:.0f} % is assumed, as is typical of a reanalysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No-data cuts the plume in {files}. Gas there is not counted, so the mass and the rate may be too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No-data cuts the plume. Small gaps in its arcs are filled from their surroundings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Noise (ppm m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Noise and clutter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Non-detections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Non-detections at their limit, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Non-detections at zero, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Non-detections, at their limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of {count} other passes looks like {file} at the source. It is likely under cloud or snow there, or at the edge of its swath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North is up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North is up. The circle is the source, the blue line the plume's outline, and the arrow the way of the wind at 10 m. Grey is no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not stated in the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing farther away counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing marks the plume. Give Plume polygons, or thresholds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing stands clear of the noise, which is {noise:.3g} {units} in a usual pixel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of hotspots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of views</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of a manifest that is not Unicode, such as 1250 or GBK. By default 1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of a pinhole camera, between the outer edges of the swath. Sample 0 is on the left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of all gas. A rough figure serves: the rise goes as its cube root.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of nine. Scale j is 2^(j - 3) bands wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of one measurement, in the input's units. By default the background's scatter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the covariance toward its diagonal. By default 1e-4 for sparse, and otherwise 1e-7.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the effective wind. By default the calibration's own, or 12 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the first frame in the wind file. By default the file's middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the first line, in seconds or ISO 8601. With Line rate, it replaces Line times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the frames, in seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the same ground, well placed, from any sensor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the scale of the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the whole scene, as the catalogue states it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of them doubtful</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of this plume. An edit keeps the one that was chosen for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of {file}, only the {columns} x {rows} pixels around the plume or its source were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Off-line wavelength (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offset (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On a map, or a height for each pixel of the cube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On both sides of the plume. A line is fitted to it; by default nothing is subtracted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the score. By default 0.7 for wavelet, and from the false-alarm rate for robust.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On-line wavelength (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One for each frame, in the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One for each transect after the first. By default all legs are in the first raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One frame shows no motion. Set Wind speed or a wind file, or add a later frame so that the plume's velocity can be measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One image shows no spread. The error is that of its fit, and too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One leg of a track does not show the turbulence, so its interval lacks it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One of AFGL's six, with its gases rescaled to today.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One outline for each plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One page with the maps, the rate and its budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation of each pixel. That of a PlumeFlux retrieval, and EMIT's CH4UNCERT, are found beside the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation, in mol/m2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation, in ppm m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. By default 30 % of the speed, as is typical of a reanalysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. By default the inventory is taken as exact.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. It becomes an error of the wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. It widens the velocity's interval.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One value for all images, or one for each, as in 0.005;0.007.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only an HTTP proxy can be used. Set one under Network in QGIS's options, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only features whose 5 x 5 mean is above this, in the frames' own values, are tracked. By default the plume is found from the scene's noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only some frames have times per pixel, so none of them are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the detectors that see it are filtered. By default all are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only this part is fetched. EMIT's radiance always comes whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only this part is read. By default all of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only what the map shows now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a scene</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open sample project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or keep its OBS file beside it, under the names that both came with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Origins</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orthorectified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Orthorectify</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other gas joins it or lies around it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other gas joins the plume {distance:.0f} m from the source, so the rate is taken before that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other instrument</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other sources cannot be '{text}'. Give up to {most}, each as metres east, metres north and kg/h, then a radius and a height if wanted. For example: 200,-50,100; -150,0,300,40.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ours within 20 minutes, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlines a belt around a plume, without its faint edges and other enhancements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlines the plume that grows from a source. Without a source it outlines every plume in the scene, each with its likely origin: the good ones first, from the heaviest down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outlines, with their names and any rates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the outline, only the methane that stands out is drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over the ground, for parallax. Frames from Split views bring their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Over the {span:g} s from {first} to {last}, the plume would move at {speed:.3g} m/s, which is no wind. Check Times, which are in seconds, and the pixel size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overflights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpasses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpasses or plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpasses that could not be fetched or finished this time: {count}. Run the same command again to retry them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpasses that count for nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overpasses: the last {shown} of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own cross-sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own signature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PLUMEFLUX_SERVICES names {file}, which must be a JSON file that gives an http or https address for any of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Packs a methane map, clear where there is no enhancement, with its plumes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs of frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parallax: a plume {height:.1f} m up seems to drift at {speed:.2f} m/s, which is removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passes without the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Percent is of this methane column. By default the file's own, or 4.08e19 with a warning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Percent is taken of a typical sea-level column, {column:.3g} molecules/cm2. Set the background column to the scene's own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Persistence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Persistence is the share of days with a plume, so it depends on the sensor's limit. A clean overpass is a non-detection whose limit is not above the later plume's rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixel size (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels above this, in the input's units, are plume. By default it follows the noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels are square.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels below it are left out. 1.65 parts foam from sea in Landsat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels of {along:.3g} m along and {across:.3g} m across the track go on to cells of {size:.4g} in {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pixels of {file}: {pixels}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planar weather has one steady point source and its own wind. For a wind file, other sources, a radius or a changing rate, set Weather, for example to shear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platform altitude (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platform heading (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platform speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Platform speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Play frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plots appear once there is a rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume height allows for shear. Without the platform's figures, parallax stays in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume height uncertainty (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume height used for parallax (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume length and Calibration belong to IME. Set Rate method to ime, or reset them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume polygon {number} holds no pixel of {file}, and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume polygons overlap, so the total counts some gas twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume rise needs the distance from the stack. Give Source, or that distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume velocity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume velocity from frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume velocity: {speed:.2f} m/s (95 %: {low:.2f} to {high:.2f}) from {direction:.0f} degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plume {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PlumeFlux itself failed ({cause}). Please report it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PlumeFlux results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plumes given as files need a mask. Set Threshold or Plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plumes were seen, but none has a rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points along the line, with the column and the background's fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in flight order, or a table with lat and lon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points outside the model's area, hours or levels are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive looks forward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive looks left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision and accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precision of a point (ppb)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure (hPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure for ppm m (hPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Previous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Print layout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Products</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Products to choose from, as in 4.1;6.6;4.8. Or a measured velocity, as in 4+-0.2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Published plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Published plumes are left out at sites that have overpasses of your own, because a list omits its non-detections.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Publisher</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pulse pairs left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pulses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Puts a raw image on a north-up map, with no holes and with its mass kept. Bands of uncertainty are propagated, and bands of flags take the nearest pixel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Puts a spectrometer's radiance, an OBS or MASK file, an EMIT methane product, or the SWIR reflectance of Sentinel-2 or Landsat on the map, the right way up. Values come from the nearest pixel. The matched filter does not need this step, and does better on the product as downloaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantified plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantify emission rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RATIO is missing. Give it, or the table of Calibrate ratio. The plume's own pixels give {ratio:.3f}, which would hide it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS difference of speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>RMS, of the log radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radiance of an imaging spectrometer…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radiance units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rasters of the further legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate along a lidar track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate along the plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate and its sensitivities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate by IME</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate by Monte Carlo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate by area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate by cross-section flux</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate by integrated mass enhancement (IME)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from EMIT radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from Sentinel-2 or Landsat bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from a leg of spectra</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from a lidar's pulses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from a pitching flight line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate from a thermal cube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate is that of the last area, {area}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate is the mean of {count} legs. If sources lie between them, use Combine legs by area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate is the total of {count} sources.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate of each area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate that is found half of the time (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate that is found nine times in ten (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate: column times outward velocity, summed along arcs around the source. This is the cross-sectional flux of Varon et al. 2018, Atmos. Meas. Tech. 11, 5673.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length, averaged over the frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rate: the mass budget between the first frame and the last. The gas inside an arc around the source gains what the source emits and loses what crosses the arc, so the rate is that flux (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) plus the gain in mass. Up to five stretches of the plume each give such a budget and a flux alone. The rate is their mean under the weights that leave the least variance, so the less sure the gain in mass, the more the flux counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratio c</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratio used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ratios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Raw image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads the column along a line, and fits a straight line to its background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reads the wind from a weather model or an instrument's table, at 10 m or as the mean of the boundary layer, with its error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reasons for the verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recurrence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference SWIR1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference SWIR2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference XCH4 (ppb)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference products</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference sensor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference solar zenith</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference view zenith</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reflectance offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reflectance offset makes much of {file} negative, so its counts do not hold that offset. Set it to 0, or give the products themselves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reflectance scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regions set to zero, as their spectrum is not the gas's: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regions with a score above {threshold:.2f}: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rejected. It has no rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Relative humidity (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove misregistration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes the background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Removes this plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rename or remove the wrong one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resampling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resolution (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roughness length (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row} of {file} has neither a SWIR1 file nor a c. Fill one in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of Find scenes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of another gas than methane are left out: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of one overpass were added, but may be versions of one plume. Give each row its scene or its position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of swir1 and swir2 (files), tau1 and tau2 (thresholds). Or a finished column c.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; and s_on2, s_off2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows of u10 (m/s) and rate (kg/h), with mass (kg) and length (m) or else with a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows that gave way to a newer one of the same overpass: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows with neither a site nor a position are left out: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows within a minute are one overpass. Its plumes are added, and of two versions the newer counts. The overpasses of one day share that day's weight, and days are taken as independent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of this length join them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of {metres:g} m join them. Plumes that are placed only to kilometres are grouped among themselves.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR1 and SWIR2 are both {file}'s same band. Give two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR1 band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR1 over SWIR2 without methane. By default it is fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SWIR2 band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample of members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saturation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the figure…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved as {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scafutto and Souza Filho found plumes in the MWIR only with {limits}. Your scene is outside that, so a plume may well be missed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scan speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scatter between legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scatter of the background (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scene</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scenes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Score</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search lists the candidates of the whole scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seconds after the first frame, each with a multiple of the main source's rate, as in: -60=1; -50=2.5. Straight lines join them. Not for planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seconds since the gas was released</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section spacing (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sections this far apart are independent. By default it is measured on the leg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensitivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sensor products</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentinel-2 L1C or Landsat 8 or 9 level 1: the folder, zip, tar or metadata file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentinel-2 or Landsat…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separates temperature from emissivity. It takes ISAC's surface radiance, or radiance at the sensor, which it compensates first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set Rate method to flux.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set Rate method to ime.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several plumes of one overpass were added</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several sources need Plume polygons, to tell their gas apart. Run Plume mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of members with no positive rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shared error (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shared errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest reversal (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shortest wavelength (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shows the table of all scenes, and the plots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shrinkage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate a plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulates a plume to try.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Site totals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites: {count} of {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites: {count}. With a plume: {seen}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smear every second frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smooth a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smoothing (s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>So near a pole, no map in longitude and latitude is true to scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solar zenith angle (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source is far outside the Plume polygon. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source is not on the Earth. Give it as 'longitude,latitude [EPSG:4326]'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources from a layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sources that lie far outside {scene} are left out, {count} in all: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectra</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectra without a result: {causes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectral wavelet transform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split a flight line into views</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Splits a track into legs at its turns, and sums column times the wind across each step through the plume. The points may be uneven, and the track may wander.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stack diameter (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stack flow (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stack height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation between images</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of a pixel, new in every frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of each component (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of each later frame's offset from the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the false signal from the ground, the same in every frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the residuals (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics are by column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics are by detector, through the GLT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics are by scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Step (cm-1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Suggest background areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sums column times wind through many sections across a plume, either parallel to a flight leg or along a curve from the source, with the error budget of Krautwurst et al. (2025).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface pressure (hPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface pressure for ppb (hPa)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Swath width (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of images</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of ratios</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of winds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tabulate absorption spectra (spectroscopy)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take it off with Background shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes a belt around the plume as background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes each row of a manifest, whether maps, frames or raw products, to a rate. A bad scene fails only its own row, and a run that was stopped resumes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes the image's pixel under each point of a lidar's track, and gives both instruments' anomalies and fluxes along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Takes the noise and the continuum off each spectrum, with the second derivative of a Gaussian.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tells how large a source would have been found at one place in one scene. It adds simulated plumes to the map there, and searches for them as Quantify does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tells how often each site emits and how much in a year, with an interval. A non-detection counts by its detection limit, and each overpass counts once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tells where to look for a faint plume, and which end of a plume is its origin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature for ppm m (K)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is nearly along the transect: use one across the wind, or check Wind from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is outside its reach: check the place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is significant at 95 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is too long to bridge: cut the image there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is {tonnes} t a year.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That makes too many sections. Raise Section spacing, and check Swath width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That may be chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That show the surface without methane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Area holds no pixel of {file}. Check its CRS. If the product does not say where its pixels lie, draw it on its own image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Background polygons hold too few clear pixels of {file}. Redraw them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Background polygons hold too few spectra of {file}. Redraw them, or give Location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM does not cover the swath of {file}. Give a larger one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM does not cover {file}. Give a larger one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM is used, and Ground height is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Dask scheduler needs the wheel of PlumeFlux {version}, as the workers do. Install it there, and restart the scheduler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The GLT in {file} is not that of its pixels, so it is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The GLT is {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The GWP cannot be '{value}'. Give a number from 1 to 200, or one of: {words}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Plume polygons hold no pixel of {file}. Check their CRS. If the product does not say where its pixels lie, draw them on its own image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Plume polygons hold {count} pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python package pyproj cannot use its database, proj.db. If another program has set the variable PROJ_DATA or PROJ_LIB, remove that setting. Otherwise reinstall pyproj. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python package {name} is installed, but does not work ({cause}). Usually pip has put another version of it, or of numpy, over QGIS's own. Uninstall that copy with QGIS's own Python, or reinstall QGIS and the package. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The TLS settings for {address} are missing or wrong ({cause}). Begin the address with tls://, and in Dask's configuration set ca-file, client.cert and client.key under distributed.comm.tls. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The absorption in each band used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The air mass is {air_mass:.2f}: sun {sun:.1f} and view {view:.1f} degrees from the zenith.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The aircraft is below the ground at {height:.0f} m. Give its altitude above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The aircraft is outside the levels of {file}, or the ground's height is not in it. Give the levels around the flight, and the single-level file as Surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles in {file} seem to be in radians. Convert them to degrees, or end the names of their columns with _rad.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angles of the sun and the view are from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The answer of {host} is not laid out as PlumeFlux expects. Try again later, and report it if it stays so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The area whose gas counts. Draw it wide enough for the faint edges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The arrow in the corner flies with the wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The atmosphere leaves the {low:g} to {high:g} {units} of {file}. Check its profile and units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The authentication {name} in QGIS is locked, or has no password. Give the master password, or edit the entry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The background around it is not zero, and was not taken off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The background shifts by {sigma:.3g}, as measured on the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The band with the methane column. 0 takes the only band, or the one named CH4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands lie {shift:+.3f} nm from their stated vacuum wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {file} are too coarse for WFM-DOAS, which needs a resolution of {limit} nm or finer. Use the matched filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {file} are: {names}. Set SWIR{number} band to the one that is {sentinel} of Sentinel-2 or {landsat} of Landsat, and check Sensor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {file} seem to be swapped. SWIR1 is at 1.6 um (B11, or Landsat B6), and is the brighter over most ground. SWIR2 is at 2.2 um (B12 or B7).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {file}, {low:.0f} to {high:.0f} nm, miss the fit windows of 1590 to 1672.5 nm. Give spectra that cover them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {file}, {low:.2f} to {high:.2f} um, miss methane's at 3.3 and 7.7 um. Check its wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bias that all overpasses may have in common. By default the rows' errors give it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blue line is the plume's outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cache, {folder}, has no room for {size:.3g} GB more. Raise the environment variable PLUMEFLUX_CACHE_GB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration '{name}' was fitted with the {fitted} length, and gives a wrong rate with {length}. Set Plume length to {fitted}, or Calibration to none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration takes the wind at 10 m: {speed:.2f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The camera is unknown. Set Field of view, or View angles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The catalogue has no file to download for {scene}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The catalogue lacks the satellite, B11 or B12 of {scene}, or their scale and offset. Get the whole product from Copernicus.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circle is the source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cloud mask is from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cloud mask is moved {lines:.0f} lines, from the VNIR's pixels to the SWIR's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cluster failed ({cause}). Run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cluster has no workers. Waiting for one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The code page '{name}' of {file} is unknown. Name one such as 1250 or GBK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The colours saturate at {top}; the plume's peak is {peak}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column's mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns' remaining offset, in their units. By default 0.14 for percent, else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The conversion factor is {factor:.3f} and the precision {precision:.2f} %, of a column of {column:.4g} molecules/cm2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The counts are divided by the gains in {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The counts of {file} get an offset of {offset:g}, as {metadata} states.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The detector's limit. By default, a highest value that repeats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direction of flight, clockwise from true north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The distribution, and what drives it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dotted line marks the band that best shows the gas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The eddies' standard deviation over the wind speed, in planar weather.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The edge of the scene, saturation or no-data cuts the plume. The rate rests on the {share:.0f} % of its arcs that are seen across their width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The edge of {files} cuts the plume. The mass is of the part that is seen. The rate is too low if the cut runs along the plume. If it runs across, the rate holds with the fetch or the centreline length, but not with a calibration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The environment variable {name} must be a number above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field and its uncertainty at points spread evenly over the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field c, for each image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field files of {file} is not as Find scenes wrote it. Run that again, into a GeoPackage: a shapefile cuts long text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The figure to compare the site with. Tonnes a year divided by 8.76 are kg/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is a picture, whose values have no known scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is cut to a plume that lies elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file of finished jobs, from which a run resumes. By default it is beside the results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The files that Monte Carlo writes as Overpass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first row is the result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux against distance, and the budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux against distance, by area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux is very sensitive to its direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux steps up at the dotted line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux steps up {distance:.0f} m from the source, as at another source or after a change of this one. The rate is taken before that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux through each arc in each frame, with its distance and its time of release.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux through each arc. The level line is the rate by flux alone, with its 95 % interval. Gusts bunch the gas, so a steady source gives a wavy line too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flux through each leg, with its budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fluxes differ by {difference} on average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The folder {folder} holds {count} radiance products. Give the file itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames give the platform's geometry but not the plume's height, so parallax is not corrected and only widens the interval. Each 10 m of height makes {speed:.2f} m/s. Set Plume height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames match only weakly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames match only weakly, so the velocity may be a chance likeness. Check the vectors against the frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The frames were put in order of time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gain in mass makes up {storage} of {rate}. The flux alone gives {flux}; it weighs the arcs differently, so the two need not add up to the rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The gas has travelled for hours, which one wind does not describe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grey band is one standard deviation of noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground in {file} lies {east:.1f} m east and {north:.1f} m north of where the first frame has it. That misregistration is removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground in {file} shows too little pattern to check its registration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground is unknown. Set DEM, or Ground height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground is unknown. Set Ground height, DEM, or Location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground's height in metres, in any CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The header of {file} does not match its data: '{key}' must list one number for each of the {count} bands. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heading in {file} is {angle:.0f} degrees off the course over the ground. Check that it is in degrees, clockwise from true north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The highest column over all overflights. The circle is the peak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The highest level stands for the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The image's bands on a north-up grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The imager's mean flux on the same track (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inputs and rates of the first 10 000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inventory has an error but no rate. Give its rate too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leg's mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The legs state no wind_speed, so no other wind can be compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The levels of {file} end {reach:.0f} m up, in a boundary layer of {top:.0f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lidar's mean flux (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line and each residual, for use as a Calibration table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The link to {host} is not encrypted, and is not followed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The list has no plume within 1 km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The long-run mean. Gusts make the plume's own mean differ a little; the truth has that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map has no image of the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map is divided by it, unless it is from PlumeFlux's matched filter, which has done so. EMIT's CH4SENS is found beside the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mass budget needs two or more frames. Add one, or set Rate method to flux.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mass inside the outline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mass, {mass}, does not stand clear of its noise. There may be no plume here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default nothing is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default the ground beside the plume is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The members' rates in {unit} against each input, with their mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The members' rates, coloured by the input that matters most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The methane bands of {file} are empty, constant or marked as bad. Check that it holds radiance, and that the download is whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The navigation in {file} does not cover the image line by line: it has {rows} rows for {lines} lines. Give one row for each line, or set Line times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The navigation in {file} does not cover the lines: it runs from {first} to {last}, and they from {start} to {end}. Check that both are of this flight and on one clock, or set Clock offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The navigation in {file} does not cover {count} of the {lines} lines, at the start or the end.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The navigation in {file} has a gap of {gap:.3g} {units} at image line {line}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The older {file} could not be put back. It is now {place}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The one inventory figure is compared with each site, not with their sum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline to keep clear of.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output of Geolocate, a LOC or IGM file, or the product that the image came from. By default the image's own positions, RPCs or GLT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output of Geolocate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The overflights in which a pixel is hot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The overflights lie too far apart. Give those of one site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The overpasses give no rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The overpasses span less than half a year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The overpasses, on one scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parallax correction also needs {names}. Give the whole set, or none of it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parcel method finds no mixed layer in {file}: the air is stable, or the temperatures are missing or end too low. Set Boundary-layer height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pixels that were weighed, with the rate and its budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The place that the scenes must show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The place whose limit is wanted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The place. A mast's table needs none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume ({height:.0f} m) is not below the platform ({altitude:.0f} m). Give both heights in metres above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume covers nearly all of {file}, and the filter needs {fewest} pixels outside it to learn the ground from. Draw a smaller PLUME, or take more of the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume covers one pixel of {file}, so it has no length. Draw a larger one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume in each frame, with its source's rate and budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume is saturated in {files}. The velocity holds, but the mass and the rate are too low.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume is too short for sections from {near:.0f} m on. Use IME.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume points toward {plume:.0f} degrees, but the wind ({name}) blows toward {wind:.0f}. That wind may not be the one that carries it: check its time and direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plume runs on for at least {distance:.0f} m upwind, about as strong, so this point is not its source. The rate is the passing plume's. Move Source to its start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plumes of {names} touch. They were parted along the gap between their cores, so their shares are less certain than their sum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The positions are from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The positions in {file} do not make a map: they must be longitudes and latitudes in degrees, of at least two lines and two samples. Check that it is the location file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probability of detection against the rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The product's bands, with their names and units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The profiles and the spectra.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The properties of {layer} make these values no-data: {values}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The properties of {layer} switch its file's no-data value off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published score is a share of the scene's highest, so a clean scene has some too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radiance that {file} was retrieved from is no longer at {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radiance's units are unknown, so no mask goes by a threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster to move.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rate from each wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rate is by IME instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rate is the flux instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rate uses the plume's own velocity. The given wind is only compared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ratio fitted on {file} is {ratio:.4f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ratio is fitted here. By default on the whole scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ratio is {given:.4f} as given; the scene's own is {own:.4f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ratio is {mean:.3f} ± {sigma:.3f} over {count} image(s).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ratio of {file} is driven by a small bright part of the scene. If that is cloud, the ratio is wrong for the ground; if it lies under the plume, the fit hides the plume. Give Background polygons, or a Ratio from Calibrate ratio.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raw image's standard deviation. It is propagated, and added as a band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference is {level:.1f} ppb, and a point's precision {sigma:.1f} ppb.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference passes seem to hold gas too, so the rate is too low</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result beside the rate from each wind that is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is moved {east:.2f} m east and {north:.2f} m north, give or take {sigma:.2f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is not this flux, but the IME.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is not this flux, but the mass budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rows hold only detections, so there is no persistence and no yearly total, and the rate is the mean while a plume is seen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The run failed. See the log messages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same at 2.2 um. It may be the same file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same place on a date without the plume. It takes out most of the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same values, in their new place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample and line, from 1, in each cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The satellite of {file} or its sun is unknown, or the sun is too low. Set SENSOR to one of {sensors}, and SOLAR_ZENITH to at most 85 degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The saturation mask is from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scale of {file} is uncertain by {percent:.0f} %. Add that share of the wind to the calibration residual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scene does not lie on the Earth or spans more than 1500 km. Check that its CRS is the right one, or clip it to the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scene is taken in {count} parts, each with its own statistics.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scene is too large for a flight line, so none is written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scene is {cloud:.0f} % cloud, above Most cloud, and was not fetched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scene's edge or no-data hides a part of it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The series and its Allan deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of clean pixels that robust may take for plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The share of the rate's variance that each input makes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side of the square around the place that is fetched.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The signals in {file} give no plausible methane. Check that they are above zero, that on and off are not swapped, and the wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The single-level file, when the wind file holds levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The site differs by {gap}, or {z:.1f} standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} fits {scene} only as longitude and latitude, but has no CRS or another one. Give it as '{x:.10g},{y:.10g} [EPSG:4326]'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} is outside {scene}, whose centre is at longitude {lon:.5f}, latitude {lat:.5f}. Check the order of the coordinates and their CRS, as in 'longitude,latitude [EPSG:4326]'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source or the wind has changed much while this gas left it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source shows a plume, so the limit is that of the ground beside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source, as a point parameter takes it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sources {names} share one plume, which is reported once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spectra of {file} do not show the lines of CO2 and CH4. Check that they are radiance, and their wavelengths to 1 nm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spectra of {file} seem to have been resampled, which blurs methane's lines. The filter allows for that, at the cost of more noise. If you have the radiance in the sensor's own bands, use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spectrometer's product, to check that a plume's spectrum is methane's. A map from PlumeFlux's matched filter finds its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard deviation of a Gaussian kernel on the aircraft's wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The strongest plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The strongest plume has a negative column. The gas is not at the given temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sum of the scales, for each band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The swath's mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The target is from {file}, taken as absorption per {scale:g} ppm m. It is not adjusted for air mass or saturation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terms are taken as independent, and add in squares.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time of {files} is missing. Set Times, for example to 0,15,27 (seconds) or to ISO 8601 times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time zone of {file} is not clear from '{text}'. Write its offset in the title of the time column, as in: time (UTC-7).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time {time} has no zone, and is taken as UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time {time} is outside {file}, or in a long gap: its wind runs from {first} to {last}. Check both times' zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The time {time} is outside {file}, which has {count} step(s) from {first} to {last}. Check the time, which is in UTC, or download the hours around it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times in {file} are in '{units}'. Save them as 'hours since 1900-01-01'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times in {file} are in {zone}, so they need their dates. Add them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times in {file} are in {zone}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times in {file} have no zone, and are taken as UTC.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The track does not cross the plume within {file}. Check both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The transect meets too few pixels of {file}. Draw it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The transform of {file} needs 8 bands with values, and a first scale that is not above the last.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The uncertainty of each pixel is taken from {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The upper limit of a site that was never seen holds unless it has rare plumes of over ten times its detection limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The values of the background's pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The values of {file} seem to hold an offset, or the light of a thick haze. The map may then show about {share:.1f} times the true methane. If they are counts, convert them to radiance with their gain and offset, or give the original product.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The values of {file} would mean a ground temperature of {kelvin:.0f} K. Check that they are radiance, and set Radiance units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The velocity and its interval between each frame and the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole scene was taken for the plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind blows only {angle:.0f} degrees off {leg}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind in {file} ends {top:g} m up, and is carried to {height:g} m by a log profile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind in {file} is read from: {columns}. {gaps} of {count} rows are gaps: blank, fill or impossible.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind in {file} runs from {first} to {last}. It must cover the frames, which start at {time}, with no gap over ten minutes. Change Time or Times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind in {file} was measured {km:.0f} km away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind is from NOAA's HRRR, by way of its open data on AWS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind is nearly calm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind is that of {file}, taken as measured at {height:g} m. The first frame is at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wind of {given:.2f} m/s at {low:g} m is carried to the plume, about {high:.0f} m up: {speed:.2f} ± {sigma:.2f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The winds side by side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worker on {machine} cannot see {file}, or sees another version of it. Give every worker the data under the same path, and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The workers cannot start ({cause}). Check that {python} can import numpy, scipy, GDAL and pyproj.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {gas} in {file} is far from what air holds. Give it in ppm, or write its unit in the column's title.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {layer} polygons hold no valid pixel of {file}: they are outside it, on no-data, or smaller than a pixel. Check their position and their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Their rate, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no days from {start} to {end}. Check both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {count} plumes, one to a row; Mass and Rate are their totals. If the polygons are pieces of one plume, give its Source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {rasters} rasters for {lines} transect(s). Give one raster for all, or one for each in the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are {times} raster(s) of pixel times for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no parameter {name}, so it is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no plume in {file}: the enhancement inside the outline is nil. Check the band and the outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no way from the CRS '{source}' to '{target}'. Assign each input a CRS that is tied to the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no wind at {height:g} m above this place in {file}. Give the single-level file, or choose the boundary layer, or a pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no wind at {pressure:.0f} hPa in {file}. Download the levels around it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no wind in {file}. It needs the columns speed and direction, or u and v. Name them so, or give the speed's column as Wind field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no wind in {file}. It needs u and v, at 10 m or on levels, with times and a latitude-longitude or GRIB grid. Download those variables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no wind on levels above the ground in {file}, so it gives no boundary-layer mean. Give the pressure or model levels, with the single-level file as Surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no yearly mean to compare it with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this scene. Clip it to the area of interest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to track in {files}: {reason}. Check the frames and their times, or use one frame with a wind speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is room for only {count} pictures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There was nothing to check it against</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermal contrast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermal detection after Scafutto and Souza Filho (2018), Remote Sensing 10, 1237.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermal imagery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermal radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These are {shown} of {count} plumes here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These columns of {file} are not used: {names}. Check their spelling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These sites of the inventory have no rows: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They get no position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They take the nearest height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This command cannot repeat it, because it lacks what is listed here. Save each such input as a file, with these settings applied, and name that file instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This command repeats it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This figure needs the Python package matplotlib.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs the Python package {name}, which QGIS cannot import. On Debian or Ubuntu run 'sudo apt install {apt}'. Elsewhere, with QGIS's own Python (on Windows, in the OSGeo4W Shell), run 'python -m pip install {pip} numpy==X', where X is the numpy version that QGIS already has, so that pip leaves it alone. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This plot is not available here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This report claims conformity with no regulation or reporting standard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This source has no outline. Set a threshold, or draw one with Add.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Threshold, in the input's units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick at least two frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time, UTC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time, s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times holds {times} value(s) for {frames} frame(s). Give one time for each frame, in the same order. With decimal commas, separate them by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times must rise, number from 1 to {most}, and span at most an hour. For example: 0,15,27.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times per pixel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times per pixel are used, counted from each frame's own time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times per pixel are used, on one clock for all frames.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few pixels together exceed the threshold of {threshold:.3g} {units}. Without a threshold, the search follows the noise and finds fainter plumes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too few pulses of {file} are left. See the warnings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traces each pixel's line of sight from the aircraft to the first point where it meets the terrain. The result goes into Orthorectify or Split views.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tracking method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transect, gusts and all: {flux:.0f} kg/h.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transect: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transmittance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transmittance of the clearest band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transmittance, upwelling and downwelling radiance for each band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True colour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True emission rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>True speed of the plume (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turbulence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns a published list of plumes into points with the same fields and units, whoever made it. They serve as sources, and for Site total. Some lists forbid commercial use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns an imaging spectrometer's radiance, as downloaded, into methane enhancement in ppm m with its uncertainty. The target follows the sensor's bands and the sun's height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns the profiles of a mapped cube. By default they follow the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns the pulse energies of a lidar like CHARM-F into XCH4 below the aircraft and the anomaly of the whole column. The result goes into the rate along a lidar track.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type a source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the wind speed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Typed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Units of the track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper 95 % limit of the rate (kg/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper 95 % limit of the speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Using {count} bands from {low:.0f} to {high:.0f} nm. Bad bands left out: {bad}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Velocity field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Velocity toward the east (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Velocity toward the north (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Velocity vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Velocity: the {method} tracker, after Eastwood et al. 2025, PNAS 122, e2507350122.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict: doubtful.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict: good or doubtful</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Verdict: good.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>View angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>View zenith angle (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Views of one plume, seconds apart. Their grids may differ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WIND_FROM is missing. Set Wind from, or give a wind file that has a direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WIND_SPEED is missing. Give it, or a table of winds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WIND_SPEED is missing. Set Wind speed, or give a wind file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WIND_SPEED must be above zero. Check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wavelength (nm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wavelength (um)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wavelet transform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weather</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weather data by Open-Meteo.com (CC BY 4.0), from ECMWF and Copernicus. Its free service is for non-commercial use only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighed plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weighs a plume, and gives its rate as effective wind times mass over length. The error budget keeps wind, noise, mask and calibration apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What Combine overpasses needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What drives the spread</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the error of its height does to the mean wind. A wind file gives its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What {host} sent for {file} has the wrong length, kind or checksum, and is not kept. Try again later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When each pixel was seen, from Location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When the map was made: {warning}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where a plume covers all of a surface, as over sea foam, the scene cannot give that surface's ratio. This fits it in other images, such as ship trails.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where each plume starts. It can serve as a layer of sources.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the dots leave the line, drift or real methane outweighs the noise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the gas is released, as in -111.785,32.82 [EPSG:4326].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the score passes the threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the speed that carries the gas comes from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the typed wind was measured. Without it, that wind carries the gas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the wind was measured, such as 10. A flux carries it from there to the plume, and a calibration to 10 m. A wind file is read at this height, instead of Level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where there is no plume. By default it is found in the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>While a site emits, its rate is log-normal. Until the overpasses show otherwise, it varies by a factor of about 1.8. Rare events far larger than any that was seen are not allowed for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>White noise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind along the track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind at a place and time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind direction uncertainty (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind error (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind error from the boundary layer (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind error: {error}. Calibration residual: {residual}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind in {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind shear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind speed for plume rise (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind speed or product (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind speed uncertainty (m/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wind station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Winds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Winds on the track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Winds to compare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With how often each was hot, and seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With its diameter and flow, gives the plume's height by Briggs rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With sqrt-area and no calibration, the wind speed is taken as the effective wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the column anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the doubtful plumes, kg/h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the pressure, gives ppm m its mass. At the default, 0 C as JPL has it, a file's own is used if it states one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the sqrt-area length and no calibration, the wind speed is taken as the effective wind. If it is a 10 m wind, the rate is about twice too high: choose the sensor's Calibration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the temperature, gives ppm m its mass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without NAVIGATION, {name} is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without Navigation, the frames lack the platform's geometry for parallax.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without Plume polygons every pixel of {file} counts as plume, so the length is that of the scene. Run Plume mask first, unless the file is cut to the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without Plume polygons, noise anywhere in {file} can enter the mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a direction, plumes of every direction are tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a height, it is the speed that carries the gas, or the 10 m wind with a calibration. A wind file serves instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a transect, sections follow a curve from here. With one, distances start here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Workers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes frames of a turbulent, meandering plume with a known rate and velocity, over fixed ground clutter and noise. The defaults look like the AVIRIS-3 frames of the Casa Grande release.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>XCH4 below the aircraft (ppb)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your own outline, for all frames. By default it is found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your own wavelength, transmittance, upwelling and downwelling, in place of ISAC's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your own, from Fit an effective-wind calibration. It replaces Calibration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a CRS set in the layer's properties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a CRS such as EPSG:32612</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a CRS that has no code</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a day such as 2025-01-31</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a file that exists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a file that exists, or choose a Wind service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a layer with lines in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a layer with points in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a layer with polygons in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a limit or a filter on its features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a local time from 11:00 to 14:00</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number above {low:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a number, with a point as its decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a point such as -111.785,32.82 [EPSG:4326]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a projected grid from {west:.1f}, {north:.1f} to {east:.1f}, {south:.1f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a selection of features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a table or a vector layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a table with rows in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a temporary layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a vector layer that QGIS can open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a wavelength or a name for each band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>air above 25 C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>aircraft,airborne</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all legs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all, none, or any of: ratio, background, mask, wind_speed, wind_error, calibration. The rest are independent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an extent such as 15.39,15.42,54.87,54.89 [EPSG:4326]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at least {low:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at most {high:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto goes by detector column where that is known, joins columns when lines are few, and otherwise takes the whole scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>auto is the calibration's own, or else fetch. centreline is not offered here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>boundary-layer is the mean by mass of air. auto takes that if the file has levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>classic keeps the mass, and is the one for rates. sparse (Foote et al. 2020) gives a clean background but drops faint gas. lognormal works on the logarithm of radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cloudy or failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>conservative weighs each pixel by the area that it shares with a cell, and keeps the mass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>daod, xch4_ppb and anomaly_percent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dead, dark or constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>doubtful</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>edits that are not saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>emission,flux,leak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>files that exist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flight is one raw, pitching flight line with its navigation and DEM. frames is a mapped cube for each frame. Either takes up to 1 kB for each pixel of the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>frames {first} to {second}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from {direction:.0f} degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>given wind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>good</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has an unclear time zone, unlike UTC-6</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>has no valid date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>humidity below 25 %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hyperspectral,imaging spectrometer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in columns with too few valid pixels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>in the file's values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is no angle below 90 degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is no length convention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a date with a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not from {low:g} to {high:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is not one of: {words}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is the id of an earlier row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>is the site of an earlier row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it covers {low:.0f} to {high:.0f} nm, which is not all of the window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it does not say whether it is in cm-1 or in nm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it ends early</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it gave only a part of the answer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has failed time after time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it has only one column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is no EnMAP metadata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is not in HITRAN's .par format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it must have two or three columns, or a header that names them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it redirects without end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it shows no absorption</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it shows no absorption in the sensor's bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it stayed silent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its answer is not of the kind asked for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its header</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its numbers are compressed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its strongest value in the window is {peak:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joined or virtual fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>leg {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>limit unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>limit {rate}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>longitude {west:g} to {east:g} and latitude {south:g} to {north:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>madrid is four legs of an imager and a lidar, and takes only the rate, the wind and the seed. lwir and mwir add a thermal cube for each frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>may be a non-detection, which a column 'detected' must tell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>methane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>multispectral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>names no file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>narrow is 2122 to 2488 nm. wide is 500 to 2450 nm without the water bands, and slower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no data or not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no pattern in the plume moves from frame to frame. It stands still, is too smooth or faint, or changes too much between frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no plume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no-data set in the layer's properties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numbers, with semicolons between them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one of: {words}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one or more rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>one value, or one for each image</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>only {moving} of {count} features move faster than 1 m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>overpass {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>parcel lifts the air at the ground until it meets its own potential temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>planar has eddies and no height. The others are three-dimensional, and Wind speed is theirs at 10 m. eddies and gusts have the same wind at every height. calm has 0.3 m/s, whatever Wind speed says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plume velocity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ppb is of the dry column above this pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rejected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>robust finds warm and cold plumes at a known false-alarm rate. wavelet is the chain of Scafutto and Souza Filho (2018).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>saturated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>source {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sums up the rows above it, and is no leg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the bands that its metadata lists</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the centreline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the connection broke</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the files' own, or 0,15,27</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the first frame has no features</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the header does not match the data file: it describes {expected:,} bytes, and the file has {size:,}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the id of an authentication that is stored in QGIS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the layer's own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the name of a field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the plume's motion is smaller than its own error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thermal,infrared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this format does not hold all of the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transect {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>two SWIR bands on one grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>two or more distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>two or more files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>two quite different velocities fit about equally</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>under {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>up to {height:.0f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>weather model,reanalysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>whole metadata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wind below 2.8 m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wind {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wind {speed:.1f} m/s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{address} answers, but ends the connection. If the scheduler uses TLS, begin the address with tls://. Otherwise check the port.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{area} has one leg, so the scatter between legs is unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{area}: the legs in rows {rows} lie far above the others. They may cross a puff, or the gas of another source. Without them the rate is {rate}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} members, after Dogniaux et al. Negative rates are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} feature(s) lie on a plume or above the threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} leg(s) belong to no area, and are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} pixels look more than 80 degrees from straight down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} pixels of {file} are left out: their sensitivity is unknown, or below {least:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} plume(s) above {threshold:.3g} {units}; one pixel's noise is {noise:.3g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} plume(s) have no mass in their mask, and are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} plumes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} polygons are nearest to one source, and are weighed as one plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} values from {low:.3g} to {high:.3g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{degrees}°E</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{degrees}°N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{degrees}°S</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{degrees}°W</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{detections} with a plume, {clear} without. Not counted: {doubtful} doubtful, {failed} cloudy or failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot serve as the signature: {cause}. Give JCAMP-DX as NIST does, HITRAN lines, or two columns headed cm-1, um or nm, and absorbance or transmittance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot serve as the target: {cause}. Give wavelength in nm, and d ln L per ppm m or per 100 000 ppm m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} cannot take a layer by name. Leave the name out, or use a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} claims more than {bands} bands, {side} lines or samples, or a billion pixels. Check its header, or cut it into parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} comes without the sun's angle, so the air mass is taken as {air_mass:.2f}. Under a low sun that overstates the methane: set SOLAR_ZENITH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not cover all of the swath: {count} pixels fall on its no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not cover all the {minutes:.0f} min that the gas has travelled, so a turn of the wind may go unseen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not cover the swath, for example at longitude {lon:.5f}, latitude {lat:.5f}. Give a larger DEM. Check its CRS, and that the navigation is in degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not exist. Check the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not fit on a map in this CRS at this pixel size. Choose a CRS that suits the place or a larger pixel, and check the file for stray positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not overlap the area asked for. Check it, and each CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not overlap the frames before it, starting with {first}. Give views of the same ground, and check each one's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not put the aircraft above the ground. Give both in metres above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say when each line was seen. Give Navigation with times in it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie, and cannot be matched to those of {map}. Put it on the map with Orthorectify.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so it cannot be put on the map. Put its GLT or LOC file beside it. Or run the matched filter without MAPPED, and geolocate the result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the copy is not on the map. Put its GLT or LOC file beside it, or assign a CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the result is not on the map. Put its GLT or LOC file beside it, or geolocate it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie. It has the size of {map}, so it is taken to have the same pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where its pixels lie. Set Location to the output of Geolocate or to the product that it came from, or set GLT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say where the ground is, so it is taken at sea level. On high ground that is wrong: give the single-level file as Surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say whether its counts hold Sentinel-2's offset of 1000, which would hide most of the methane. Set Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones. Of Landsat, give the product itself.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say whether latitude or longitude comes first. Name its bands in its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not say which air its {units} refer to, and the site's air in {weather} is not the one assumed. If its producer meant the site's, the rate is off by {excess:+.0f} %: then set {settings}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not state its units. Set Units, for example to ppm m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not state the height of its wind, so it is used as it is. If it is a mast's, give the height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not state the unit of source_rate. Give the file as it was downloaded, with its own column names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not state the units of {field}. Set Units, for example to percent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} does not state when it was acquired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} ends at {end:.0f} nm, so it is a reflective cube and not a thermal one. Use the matched filter. If those are cm-1, say so in its header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} gives different winds for the same time. If they are of several stations or heights, add a column 'station' or 'height'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} gives the column '{column}' several units: {units}. Keep the right one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} gives the speed without a direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has a CRS but no position or pixel size. Georeference it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has a dead calm there and then. Check it, or type a wind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has areas of exact zeros, which are taken as no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has lines from {low:.1f} to {high:.1f} nm. Choose a range within that, of 10 to a million steps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no CH4SENS file beside it, so it is not divided by its sensitivity. Over dark ground that gives too little methane. Put that file there, with the rest of its name alike, or set Sensitivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no CRS, so the size of its pixels on the ground is unknown. Assign one, for example with 'Assign projection'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no CRS. Assign one first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no background pixels around the plume on which to measure the noise. The noise term assumes independent pixels of {sigma:.3g} {units}, and is probably too small. To measure it, give a wider scene and the plume's outline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no background to measure. Set Background shift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no band in that range. Choose one within {low:.0f} to {high:.0f} nm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no boundary-layer height, so the parcel method gives it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no clear ground at or near the source to try plumes on. Check the source's position, or give a wider scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no clear ground beside the plume. Give a wider scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no column 'time', so line times and a clock offset cannot be used. Add that column, or give one row for each line and neither of those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no column err_{term}, so that term is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no column for: {missing}. Give it a header line with: {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no pixel with a qa_value above 0.5 here. Choose another overpass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no whole row. Check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no whole spectrum above zero in the two windows. Check it for dead bands, and list them in 'bbl'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has no {side} of its own, so the retrieval's uncertainty is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has that time of day more than once. Give dates, both in the file and in Time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has the sun at {sun:.0f} and the sensor at {view:.0f} degrees from the zenith, beyond the limit of {limit:.0f}. If that is wrong, set SOLAR_ZENITH and VIEW_ZENITH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has the target's own time, so any plume cancels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has too few methane bands: its bands span {low:.0f} to {high:.0f} nm, and {count} lie in the window. The filter needs {fewest} that take in 2200 to 2420 nm or 1620 to 1700 nm. Give the SWIR radiance, or widen the window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has too few pixels between its thresholds, and is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has too few pixels to learn its background from. Give at least {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has too few plumes. Give at least {count}, over a range of winds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has too many pixels for one plume. Set Plume or Area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has two columns that could be meant: '{first}' and '{second}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has under 8 working bands in the MWIR or the LWIR. Give a hyperspectral cube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has wind from {low:g} to {high:g} m, which stands in for {wanted:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has {count:,} pixels, above the limit of {limit:,}. Clip it to the area of interest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has {count} band(s). Set Band to the one with the methane column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} has {count} bands, and their names do not tell which is the {what}. Give a raster of that band alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds a list of points, which PlumeFlux does not read as a grid. Save one point as a table, or download a grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds fill values ({value:g}) that it does not declare. They are taken as no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds many negative values, so it is not a standard deviation. Give the map's uncertainty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no gusts. Give a table from an anemometer or a lidar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no pixel times for its frame (its units are '{units}'). Give seconds, over the same ground as the frame.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no product that PlumeFlux reads from an archive. Unpack it, and give the product inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no row for methane. Give one whose gas is CH4.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no table with rows in it. Save it as CSV or plain text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds no valid positions. Give latitude and longitude in degrees, and check that they are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds only no-data in the area asked for. Check its no-data value and the area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds raw counts (median {median:.0f}), not reflectance from 0 to 1. Give the product itself. Or for Sentinel-2 set Reflectance scale to 0.0001, and Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds several tables. Unpack it, and give one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds several variables. Give the one with the methane column: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds the whole column and not an enhancement. To weigh a plume, give a Background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds the winds of these stations: {names}. Choose one as Wind station (WIND_STATION).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds {count} plumes from {publisher}, of which {unrated} have no rate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds {count} products. Give one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} holds {what}, which PlumeFlux does not read. Give level 1 radiance or a methane map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is Level-2 surface reflectance. Its atmospheric correction rescales each band for an assumed atmosphere, pixel by pixel, which can bend the ratio that shows methane. The tables are for the top of the atmosphere: prefer Level 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a folder, or is named for two outputs. Give each output a file of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a header with no data file beside it. Keep the two together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a model's grid. Give Source, and Time with its date.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a picture with no stated scale: its values are shades or colours, not amounts of methane. For a rate, get the map that it was made from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a swath and not yet a map. Run 'Import a product' on it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is a table or a vector layer. Give a raster here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is all cloud here. Choose another date, or switch Mask cloud off if the mask has taken bright ground for cloud.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is already cut to a plume, so its outline is the mask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is an ICARTT file, but {where} is cut short or damaged. Download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is an input, and an output could overwrite what is read from it. Choose another file, or name a new layer, as in {file}|layername=results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is an input, or a part of one, and an output would overwrite it. Give the output another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is compensated already, so Atmosphere is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is divided by the sensitivity in {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is from another mission than the target, or has another sun or view. Less of the ground will cancel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is from another overpass than {map}. Give the product that the map was retrieved from, or leave Radiance out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is from this failed run. Delete it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is from {own}, so Sensor is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is from {satellite}. Give Landsat 8 or 9.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is moved {east:.1f} m east and {north:.1f} m north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is no Sentinel-2 or Landsat product. Give the folder, zip or tar as it was downloaded, or give layers as SWIR1 and SWIR2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not Unicode, so code page 1252 is assumed. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a GLT for {image}. That is a georeferenced raster of two bands: the sample (1 to {samples}) and the line (1 to {lines}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a campaign's journal. Choose another Journal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a kind of raster that PlumeFlux reads. Give the image itself, with its header if it has one, or export it as GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a list of plumes from any of: {names}. Give the file as it was downloaded, with its own column names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a product that PlumeFlux knows. Export its radiance as ENVI or GeoTIFF, with wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a profile of the atmosphere. Give altitude in m above sea level, pressure in hPa that falls with it, and temperature in K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a sensitivity, which has no units and lies around 1. Give the map's own, such as EMIT's CH4SENS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a table of cross-sections that this version can read. Build it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not a whole SBET file of 136-byte records. Export or download it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not an ordinary file. Give a path in a folder on a disk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not an overpass that this version can read. Run Monte Carlo again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not divided by {other}: PlumeFlux's matched filter has divided its maps already.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not on a map, so the DEM must have its size. Or give Location.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not the location of {image}: that needs bands of longitude and latitude, {lines} lines by {samples} samples. Run Geolocate on the image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not the size of {image}. Give the uncertainty of that same image.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is not the size that its metadata states. Its positions are right only if it still begins at the first line and sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is on HRRR's grid but lacks HRRR's flag for winds along that grid, which GDAL drops. They are still turned to true north. If that was done before, give the original file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is on a map and has no GLT beside it, so its columns may not be the detector's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is read as {sensor}: {lines} lines of {samples} samples.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is sunlit in the MWIR, where the thermal contrast does not give the column. Leave the column out, or use the LWIR.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is taken to be in {units}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is too dark to hold an offset of 1000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is too fine for a swath this wide. Resample it to about the size of the image's pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is too large to take whole. Set Area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is too uniform or too small for in-scene compensation, which needs 100 pixels and dark surfaces at different temperatures. Give a larger part of the flight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} is, or unpacks to, more than the limit for such a file. Check the path. If it is a sound archive, unpack it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} lacks {lacking}. Give the product as its producer delivers it, with its files together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must cover {low:.2f} to {high:.2f} um, with transmittance from 0 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must have a column 'across' with one row for each of the image's {samples} samples: degrees to the right. A column 'along' may give degrees forward.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must have dated times, lat, lon, pressure or altitude, and wind with its direction. Add what is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must hold the lines of one gas: H2O, CO2 or CH4. Export them apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} must list one time for each of the image's {lines} lines, each later than the last. It has {count}. Name their column 'time'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} names no vector format. End the name with .gpkg, for example.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} needs the columns time, detected and rate, and either site or lon and lat. Add them, or give a campaign's results or a published list.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} needs {side} to be divided by its sensitivity. Keep the two together, or set Sensitivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} puts the aircraft {depth:.0f} m below the ground at line {line}. Give its altitude in metres above sea level, and check Geoid offset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} says nothing of {name}: most pixels around it have no data, as under a cloud or beyond the edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} sees {what} only once: the scan does not reverse over it. Use Orthorectify for a level flight line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} shows too little pattern to check its registration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states its units as '{stated}', so it is not the uncertainty of a methane column. Give a standard deviation in one of: {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states its units as '{stated}', which is not a methane column that PlumeFlux knows. Set Units to one of: {known}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states its units as {own}, but is read as {units} because Units says so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states its {tag} as '{value}', which is not understood, and is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states no amount of gas, so it is scaled to methane's band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states no band widths, so they are taken as {width:.1f} nm from the spacing. Add 'fwhm' to its header for a better target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states no band widths. Set Resolution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states no wavelengths, so it is not radiance. Give the spectrometer's product that {map} was retrieved from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states no wavelengths. Give the radiance product itself, or add 'wavelength' and 'fwhm' to its ENVI header or its bands' metadata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states {tag} as '{text}', which is not a number from {low:g} to {high:g}. Correct that tag, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} states {tag} as {own:g}, but is read with {given:g} because you set that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file} was resampled to the grid of {first}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}, line {line}, column {column}: '{cell}' {fault}. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}, line {line}, has more cells than the {count} columns above it. With decimal commas, separate the columns by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: rasters are written as GeoTIFF. End the name with .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: {count} line(s) among the rows are remarks, from line {line} on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: {sensor}, sun {sun:.2f} and view {view:.2f} degrees from the zenith, air mass {path:.3f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: {variable} is taken, without {count} pixels whose qa_value is 0.5 or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{first} and {second} have the same time, and a repeated time gives no velocity. Give each frame its own time in Times, for example 0,15,27.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} does not serve parts of a file. Try again later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} gave no whole answer ({cause}). Check the connection and the proxy, and run again: what has arrived is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} listed only a part of the scenes. Try again, or ask for fewer days.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} refused the request (HTTP {status}). Check the place and the dates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} sent a web page instead of data. Check the network's login.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{host} wants an Earthdata login. Make a token at urs.earthdata.nasa.gov, accept LP DAAC's terms there, and give the token as Earthdata login or in the environment variable EARTHDATA_TOKEN. If you have done so, it may have expired.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} has no CRS, so it is taken to be in the raster's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} in {file} is a raster. Give the output another layer name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{layer} is not a file that holds values. Export it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} does not cross the Plume polygon. Check both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} ends inside the Plume polygon, so it may miss some of the gas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} has a gap in the plume, or ends in it. A gap is filled only between valid data, up to {share:.0f} % of the plume's width. Move the leg, or redraw Plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} has background on one side only, so its line is extrapolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} has no length on the map. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg} has too little background to fit a line to. Draw Background over more valid data, on both sides of the plume.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg}: gaps inside the plume are filled by linear interpolation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg}: imager {a}, lidar {b}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{leg}: of {count} sections, {gap} are left out for a gap in the plume, and {bare} for too little background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{lost} of {count} pixels have no result: {causes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{mask} does not cover the pixels of {file}, so it is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{method}, at {speed:.2f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{method}: mass {mass}, length {length:.0f} m, wind {speed:.2f} m/s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} ({label}) cannot be '{value}'. Give {wanted}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} ({label}) is missing. Give {wanted}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} cannot be '{text}'. Give a number (1.96), a list (4.1;6.6), a mean and its error (1.96+-0.23), uniform(low,high), lognormal(median,sigma) or triangular(low,mode,high).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not apply: a map takes THRESHOLD, and a band pair MASK_SWIR1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds {count} raster(s) for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is left out. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is missing. Give a path, or TEMPORARY_OUTPUT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: lines {first} to {last}, from {start} to {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{other} covers only {share:.0f} % of {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{other} does not cover {file}. Give the file of that same scene, and check each one's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{other} was found beside {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{percent:.0f} % of the pixels have too little contrast for a column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{percent:.0f} % of the plume's mass stands still between the frames. It is taken for the ground, and removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{rate} {unit} (95 %: {low} to {high})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reference} does not overlap {file}. Check each one's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{second} less {first}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{service} gives only the wind near the ground. Set Level to 10m, or give a wind file with levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{service} has no wind for {time}. If that is recent, try again later. Otherwise choose another service, or give a wind file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share:.1f} % of the members have a negative wind, and are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share:.1f} % of the members have an empty mask, and count as no emission.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share:.1f} % of the pixels lie outside {low:.1f} to {high:.1f} mol/m2, where the table is extrapolated. QUALITY marks them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{speed} from {degrees:.0f}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{time}, {cloud:.0f} % cloud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{used} takes the place of {other}, which is also given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{where}, the model differs from the aircraft by {speed:+.2f} m/s (RMS {rms:.2f}) and {direction:+.1f} degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{wind}, by IME</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{wind}, by flux</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>

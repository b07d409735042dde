<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="es">
  <!-- Machine-translated. No native speaker has checked it. -->
  <context>
    <name>PlumeFlux</name>
    <message>
      <source>'auto' reads the file's metadata, and refuses a file that has none.</source>
      <translation>'auto' lee los metadatos del archivo y lo rechaza si no los tiene.</translation>
    </message>
    <message>
      <source>'auto' reads the file's own, and takes W/(m2 sr um) if it states none.</source>
      <translation>'auto' lee las del archivo y, si no indica ninguna, toma W/(m2 sr um).</translation>
    </message>
    <message>
      <source>'auto' reads them from the field's name.</source>
      <translation>'auto' las lee del nombre del campo.</translation>
    </message>
    <message>
      <source>'auto' searches at several smoothings, each against the scene's own noise. 'jpl' is the rule for EMIT: above 500 ppm m, within 1 km of the origin, pieces within 200 m joined.</source>
      <translation>'auto' busca con varios suavizados, cada uno frente al ruido de la propia escena. 'jpl' es la regla para EMIT: más de 500 ppm m, a menos de 1 km del origen, uniendo los fragmentos a menos de 200 m.</translation>
    </message>
    <message>
      <source>'fetch' is the distance between the two farthest pixels, and 'centreline' follows a curved plume: both go with the speed that carries the gas. 'sqrt-area' goes with a calibration.</source>
      <translation>'fetch' es la distancia entre los dos píxeles más alejados y 'centreline' sigue una pluma curva: ambas se usan con la velocidad que transporta el gas. 'sqrt-area' se usa con una calibración.</translation>
    </message>
    <message>
      <source>'flux' sums column times local velocity along arcs around the source. 'budget' adds the change of the mass inside them, which takes gusts out. 'ime' is speed times mass over length. 'auto' takes the budget or else the flux, and IME for a published recipe.</source>
      <translation>«flux» suma la columna por la velocidad local a lo largo de arcos alrededor de la fuente. «budget» añade el cambio de la masa en su interior, lo que compensa las rachas. «ime» es velocidad por masa entre longitud. «auto» toma el balance o, si no, el flujo, e IME para un método publicado.</translation>
    </message>
    <message>
      <source>'robust' fits one velocity field to all frames, and has nothing to tune. 'lucas-kanade' is the tracker of Eastwood et al. as published, and needs OpenCV.</source>
      <translation>'robust' ajusta un solo campo de velocidades a todas las imágenes y no requiere configuración. 'lucas-kanade' es el método de seguimiento de Eastwood et al. tal como se publicó, y necesita OpenCV.</translation>
    </message>
    <message>
      <source>'robust' lines the frames up on the ground clutter first, by up to 8 pixels.</source>
      <translation>'robust' alinea primero las imágenes según el ruido del terreno, hasta 8 píxeles.</translation>
    </message>
    <message>
      <source>'{text}' is not a coordinate. Type decimal degrees, with a minus for west and south.</source>
      <translation>'{text}' no es una coordenada. Escriba grados decimales, con signo menos para oeste y sur.</translation>
    </message>
    <message>
      <source>0 gives a clean scene. By default 150, or 12 000 for madrid.</source>
      <translation>0 da una escena limpia. Por defecto, 150, o 12 000 para madrid.</translation>
    </message>
    <message>
      <source>0 keeps every pulse pair.</source>
      <translation>0 conserva todos los pares de pulsos.</translation>
    </message>
    <message>
      <source>0 used, 1 no data, 2 zero or negative, 3 saturated, 4 poor fit.</source>
      <translation>0 usado, 1 sin datos, 2 cero o negativo, 3 saturado, 4 mal ajuste.</translation>
    </message>
    <message>
      <source>0 used, 1 used but extrapolated, 2 no data, 3 cloud, 4 too dark, 5 too bright.</source>
      <translation>0 usado, 1 usado pero extrapolado, 2 sin datos, 3 nube, 4 demasiado oscuro, 5 demasiado brillante.</translation>
    </message>
    <message>
      <source>0 uses every core.</source>
      <translation>0 usa todos los núcleos.</translation>
    </message>
    <message>
      <source>0 where there is a result, else a code for why not.</source>
      <translation>0 donde hay resultado; si no, un código con el motivo.</translation>
    </message>
    <message>
      <source>180 mirrors the swath.</source>
      <translation>180 invierte la franja como en un espejo.</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>Intervalo del 95 %</translation>
    </message>
    <message>
      <source>A Transect needs its Swath width. Set it to the width that sections are to fill.</source>
      <translation>Un transecto necesita su anchura de la franja. Indique la anchura que deben cubrir las secciones.</translation>
    </message>
    <message>
      <source>A boundary-layer mean from {file} needs wind at several heights, and Boundary-layer height. Give both, or choose one height.</source>
      <translation>Una media de la capa límite a partir de {file} necesita viento a varias alturas y Altura de la capa límite. Indique ambos o elija una sola altura.</translation>
    </message>
    <message>
      <source>A calibration takes the 10 m wind, not the boundary layer's. Set Level to 10m.</source>
      <translation>Una calibración usa el viento a 10 m, no el de la capa límite. Ponga Nivel en 10m.</translation>
    </message>
    <message>
      <source>A campaign's results, a published list, or rows with site or a position, time, detected and rate, and any of rate_sigma, rate_90 and status.</source>
      <translation>Los resultados de una campaña, una lista publicada o filas con site o una posición, time, detected y rate, y opcionalmente rate_sigma, rate_90 y status.</translation>
    </message>
    <message>
      <source>A column needs the air's temperature. Set Air temperature.</source>
      <translation>Una columna necesita la temperatura del aire. Defina Temperatura del aire.</translation>
    </message>
    <message>
      <source>A cube from 1590 to 1672.5 nm, at about 1 nm.</source>
      <translation>Un cubo de 1590 a 1672.5 nm, con cerca de 1 nm de resolución.</translation>
    </message>
    <message>
      <source>A cube or a result, in the sensor's own lines and samples.</source>
      <translation>Un cubo o un resultado, en las líneas y muestras del propio sensor.</translation>
    </message>
    <message>
      <source>A figure after ± is one standard deviation.</source>
      <translation>La cifra tras ± es una desviación típica.</translation>
    </message>
    <message>
      <source>A figure cannot be saved as {file}. End it in .png, .svg or .pdf.</source>
      <translation>No se puede guardar una figura como {file}. Use la extensión .png, .svg o .pdf.</translation>
    </message>
    <message>
      <source>A folder…</source>
      <translation>Una carpeta…</translation>
    </message>
    <message>
      <source>A footprint for each overpass.</source>
      <translation>Una huella por cada pasada.</translation>
    </message>
    <message>
      <source>A geographic look-up table, instead of Location.</source>
      <translation>Una tabla de consulta geográfica, en lugar de Ubicación.</translation>
    </message>
    <message>
      <source>A layer, or the file or folder as it was downloaded: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, Tanager, or any raster with wavelengths. Keep its companion files beside it.</source>
      <translation>Una capa, o el archivo o la carpeta tal como se descargó: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, Tanager o cualquier ráster con longitudes de onda. Mantenga a su lado los archivos auxiliares.</translation>
    </message>
    <message>
      <source>A leg is left out. {reason}</source>
      <translation>Se omite un tramo. {reason}</translation>
    </message>
    <message>
      <source>A line across the plume.</source>
      <translation>Una línea que cruza la pluma.</translation>
    </message>
    <message>
      <source>A line down the middle of each leg. Its fields name, area and time are used, if any.</source>
      <translation>Una línea por el centro de cada tramo. Se usan sus campos name, area y time, si existen.</translation>
    </message>
    <message>
      <source>A list as Import published plumes takes or gives it. The report shows its rates too.</source>
      <translation>Una lista como la que lee o produce «Importar plumas publicadas». El informe muestra también sus tasas.</translation>
    </message>
    <message>
      <source>A long chain of plumes was joined into one site. Try a shorter distance</source>
      <translation>Una larga cadena de plumas se unió en un solo sitio. Pruebe una distancia menor</translation>
    </message>
    <message>
      <source>A map of each hotspot.</source>
      <translation>Un mapa de cada punto caliente.</translation>
    </message>
    <message>
      <source>A map of the methane column, in any CRS.</source>
      <translation>Un mapa de la columna de metano, en cualquier SRC.</translation>
    </message>
    <message>
      <source>A methane map from each. Their grids may differ.</source>
      <translation>Un mapa de metano de cada uno. Sus cuadrículas pueden diferir.</translation>
    </message>
    <message>
      <source>A methane map…</source>
      <translation>Un mapa de metano…</translation>
    </message>
    <message>
      <source>A million gives indices to about 0.002.</source>
      <translation>Un millón da los índices con un error de alrededor de 0.002.</translation>
    </message>
    <message>
      <source>A new plume grows from where you click.</source>
      <translation>Una nueva pluma crece desde donde haga clic.</translation>
    </message>
    <message>
      <source>A new value in it starts a new leg. By default the turns do.</source>
      <translation>Cada valor nuevo inicia un tramo. Por defecto, lo inician los giros.</translation>
    </message>
    <message>
      <source>A non-detection has no rate_90. It takes the site's highest. If there is none, it adds nothing to the mean, which is then too low</source>
      <translation>Una no detección carece de rate_90. Toma el más alto del sitio. Si no hay ninguno, no aporta nada a la media, que resulta demasiado baja</translation>
    </message>
    <message>
      <source>A non-detection is no zero. It counts with the rate that is to be expected, given the site's plumes and its own limit, at which nine plumes in ten are found, and half at two thirds of it. The interval also allows for a steady emission below every limit.</source>
      <translation>Una no detección no es un cero. Cuenta con la tasa que cabe esperar según las plumas del sitio y su propio límite, en el que se hallan nueve de cada diez plumas, y la mitad a dos tercios de él. El intervalo admite también una emisión constante por debajo de todos los límites.</translation>
    </message>
    <message>
      <source>A non-detection is not a rate of zero, and is left out of the mean.</source>
      <translation>Una no detección no es una tasa de cero, y se excluye de la media.</translation>
    </message>
    <message>
      <source>A number, or one of: {words}.</source>
      <translation>Un número o uno de: {words}.</translation>
    </message>
    <message>
      <source>A pixel's response over the mean pixel's. The enhancement is already divided by it.</source>
      <translation>La respuesta de un píxel entre la del píxel medio. El incremento ya está dividido por ella.</translation>
    </message>
    <message>
      <source>A point for each plume, with its rate in kg/h, its credit and its terms.</source>
      <translation>Un punto por pluma, con su tasa en kg/h, su atribución y sus condiciones.</translation>
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. It needs the sqrt-area length.</source>
      <translation>Un ajuste publicado del viento a 10 m al viento efectivo. Necesita la longitud sqrt-area.</translation>
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. The rate is then by IME.</source>
      <translation>Un ajuste publicado del viento a 10 m al viento efectivo. La tasa se calcula entonces por IME.</translation>
    </message>
    <message>
      <source>A published list omits the overpasses without a plume. Set Rows hold to auto.</source>
      <translation>Una lista publicada omite las pasadas sin pluma. Ponga «Las filas contienen» en auto.</translation>
    </message>
    <message>
      <source>A pushbroom sweeps south, then north, and so on. By default each frame is a snapshot.</source>
      <translation>Un sensor de empuje barre hacia el sur, luego hacia el norte, y así sucesivamente. Por defecto, cada imagen es una instantánea.</translation>
    </message>
    <message>
      <source>A raster of seconds for each frame, in the same order. A band called time serves too.</source>
      <translation>Un ráster de segundos por imagen, en el mismo orden. También sirve una banda llamada time.</translation>
    </message>
    <message>
      <source>A rate that states no error is given 30 %.</source>
      <translation>A una tasa sin error indicado se le asigna un 30 %.</translation>
    </message>
    <message>
      <source>A ratio cannot change a finished map. Give the band pair instead.</source>
      <translation>Un cociente no puede cambiar un mapa terminado. Indique en su lugar el par de bandas.</translation>
    </message>
    <message>
      <source>A row for each area, and for its difference from the one before.</source>
      <translation>Una fila por área, y otra para su diferencia con la anterior.</translation>
    </message>
    <message>
      <source>A row for each file.</source>
      <translation>Una fila por archivo.</translation>
    </message>
    <message>
      <source>A row for each job, at its source.</source>
      <translation>Una fila por trabajo, en su fuente.</translation>
    </message>
    <message>
      <source>A row for each job: id, frames, lon, lat, and any of times, units, wind_speed and site.</source>
      <translation>Una fila por trabajo: id, frames, lon, lat y, opcionalmente, times, units, wind_speed y site.</translation>
    </message>
    <message>
      <source>A row for each site, with its persistence, its mean rate and its tonnes a year.</source>
      <translation>Una fila por sitio, con su persistencia, su tasa media y sus toneladas al año.</translation>
    </message>
    <message>
      <source>A row for each, as the flux algorithms write them.</source>
      <translation>Una fila por cada uno, tal como los escriben los algoritmos de flujo.</translation>
    </message>
    <message>
      <source>A row has no time, so it may repeat another overpass</source>
      <translation>Una fila no tiene hora, así que puede repetir otra pasada</translation>
    </message>
    <message>
      <source>A scheduler needs the Python package distributed. Install it with QGIS's own Python, or leave Scheduler empty.</source>
      <translation>Un planificador necesita el paquete de Python distributed. Instálelo con el Python de QGIS o deje vacío Planificador de Dask.</translation>
    </message>
    <message>
      <source>A service gave a link that is no web address. Try again later.</source>
      <translation>Un servicio dio un enlace que no es una dirección web. Inténtelo más tarde.</translation>
    </message>
    <message>
      <source>A service's answer is longer than the {size:,} bytes allowed for it.</source>
      <translation>La respuesta de un servicio supera los {size:,} bytes permitidos.</translation>
    </message>
    <message>
      <source>A site's history needs results in scenes that state their time.</source>
      <translation>El historial de un sitio necesita resultados en escenas que indiquen su hora.</translation>
    </message>
    <message>
      <source>A source of {rate} kg/h for each m/s of wind would have been found nine times in ten.</source>
      <translation>Una fuente de {rate} kg/h por cada m/s de viento se habría encontrado nueve de cada diez veces.</translation>
    </message>
    <message>
      <source>A source of {rate} kg/h would have been found here nine times in ten.</source>
      <translation>Una fuente de {rate} kg/h se habría encontrado aquí nueve de cada diez veces.</translation>
    </message>
    <message>
      <source>A spectral fit needs the radiance that the map was retrieved from.</source>
      <translation>El ajuste espectral necesita la radiancia de la que se obtuvo el mapa.</translation>
    </message>
    <message>
      <source>A spectrometer's folder…</source>
      <translation>Carpeta de un espectrómetro…</translation>
    </message>
    <message>
      <source>A table from an anemometer or a lidar. It replaces the wind's speed and gusts, and its direction if it has one. Not for planar weather.</source>
      <translation>Una tabla de un anemómetro o un lidar. Sustituye la velocidad y las ráfagas del viento, y su dirección si la incluye. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>A table of altitude (m), pressure (hPa) and temperature (K), with any of h2o, co2, ch4 (ppm).</source>
      <translation>Una tabla de altitude (m), pressure (hPa) y temperature (K) y, opcionalmente, h2o, co2, ch4 (ppm).</translation>
    </message>
    <message>
      <source>A table of time, lat, lon, altitude, roll, pitch and heading; or SBET; or ICARTT.</source>
      <translation>Una tabla de time, lat, lon, altitude, roll, pitch y heading; o SBET; o ICARTT.</translation>
    </message>
    <message>
      <source>A table of wavelength and d ln L per ppm m, or per 100 000 ppm m as JPL publishes it.</source>
      <translation>Una tabla de longitud de onda y d ln L por ppm m, o por 100 000 ppm m, como la publica el JPL.</translation>
    </message>
    <message>
      <source>A table or ICARTT file of time, lat, lon, pressure or altitude, and wind.</source>
      <translation>Una tabla o un archivo ICARTT con time, lat, lon, pressure o altitude, y el viento.</translation>
    </message>
    <message>
      <source>A table with site, rate and perhaps rate_sigma. A title may state a unit, such as t/yr.</source>
      <translation>Una tabla con site, rate y quizá rate_sigma. Un título puede indicar una unidad, como t/yr.</translation>
    </message>
    <message>
      <source>A table with the time of each line. Without one, the navigation has a row for each line.</source>
      <translation>Una tabla con el tiempo de cada línea. Sin ella, la navegación tiene una fila por línea.</translation>
    </message>
    <message>
      <source>A time band needs a Location with times in it, as Geolocate writes it.</source>
      <translation>Una banda de tiempo necesita una Ubicación con tiempos, como la que escribe Geolocalizar.</translation>
    </message>
    <message>
      <source>A velocity measured from the frames is a transport speed, and gives a wrong rate with the sqrt-area length or a calibration. Set Plume length to fetch or centreline and Calibration to none, and give no Calibration table.</source>
      <translation>Una velocidad medida en las imágenes es una velocidad de transporte, y da una tasa errónea con la longitud sqrt-area o con una calibración. Ponga Longitud de la pluma en fetch o centreline y Calibración en none, y no indique una Tabla de calibración.</translation>
    </message>
    <message>
      <source>A velocity needs at least two frames. Add a later view of the plume to Frames.</source>
      <translation>Una velocidad necesita al menos dos imágenes. Añada a Imágenes una vista posterior de la pluma.</translation>
    </message>
    <message>
      <source>A wind file needs the time. Set Time, for example to 2025-01-26T18:36:45Z.</source>
      <translation>Un archivo de viento necesita la hora. Defina Hora, por ejemplo 2025-01-26T18:36:45Z.</translation>
    </message>
    <message>
      <source>A wind service is chosen beside a wind speed or file. Keep one of them.</source>
      <translation>Se eligió un servicio de viento además de una velocidad o un archivo de viento. Conserve solo uno.</translation>
    </message>
    <message>
      <source>A year is 8760 hours at the mean rate. So the overpasses, mostly clear middays, must stand for nights and all seasons, and must not have been chosen for their plumes.</source>
      <translation>Un año son 8760 horas a la tasa media. Las pasadas, casi todas en mediodías despejados, deben representar las noches y todas las estaciones, y no haberse elegido por sus plumas.</translation>
    </message>
    <message>
      <source>About 0.0002 for water, 0.05 for open country and 1 for a town. Not for planar weather.</source>
      <translation>Alrededor de 0.0002 para agua, 0.05 para campo abierto y 1 para una ciudad. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>About half a line's Doppler width.</source>
      <translation>Aproximadamente la mitad de la anchura Doppler de una línea.</translation>
    </message>
    <message>
      <source>About {rate} reaches the source from upwind, and is taken off. If that gas is this site's too, move Source to its upwind edge, or draw Plume.</source>
      <translation>Unos {rate} llegan a la fuente desde barlovento y se restan. Si ese gas también es de este sitio, mueva la Fuente a su borde de barlovento o dibuje la Pluma.</translation>
    </message>
    <message>
      <source>Above 0, the source is a disc that emits evenly. Not for planar weather.</source>
      <translation>Por encima de 0, la fuente es un disco que emite de manera uniforme. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>Above sea level, for flat ground without a DEM.</source>
      <translation>Sobre el nivel del mar, para terreno llano sin MDE.</translation>
    </message>
    <message>
      <source>Above sea level, if it is flat.</source>
      <translation>Sobre el nivel del mar, si es llano.</translation>
    </message>
    <message>
      <source>Above sea level.</source>
      <translation>Sobre el nivel del mar.</translation>
    </message>
    <message>
      <source>Above the ground, for parallax and the wind's shear. Give this or the stack's figures.</source>
      <translation>Sobre el suelo, para el paralaje y la cizalladura del viento. Indique esto o los datos de la chimenea.</translation>
    </message>
    <message>
      <source>Above the ground, for parallax.</source>
      <translation>Sobre el terreno, para el paralaje.</translation>
    </message>
    <message>
      <source>Above the ground, instead of Level.</source>
      <translation>Sobre el terreno, en lugar de Nivel.</translation>
    </message>
    <message>
      <source>Above the ground. By default it comes from the wind file.</source>
      <translation>Sobre el terreno. Por defecto, se toma del archivo de viento.</translation>
    </message>
    <message>
      <source>Above the ground. It changes the anomaly by a few percent at most.</source>
      <translation>Sobre el terreno. Cambia la anomalía en un pequeño porcentaje como mucho.</translation>
    </message>
    <message>
      <source>Above the ground. It gives the flight line its parallax.</source>
      <translation>Sobre el terreno. Da a la línea de vuelo su paralaje.</translation>
    </message>
    <message>
      <source>Above the ground. It is stored in the frames, so that Quantify can remove parallax.</source>
      <translation>Sobre el terreno. Se guarda en las imágenes para que Cuantificar pueda eliminar el paralaje.</translation>
    </message>
    <message>
      <source>Above the ground. Not for planar weather.</source>
      <translation>Sobre el suelo. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>Above the ground. The air's own methane dulls the lines, which raises the column.</source>
      <translation>Sobre el terreno. El metano del propio aire atenúa las líneas, lo que aumenta la columna.</translation>
    </message>
    <message>
      <source>Above the ground. The plume is taken to fill it.</source>
      <translation>Sobre el terreno. Se supone que la pluma la llena.</translation>
    </message>
    <message>
      <source>Above {limit:.0f} ppm m the band saturates, and reads low.</source>
      <translation>Por encima de {limit:.0f} ppm m la banda se satura y da valores bajos.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <source>Accepted.</source>
      <translation>Aceptado.</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Exactitud</translation>
    </message>
    <message>
      <source>Across the wind</source>
      <translation>Transversal al viento</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Add a time band</source>
      <translation>Añadir una banda de tiempo</translation>
    </message>
    <message>
      <source>Added to counts before the scale, in layers that come without their metadata: -1000 for Sentinel-2 from baseline 04.00, and 0 for Earth Engine's harmonized Sentinel-2.</source>
      <translation>Se suma a las cuentas antes de la escala, en capas sin sus metadatos: -1000 para Sentinel-2 desde la línea base 04.00, y 0 para el Sentinel-2 armonizado de Earth Engine.</translation>
    </message>
    <message>
      <source>Added to every pixel, in the map's units or mol/m2. By default it is measured.</source>
      <translation>Se suma a cada píxel, en las unidades del mapa o en mol/m2. Por defecto, se mide.</translation>
    </message>
    <message>
      <source>Added to the ground's heights. If the platform's are above the ellipsoid, as in SBET and RPCs, give the geoid's height above the ellipsoid.</source>
      <translation>Se suma a las alturas del terreno. Si las de la plataforma son elipsoidales, como en SBET y los RPC, indique la altura del geoide sobre el elipsoide.</translation>
    </message>
    <message>
      <source>Added to the lines' times, to get the navigation's.</source>
      <translation>Se suma a los tiempos de las líneas para obtener los de la navegación.</translation>
    </message>
    <message>
      <source>Adds OpenStreetMap, from the internet. The arrow lists your XYZ connections.</source>
      <translation>Añade OpenStreetMap, desde internet. La flecha muestra sus conexiones XYZ.</translation>
    </message>
    <message>
      <source>Adds clear ground.</source>
      <translation>Añade terreno sin pluma.</translation>
    </message>
    <message>
      <source>Adds the reflected sun, for the MWIR by day.</source>
      <translation>Añade el sol reflejado, para el MWIR de día.</translation>
    </message>
    <message>
      <source>Adds to the outline.</source>
      <translation>Amplía el contorno.</translation>
    </message>
    <message>
      <source>Air mass</source>
      <translation>Masa de aire</translation>
    </message>
    <message>
      <source>Air temperature (K)</source>
      <translation>Temperatura del aire (K)</translation>
    </message>
    <message>
      <source>Aircraft</source>
      <translation>Aeronave</translation>
    </message>
    <message>
      <source>Aircraft winds</source>
      <translation>Vientos de la aeronave</translation>
    </message>
    <message>
      <source>All 'overpasses', or only 'detections', which give no persistence. 'auto' takes the first if any row has a status, a limit or no plume.</source>
      <translation>Todas las pasadas ('overpasses') o solo detecciones ('detections'), que no dan persistencia. 'auto' toma lo primero si alguna fila tiene un estado, un límite o ninguna pluma.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All the ground in {file} is within {kelvin:g} K of the air, so it gives no column. Check the air's temperature.</source>
      <translation>Todo el terreno de {file} difiere menos de {kelvin:g} K del aire, por lo que no da ninguna columna. Compruebe la temperatura del aire.</translation>
    </message>
    <message>
      <source>Allan deviation</source>
      <translation>Desviación de Allan</translation>
    </message>
    <message>
      <source>Along and across the strongest plume.</source>
      <translation>A lo largo y a lo ancho de la pluma más intensa.</translation>
    </message>
    <message>
      <source>Along the curve. By default 1.5 pixels.</source>
      <translation>A lo largo de la curva. Por defecto, 1.5 píxeles.</translation>
    </message>
    <message>
      <source>Along the curve. By default 90 % of the plume.</source>
      <translation>A lo largo de la curva. Por defecto, el 90 % de la pluma.</translation>
    </message>
    <message>
      <source>Along the plume</source>
      <translation>A lo largo de la pluma</translation>
    </message>
    <message>
      <source>Along the track</source>
      <translation>A lo largo de la trayectoria</translation>
    </message>
    <message>
      <source>Along the track, before mapping. 0 takes as many as make the pixels square.</source>
      <translation>A lo largo de la trayectoria, antes de proyectar. 0 toma las necesarias para que los píxeles sean cuadrados.</translation>
    </message>
    <message>
      <source>Along the wind</source>
      <translation>En la dirección del viento</translation>
    </message>
    <message>
      <source>Altitude</source>
      <translation>Altitud</translation>
    </message>
    <message>
      <source>An MWIR or LWIR cube with wavelengths.</source>
      <translation>Un cubo MWIR o LWIR con longitudes de onda.</translation>
    </message>
    <message>
      <source>An address such as tcp://127.0.0.1:8786. By default the jobs run on this machine.</source>
      <translation>Una dirección como tcp://127.0.0.1:8786. Por defecto, los trabajos se ejecutan en este equipo.</translation>
    </message>
    <message>
      <source>An ensemble takes the fetch or the sqrt-area length. Choose one.</source>
      <translation>Un conjunto usa la longitud fetch o la sqrt-area. Elija una.</translation>
    </message>
    <message>
      <source>An error of 1 K in the air's temperature is {percent:.0f} % of the mass. Rates from this column include it.</source>
      <translation>Un error de 1 K en la temperatura del aire supone el {percent:.0f} % de la masa. Las tasas obtenidas de esta columna lo incluyen.</translation>
    </message>
    <message>
      <source>An error of {percent:g} % is common to all overpasses, as was given.</source>
      <translation>Un error del {percent:g} % es común a todas las pasadas, según se indicó.</translation>
    </message>
    <message>
      <source>An index is the share of the variance that knowing this input would remove.</source>
      <translation>Un índice es la parte de la varianza que se eliminaría al conocer esta entrada.</translation>
    </message>
    <message>
      <source>Angle to the normal</source>
      <translation>Ángulo con la normal</translation>
    </message>
    <message>
      <source>Anomaly ({units})</source>
      <translation>Anomalía ({units})</translation>
    </message>
    <message>
      <source>Another instrument's legs</source>
      <translation>Tramos de otro instrumento</translation>
    </message>
    <message>
      <source>Any cube. The paper's is emissivity.</source>
      <translation>Cualquier cubo. El del artículo es de emisividad.</translation>
    </message>
    <message>
      <source>Any map of it. Or else give a product or a band pair.</source>
      <translation>Cualquier mapa del incremento. O bien indique un producto o un par de bandas.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Area field</source>
      <translation>Campo de área</translation>
    </message>
    <message>
      <source>Area limits (m)</source>
      <translation>Límites de las áreas (m)</translation>
    </message>
    <message>
      <source>Areas of clear ground.</source>
      <translation>Áreas de terreno sin pluma.</translation>
    </message>
    <message>
      <source>Around the plume {file} lies at {level:.3g} {units}, not at zero, and that is counted as gas.</source>
      <translation>Alrededor de la pluma, {file} está en {level:.3g} {units}, no en cero, y eso se cuenta como gas.</translation>
    </message>
    <message>
      <source>Arrows of the field</source>
      <translation>Flechas del campo</translation>
    </message>
    <message>
      <source>Arrows show where the gas goes by the next frame.</source>
      <translation>Las flechas muestran adónde llega el gas en la imagen siguiente.</translation>
    </message>
    <message>
      <source>As in 0+-1.6. By default a table's own, or 30 % on a constant or a list.</source>
      <translation>Por ejemplo, 0+-1.6. Por defecto, el de la tabla, o el 30 % para una constante o una lista.</translation>
    </message>
    <message>
      <source>As in 2025-01-31, in UTC.</source>
      <translation>Por ejemplo 2025-01-31, en UTC.</translation>
    </message>
    <message>
      <source>As when the aircraft pitches quickly and samples the ground coarsely.</source>
      <translation>Como cuando la aeronave cabecea deprisa y muestrea el terreno con poco detalle.</translation>
    </message>
    <message>
      <source>Asks NASA's or Earth Search's catalogue for the overpasses of a place, each in its newest version. It needs the internet, and no login.</source>
      <translation>Pide al catálogo de la NASA o de Earth Search las pasadas sobre un lugar, cada una en su versión más reciente. Necesita internet, pero no una cuenta.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>At the outlet, for plume rise.</source>
      <translation>En la salida, para el ascenso de la pluma.</translation>
    </message>
    <message>
      <source>At the outlet.</source>
      <translation>En la salida.</translation>
    </message>
    <message>
      <source>At the plume's height. The column needs it, to about 1 K.</source>
      <translation>A la altura de la pluma. La columna la necesita, con un error de alrededor de 1 K.</translation>
    </message>
    <message>
      <source>At {angle:g} degrees from the zenith the sun is below the horizon, or too near it. Give a zenith angle of at most 85.</source>
      <translation>A {angle:g} grados del cenit, el sol está bajo el horizonte o demasiado cerca de él. Indique un ángulo cenital de 85 como máximo.</translation>
    </message>
    <message>
      <source>Atmosphere</source>
      <translation>Atmósfera</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Averages the legs of each area. Errors of wind, boundary layer and conversion stay whole, and the rest shrink. The difference between two areas is what is emitted between them.</source>
      <translation>Promedia los tramos de cada área. Los errores de viento, capa límite y conversión se mantienen íntegros, y los demás se reducen. La diferencia entre dos áreas es lo que se emite entre ellas.</translation>
    </message>
    <message>
      <source>Averaging kernel</source>
      <translation>Núcleo de promediado</translation>
    </message>
    <message>
      <source>Averaging time (s)</source>
      <translation>Tiempo de promediado (s)</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>Fondo</translation>
    </message>
    <message>
      <source>Background CH4 (ppb)</source>
      <translation>CH4 de fondo (ppb)</translation>
    </message>
    <message>
      <source>Background CO2 (ppm)</source>
      <translation>CO2 de fondo (ppm)</translation>
    </message>
    <message>
      <source>Background column (molecules/cm2)</source>
      <translation>Columna de fondo (molecules/cm2)</translation>
    </message>
    <message>
      <source>Background column for percent (molecules/cm2)</source>
      <translation>Columna de fondo para percent (molecules/cm2)</translation>
    </message>
    <message>
      <source>Background fit</source>
      <translation>Ajuste del fondo</translation>
    </message>
    <message>
      <source>Background histogram</source>
      <translation>Histograma del fondo</translation>
    </message>
    <message>
      <source>Background limits</source>
      <translation>Límites del fondo</translation>
    </message>
    <message>
      <source>Background shift</source>
      <translation>Desplazamiento del fondo</translation>
    </message>
    <message>
      <source>Background shift (kg/m2)</source>
      <translation>Desplazamiento del fondo (kg/m2)</translation>
    </message>
    <message>
      <source>Background {level:.0f} ppb; precision {sigma:.1f} ppb</source>
      <translation>Fondo {level:.0f} ppb; precisión {sigma:.1f} ppb</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Bands above it are not read.</source>
      <translation>No se leen las bandas por encima de ella.</translation>
    </message>
    <message>
      <source>Bands are one measurement's precision, and dotted lines the plume's limits. The imager is smoothed over 500 m for the figure only.</source>
      <translation>Las bandas sombreadas son la precisión de una medición, y las líneas de puntos, los límites de la pluma. El sensor de imagen se suaviza en 500 m solo para la figura.</translation>
    </message>
    <message>
      <source>Bands below it are not read.</source>
      <translation>No se leen las bandas por debajo de ella.</translation>
    </message>
    <message>
      <source>Bands left out because they repeat their neighbours: {bands}.</source>
      <translation>Bandas omitidas porque repiten a sus vecinas: {bands}.</translation>
    </message>
    <message>
      <source>Bars are one standard deviation. The line and the band are the mean and its 95 % interval.</source>
      <translation>Las barras son una desviación estándar. La línea y la banda son la media y su intervalo del 95 %.</translation>
    </message>
    <message>
      <source>Basemap</source>
      <translation>Mapa base</translation>
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground, in true colour.</source>
      <translation>Debajo está la imagen del suelo del propio producto, en color real.</translation>
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground.</source>
      <translation>Debajo está la imagen del suelo del propio producto.</translation>
    </message>
    <message>
      <source>Boresight heading (degrees)</source>
      <translation>Desalineación en rumbo (grados)</translation>
    </message>
    <message>
      <source>Boresight pitch (degrees)</source>
      <translation>Desalineación en cabeceo (grados)</translation>
    </message>
    <message>
      <source>Boresight roll (degrees)</source>
      <translation>Desalineación en alabeo (grados)</translation>
    </message>
    <message>
      <source>Both Location and GLT are given. Keep one of them.</source>
      <translation>Se han indicado Ubicación y GLT. Deje solo una.</translation>
    </message>
    <message>
      <source>Both Source and a layer of sources are given. Keep one of them.</source>
      <translation>Se han indicado Fuente y una capa de fuentes. Deje solo una.</translation>
    </message>
    <message>
      <source>Both Wind speed and a wind file are given. Keep one of them.</source>
      <translation>Se han indicado Velocidad del viento y un archivo de viento. Deje solo uno.</translation>
    </message>
    <message>
      <source>Both a plume height and a stack are given. Keep one of them.</source>
      <translation>Se han indicado una altura de la pluma y una chimenea. Deje solo una.</translation>
    </message>
    <message>
      <source>Both anomalies at each point, less their own backgrounds.</source>
      <translation>Ambas anomalías en cada punto, menos sus respectivos fondos.</translation>
    </message>
    <message>
      <source>Both fluxes through each leg.</source>
      <translation>Ambos flujos a través de cada tramo.</translation>
    </message>
    <message>
      <source>Both profiles along each leg.</source>
      <translation>Ambos perfiles a lo largo de cada tramo.</translation>
    </message>
    <message>
      <source>Both winds against time.</source>
      <translation>Ambos vientos en función del tiempo.</translation>
    </message>
    <message>
      <source>Both winds at up to 400 points.</source>
      <translation>Ambos vientos en un máximo de 400 puntos.</translation>
    </message>
    <message>
      <source>Boundary-layer height</source>
      <translation>Altura de la capa límite</translation>
    </message>
    <message>
      <source>Boundary-layer height (m)</source>
      <translation>Altura de la capa límite (m)</translation>
    </message>
    <message>
      <source>Boundary-layer height from</source>
      <translation>Altura de la capa límite según</translation>
    </message>
    <message>
      <source>Boundary-layer height uncertainty (%)</source>
      <translation>Incertidumbre de la altura de la capa límite (%)</translation>
    </message>
    <message>
      <source>Brackets hold 95 % intervals.</source>
      <translation>Entre paréntesis figuran intervalos del 95 %.</translation>
    </message>
    <message>
      <source>Brackets hold 95 % intervals. Of {count} sites, the first {listed} are listed, and {shown} are shown below. The layer has them all.</source>
      <translation>Entre paréntesis figuran intervalos del 95 %. De {count} sitios se enumeran los primeros {listed} y se muestran {shown} abajo. La capa los contiene todos.</translation>
    </message>
    <message>
      <source>Brighter pixels, such as clouds and ships, are left out.</source>
      <translation>Se omiten los píxeles más brillantes, como nubes y barcos.</translation>
    </message>
    <message>
      <source>Brightness</source>
      <translation>Brillo</translation>
    </message>
    <message>
      <source>Brightness temperature</source>
      <translation>Temperatura de brillo</translation>
    </message>
    <message>
      <source>By a Gaussian process, which also gives its error. Otherwise it is interpolated.</source>
      <translation>Mediante un proceso gaussiano, que también da su error. Si no, se interpola.</translation>
    </message>
    <message>
      <source>By averaging time.</source>
      <translation>Por tiempo de promediado.</translation>
    </message>
    <message>
      <source>By default 'auto' follows puffs downwind, and a threshold joins only pixels that touch.</source>
      <translation>Por defecto, 'auto' sigue las bocanadas a sotavento, y un umbral solo une los píxeles que se tocan.</translation>
    </message>
    <message>
      <source>By default 10 m, or an eleventh of a pixel if that is more.</source>
      <translation>Por defecto, 10 m, o un onceavo de píxel si es mayor.</translation>
    </message>
    <message>
      <source>By default 25 pixels.</source>
      <translation>Por defecto, 25 píxeles.</translation>
    </message>
    <message>
      <source>By default a line across the plume's middle.</source>
      <translation>Por defecto, una línea que cruza la pluma por la mitad.</translation>
    </message>
    <message>
      <source>By default about the sensor's own. In a geographic CRS, a value below 0.01 is degrees.</source>
      <translation>Por defecto, aproximadamente el del sensor. En un SRC geográfico, un valor menor que 0.01 son grados.</translation>
    </message>
    <message>
      <source>By default it is estimated from water's continuum in the LWIR, and is 1 in the MWIR.</source>
      <translation>Por defecto, se estima a partir del continuo del agua en el LWIR, y es 1 en el MWIR.</translation>
    </message>
    <message>
      <source>By default the UTM zone of the scene.</source>
      <translation>Por defecto, la zona UTM de la escena.</translation>
    </message>
    <message>
      <source>By default the file's own.</source>
      <translation>Por defecto, lo que indique el archivo.</translation>
    </message>
    <message>
      <source>By default the product's own, or else 0.</source>
      <translation>Por defecto, el del producto o, si no, 0.</translation>
    </message>
    <message>
      <source>By default the product's own. Without one, the air mass is taken as 2.06.</source>
      <translation>Por defecto, el del producto. Si falta, se toma una masa de aire de 2.06.</translation>
    </message>
    <message>
      <source>By default the track's own background.</source>
      <translation>Por defecto, el fondo de la propia trayectoria.</translation>
    </message>
    <message>
      <source>By default, the mean distance of the tracked gas from the source.</source>
      <translation>Por defecto, la distancia media entre el gas seguido y la fuente.</translation>
    </message>
    <message>
      <source>By default, the measured plume speed.</source>
      <translation>Por defecto, la velocidad medida de la pluma.</translation>
    </message>
    <message>
      <source>By pressure and temperature.</source>
      <translation>Por presión y temperatura.</translation>
    </message>
    <message>
      <source>By the product's mask, or at full scale.</source>
      <translation>Según la máscara del producto, o al máximo de la escala.</translation>
    </message>
    <message>
      <source>By the product's mask, or else by radiance.</source>
      <translation>Según la máscara del producto o, si no, según la radiancia.</translation>
    </message>
    <message>
      <source>By the product's mask, which may take foam for cloud.</source>
      <translation>Según la máscara del producto, que puede confundir espuma con nubes.</translation>
    </message>
    <message>
      <source>By the product's own mask.</source>
      <translation>Según la máscara del propio producto.</translation>
    </message>
    <message>
      <source>By the radiance at 2389 nm.</source>
      <translation>Según la radiancia a 2389 nm.</translation>
    </message>
    <message>
      <source>Bytes of scenes downloaded</source>
      <translation>Bytes de escenas descargados</translation>
    </message>
    <message>
      <source>CH4, CO2, H2O, temperature and shift, from the median's.</source>
      <translation>CH4, CO2, H2O, temperatura y desplazamiento, respecto a los de la mediana.</translation>
    </message>
    <message>
      <source>CO2 equivalent, t a year</source>
      <translation>CO2 equivalente, t al año</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>Calibrate the band ratio of a surface</source>
      <translation>Calibrar el cociente de bandas de una superficie</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Calibración</translation>
    </message>
    <message>
      <source>Calibration residual (m/s)</source>
      <translation>Residuo de la calibración (m/s)</translation>
    </message>
    <message>
      <source>Calibration table</source>
      <translation>Tabla de calibración</translation>
    </message>
    <message>
      <source>Campaign of many scenes</source>
      <translation>Campaña de muchas escenas</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se ha escrito nada.</translation>
    </message>
    <message>
      <source>Candidate {number} of {count}, {score:.0f} times the noise.</source>
      <translation>Candidato {number} de {count}, {score:.0f} veces el ruido.</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Candidatos</translation>
    </message>
    <message>
      <source>Cannot add a layer to {file} ({cause}). Check the free space, end any editing of it, or choose another file.</source>
      <translation>No se puede añadir una capa a {file} ({cause}). Compruebe el espacio libre, termine cualquier edición del archivo o elija otro.</translation>
    </message>
    <message>
      <source>Cannot read the times '{text}'. Give them all as seconds (0,15,27) or all as ISO 8601 (2025-01-26T18:36:45Z), separated by commas or semicolons.</source>
      <translation>No se pueden leer los tiempos '{text}'. Indíquelos todos en segundos (0,15,27) o todos en ISO 8601 (2025-01-26T18:36:45Z), separados por coma o por punto y coma.</translation>
    </message>
    <message>
      <source>Cannot read the wind '{text}'. Give speeds in m/s, as in: HRRR=3.4; mast=5.7+-0.6</source>
      <translation>No se puede leer el viento '{text}'. Indique velocidades en m/s, por ejemplo: HRRR=3.4; mast=5.7+-0.6</translation>
    </message>
    <message>
      <source>Cannot read {file}: it is missing, truncated, damaged or of an unknown kind ({cause}). Check the path, or download or export the file again.</source>
      <translation>No se puede leer {file}: no existe, está truncado o dañado, o es de tipo desconocido ({cause}). Compruebe la ruta, o descargue o exporte de nuevo el archivo.</translation>
    </message>
    <message>
      <source>Cannot use {file} ({cause}). Check the path, its permissions and the free space.</source>
      <translation>No se puede usar {file} ({cause}). Compruebe la ruta, sus permisos y el espacio libre.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Check the folder and the free space.</source>
      <translation>No se puede escribir {file} ({cause}). Compruebe la carpeta y el espacio libre.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Use a GeoPackage file.</source>
      <translation>No se puede escribir {file} ({cause}). Use un archivo GeoPackage.</translation>
    </message>
    <message>
      <source>Cannot write {path} ({cause}). Close it if it is open elsewhere, or choose another place.</source>
      <translation>No se puede escribir {path} ({cause}). Ciérrelo si está abierto en otro programa o elija otro lugar.</translation>
    </message>
    <message>
      <source>Chance of over 100 kg/h</source>
      <translation>Probabilidad de superar 100 kg/h</translation>
    </message>
    <message>
      <source>Change in reflectance</source>
      <translation>Cambio de reflectancia</translation>
    </message>
    <message>
      <source>Changes of rate</source>
      <translation>Cambios de la tasa</translation>
    </message>
    <message>
      <source>Changes of rate cannot be '{text}'. Give rising seconds after the first frame, each with a multiple of the rate. For example: -60=1; -50=2.5.</source>
      <translation>Cambios de la tasa no puede ser '{text}'. Indique segundos crecientes tras la primera imagen, cada uno con un múltiplo de la tasa. Por ejemplo: -60=1; -50=2.5.</translation>
    </message>
    <message>
      <source>Check a model's wind against an aircraft's</source>
      <translation>Contrastar el viento de un modelo con el de una aeronave</translation>
    </message>
    <message>
      <source>Check the attitude in {file}.</source>
      <translation>Compruebe la actitud en {file}.</translation>
    </message>
    <message>
      <source>Check the source's position.</source>
      <translation>Compruebe la posición de la fuente.</translation>
    </message>
    <message>
      <source>Check the thresholds too.</source>
      <translation>Compruebe también los umbrales.</translation>
    </message>
    <message>
      <source>Choose a methane layer first.</source>
      <translation>Elija primero una capa de metano.</translation>
    </message>
    <message>
      <source>Choose a methane layer, then click the plume's source on the map.</source>
      <translation>Elija una capa de metano y haga clic en la fuente de la pluma en el mapa.</translation>
    </message>
    <message>
      <source>Choose the wind file.</source>
      <translation>Elija el archivo de viento.</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <source>Click a source</source>
      <translation>Marcar fuente</translation>
    </message>
    <message>
      <source>Click the source first.</source>
      <translation>Haga clic primero en la fuente.</translation>
    </message>
    <message>
      <source>Click the white dot. The truth is {rate:.0f} kg/h, at {speed:.1f} m/s.</source>
      <translation>Haga clic en el punto blanco. El valor real es {rate:.0f} kg/h, a {speed:.1f} m/s.</translation>
    </message>
    <message>
      <source>Clock offset (s)</source>
      <translation>Desfase del reloj (s)</translation>
    </message>
    <message>
      <source>Clockwise from true north.</source>
      <translation>En sentido horario desde el norte geográfico.</translation>
    </message>
    <message>
      <source>Clockwise from true north. It replaces a wind file's direction.</source>
      <translation>En sentido horario desde el norte geográfico. Sustituye a la dirección del archivo de viento.</translation>
    </message>
    <message>
      <source>Cloudy and failed overpasses count for nothing, and so do doubtful plumes. A plume without a rate above zero counts as a detection, of the same size as the others.</source>
      <translation>Las pasadas nubladas o fallidas no cuentan, ni tampoco las plumas dudosas. Una pluma sin tasa mayor que cero cuenta como detección, del mismo tamaño que las demás.</translation>
    </message>
    <message>
      <source>Co-located columns</source>
      <translation>Columnas coincidentes</translation>
    </message>
    <message>
      <source>Co-register</source>
      <translation>Corregistrar</translation>
    </message>
    <message>
      <source>Co-register to a reference image</source>
      <translation>Corregistrar con una imagen de referencia</translation>
    </message>
    <message>
      <source>Co-registered</source>
      <translation>Corregistrado</translation>
    </message>
    <message>
      <source>Code page</source>
      <translation>Página de códigos</translation>
    </message>
    <message>
      <source>Collection</source>
      <translation>Colección</translation>
    </message>
    <message>
      <source>Combine legs</source>
      <translation>Combinar tramos</translation>
    </message>
    <message>
      <source>Combine overpasses</source>
      <translation>Combinar pasadas</translation>
    </message>
    <message>
      <source>Combined</source>
      <translation>Combinada</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compare an imager with a lidar</source>
      <translation>Comparar un sensor de imagen con un lidar</translation>
    </message>
    <message>
      <source>Compares the 2.2 um band, which methane absorbs, with the 1.6 um band, and converts the change to mol/m2. Reference passes without the plume take out most of the ground.</source>
      <translation>Compara la banda de 2.2 um, que el metano absorbe, con la de 1.6 um, y convierte el cambio a mol/m2. Las pasadas de referencia sin la pluma eliminan la mayor parte de la señal del terreno.</translation>
    </message>
    <message>
      <source>Comparison of winds</source>
      <translation>Comparación de vientos</translation>
    </message>
    <message>
      <source>Computes a gas's absorption line by line from your own line list, for WFM-DOAS and the lidar to use in place of ours.</source>
      <translation>Calcula línea por línea la absorción de un gas a partir de su propia lista de líneas, para que WFM-DOAS y el lidar la usen en lugar de la nuestra.</translation>
    </message>
    <message>
      <source>Contains modified Copernicus Sentinel data, found by Element 84's Earth Search.</source>
      <translation>Contiene datos modificados de Copernicus Sentinel, hallados con Earth Search de Element 84.</translation>
    </message>
    <message>
      <source>Conversion factor</source>
      <translation>Factor de conversión</translation>
    </message>
    <message>
      <source>Conversion uncertainty (%)</source>
      <translation>Incertidumbre de la conversión (%)</translation>
    </message>
    <message>
      <source>Correlation length (m)</source>
      <translation>Longitud de correlación (m)</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>Sección transversal</translation>
    </message>
    <message>
      <source>Cross-section flux</source>
      <translation>Flujo en secciones transversales</translation>
    </message>
    <message>
      <source>Cross-section of a plume</source>
      <translation>Sección transversal de una pluma</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Secciones eficaces</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Recortar</translation>
    </message>
    <message>
      <source>Cut those lines from both files.</source>
      <translation>Quite esas líneas de ambos archivos.</translation>
    </message>
    <message>
      <source>Cuts from the outline and the background.</source>
      <translation>Recorta el contorno y el fondo.</translation>
    </message>
    <message>
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <source>Darker pixels, such as still sea, are left out.</source>
      <translation>Se omiten los píxeles más oscuros, como el mar en calma.</translation>
    </message>
    <message>
      <source>Dashed lines are some of the arcs.</source>
      <translation>Las líneas discontinuas son algunos de los arcos.</translation>
    </message>
    <message>
      <source>Dashed lines are the areas' means. Bars and bands are one standard deviation.</source>
      <translation>Las líneas discontinuas son las medias de las áreas. Las barras y las bandas sombreadas son una desviación estándar.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <source>Detection curve</source>
      <translation>Curva de detección</translation>
    </message>
    <message>
      <source>Detection limit</source>
      <translation>Límite de detección</translation>
    </message>
    <message>
      <source>Detections</source>
      <translation>Detecciones</translation>
    </message>
    <message>
      <source>Detections: {found}. Non-detections: {absent}. Failed: {lost}.</source>
      <translation>Detecciones: {found}. No detecciones: {absent}. Fallidos: {lost}.</translation>
    </message>
    <message>
      <source>Detector {number}, pulse pairs left out: {causes}.</source>
      <translation>Detector {number}, pares de pulsos omitidos: {causes}.</translation>
    </message>
    <message>
      <source>Deviation (ppb)</source>
      <translation>Desviación (ppb)</translation>
    </message>
    <message>
      <source>Direction that the plume comes from (degrees)</source>
      <translation>Dirección de la que procede la pluma (grados)</translation>
    </message>
    <message>
      <source>Distance ({units})</source>
      <translation>Distancia ({units})</translation>
    </message>
    <message>
      <source>Distance along the leg (km)</source>
      <translation>Distancia a lo largo del tramo (km)</translation>
    </message>
    <message>
      <source>Distance downwind (km)</source>
      <translation>Distancia a sotavento (km)</translation>
    </message>
    <message>
      <source>Distance for plume rise (m)</source>
      <translation>Distancia para el ascenso de la pluma (m)</translation>
    </message>
    <message>
      <source>Distance from the source, m</source>
      <translation>Distancia a la fuente, m</translation>
    </message>
    <message>
      <source>Distance within a site (m)</source>
      <translation>Distancia dentro de un sitio (m)</translation>
    </message>
    <message>
      <source>Distance, m</source>
      <translation>Distancia, m</translation>
    </message>
    <message>
      <source>Dots are legs and thin lines their sections, each with one standard deviation.</source>
      <translation>Los puntos son los tramos y las líneas finas, sus secciones, cada uno con una desviación estándar.</translation>
    </message>
    <message>
      <source>Double-click a name to change it.</source>
      <translation>Haga doble clic en un nombre para cambiarlo.</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Dudosas</translation>
    </message>
    <message>
      <source>Download higher levels.</source>
      <translation>Descargue niveles más altos.</translation>
    </message>
    <message>
      <source>Download scenes</source>
      <translation>Descargar escenas</translation>
    </message>
    <message>
      <source>Downloaded in this run: {size:.1f} MB.</source>
      <translation>Descargado en esta ejecución: {size:.1f} MB.</translation>
    </message>
    <message>
      <source>Downwind</source>
      <translation>A sotavento</translation>
    </message>
    <message>
      <source>Drag, or click the corners and end with a right click.</source>
      <translation>Arrastre, o haga clic en los vértices y termine con un clic derecho.</translation>
    </message>
    <message>
      <source>Drawn from</source>
      <translation>Muestreada de</translation>
    </message>
    <message>
      <source>Drawn in the report.</source>
      <translation>Se dibujan en el informe.</translation>
    </message>
    <message>
      <source>Drawn in the report. Give both instruments the same Source.</source>
      <translation>Se dibujan en el informe. Indique la misma Fuente para ambos instrumentos.</translation>
    </message>
    <message>
      <source>Draws every uncertain input of IME many times, and tells which of them drives the spread. Each is a number, a list (4.1;6.6), a mean and error (1.96+-0.23), uniform(a,b), lognormal(median,sigma) or triangular(a,b,c). Negative rates are kept.</source>
      <translation>Muestrea muchas veces cada entrada incierta de IME e indica cuál domina la dispersión. Cada una es un número, una lista (4.1;6.6), una media y su error (1.96+-0.23), uniform(a,b), lognormal(median,sigma) o triangular(a,b,c). Las tasas negativas se conservan.</translation>
    </message>
    <message>
      <source>Draws the ensembles of several overpasses together, and averages their rates member by member. An error that they share does not average out.</source>
      <translation>Muestrea a la vez los conjuntos de varias pasadas y promedia sus tasas miembro a miembro. Un error compartido no se reduce al promediar.</translation>
    </message>
    <message>
      <source>EMIT data by NASA JPL, from the LP DAAC.</source>
      <translation>Datos de EMIT de NASA JPL, del LP DAAC.</translation>
    </message>
    <message>
      <source>EMIT's methane maps</source>
      <translation>Mapas de metano de EMIT</translation>
    </message>
    <message>
      <source>EMIT's methane maps, its radiance (1.8 GB a scene), or Sentinel-2 at level 1C.</source>
      <translation>Los mapas de metano de EMIT, su radiancia (1,8 GB por escena) o Sentinel-2 de nivel 1C.</translation>
    </message>
    <message>
      <source>EMIT's radiance (1.8 GB a scene)</source>
      <translation>Radiancia de EMIT (1,8 GB por escena)</translation>
    </message>
    <message>
      <source>ERA5, HRRR or GEOS-FP as downloaded, or a table from an anemometer or a lidar.</source>
      <translation>ERA5, HRRR o GEOS-FP tal como se descargó, o una tabla de un anemómetro o un lidar.</translation>
    </message>
    <message>
      <source>Each gets a row beside the first, in the table and report.</source>
      <translation>Cada uno tiene una fila junto al primero, en la tabla y en el informe.</translation>
    </message>
    <message>
      <source>Each gives a rate beside the result, as in: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6</source>
      <translation>Cada uno da una tasa junto al resultado, por ejemplo: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6</translation>
    </message>
    <message>
      <source>Each job is one run of Quantify emission rate, with its defaults.</source>
      <translation>Cada trabajo es una ejecución de Cuantificar la tasa de emisión, con sus valores por defecto.</translation>
    </message>
    <message>
      <source>Each local measurement, as the path of the gas between two frames.</source>
      <translation>Cada medición local, como recorrido del gas entre dos imágenes.</translation>
    </message>
    <message>
      <source>Each overpass is one run of Quantify emission rate, with its defaults.</source>
      <translation>Cada pasada es una ejecución de «Cuantificar la tasa de emisión» con sus valores por defecto.</translation>
    </message>
    <message>
      <source>Each overpass once, with the chance of over 100 kg/h and the last clean one before it.</source>
      <translation>Cada pasada una vez, con la probabilidad de superar 100 kg/h y la última limpia anterior.</translation>
    </message>
    <message>
      <source>Each pass is compared with up to three others that look alike and show the least gas. A plume that is the same in all of them cancels, and is not seen.</source>
      <translation>Cada pasada se compara con hasta otras tres que se le parecen y muestran menos gas. Una pluma que sea igual en todas se cancela y no se ve.</translation>
    </message>
    <message>
      <source>Each polygon is a plume, except that those nearest to the same source are one. By default every valid pixel counts.</source>
      <translation>Cada polígono es una pluma, pero los más cercanos a una misma fuente forman una sola. Por defecto, cuentan todos los píxeles válidos.</translation>
    </message>
    <message>
      <source>Each reference, by up to 6 pixels.</source>
      <translation>Cada referencia, hasta 6 píxeles.</translation>
    </message>
    <message>
      <source>Each section's path through the plume, with its flux and budget.</source>
      <translation>El recorrido de cada sección por la pluma, con su flujo y su balance de errores.</translation>
    </message>
    <message>
      <source>Each site's rates over time.</source>
      <translation>Las tasas de cada sitio a lo largo del tiempo.</translation>
    </message>
    <message>
      <source>Each site's total and history, and the assumptions.</source>
      <translation>El total y el historial de cada sitio, y los supuestos.</translation>
    </message>
    <message>
      <source>Each site's total, and a picture of each overpass.</source>
      <translation>El total de cada sitio y una imagen de cada pasada.</translation>
    </message>
    <message>
      <source>Earthdata login</source>
      <translation>Credenciales de Earthdata</translation>
    </message>
    <message>
      <source>Effective wind (m/s)</source>
      <translation>Viento efectivo (m/s)</translation>
    </message>
    <message>
      <source>Effective wind: {source}.</source>
      <translation>Viento efectivo: {source}.</translation>
    </message>
    <message>
      <source>Emission rate (kg/h)</source>
      <translation>Tasa de emisión (kg/h)</translation>
    </message>
    <message>
      <source>Emission rate ({unit})</source>
      <translation>Tasa de emisión ({unit})</translation>
    </message>
    <message>
      <source>Emission rate by IME (kg/h)</source>
      <translation>Tasa de emisión por IME (kg/h)</translation>
    </message>
    <message>
      <source>Emission rate with its 95 % interval, kg/h</source>
      <translation>Tasa de emisión con su intervalo del 95 %, kg/h</translation>
    </message>
    <message>
      <source>Emission rate: {rate}</source>
      <translation>Tasa de emisión: {rate}</translation>
    </message>
    <message>
      <source>Emission rates</source>
      <translation>Tasas de emisión</translation>
    </message>
    <message>
      <source>Emissivity</source>
      <translation>Emisividad</translation>
    </message>
    <message>
      <source>Emissivity at {um:.2f} um</source>
      <translation>Emisividad a {um:.2f} um</translation>
    </message>
    <message>
      <source>Emissivity normalisation</source>
      <translation>Normalización de la emisividad</translation>
    </message>
    <message>
      <source>Ensembles</source>
      <translation>Conjuntos</translation>
    </message>
    <message>
      <source>Error budget</source>
      <translation>Balance de errores</translation>
    </message>
    <message>
      <source>Error that all overpasses share</source>
      <translation>Error común a todas las pasadas</translation>
    </message>
    <message>
      <source>Errors are one standard deviation, but publishers count different terms.</source>
      <translation>Los errores son una desviación estándar, pero cada editor incluye términos distintos.</translation>
    </message>
    <message>
      <source>Errors of the method and of shear are common to all overpasses, and do not average out. So is half of the wind's error, or half of an error that is not split into terms.</source>
      <translation>Los errores del método y de la cizalladura son comunes a todas las pasadas y no se compensan al promediar. Lo mismo vale para la mitad del error del viento, o de un error sin desglosar.</translation>
    </message>
    <message>
      <source>Every Dask worker needs the wheel of PlumeFlux {version} and GDAL's Python bindings, but {worker} answers '{answer}'. Install them there.</source>
      <translation>Cada trabajador de Dask necesita el wheel de PlumeFlux {version} y los enlaces de GDAL para Python, pero {worker} responde '{answer}'. Instálelos allí.</translation>
    </message>
    <message>
      <source>Every pixel is taken to reach this in some band.</source>
      <translation>Se supone que cada píxel alcanza este valor en alguna banda.</translation>
    </message>
    <message>
      <source>Every reference pass seems to show gas at the source, which hides the target's.</source>
      <translation>Todas las pasadas de referencia parecen mostrar gas en la fuente, lo que oculta el de la escena objetivo.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export the results</source>
      <translation>Exportar los resultados</translation>
    </message>
    <message>
      <source>Export to KMZ</source>
      <translation>Exportar a KMZ</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Fallidos</translation>
    </message>
    <message>
      <source>False-alarm rate</source>
      <translation>Tasa de falsas alarmas</translation>
    </message>
    <message>
      <source>Fetched from {service}</source>
      <translation>Obtenido de {service}</translation>
    </message>
    <message>
      <source>Fetches the files and bands that a methane retrieval needs. A broken download resumes, and what is in the cache is not fetched again.</source>
      <translation>Obtiene los archivos y bandas que necesita una recuperación de metano. Una descarga interrumpida se reanuda, y lo que está en la caché no se descarga de nuevo.</translation>
    </message>
    <message>
      <source>Fetches the wind from the internet, in place of a file. open-meteo is worldwide, and free for non-commercial use only. hrrr covers the contiguous United States.</source>
      <translation>Obtiene el viento de internet en lugar de un archivo. open-meteo es mundial, y gratuito solo para uso no comercial. hrrr cubre los Estados Unidos contiguos.</translation>
    </message>
    <message>
      <source>Fewer than three days have an overpass that counts</source>
      <translation>Menos de tres días tienen una pasada que cuente</translation>
    </message>
    <message>
      <source>Fewest overflights</source>
      <translation>Mínimo de sobrevuelos</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <source>Field of view (degrees)</source>
      <translation>Campo de visión (grados)</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Figura</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <source>Files to compare</source>
      <translation>Archivos a comparar</translation>
    </message>
    <message>
      <source>Fill its gaps, or give another DEM.</source>
      <translation>Rellene sus huecos o indique otro MDE.</translation>
    </message>
    <message>
      <source>Find scenes</source>
      <translation>Buscar escenas</translation>
    </message>
    <message>
      <source>Finds and downloads every overpass of the sources between two days, weighs each with a fetched wind, and gives each site's yearly emission. A later run does only what is new.</source>
      <translation>Busca y descarga cada pasada sobre las fuentes entre dos días, cuantifica cada una con un viento descargado y da la emisión anual de cada sitio. Una ejecución posterior solo hace lo nuevo.</translation>
    </message>
    <message>
      <source>Finds methane plumes in an MWIR or LWIR cube, such as SEBASS's or HyTES's. With the air's temperature it also gives ppm m. It has met no real thermal cube.</source>
      <translation>Busca plumas de metano en un cubo MWIR o LWIR, como los de SEBASS o HyTES. Con la temperatura del aire da también ppm m. No se ha probado con ningún cubo térmico real.</translation>
    </message>
    <message>
      <source>Finds the atmosphere from the scene's blackest pixels, and takes it off. It needs dark surfaces, such as water or leaves, at different temperatures.</source>
      <translation>Estima la atmósfera a partir de los píxeles de la escena más parecidos a un cuerpo negro, y la elimina. Necesita superficies oscuras, como agua u hojas, a distintas temperaturas.</translation>
    </message>
    <message>
      <source>Finds the effective wind that makes IME right for each simulated plume, and fits it to the 10 m wind by Huber regression. Mask real plumes as these were masked.</source>
      <translation>Halla el viento efectivo con el que IME acierta en cada pluma simulada, y lo ajusta al viento a 10 m por regresión de Huber. Enmascare las plumas reales igual que estas.</translation>
    </message>
    <message>
      <source>Finds the plume at a source, measures its velocity between the frames, and gives the emission rate with its interval. It needs no wind data. One frame and a wind speed work too.</source>
      <translation>Busca la pluma de una fuente, mide su velocidad entre las imágenes y da la tasa de emisión con su intervalo. No necesita datos de viento. También sirven una imagen y una velocidad del viento.</translation>
    </message>
    <message>
      <source>Finds where a pitching aircraft's scan reverses over the ground, and writes each view as a frame on one grid, with the time of each pixel and the platform's geometry.</source>
      <translation>Busca dónde se invierte sobre el terreno el barrido de una aeronave que cabecea, y escribe cada vista como una imagen en una misma cuadrícula, con el tiempo de cada píxel y la geometría de la plataforma.</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>Primer día</translation>
    </message>
    <message>
      <source>First scale</source>
      <translation>Primera escala</translation>
    </message>
    <message>
      <source>First section (m)</source>
      <translation>Primera sección (m)</translation>
    </message>
    <message>
      <source>First-order index</source>
      <translation>Índice de primer orden</translation>
    </message>
    <message>
      <source>Fit an effective-wind calibration</source>
      <translation>Ajustar una calibración de viento efectivo</translation>
    </message>
    <message>
      <source>Fit residual</source>
      <translation>Residuo del ajuste</translation>
    </message>
    <message>
      <source>Fits the lines of methane and CO2 around 1.6 um, as for MAMAP2DL, and gives the anomaly of the methane column. The result goes into Orthorectify and the cross-section flux.</source>
      <translation>Ajusta las líneas del metano y del CO2 en torno a 1.6 um, como para MAMAP2DL, y da la anomalía de la columna de metano. El resultado se usa en Ortorrectificar y en el flujo en secciones transversales.</translation>
    </message>
    <message>
      <source>Fitted factors</source>
      <translation>Factores ajustados</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Indicadores</translation>
    </message>
    <message>
      <source>Flight heading (degrees)</source>
      <translation>Rumbo de vuelo (grados)</translation>
    </message>
    <message>
      <source>Flight legs</source>
      <translation>Tramos de vuelo</translation>
    </message>
    <message>
      <source>Flux</source>
      <translation>Flujo</translation>
    </message>
    <message>
      <source>Flux (kg/h)</source>
      <translation>Flujo (kg/h)</translation>
    </message>
    <message>
      <source>Flux ({unit})</source>
      <translation>Flujo ({unit})</translation>
    </message>
    <message>
      <source>Flux and budget: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.</source>
      <translation>Flujo y balance de errores: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.</translation>
    </message>
    <message>
      <source>Flux through arcs</source>
      <translation>Flujo a través de arcos</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <source>For EMIT: a Basic authentication whose password is your token. Or set EARTHDATA_TOKEN.</source>
      <translation>Para EMIT: una autenticación básica cuya contraseña es su token. O defina EARTHDATA_TOKEN.</translation>
    </message>
    <message>
      <source>For Google Earth.</source>
      <translation>Para Google Earth.</translation>
    </message>
    <message>
      <source>For a band pair, as in 1.96+-0.23.</source>
      <translation>Para un par de bandas, por ejemplo 1.96+-0.23.</translation>
    </message>
    <message>
      <source>For a band pair, as in uniform(0,0.07).</source>
      <translation>Para un par de bandas, por ejemplo uniform(0,0.07).</translation>
    </message>
    <message>
      <source>For a map, in its units.</source>
      <translation>Para un mapa, en sus unidades.</translation>
    </message>
    <message>
      <source>For a mass budget, {files} must show the plume whole from its source on, for farther than the gas moves between frames.</source>
      <translation>Para un balance de masa, {files} debe mostrar la pluma entera desde su fuente, más lejos de lo que avanza el gas entre imágenes.</translation>
    </message>
    <message>
      <source>For a product in the sensor's geometry, this is the one to find and weigh plumes in.</source>
      <translation>Con un producto en la geometría del sensor, este es el que sirve para buscar y pesar plumas.</translation>
    </message>
    <message>
      <source>For a single frame: the speed that carries the gas, unless you give its height. With more frames, it is only compared.</source>
      <translation>Con una sola imagen: la velocidad que transporta el gas, salvo que indique su altura. Con más imágenes, solo se compara.</translation>
    </message>
    <message>
      <source>For advice on whether the MWIR can show a plume.</source>
      <translation>Para orientar sobre si el MWIR puede mostrar una pluma.</translation>
    </message>
    <message>
      <source>For each band.</source>
      <translation>Para cada banda.</translation>
    </message>
    <message>
      <source>For each layer.</source>
      <translation>Para cada capa.</translation>
    </message>
    <message>
      <source>For each pass give either a Product, or both SWIR1 and SWIR2.</source>
      <translation>Para cada pasada, indique un Producto, o bien SWIR1 y SWIR2.</translation>
    </message>
    <message>
      <source>For files: pixels above it are in the mask.</source>
      <translation>Para archivos: los píxeles por encima entran en la máscara.</translation>
    </message>
    <message>
      <source>For files: the part that can be seen, such as an area source itself.</source>
      <translation>Para archivos: la parte visible, como la propia fuente si es de área.</translation>
    </message>
    <message>
      <source>For parallax. Frames from Split views bring their own.</source>
      <translation>Para el paralaje. Las imágenes de vistas separadas traen sus propios valores.</translation>
    </message>
    <message>
      <source>For plume rise.</source>
      <translation>Para el ascenso de la pluma.</translation>
    </message>
    <message>
      <source>For plume rise. The default is pure methane.</source>
      <translation>Para el ascenso de la pluma. Por defecto, metano puro.</translation>
    </message>
    <message>
      <source>For the wind file, in ISO 8601. With no zone it is UTC. By default the data's own.</source>
      <translation>Para el archivo de viento, en ISO 8601. Sin zona horaria, es UTC. Por defecto, la de los datos.</translation>
    </message>
    <message>
      <source>Frame {number}</source>
      <translation>Imagen {number}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Imágenes</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Procedencia</translation>
    </message>
    <message>
      <source>From (degrees)</source>
      <translation>Procedencia (grados)</translation>
    </message>
    <message>
      <source>From Calibrate ratio, instead of Ratio.</source>
      <translation>De Calibrar el cociente, en lugar de Cociente.</translation>
    </message>
    <message>
      <source>From Carbon Mapper, UNEP MARS, EMIT or SRON, as it was downloaded.</source>
      <translation>De Carbon Mapper, UNEP MARS, EMIT o SRON, tal como se descargó.</translation>
    </message>
    <message>
      <source>From Geolocate. It gives a raw cube its heights and its place.</source>
      <translation>De Geolocalizar. Da a un cubo en bruto sus alturas y su posición.</translation>
    </message>
    <message>
      <source>From Sentinel-2 or Landsat bands to a rate by Monte Carlo (Dogniaux et al.).</source>
      <translation>De las bandas de Sentinel-2 o Landsat a una tasa por Monte Carlo (Dogniaux et al.).</translation>
    </message>
    <message>
      <source>From Tabulate absorption spectra. They replace ours.</source>
      <translation>De Tabular espectros de absorción. Sustituyen a las nuestras.</translation>
    </message>
    <message>
      <source>From Wind, or the pairs from Plume velocity, instead of Wind speed.</source>
      <translation>De Viento, o los pares de Velocidad de la pluma, en lugar de Velocidad del viento.</translation>
    </message>
    <message>
      <source>From a file</source>
      <translation>De un archivo</translation>
    </message>
    <message>
      <source>From a lidar's pulses to a rate (Krautwurst et al. 2025).</source>
      <translation>De los pulsos de un lidar a una tasa (Krautwurst et al. 2025).</translation>
    </message>
    <message>
      <source>From a mapped thermal cube and a wind to a rate (Scafutto and Souza Filho 2018).</source>
      <translation>De un cubo térmico georreferenciado y un viento a una tasa (Scafutto y Souza Filho 2018).</translation>
    </message>
    <message>
      <source>From an EMIT radiance product and a wind to a rate.</source>
      <translation>De un producto de radiancia de EMIT y un viento a una tasa.</translation>
    </message>
    <message>
      <source>From each fit's residual.</source>
      <translation>A partir del residuo de cada ajuste.</translation>
    </message>
    <message>
      <source>From one leg of MAMAP2DL spectra to a rate (Krautwurst et al. 2025).</source>
      <translation>De un tramo de espectros de MAMAP2DL a una tasa (Krautwurst et al. 2025).</translation>
    </message>
    <message>
      <source>From the navigation's point to the camera.</source>
      <translation>Del punto de la navegación a la cámara.</translation>
    </message>
    <message>
      <source>From the raw radiance of a pitching flight line to a rate, with no wind data (Eastwood et al. 2025).</source>
      <translation>De la radiancia en bruto de una línea de vuelo con cabeceo a una tasa, sin datos de viento (Eastwood et al. 2025).</translation>
    </message>
    <message>
      <source>From where distances downwind are counted.</source>
      <translation>Desde donde se cuentan las distancias a sotavento.</translation>
    </message>
    <message>
      <source>From {low:g} (pale) to {high:g} {units} (dark).</source>
      <translation>De {low:g} (claro) a {high:g} {units} (oscuro).</translation>
    </message>
    <message>
      <source>GLT</source>
      <translation>GLT</translation>
    </message>
    <message>
      <source>Gain between the frames</source>
      <translation>Ganancia entre las imágenes</translation>
    </message>
    <message>
      <source>Gas from upwind</source>
      <translation>Gas de barlovento</translation>
    </message>
    <message>
      <source>Gas has gathered in a calm or at a turn of the wind</source>
      <translation>El gas se ha acumulado en una calma o en un giro del viento</translation>
    </message>
    <message>
      <source>Gas is densest at its source, but turbulence makes peaks too. A place that has the highest columns in several overflights is likely to be a source.</source>
      <translation>El gas es más denso en su fuente, pero la turbulencia también crea picos. Un lugar con las columnas más altas en varios sobrevuelos es probablemente una fuente.</translation>
    </message>
    <message>
      <source>Gas may have gathered in a puff, which is no steady rate.</source>
      <translation>El gas puede haberse acumulado en una bocanada, que no es una tasa constante.</translation>
    </message>
    <message>
      <source>Gas near the ground is slower than the plume's pattern. As far as such shear is likely, the rate is lowered for it and the interval widened.</source>
      <translation>El gas cercano al suelo es más lento que el patrón de la pluma. En la medida en que esa cizalladura es probable, se reduce la tasa y se amplía el intervalo.</translation>
    </message>
    <message>
      <source>Gas reaches the source from upwind</source>
      <translation>Llega gas a la fuente desde barlovento</translation>
    </message>
    <message>
      <source>Gas stands out {distance:.0f} m away, too far to be its own.</source>
      <translation>Destaca gas a {distance:.0f} m, demasiado lejos para ser el suyo.</translation>
    </message>
    <message>
      <source>Gas temperature (K)</source>
      <translation>Temperatura del gas (K)</translation>
    </message>
    <message>
      <source>Geoid offset (m)</source>
      <translation>Ondulación del geoide (m)</translation>
    </message>
    <message>
      <source>Geolocate a flight line</source>
      <translation>Geolocalizar una línea de vuelo</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometría</translation>
    </message>
    <message>
      <source>Gets the frames, the source point, and truth.json.</source>
      <translation>Recibe las imágenes, el punto de la fuente y truth.json.</translation>
    </message>
    <message>
      <source>Gets view1.tif, view2.tif and so on.</source>
      <translation>Recibe view1.tif, view2.tif, etc.</translation>
    </message>
    <message>
      <source>Give Background polygons on clear ground beside it.</source>
      <translation>Indique polígonos de Fondo en terreno despejado junto a ella.</translation>
    </message>
    <message>
      <source>Give a Transect along the leg with its Swath width, or else a Source.</source>
      <translation>Indique un Transecto a lo largo del tramo con su Anchura de la franja, o bien una Fuente.</translation>
    </message>
    <message>
      <source>Give as many SWIR2 layers as SWIR1 layers, in the same order.</source>
      <translation>Indique tantas capas SWIR2 como capas SWIR1, en el mismo orden.</translation>
    </message>
    <message>
      <source>Give at least {count} overflights, or lower Fewest overflights.</source>
      <translation>Indique al menos {count} sobrevuelos o reduzca Mínimo de sobrevuelos.</translation>
    </message>
    <message>
      <source>Give either an enhancement map, or a band pair or product.</source>
      <translation>Indique un mapa de incremento, o bien un par de bandas o un producto.</translation>
    </message>
    <message>
      <source>Give one Start time together with Line rate, or neither.</source>
      <translation>Indique una Hora de inicio junto con Frecuencia de líneas, o ninguna de las dos.</translation>
    </message>
    <message>
      <source>Give the right one as Wind field.</source>
      <translation>Indique la correcta como Campo del viento.</translation>
    </message>
    <message>
      <source>Gives each band the temperature of a black body that is as bright.</source>
      <translation>Da a cada banda la temperatura de un cuerpo negro de igual brillo.</translation>
    </message>
    <message>
      <source>Global warming potential</source>
      <translation>Potencial de calentamiento global</translation>
    </message>
    <message>
      <source>Goes with Start time.</source>
      <translation>Se usa con Hora de inicio.</translation>
    </message>
    <message>
      <source>Greatest SWIR2</source>
      <translation>SWIR2 máximo</translation>
    </message>
    <message>
      <source>Greatest distance from the origin (m)</source>
      <translation>Distancia máxima al origen (m)</translation>
    </message>
    <message>
      <source>Grey has no data.</source>
      <translation>El gris indica falta de datos.</translation>
    </message>
    <message>
      <source>Ground clutter (ppm m)</source>
      <translation>Ruido del terreno (ppm m)</translation>
    </message>
    <message>
      <source>Ground height (m)</source>
      <translation>Altura del terreno (m)</translation>
    </message>
    <message>
      <source>Ground image</source>
      <translation>Imagen del terreno</translation>
    </message>
    <message>
      <source>Ground less air, in K.</source>
      <translation>Terreno menos aire, en K.</translation>
    </message>
    <message>
      <source>Ground nearer than this to the air's temperature gets no column.</source>
      <translation>El terreno cuya temperatura difiere de la del aire menos que esto queda sin columna.</translation>
    </message>
    <message>
      <source>HITRAN .par records of CH4, CO2 or H2O.</source>
      <translation>Registros .par de HITRAN de CH4, CO2 o H2O.</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Rumbo</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation>Altura sobre el terreno (m)</translation>
    </message>
    <message>
      <source>Higher for more methane.</source>
      <translation>Mayor cuanto más metano.</translation>
    </message>
    <message>
      <source>Highest (kg/h)</source>
      <translation>Máxima (kg/h)</translation>
    </message>
    <message>
      <source>Highest emissivity</source>
      <translation>Emisividad máxima</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Historial</translation>
    </message>
    <message>
      <source>Hot pixels this near one another are one place. By default one pixel.</source>
      <translation>Los píxeles calientes así de próximos entre sí son un solo lugar. Por defecto, un píxel.</translation>
    </message>
    <message>
      <source>Hotspot</source>
      <translation>Punto caliente</translation>
    </message>
    <message>
      <source>Hotspot {number}</source>
      <translation>Punto caliente {number}</translation>
    </message>
    <message>
      <source>Hotspots</source>
      <translation>Puntos calientes</translation>
    </message>
    <message>
      <source>Hotspots across overflights</source>
      <translation>Puntos calientes en varios sobrevuelos</translation>
    </message>
    <message>
      <source>Hotspots that recur: {count}</source>
      <translation>Puntos calientes recurrentes: {count}</translation>
    </message>
    <message>
      <source>How far the scan must go back to start a new view. By default at least 20 pixels.</source>
      <translation>Cuánto debe retroceder el barrido para iniciar una nueva vista. Por defecto, al menos 20 píxeles.</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>Cómo se obtuvo</translation>
    </message>
    <message>
      <source>IME as drawn</source>
      <translation>IME según el dibujo</translation>
    </message>
    <message>
      <source>If no overpass was left out, set Rows hold to overpasses.</source>
      <translation>Si no se omitió ninguna pasada, ponga «Las filas contienen» en overpasses.</translation>
    </message>
    <message>
      <source>If the doubtful plumes are real, the result does not hold</source>
      <translation>Si las plumas dudosas son reales, el resultado no es válido</translation>
    </message>
    <message>
      <source>If they are right, give Ratio.</source>
      <translation>Si son correctas, indique Cociente.</translation>
    </message>
    <message>
      <source>Imager</source>
      <translation>Sensor de imagen</translation>
    </message>
    <message>
      <source>Imager and lidar</source>
      <translation>Sensor de imagen y lidar</translation>
    </message>
    <message>
      <source>Import a product</source>
      <translation>Importar un producto</translation>
    </message>
    <message>
      <source>Import published plumes</source>
      <translation>Importar plumas publicadas</translation>
    </message>
    <message>
      <source>Imported product</source>
      <translation>Producto importado</translation>
    </message>
    <message>
      <source>In ISO 8601. With no zone it is UTC.</source>
      <translation>En ISO 8601. Sin zona horaria, es UTC.</translation>
    </message>
    <message>
      <source>In K, for each thermal band.</source>
      <translation>En K, para cada banda térmica.</translation>
    </message>
    <message>
      <source>In K.</source>
      <translation>En K.</translation>
    </message>
    <message>
      <source>In W/(m2 sr um). Opaque bands hold no data.</source>
      <translation>En W/(m2 sr um). Las bandas opacas quedan sin datos.</translation>
    </message>
    <message>
      <source>In a layer of several. 0 goes by its name.</source>
      <translation>En una capa con varias. 0 la elige por su nombre.</translation>
    </message>
    <message>
      <source>In a model, instead of Level.</source>
      <translation>En un modelo, en lugar de Nivel.</translation>
    </message>
    <message>
      <source>In a table of several stations, the name of the one to use.</source>
      <translation>En una tabla con varias estaciones, el nombre de la que se usa.</translation>
    </message>
    <message>
      <source>In a table, the column of speeds, if its name is not a usual one.</source>
      <translation>En una tabla, la columna de velocidades, si su nombre no es uno habitual.</translation>
    </message>
    <message>
      <source>In a wind of {speed:.3g} m/s, a source of {rate} kg/h would have been found nine times in ten.</source>
      <translation>Con un viento de {speed:.3g} m/s, una fuente de {rate} kg/h se habría encontrado nueve de cada diez veces.</translation>
    </message>
    <message>
      <source>In an overpass one of the site's sources failed or has no rate</source>
      <translation>En una pasada, una de las fuentes del sitio falló o no tiene tasa</translation>
    </message>
    <message>
      <source>In full, across the transect.</source>
      <translation>Total, perpendicular al transecto.</translation>
    </message>
    <message>
      <source>In m/s over the plume: east, north, speed, and the standard deviations of east and north.</source>
      <translation>En m/s sobre la pluma: este, norte, velocidad y las desviaciones estándar de este y norte.</translation>
    </message>
    <message>
      <source>In mol/m2.</source>
      <translation>En mol/m2.</translation>
    </message>
    <message>
      <source>In percent of the column.</source>
      <translation>En porcentaje de la columna.</translation>
    </message>
    <message>
      <source>In pixels.</source>
      <translation>En píxeles.</translation>
    </message>
    <message>
      <source>In ppm m, on the product's grid.</source>
      <translation>En ppm m, en la cuadrícula del producto.</translation>
    </message>
    <message>
      <source>In ppm m.</source>
      <translation>En ppm m.</translation>
    </message>
    <message>
      <source>In the boundary layer</source>
      <translation>En la capa límite</translation>
    </message>
    <message>
      <source>In the first map's units. By default 5 times the noise and 60 % of the nearby peak.</source>
      <translation>En las unidades del primer mapa. Por defecto, 5 veces el ruido y el 60 % del pico cercano.</translation>
    </message>
    <message>
      <source>In the order of the frames: seconds (0,15,27) or ISO 8601. By default, the files' own.</source>
      <translation>En el orden de las imágenes: segundos (0,15,27) o ISO 8601. Por defecto, los de los archivos.</translation>
    </message>
    <message>
      <source>In the same order.</source>
      <translation>En el mismo orden.</translation>
    </message>
    <message>
      <source>In this scene a source must lie within {far:.0f} m of the main one, have a radius under {radius:.0f} m, and be lower than the boundary layer's {top:g} m. Change the source, or enlarge the scene.</source>
      <translation>En esta escena una fuente debe estar a menos de {far:.0f} m de la principal, tener un radio inferior a {radius:.0f} m y quedar por debajo de los {top:g} m de la capa límite. Cambie la fuente o amplíe la escena.</translation>
    </message>
    <message>
      <source>In vacuum.</source>
      <translation>En el vacío.</translation>
    </message>
    <message>
      <source>In which a place must be hot.</source>
      <translation>En los que un lugar debe ser un punto caliente.</translation>
    </message>
    <message>
      <source>In {files} too little of the plume is seen across its whole width, with clear ground beside it, for a flux through arcs.</source>
      <translation>En {files} se ve muy poca pluma en toda su anchura, con terreno sin pluma al lado, para calcular un flujo a través de arcos.</translation>
    </message>
    <message>
      <source>In {file} the air hides the ground wherever the gas absorbs. Use a lower flight or a drier day.</source>
      <translation>En {file} el aire oculta el terreno allí donde el gas absorbe. Use un vuelo más bajo o un día más seco.</translation>
    </message>
    <message>
      <source>In {file} the column '{column}' is converted from {unit}.</source>
      <translation>En {file} la columna '{column}' se convierte desde {unit}.</translation>
    </message>
    <message>
      <source>In {file} the column '{column}' may be a vehicle's own speed. If it is the wind's, give it as Wind field.</source>
      <translation>En {file} la columna '{column}' puede ser la velocidad de un vehículo. Si es la del viento, indíquela como Campo del viento.</translation>
    </message>
    <message>
      <source>In {file} the column '{first}' states a unit, but '{second}' does not. Write its unit in its title too.</source>
      <translation>En {file} la columna '{first}' indica una unidad, pero '{second}' no. Escriba también su unidad en el título.</translation>
    </message>
    <message>
      <source>In {file} the date '{date}' may have the day or the month first. Write dates as 2025-01-26.</source>
      <translation>En {file} la fecha '{date}' puede empezar por el día o por el mes. Escriba las fechas como 2025-01-26.</translation>
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by clouds or other bright pixels.</source>
      <translation>En {file} el c de la propia escena, {own:.2f}, está dominado por nubes u otros píxeles brillantes.</translation>
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by this small surface itself. If a plume lies over it, that c hides the plume, and the image is no calibration.</source>
      <translation>En {file} el c de la propia escena, {own:.2f}, está dominado por esta misma superficie pequeña. Si hay una pluma sobre ella, ese c la oculta y la imagen no sirve de calibración.</translation>
    </message>
    <message>
      <source>In {file} the sheets '{first}' and '{second}' have the same columns. Save the one that you mean as a file of its own.</source>
      <translation>En {file} las hojas '{first}' y '{second}' tienen las mismas columnas. Guarde la que desea en un archivo aparte.</translation>
    </message>
    <message>
      <source>In {file} the unit '{unit}' of the column '{column}' is not one that PlumeFlux knows for it. Convert the column to a unit such as {examples}, and write that in its title.</source>
      <translation>En {file}, PlumeFlux no conoce la unidad '{unit}' para la columna '{column}'. Convierta la columna a una unidad como {examples} y escríbala en su título.</translation>
    </message>
    <message>
      <source>In {file} the wind fell calm in the {minutes:.0f} min that the gas has travelled.</source>
      <translation>En {file} el viento quedó en calma durante los {minutes:.0f} min que ha viajado el gas.</translation>
    </message>
    <message>
      <source>In {file} the wind turned by {turn:.0f} degrees in the {minutes:.0f} min that the gas has travelled.</source>
      <translation>En {file} el viento giró {turn:.0f} grados durante los {minutes:.0f} min que ha viajado el gas.</translation>
    </message>
    <message>
      <source>In {file}, {variable} has a dimension '{name}' that PlumeFlux does not know. Save one slice of it.</source>
      <translation>En {file}, {variable} tiene una dimensión '{name}' que PlumeFlux no conoce. Guarde un solo corte de ella.</translation>
    </message>
    <message>
      <source>In {file}, {variable} is in the unknown unit '{unit}'. Save it in SI units.</source>
      <translation>En {file}, {variable} está en la unidad desconocida '{unit}'. Guárdela en unidades del SI.</translation>
    </message>
    <message>
      <source>In-scene atmospheric compensation (ISAC)</source>
      <translation>Compensación atmosférica a partir de la escena (ISAC)</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <source>Instead of a field: the distances downwind that bound the areas, as in 500;5000;20000.</source>
      <translation>En lugar de un campo: las distancias a sotavento que delimitan las áreas, por ejemplo 500;5000;20000.</translation>
    </message>
    <message>
      <source>Instead of a pinhole: a row for each sample, with degrees 'across' (right) and 'along'.</source>
      <translation>En lugar de una cámara estenopeica: una fila por muestra, con los grados 'across' (a la derecha) y 'along'.</translation>
    </message>
    <message>
      <source>Instead of a product: top-of-atmosphere reflectance at 1.6 um.</source>
      <translation>En lugar de un producto: reflectancia en el techo de la atmósfera a 1.6 um.</translation>
    </message>
    <message>
      <source>Instead of products: a layer for each image.</source>
      <translation>En lugar de productos: una capa por imagen.</translation>
    </message>
    <message>
      <source>Instead of products: one or more layers.</source>
      <translation>En lugar de productos: una o más capas.</translation>
    </message>
    <message>
      <source>Integrated mass enhancement (IME)</source>
      <translation>Exceso de masa integrado (IME)</translation>
    </message>
    <message>
      <source>Interpolates a model along a flight and compares it with the wind measured on board. The figures are for the boundary layer, if the aircraft entered it.</source>
      <translation>Interpola un modelo a lo largo de un vuelo y lo compara con el viento medido a bordo. Las cifras corresponden a la capa límite, si la aeronave entró en ella.</translation>
    </message>
    <message>
      <source>Inventory of many sites</source>
      <translation>Inventario de varios sitios</translation>
    </message>
    <message>
      <source>Inventory's error (kg/h)</source>
      <translation>Error del inventario (kg/h)</translation>
    </message>
    <message>
      <source>Inventory's rate (kg/h)</source>
      <translation>Tasa del inventario (kg/h)</translation>
    </message>
    <message>
      <source>Inventory, kg/h</source>
      <translation>Inventario, kg/h</translation>
    </message>
    <message>
      <source>It begins far from the source, and may be another's</source>
      <translation>Empieza lejos de la fuente y puede ser de otra</translation>
    </message>
    <message>
      <source>It does not lie with the wind</source>
      <translation>No sigue la dirección del viento</translation>
    </message>
    <message>
      <source>It does not stand clear of the scene's noise and clutter</source>
      <translation>No destaca sobre el ruido del sensor y del terreno de la escena</translation>
    </message>
    <message>
      <source>It follows the brightness of the ground</source>
      <translation>Sigue el brillo del terreno</translation>
    </message>
    <message>
      <source>It gets a folder for each scene.</source>
      <translation>Recibe una carpeta por cada escena.</translation>
    </message>
    <message>
      <source>It is above the upper limit.</source>
      <translation>Está por encima del límite superior.</translation>
    </message>
    <message>
      <source>It is below the upper limit.</source>
      <translation>Está por debajo del límite superior.</translation>
    </message>
    <message>
      <source>It is bridged by interpolation.</source>
      <translation>Se cubre por interpolación.</translation>
    </message>
    <message>
      <source>It is included.</source>
      <translation>Está incluido.</translation>
    </message>
    <message>
      <source>It must be given.</source>
      <translation>Es obligatorio.</translation>
    </message>
    <message>
      <source>It stands still between the frames</source>
      <translation>No se mueve entre las imágenes</translation>
    </message>
    <message>
      <source>Its bands are named as Earth Engine's, so 0 is taken.</source>
      <translation>Sus bandas se llaman como las de Earth Engine, así que se toma 0.</translation>
    </message>
    <message>
      <source>Its flux needs the wind's direction. Type it under From.</source>
      <translation>Su flujo necesita la dirección del viento. Escríbala bajo la velocidad.</translation>
    </message>
    <message>
      <source>Its highest values are clipped</source>
      <translation>Sus valores más altos están recortados</translation>
    </message>
    <message>
      <source>Its place is inferred from the plume's shape.</source>
      <translation>Su posición se deduce de la forma de la pluma.</translation>
    </message>
    <message>
      <source>Its pressure or model levels.</source>
      <translation>Sus niveles de presión o de modelo.</translation>
    </message>
    <message>
      <source>Its ratio is fitted anew, so this serves only to warn of unlike passes.</source>
      <translation>Su cociente se ajusta de nuevo, así que esto solo sirve para avisar de pasadas dispares.</translation>
    </message>
    <message>
      <source>Its selected points, or else all that lie in the scene.</source>
      <translation>Sus puntos seleccionados o, si no, todos los que están en la escena.</translation>
    </message>
    <message>
      <source>Its spectrum is not methane's</source>
      <translation>Su espectro no es el del metano</translation>
    </message>
    <message>
      <source>Its worker died each time, perhaps for lack of memory. Try fewer workers.</source>
      <translation>Su proceso de trabajo se interrumpió cada vez, quizá por falta de memoria. Pruebe con menos procesos de trabajo.</translation>
    </message>
    <message>
      <source>JCAMP-DX, two columns of text, or HITRAN lines. By default methane's.</source>
      <translation>JCAMP-DX, dos columnas de texto o líneas de HITRAN. Por defecto, la del metano.</translation>
    </message>
    <message>
      <source>Job, in the manifest's order</source>
      <translation>Trabajo, en el orden del manifiesto</translation>
    </message>
    <message>
      <source>Jobs taken from the journal</source>
      <translation>Trabajos tomados del diario</translation>
    </message>
    <message>
      <source>Jobs that failed: {count}. Their rows say why.</source>
      <translation>Trabajos fallidos: {count}. Sus filas indican el motivo.</translation>
    </message>
    <message>
      <source>Jobs to run: {count}. Taken from the journal {file}: {resumed}.</source>
      <translation>Trabajos por ejecutar: {count}. Tomados del diario {file}: {resumed}.</translation>
    </message>
    <message>
      <source>Join pieces within (m)</source>
      <translation>Unir fragmentos a menos de (m)</translation>
    </message>
    <message>
      <source>Journal</source>
      <translation>Diario</translation>
    </message>
    <message>
      <source>KMZ file</source>
      <translation>Archivo KMZ</translation>
    </message>
    <message>
      <source>Keeps only the views that see this point.</source>
      <translation>Conserva solo las vistas que contienen este punto.</translation>
    </message>
    <message>
      <source>Kept out of the statistics. Outline a broad, faint plume, which the filter would weaken.</source>
      <translation>Se excluye de la estadística. Delimite una pluma ancha y tenue, que el filtro debilitaría.</translation>
    </message>
    <message>
      <source>Largest offset (m)</source>
      <translation>Desplazamiento máximo (m)</translation>
    </message>
    <message>
      <source>Last clean overpass before it</source>
      <translation>Última pasada limpia anterior</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Último día</translation>
    </message>
    <message>
      <source>Last scale</source>
      <translation>Última escala</translation>
    </message>
    <message>
      <source>Last section (m)</source>
      <translation>Última sección (m)</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Layer of sources</source>
      <translation>Capa de fuentes</translation>
    </message>
    <message>
      <source>Layers are multiplied by it: 0.0001 for Earth Engine's harmonized Sentinel-2.</source>
      <translation>Las capas se multiplican por ella: 0.0001 para el Sentinel-2 armonizado de Earth Engine.</translation>
    </message>
    <message>
      <source>Layers need it.</source>
      <translation>Las capas lo necesitan.</translation>
    </message>
    <message>
      <source>Layers need it. A product knows its own.</source>
      <translation>Las capas lo necesitan. Un producto ya trae el suyo.</translation>
    </message>
    <message>
      <source>Least SWIR1</source>
      <translation>SWIR1 mínimo</translation>
    </message>
    <message>
      <source>Least SWIR1 in the mask</source>
      <translation>SWIR1 mínimo en la máscara</translation>
    </message>
    <message>
      <source>Least SWIR1 over SWIR2</source>
      <translation>SWIR1/SWIR2 mínimo</translation>
    </message>
    <message>
      <source>Least enhancement in the mask</source>
      <translation>Incremento mínimo en la máscara</translation>
    </message>
    <message>
      <source>Least thermal contrast (K)</source>
      <translation>Contraste térmico mínimo (K)</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Tramo</translation>
    </message>
    <message>
      <source>Leg field</source>
      <translation>Campo de tramo</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Tramos</translation>
    </message>
    <message>
      <source>Legs with the same value are one area; a blank leaves a leg out. By default all are one.</source>
      <translation>Los tramos con el mismo valor forman un área; un valor vacío excluye el tramo. Por defecto, todos forman una.</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Longitud (m)</translation>
    </message>
    <message>
      <source>Length of the move (m)</source>
      <translation>Longitud del desplazamiento (m)</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <source>Lever arm, down (m)</source>
      <translation>Brazo de palanca, abajo (m)</translation>
    </message>
    <message>
      <source>Lever arm, forward (m)</source>
      <translation>Brazo de palanca, adelante (m)</translation>
    </message>
    <message>
      <source>Lever arm, right (m)</source>
      <translation>Brazo de palanca, derecha (m)</translation>
    </message>
    <message>
      <source>Lidar</source>
      <translation>Lidar</translation>
    </message>
    <message>
      <source>Lidar methane</source>
      <translation>Metano por lidar</translation>
    </message>
    <message>
      <source>Line rate (Hz)</source>
      <translation>Frecuencia de líneas (Hz)</translation>
    </message>
    <message>
      <source>Line times</source>
      <translation>Tiempos de las líneas</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <source>Lines are 95 % intervals.</source>
      <translation>Las líneas son intervalos del 95 %.</translation>
    </message>
    <message>
      <source>Lines are averaged {count} at a time.</source>
      <translation>Las líneas se promedian en grupos de {count}.</translation>
    </message>
    <message>
      <source>Lines are few, so statistics are by groups of {width} columns.</source>
      <translation>Hay pocas líneas, así que las estadísticas se calculan por grupos de {width} columnas.</translation>
    </message>
    <message>
      <source>Lines to average</source>
      <translation>Líneas a promediar</translation>
    </message>
    <message>
      <source>List of plumes</source>
      <translation>Lista de plumas</translation>
    </message>
    <message>
      <source>Local time (hours)</source>
      <translation>Hora local (horas)</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Ubicación</translation>
    </message>
    <message>
      <source>Longest wavelength (nm)</source>
      <translation>Longitud de onda máxima (nm)</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside HRRR, which covers the contiguous United States. Choose open-meteo, or give a wind file.</source>
      <translation>La longitud {lon:.4f}, latitud {lat:.4f} queda fuera de HRRR, que cubre los Estados Unidos contiguos. Elija open-meteo o indique un archivo de viento.</translation>
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside {file}, which covers {extent}. Check the place, or download a wider area.</source>
      <translation>El punto de longitud {lon:.4f} y latitud {lat:.4f} está fuera de {file}, que cubre {extent}. Compruebe el lugar o descargue un área más amplia.</translation>
    </message>
    <message>
      <source>Longitude, latitude</source>
      <translation>Longitud, latitud</translation>
    </message>
    <message>
      <source>Longitude, latitude, height and time of each pixel's centre.</source>
      <translation>Longitud, latitud, altura y tiempo del centro de cada píxel.</translation>
    </message>
    <message>
      <source>Lower 95 % limit of the rate (kg/h)</source>
      <translation>Límite inferior del 95 % de la tasa (kg/h)</translation>
    </message>
    <message>
      <source>Lower 95 % limit of the speed (m/s)</source>
      <translation>Límite inferior del 95 % de la velocidad (m/s)</translation>
    </message>
    <message>
      <source>Makes a methane layer from a download.</source>
      <translation>Crea una capa de metano a partir de una descarga.</translation>
    </message>
    <message>
      <source>Manifest</source>
      <translation>Manifiesto</translation>
    </message>
    <message>
      <source>Many sources in one run, instead of Source. A field called name labels them.</source>
      <translation>Muchas fuentes en una ejecución, en lugar de Fuente. Un campo llamado name las etiqueta.</translation>
    </message>
    <message>
      <source>Mapped as the result was, but showing the ground: the sensitivity, or a band of radiance. By default the result itself is matched.</source>
      <translation>Proyectada igual que el resultado, pero mostrando el terreno: la sensibilidad o una banda de radiancia. Por defecto, se compara el propio resultado.</translation>
    </message>
    <message>
      <source>Mask cloud</source>
      <translation>Enmascarar nubes</translation>
    </message>
    <message>
      <source>Mask flares</source>
      <translation>Enmascarar antorchas</translation>
    </message>
    <message>
      <source>Mask method</source>
      <translation>Método de máscara</translation>
    </message>
    <message>
      <source>Mask saturation</source>
      <translation>Enmascarar saturación</translation>
    </message>
    <message>
      <source>Mask threshold</source>
      <translation>Umbral de la máscara</translation>
    </message>
    <message>
      <source>Mask water</source>
      <translation>Enmascarar agua</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masa</translation>
    </message>
    <message>
      <source>Mass (kg)</source>
      <translation>Masa (kg)</translation>
    </message>
    <message>
      <source>Mass budget</source>
      <translation>Balance de masa</translation>
    </message>
    <message>
      <source>Mass budget between the frames</source>
      <translation>Balance de masa entre las imágenes</translation>
    </message>
    <message>
      <source>Mean of the good ones (kg/h)</source>
      <translation>Media de las buenas (kg/h)</translation>
    </message>
    <message>
      <source>Mean rate</source>
      <translation>Tasa media</translation>
    </message>
    <message>
      <source>Mean rate while seen, kg/h</source>
      <translation>Tasa media cuando se detecta, kg/h</translation>
    </message>
    <message>
      <source>Mean rate while seen: {rate}.</source>
      <translation>Tasa media cuando se detecta: {rate}.</translation>
    </message>
    <message>
      <source>Mean rate, kg/h</source>
      <translation>Tasa media, kg/h</translation>
    </message>
    <message>
      <source>Mean rate: {rate}.</source>
      <translation>Tasa media: {rate}.</translation>
    </message>
    <message>
      <source>Mean ratio</source>
      <translation>Cociente medio</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Medida</translation>
    </message>
    <message>
      <source>Measured from the frames</source>
      <translation>Medido en las imágenes</translation>
    </message>
    <message>
      <source>Measures a plume's velocity from its own motion between frames (Eastwood et al. 2025). The frames may hold physical values or 8-bit pictures. A raised plume seems to drift against the flight direction: give the platform's figures to correct for that.</source>
      <translation>Mide la velocidad de una pluma por su propio movimiento entre imágenes (Eastwood et al. 2025). Las imágenes pueden contener valores físicos o ser de 8 bits. Una pluma elevada parece desplazarse en sentido contrario al vuelo: indique los datos de la plataforma para corregirlo.</translation>
    </message>
    <message>
      <source>Measures the offset between a result and a reference image from the edges that both show, and moves the result by it. Nothing is resampled.</source>
      <translation>Mide el desplazamiento entre un resultado y una imagen de referencia a partir de los bordes que ambos muestran, y mueve el resultado en esa medida. No se remuestrea nada.</translation>
    </message>
    <message>
      <source>Median rate (kg/h)</source>
      <translation>Tasa mediana (kg/h)</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Miembros</translation>
    </message>
    <message>
      <source>Members (%)</source>
      <translation>Miembros (%)</translation>
    </message>
    <message>
      <source>Methane</source>
      <translation>Metano</translation>
    </message>
    <message>
      <source>Methane absorbs no more on-line than off-line. Check the two wavelengths.</source>
      <translation>El metano no absorbe más en línea que fuera de línea. Compruebe las dos longitudes de onda.</translation>
    </message>
    <message>
      <source>Methane along the track</source>
      <translation>Metano a lo largo de la trayectoria</translation>
    </message>
    <message>
      <source>Methane anomaly</source>
      <translation>Anomalía de metano</translation>
    </message>
    <message>
      <source>Methane campaign</source>
      <translation>Campaña de metano</translation>
    </message>
    <message>
      <source>Methane emission by site</source>
      <translation>Emisión de metano por sitio</translation>
    </message>
    <message>
      <source>Methane emission rate</source>
      <translation>Tasa de emisión de metano</translation>
    </message>
    <message>
      <source>Methane enhancement</source>
      <translation>Incremento de metano</translation>
    </message>
    <message>
      <source>Methane enhancement ({units})</source>
      <translation>Exceso de metano ({units})</translation>
    </message>
    <message>
      <source>Methane enhancement on the map</source>
      <translation>Incremento de metano en el mapa</translation>
    </message>
    <message>
      <source>Methane from Sentinel-2 or Landsat (band ratio)</source>
      <translation>Metano a partir de Sentinel-2 o Landsat (cociente de bandas)</translation>
    </message>
    <message>
      <source>Methane from a lidar (IPDA)</source>
      <translation>Metano a partir de un lidar (IPDA)</translation>
    </message>
    <message>
      <source>Methane from radiance (matched filter)</source>
      <translation>Metano a partir de radiancia (filtro adaptado)</translation>
    </message>
    <message>
      <source>Methane from spectra (WFM-DOAS)</source>
      <translation>Metano a partir de espectros (WFM-DOAS)</translation>
    </message>
    <message>
      <source>Methane from thermal radiance</source>
      <translation>Metano a partir de radiancia térmica</translation>
    </message>
    <message>
      <source>Methane in {file}</source>
      <translation>Metano en {file}</translation>
    </message>
    <message>
      <source>Methane score</source>
      <translation>Puntuación de metano</translation>
    </message>
    <message>
      <source>Methane seen by {sensor}, {start} to {end}</source>
      <translation>Metano visto por {sensor}, de {start} a {end}</translation>
    </message>
    <message>
      <source>Methane, t a year</source>
      <translation>Metano, t al año</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Method and more</source>
      <translation>Método y más</translation>
    </message>
    <message>
      <source>Method or calibration</source>
      <translation>Método o calibración</translation>
    </message>
    <message>
      <source>Metres east and north of the main one and kg/h, then a radius and a height if wanted, as in: 200,-50,100; -150,0,300,40. Not for planar weather.</source>
      <translation>Metros al este y al norte de la principal y kg/h, y después un radio y una altura si se desea, como en: 200,-50,100; -150,0,300,40. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <source>Minutes after {time}</source>
      <translation>Minutos desde {time}</translation>
    </message>
    <message>
      <source>Misregistration (pixels)</source>
      <translation>Error de registro (píxeles)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model less aircraft, in direction (degrees)</source>
      <translation>Modelo menos aeronave, en dirección (grados)</translation>
    </message>
    <message>
      <source>Model less aircraft, in speed (m/s)</source>
      <translation>Modelo menos aeronave, en velocidad (m/s)</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <source>Molar mass of the gas (g/mol)</source>
      <translation>Masa molar del gas (g/mol)</translation>
    </message>
    <message>
      <source>Monitor sites</source>
      <translation>Vigilar sitios</translation>
    </message>
    <message>
      <source>Monte Carlo emission rate</source>
      <translation>Tasa de emisión por Monte Carlo</translation>
    </message>
    <message>
      <source>Most cloud (%)</source>
      <translation>Nubosidad máxima (%)</translation>
    </message>
    <message>
      <source>Most times in {file} are repeated. Save it again with fractions of a second.</source>
      <translation>La mayoría de los tiempos de {file} están repetidos. Guárdelo de nuevo con fracciones de segundo.</translation>
    </message>
    <message>
      <source>Move toward the east (m)</source>
      <translation>Desplazamiento hacia el este (m)</translation>
    </message>
    <message>
      <source>Move toward the north (m)</source>
      <translation>Desplazamiento hacia el norte (m)</translation>
    </message>
    <message>
      <source>Much of the mass inside the outline is noise</source>
      <translation>Gran parte de la masa dentro del contorno es ruido</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Navigation</source>
      <translation>Navegación</translation>
    </message>
    <message>
      <source>Near the source</source>
      <translation>Cerca de la fuente</translation>
    </message>
    <message>
      <source>Near the source, downwind, and beside the plume.</source>
      <translation>Cerca de la fuente, a sotavento y junto a la pluma.</translation>
    </message>
    <message>
      <source>Needs a measured wind.</source>
      <translation>Necesita un viento medido.</translation>
    </message>
    <message>
      <source>Negative under methane.</source>
      <translation>Negativo donde hay metano.</translation>
    </message>
    <message>
      <source>New GLT</source>
      <translation>Nueva GLT</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <source>No Dask scheduler with workers answers at {address}. Start them, and run again: finished jobs are kept.</source>
      <translation>Ningún planificador de Dask con procesos de trabajo responde en {address}. Inícielos y ejecute de nuevo: los trabajos terminados se conservan.</translation>
    </message>
    <message>
      <source>No background was given, so none is subtracted.</source>
      <translation>No se indicó ningún fondo, así que no se resta.</translation>
    </message>
    <message>
      <source>No cloud mask was found for {file}.</source>
      <translation>No se encontró máscara de nubes para {file}.</translation>
    </message>
    <message>
      <source>No frame was given. Choose at least one raster as Frames.</source>
      <translation>No se indicó ninguna imagen. Elija al menos un ráster en Imágenes.</translation>
    </message>
    <message>
      <source>No gas shows at the source, and the plume passes by it. If the plume is this site's, move Source to where it starts.</source>
      <translation>No se ve gas en la fuente y la pluma pasa a su lado. Si la pluma es de este sitio, mueva Fuente a donde empieza.</translation>
    </message>
    <message>
      <source>No hotspot recurs in {count} overflights.</source>
      <translation>Ningún punto caliente se repite en {count} sobrevuelos.</translation>
    </message>
    <message>
      <source>No image has pixels between its thresholds. Check them.</source>
      <translation>Ninguna imagen tiene píxeles entre sus umbrales. Compruébelos.</translation>
    </message>
    <message>
      <source>No image was given. Set SWIR1 and SWIR2, Products, or Table.</source>
      <translation>No se indicó ninguna imagen. Defina SWIR1 y SWIR2, Productos o Tabla de imágenes.</translation>
    </message>
    <message>
      <source>No leg belongs to an area. Check Area field or Area limits.</source>
      <translation>Ningún tramo pertenece a un área. Compruebe Campo de área o Límites de las áreas.</translation>
    </message>
    <message>
      <source>No leg gives a flux in both instruments. See the warnings.</source>
      <translation>Ningún tramo da un flujo en ambos instrumentos. Consulte los avisos.</translation>
    </message>
    <message>
      <source>No offset within {reach:.0f} m makes {file} match {reference}. Set Ground image to one that shows the ground, such as the sensitivity, or raise Largest offset.</source>
      <translation>Ningún desplazamiento de hasta {reach:.0f} m hace coincidir {file} con {reference}. Elija como Imagen del terreno una que lo muestre, como la sensibilidad, o aumente Desplazamiento máximo.</translation>
    </message>
    <message>
      <source>No one time and surface pressure hold for all of {file}. For a rate, give those at the source.</source>
      <translation>No hay una sola hora y presión en superficie para todo {file}. Para una tasa, indique las de la fuente.</translation>
    </message>
    <message>
      <source>No pixel is above the mask's threshold. Lower it.</source>
      <translation>Ningún píxel supera el umbral de la máscara. Redúzcalo.</translation>
    </message>
    <message>
      <source>No pixel of {file} can be used ({causes}). The statistics of {bands} bands need at least {fewest} valid pixels that differ. Give a larger scene, narrow the window, or switch masks off.</source>
      <translation>No se puede usar ningún píxel de {file} ({causes}). Las estadísticas de {bands} bandas necesitan al menos {fewest} píxeles válidos distintos. Indique una escena mayor, estreche la ventana o desactive las máscaras.</translation>
    </message>
    <message>
      <source>No pixel of {file} can be used ({pixels}). Check the area and the thresholds.</source>
      <translation>No se puede usar ningún píxel de {file} ({pixels}). Compruebe el área y los umbrales.</translation>
    </message>
    <message>
      <source>No pixel outside it enters the mask.</source>
      <translation>Ningún píxel fuera de ella entra en la máscara.</translation>
    </message>
    <message>
      <source>No platform geometry was given, so the velocity is not corrected for parallax.</source>
      <translation>No se indicó la geometría de la plataforma, así que no se corrige el paralaje de la velocidad.</translation>
    </message>
    <message>
      <source>No plume</source>
      <translation>Sin pluma</translation>
    </message>
    <message>
      <source>No plume was found at the source in {file}, but most pixels around it have no data, as under a cloud or beyond the edge. Check the source's position, or use another scene.</source>
      <translation>No se encontró ninguna pluma en la fuente en {file}, pero la mayoría de los píxeles a su alrededor no tienen datos, como bajo una nube o fuera del borde. Compruebe la posición de la fuente o use otra escena.</translation>
    </message>
    <message>
      <source>No plume was found at the source in {file}.</source>
      <translation>No se encontró ninguna pluma en la fuente en {file}.</translation>
    </message>
    <message>
      <source>No plume was found at {name} in {file}.</source>
      <translation>No se encontró ninguna pluma en {name} en {file}.</translation>
    </message>
    <message>
      <source>No plume was found in {file}.</source>
      <translation>No se encontró ninguna pluma en {file}.</translation>
    </message>
    <message>
      <source>No plume was seen, so there is only an upper limit</source>
      <translation>No se vio ninguna pluma, así que solo hay un límite superior</translation>
    </message>
    <message>
      <source>No plume: the detection limit</source>
      <translation>Sin pluma: el límite de detección</translation>
    </message>
    <message>
      <source>No point of {file} lies in the Plume polygon. Check both CRSs.</source>
      <translation>Ningún punto de {file} está dentro del polígono de Pluma. Compruebe ambos SRC.</translation>
    </message>
    <message>
      <source>No point of {layer} lies in {scene}. Check their CRS.</source>
      <translation>Ningún punto de {layer} está en {scene}. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>No reference has clear pixels that overlap those of {file}. Choose others.</source>
      <translation>Ninguna referencia tiene píxeles despejados que se superpongan a los de {file}. Elija otras.</translation>
    </message>
    <message>
      <source>No row has a site or a position. Give each row one of them.</source>
      <translation>Ninguna fila tiene sitio ni posición. Dé a cada fila uno de los dos.</translation>
    </message>
    <message>
      <source>No saturation mask was found for {file}. Saturated pixels can mimic methane.</source>
      <translation>No se encontró máscara de saturación para {file}. Los píxeles saturados pueden imitar metano.</translation>
    </message>
    <message>
      <source>No scene of {collection} was found from {start} to {end}. Check the place, or try more days. EMIT sees nothing beyond 52 degrees of latitude.</source>
      <translation>No se halló ninguna escena de {collection} de {start} a {end}. Compruebe el lugar o pruebe con más días. EMIT no ve nada más allá de 52 grados de latitud.</translation>
    </message>
    <message>
      <source>No scene shows {site} on those days.</source>
      <translation>Ninguna escena muestra {site} en esos días.</translation>
    </message>
    <message>
      <source>No scene was found. Try more days, or allow more cloud.</source>
      <translation>No se halló ninguna escena. Pruebe con más días o admita más nubes.</translation>
    </message>
    <message>
      <source>No source was given. Set Source to the point of release, or give a layer of them.</source>
      <translation>No se indicó ninguna fuente. Defina Fuente como el punto de emisión o indique una capa de fuentes.</translation>
    </message>
    <message>
      <source>No table has {gas} from {low:.2f} to {high:.2f} nm. Check the wavelengths, or make one with Tabulate absorption spectra.</source>
      <translation>Ninguna tabla tiene {gas} de {low:.2f} a {high:.2f} nm. Revise las longitudes de onda o cree una con Tabular espectros de absorción.</translation>
    </message>
    <message>
      <source>No wind uncertainty was given, so {share:.0f} % is assumed, as is typical of a reanalysis.</source>
      <translation>No se indicó la incertidumbre del viento, así que se supone un {share:.0f} %, típico de un reanálisis.</translation>
    </message>
    <message>
      <source>No-data cuts the plume in {files}. Gas there is not counted, so the mass and the rate may be too low.</source>
      <translation>Una zona sin datos corta la pluma en {files}. Ese gas no se cuenta, así que la masa y la tasa pueden ser demasiado bajas.</translation>
    </message>
    <message>
      <source>No-data cuts the plume. Small gaps in its arcs are filled from their surroundings.</source>
      <translation>La falta de datos corta la pluma. Los huecos pequeños de sus arcos se rellenan con su entorno.</translation>
    </message>
    <message>
      <source>Noise (ppm m)</source>
      <translation>Ruido (ppm m)</translation>
    </message>
    <message>
      <source>Noise and clutter</source>
      <translation>Ruido del sensor y del terreno</translation>
    </message>
    <message>
      <source>Non-detections</source>
      <translation>No detecciones</translation>
    </message>
    <message>
      <source>Non-detections at their limit, kg/h</source>
      <translation>No detecciones en su límite, kg/h</translation>
    </message>
    <message>
      <source>Non-detections at zero, kg/h</source>
      <translation>No detecciones en cero, kg/h</translation>
    </message>
    <message>
      <source>Non-detections, at their limit</source>
      <translation>No detecciones, en su límite</translation>
    </message>
    <message>
      <source>None of {count} other passes looks like {file} at the source. It is likely under cloud or snow there, or at the edge of its swath.</source>
      <translation>Ninguna de las otras {count} pasadas se parece a {file} en la fuente. Es probable que allí haya nubes o nieve, o el borde de su franja.</translation>
    </message>
    <message>
      <source>North is up.</source>
      <translation>El norte está arriba.</translation>
    </message>
    <message>
      <source>North is up. The circle is the source, the blue line the plume's outline, and the arrow the way of the wind at 10 m. Grey is no data.</source>
      <translation>El norte está arriba. El círculo es la fuente, la línea azul el contorno de la pluma y la flecha el sentido del viento a 10 m. El gris indica falta de datos.</translation>
    </message>
    <message>
      <source>Not stated in the file</source>
      <translation>No consta en el archivo</translation>
    </message>
    <message>
      <source>Nothing farther away counts.</source>
      <translation>No cuenta nada que esté más lejos.</translation>
    </message>
    <message>
      <source>Nothing marks the plume. Give Plume polygons, or thresholds.</source>
      <translation>Nada delimita la pluma. Indique polígonos de Pluma o umbrales.</translation>
    </message>
    <message>
      <source>Nothing stands clear of the noise, which is {noise:.3g} {units} in a usual pixel.</source>
      <translation>Nada destaca sobre el ruido, que es de {noise:.3g} {units} en un píxel típico.</translation>
    </message>
    <message>
      <source>Number of hotspots</source>
      <translation>Número de puntos calientes</translation>
    </message>
    <message>
      <source>Number of plumes</source>
      <translation>Número de plumas</translation>
    </message>
    <message>
      <source>Number of views</source>
      <translation>Número de vistas</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Observación</translation>
    </message>
    <message>
      <source>Of a manifest that is not Unicode, such as 1250 or GBK. By default 1252.</source>
      <translation>De un manifiesto que no esté en Unicode, como 1250 o GBK. Por defecto, 1252.</translation>
    </message>
    <message>
      <source>Of a pinhole camera, between the outer edges of the swath. Sample 0 is on the left.</source>
      <translation>De una cámara estenopeica, entre los bordes exteriores de la franja. La muestra 0 está a la izquierda.</translation>
    </message>
    <message>
      <source>Of all gas. A rough figure serves: the rise goes as its cube root.</source>
      <translation>De todo el gas. Basta una cifra aproximada: el ascenso varía con su raíz cúbica.</translation>
    </message>
    <message>
      <source>Of nine. Scale j is 2^(j - 3) bands wide.</source>
      <translation>De un total de nueve. La escala j abarca 2^(j - 3) bandas.</translation>
    </message>
    <message>
      <source>Of one measurement, in the input's units. By default the background's scatter.</source>
      <translation>De una medición, en las unidades de la entrada. Por defecto, la dispersión del fondo.</translation>
    </message>
    <message>
      <source>Of the covariance toward its diagonal. By default 1e-4 for sparse, and otherwise 1e-7.</source>
      <translation>De la covarianza hacia su diagonal. Por defecto, 1e-4 para sparse y 1e-7 en los demás casos.</translation>
    </message>
    <message>
      <source>Of the effective wind. By default the calibration's own, or 12 %.</source>
      <translation>Del viento efectivo. Por defecto, el valor de la calibración, o el 12 %.</translation>
    </message>
    <message>
      <source>Of the first frame in the wind file. By default the file's middle.</source>
      <translation>De la primera imagen en el archivo de viento. Por defecto, la mitad del archivo.</translation>
    </message>
    <message>
      <source>Of the first line, in seconds or ISO 8601. With Line rate, it replaces Line times.</source>
      <translation>De la primera línea, en segundos o ISO 8601. Con Frecuencia de líneas, sustituye a Tiempos de las líneas.</translation>
    </message>
    <message>
      <source>Of the frames, in seconds.</source>
      <translation>De las imágenes, en segundos.</translation>
    </message>
    <message>
      <source>Of the same ground, well placed, from any sensor.</source>
      <translation>Del mismo terreno, bien georreferenciada, de cualquier sensor.</translation>
    </message>
    <message>
      <source>Of the scale of the columns.</source>
      <translation>De la escala de las columnas.</translation>
    </message>
    <message>
      <source>Of the whole scene, as the catalogue states it.</source>
      <translation>De toda la escena, según el catálogo.</translation>
    </message>
    <message>
      <source>Of them doubtful</source>
      <translation>De ellas, dudosas</translation>
    </message>
    <message>
      <source>Of this plume. An edit keeps the one that was chosen for it.</source>
      <translation>De esta pluma. Una edición conserva el método elegido.</translation>
    </message>
    <message>
      <source>Of {file}, only the {columns} x {rows} pixels around the plume or its source were read.</source>
      <translation>De {file} solo se leyeron los {columns} x {rows} píxeles en torno a la pluma o a su fuente.</translation>
    </message>
    <message>
      <source>Off-line wavelength (nm)</source>
      <translation>Longitud de onda fuera de línea (nm)</translation>
    </message>
    <message>
      <source>Offset (m/s)</source>
      <translation>Ordenada en el origen (m/s)</translation>
    </message>
    <message>
      <source>On a map, or a height for each pixel of the cube.</source>
      <translation>Georreferenciado, o con una altura por cada píxel del cubo.</translation>
    </message>
    <message>
      <source>On both sides of the plume. A line is fitted to it; by default nothing is subtracted.</source>
      <translation>A ambos lados de la pluma. Se le ajusta una recta; por defecto, no se resta nada.</translation>
    </message>
    <message>
      <source>On the score. By default 0.7 for wavelet, and from the false-alarm rate for robust.</source>
      <translation>Sobre la puntuación. Por defecto, 0.7 para wavelet, y según la tasa de falsas alarmas para robust.</translation>
    </message>
    <message>
      <source>On-line wavelength (nm)</source>
      <translation>Longitud de onda en línea (nm)</translation>
    </message>
    <message>
      <source>One for each frame, in the same order.</source>
      <translation>Uno por imagen, en el mismo orden.</translation>
    </message>
    <message>
      <source>One for each transect after the first. By default all legs are in the first raster.</source>
      <translation>Uno por cada transecto después del primero. Por defecto, todos los tramos están en el primer ráster.</translation>
    </message>
    <message>
      <source>One frame shows no motion. Set Wind speed or a wind file, or add a later frame so that the plume's velocity can be measured.</source>
      <translation>Una sola imagen no muestra movimiento. Defina Velocidad del viento o un archivo de viento, o añada una imagen posterior para poder medir la velocidad de la pluma.</translation>
    </message>
    <message>
      <source>One image shows no spread. The error is that of its fit, and too small.</source>
      <translation>Una sola imagen no muestra dispersión. El error es el de su ajuste, y es demasiado pequeño.</translation>
    </message>
    <message>
      <source>One leg of a track does not show the turbulence, so its interval lacks it.</source>
      <translation>Un solo tramo de una trayectoria no muestra la turbulencia, así que su intervalo no la incluye.</translation>
    </message>
    <message>
      <source>One of AFGL's six, with its gases rescaled to today.</source>
      <translation>Una de las seis de AFGL, con sus gases reescalados a los valores actuales.</translation>
    </message>
    <message>
      <source>One outline for each plume.</source>
      <translation>Un contorno por pluma.</translation>
    </message>
    <message>
      <source>One page with the maps, the rate and its budget.</source>
      <translation>Una página con los mapas, la tasa y su balance de errores.</translation>
    </message>
    <message>
      <source>One standard deviation of each pixel. That of a PlumeFlux retrieval, and EMIT's CH4UNCERT, are found beside the map.</source>
      <translation>Una desviación estándar de cada píxel. La de un mapa de PlumeFlux y el CH4UNCERT de EMIT se encuentran junto al mapa.</translation>
    </message>
    <message>
      <source>One standard deviation, in mol/m2.</source>
      <translation>Una desviación estándar, en mol/m2.</translation>
    </message>
    <message>
      <source>One standard deviation, in ppm m.</source>
      <translation>Una desviación estándar, en ppm m.</translation>
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation>Una desviación estándar.</translation>
    </message>
    <message>
      <source>One standard deviation. By default 30 % of the speed, as is typical of a reanalysis.</source>
      <translation>Una desviación estándar. Por defecto, el 30 % de la velocidad, típico de un reanálisis.</translation>
    </message>
    <message>
      <source>One standard deviation. By default the inventory is taken as exact.</source>
      <translation>Una desviación estándar. Por defecto el inventario se toma como exacto.</translation>
    </message>
    <message>
      <source>One standard deviation. It becomes an error of the wind.</source>
      <translation>Una desviación estándar. Se convierte en un error del viento.</translation>
    </message>
    <message>
      <source>One standard deviation. It widens the velocity's interval.</source>
      <translation>Una desviación estándar. Amplía el intervalo de la velocidad.</translation>
    </message>
    <message>
      <source>One value for all images, or one for each, as in 0.005;0.007.</source>
      <translation>Un valor para todas las imágenes o uno para cada una, por ejemplo 0.005;0.007.</translation>
    </message>
    <message>
      <source>Only an HTTP proxy can be used. Set one under Network in QGIS's options, or none.</source>
      <translation>Solo se puede usar un proxy HTTP. Configure uno en Red, en las opciones de QGIS, o ninguno.</translation>
    </message>
    <message>
      <source>Only features whose 5 x 5 mean is above this, in the frames' own values, are tracked. By default the plume is found from the scene's noise.</source>
      <translation>Solo se siguen los rasgos cuya media de 5 x 5 supera esto, en los valores de las propias imágenes. Por defecto, la pluma se detecta a partir del ruido de la escena.</translation>
    </message>
    <message>
      <source>Only some frames have times per pixel, so none of them are used.</source>
      <translation>Solo algunas imágenes tienen tiempos por píxel, así que no se usa ninguno.</translation>
    </message>
    <message>
      <source>Only the detectors that see it are filtered. By default all are.</source>
      <translation>Solo se filtran los detectores que la ven. Por defecto, todos.</translation>
    </message>
    <message>
      <source>Only this part is fetched. EMIT's radiance always comes whole.</source>
      <translation>Solo se descarga esta parte. La radiancia de EMIT siempre llega entera.</translation>
    </message>
    <message>
      <source>Only this part is read. By default all of it.</source>
      <translation>Solo se lee esta parte. Por defecto, todo.</translation>
    </message>
    <message>
      <source>Only what the map shows now</source>
      <translation>Solo lo que el mapa muestra ahora</translation>
    </message>
    <message>
      <source>Open a product</source>
      <translation>Abrir un producto</translation>
    </message>
    <message>
      <source>Open a scene</source>
      <translation>Abrir una escena</translation>
    </message>
    <message>
      <source>Open sample project</source>
      <translation>Abrir proyecto de ejemplo</translation>
    </message>
    <message>
      <source>Or keep its OBS file beside it, under the names that both came with.</source>
      <translation>O deje a su lado su archivo OBS, ambos con sus nombres originales.</translation>
    </message>
    <message>
      <source>Origins</source>
      <translation>Orígenes</translation>
    </message>
    <message>
      <source>Orthorectified</source>
      <translation>Ortorrectificado</translation>
    </message>
    <message>
      <source>Orthorectify</source>
      <translation>Ortorrectificar</translation>
    </message>
    <message>
      <source>Other gas joins it or lies around it</source>
      <translation>Otro gas se le une o la rodea</translation>
    </message>
    <message>
      <source>Other gas joins the plume {distance:.0f} m from the source, so the rate is taken before that.</source>
      <translation>Otro gas se une a la pluma a {distance:.0f} m de la fuente, así que la tasa se toma antes.</translation>
    </message>
    <message>
      <source>Other instrument</source>
      <translation>Otro instrumento</translation>
    </message>
    <message>
      <source>Other sources</source>
      <translation>Otras fuentes</translation>
    </message>
    <message>
      <source>Other sources cannot be '{text}'. Give up to {most}, each as metres east, metres north and kg/h, then a radius and a height if wanted. For example: 200,-50,100; -150,0,300,40.</source>
      <translation>Otras fuentes no puede ser '{text}'. Indique hasta {most}, cada una como metros al este, metros al norte y kg/h, y después un radio y una altura si se desea. Por ejemplo: 200,-50,100; -150,0,300,40.</translation>
    </message>
    <message>
      <source>Ours within 20 minutes, kg/h</source>
      <translation>La nuestra a menos de 20 minutos, kg/h</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contorno</translation>
    </message>
    <message>
      <source>Outlines a belt around a plume, without its faint edges and other enhancements.</source>
      <translation>Delimita un cinturón alrededor de una pluma, sin sus bordes tenues ni otros incrementos.</translation>
    </message>
    <message>
      <source>Outlines the plume that grows from a source. Without a source it outlines every plume in the scene, each with its likely origin: the good ones first, from the heaviest down.</source>
      <translation>Traza el contorno de la pluma que nace de una fuente. Sin fuente, traza el de todas las plumas de la escena, cada una con su origen probable: primero las buenas, de mayor a menor masa.</translation>
    </message>
    <message>
      <source>Outlines, with their names and any rates.</source>
      <translation>Contornos, con sus nombres y sus tasas, si las hay.</translation>
    </message>
    <message>
      <source>Outside the outline, only the methane that stands out is drawn.</source>
      <translation>Fuera del contorno solo se dibuja el metano que destaca.</translation>
    </message>
    <message>
      <source>Over the ground, for parallax. Frames from Split views bring their own.</source>
      <translation>Respecto al terreno, para el paralaje. Las imágenes de Dividir una línea de vuelo en vistas traen la suya.</translation>
    </message>
    <message>
      <source>Over the {span:g} s from {first} to {last}, the plume would move at {speed:.3g} m/s, which is no wind. Check Times, which are in seconds, and the pixel size.</source>
      <translation>En los {span:g} s de {first} a {last}, la pluma se movería a {speed:.3g} m/s, lo que no es un viento. Revise los Tiempos, que van en segundos, y el tamaño del píxel.</translation>
    </message>
    <message>
      <source>Overflights</source>
      <translation>Sobrevuelos</translation>
    </message>
    <message>
      <source>Overpass</source>
      <translation>Pasada</translation>
    </message>
    <message>
      <source>Overpasses</source>
      <translation>Pasadas</translation>
    </message>
    <message>
      <source>Overpasses or plumes</source>
      <translation>Pasadas o plumas</translation>
    </message>
    <message>
      <source>Overpasses that could not be fetched or finished this time: {count}. Run the same command again to retry them.</source>
      <translation>Pasadas que esta vez no se pudieron descargar o terminar: {count}. Ejecute de nuevo la misma orden para reintentarlas.</translation>
    </message>
    <message>
      <source>Overpasses that count for nothing</source>
      <translation>Pasadas que no cuentan</translation>
    </message>
    <message>
      <source>Overpasses: the last {shown} of {count}</source>
      <translation>Pasadas: las últimas {shown} de {count}</translation>
    </message>
    <message>
      <source>Own cross-sections</source>
      <translation>Secciones eficaces propias</translation>
    </message>
    <message>
      <source>Own profile</source>
      <translation>Perfil propio</translation>
    </message>
    <message>
      <source>Own signature</source>
      <translation>Firma propia</translation>
    </message>
    <message>
      <source>Own target</source>
      <translation>Objetivo propio</translation>
    </message>
    <message>
      <source>PLUMEFLUX_SERVICES names {file}, which must be a JSON file that gives an http or https address for any of: {names}.</source>
      <translation>PLUMEFLUX_SERVICES nombra {file}, que debe ser un archivo JSON con una dirección http o https para cualquiera de: {names}.</translation>
    </message>
    <message>
      <source>Packs a methane map, clear where there is no enhancement, with its plumes.</source>
      <translation>Empaqueta un mapa de metano, transparente donde no hay incremento, con sus plumas.</translation>
    </message>
    <message>
      <source>Pairs of frames</source>
      <translation>Pares de imágenes</translation>
    </message>
    <message>
      <source>Parallax: a plume {height:.1f} m up seems to drift at {speed:.2f} m/s, which is removed.</source>
      <translation>Paralaje: una pluma a {height:.1f} m de altura parece desplazarse a {speed:.2f} m/s, y se corrige.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <source>Passes without the plume.</source>
      <translation>Pasadas sin la pluma.</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>Pico</translation>
    </message>
    <message>
      <source>Percent is of this methane column. By default the file's own, or 4.08e19 with a warning.</source>
      <translation>El porcentaje se refiere a esta columna de metano. Por defecto, la del archivo, o 4.08e19 con un aviso.</translation>
    </message>
    <message>
      <source>Percent is taken of a typical sea-level column, {column:.3g} molecules/cm2. Set the background column to the scene's own.</source>
      <translation>El porcentaje se refiere a una columna típica al nivel del mar, {column:.3g} molecules/cm2. Defina como columna de fondo la de la propia escena.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <source>Persistence</source>
      <translation>Persistencia</translation>
    </message>
    <message>
      <source>Persistence is the share of days with a plume, so it depends on the sensor's limit. A clean overpass is a non-detection whose limit is not above the later plume's rate.</source>
      <translation>La persistencia es la fracción de días con pluma, por lo que depende del límite del sensor. Una pasada limpia es una no detección cuyo límite no supera la tasa de la pluma posterior.</translation>
    </message>
    <message>
      <source>Pixel size (m)</source>
      <translation>Tamaño de píxel (m)</translation>
    </message>
    <message>
      <source>Pixels</source>
      <translation>Píxeles</translation>
    </message>
    <message>
      <source>Pixels above this, in the input's units, are plume. By default it follows the noise.</source>
      <translation>Los píxeles por encima de esto, en las unidades de la entrada, son pluma. Por defecto, depende del ruido.</translation>
    </message>
    <message>
      <source>Pixels are square.</source>
      <translation>Los píxeles son cuadrados.</translation>
    </message>
    <message>
      <source>Pixels below it are left out. 1.65 parts foam from sea in Landsat.</source>
      <translation>Se omiten los píxeles por debajo. 1.65 separa la espuma del mar en Landsat.</translation>
    </message>
    <message>
      <source>Pixels of {along:.3g} m along and {across:.3g} m across the track go on to cells of {size:.4g} in {crs}.</source>
      <translation>Los píxeles de {along:.3g} m a lo largo y {across:.3g} m a lo ancho de la trayectoria pasan a celdas de {size:.4g} en {crs}.</translation>
    </message>
    <message>
      <source>Pixels of {file}: {pixels}.</source>
      <translation>Píxeles de {file}: {pixels}.</translation>
    </message>
    <message>
      <source>Planar weather has one steady point source and its own wind. For a wind file, other sources, a radius or a changing rate, set Weather, for example to shear.</source>
      <translation>El tiempo planar tiene una sola fuente puntual constante y su propio viento. Para un archivo de viento, otras fuentes, un radio o una tasa variable, ajuste Tiempo atmosférico, por ejemplo a shear.</translation>
    </message>
    <message>
      <source>Platform altitude (m)</source>
      <translation>Altitud de la plataforma (m)</translation>
    </message>
    <message>
      <source>Platform heading (degrees)</source>
      <translation>Rumbo de la plataforma (grados)</translation>
    </message>
    <message>
      <source>Platform speed</source>
      <translation>Velocidad de vuelo</translation>
    </message>
    <message>
      <source>Platform speed (m/s)</source>
      <translation>Velocidad de la plataforma (m/s)</translation>
    </message>
    <message>
      <source>Play frames</source>
      <translation>Animar imágenes</translation>
    </message>
    <message>
      <source>Plots appear once there is a rate.</source>
      <translation>Los gráficos aparecen cuando hay una tasa.</translation>
    </message>
    <message>
      <source>Plume</source>
      <translation>Pluma</translation>
    </message>
    <message>
      <source>Plume height</source>
      <translation>Altura de la pluma</translation>
    </message>
    <message>
      <source>Plume height (m)</source>
      <translation>Altura de la pluma (m)</translation>
    </message>
    <message>
      <source>Plume height allows for shear. Without the platform's figures, parallax stays in.</source>
      <translation>La altura de la pluma tiene en cuenta la cizalladura. Sin los datos de la plataforma, el paralaje no se corrige.</translation>
    </message>
    <message>
      <source>Plume height uncertainty (m)</source>
      <translation>Incertidumbre de la altura de la pluma (m)</translation>
    </message>
    <message>
      <source>Plume height used for parallax (m)</source>
      <translation>Altura de la pluma usada para el paralaje (m)</translation>
    </message>
    <message>
      <source>Plume length</source>
      <translation>Longitud de la pluma</translation>
    </message>
    <message>
      <source>Plume length and Calibration belong to IME. Set Rate method to ime, or reset them.</source>
      <translation>Longitud de la pluma y Calibración son propias de IME. Ponga Método de la tasa en ime o restablézcalas.</translation>
    </message>
    <message>
      <source>Plume mask</source>
      <translation>Máscara de pluma</translation>
    </message>
    <message>
      <source>Plume polygon {number} holds no pixel of {file}, and is left out.</source>
      <translation>El polígono {number} de Pluma no contiene ningún píxel de {file} y se omite.</translation>
    </message>
    <message>
      <source>Plume polygons overlap, so the total counts some gas twice.</source>
      <translation>Los polígonos de Pluma se superponen, así que el total cuenta dos veces parte del gas.</translation>
    </message>
    <message>
      <source>Plume rise needs the distance from the stack. Give Source, or that distance.</source>
      <translation>El ascenso de la pluma necesita la distancia a la chimenea. Indique Fuente o esa distancia.</translation>
    </message>
    <message>
      <source>Plume velocity</source>
      <translation>Velocidad de la pluma</translation>
    </message>
    <message>
      <source>Plume velocity from frames</source>
      <translation>Velocidad de la pluma a partir de imágenes</translation>
    </message>
    <message>
      <source>Plume velocity: {speed:.2f} m/s (95 %: {low:.2f} to {high:.2f}) from {direction:.0f} degrees.</source>
      <translation>Velocidad de la pluma: {speed:.2f} m/s (95 %: de {low:.2f} a {high:.2f}) desde {direction:.0f} grados.</translation>
    </message>
    <message>
      <source>Plume {number}</source>
      <translation>Pluma {number}</translation>
    </message>
    <message>
      <source>PlumeFlux itself failed ({cause}). Please report it.</source>
      <translation>Ha fallado el propio PlumeFlux ({cause}). Por favor, notifíquelo.</translation>
    </message>
    <message>
      <source>PlumeFlux results</source>
      <translation>Resultados de PlumeFlux</translation>
    </message>
    <message>
      <source>Plumes</source>
      <translation>Plumas</translation>
    </message>
    <message>
      <source>Plumes given as files need a mask. Set Threshold or Plume.</source>
      <translation>Las plumas indicadas como archivos necesitan una máscara. Defina Umbral o Pluma.</translation>
    </message>
    <message>
      <source>Plumes were seen, but none has a rate</source>
      <translation>Se vieron plumas, pero ninguna tiene tasa</translation>
    </message>
    <message>
      <source>Points along the line, with the column and the background's fit.</source>
      <translation>Puntos a lo largo de la línea, con la columna y el ajuste del fondo.</translation>
    </message>
    <message>
      <source>Points in flight order, or a table with lat and lon.</source>
      <translation>Puntos en el orden del vuelo, o una tabla con lat y lon.</translation>
    </message>
    <message>
      <source>Points outside the model's area, hours or levels are left out.</source>
      <translation>Se omiten los puntos fuera del área, las horas o los niveles del modelo.</translation>
    </message>
    <message>
      <source>Positive looks forward.</source>
      <translation>Un valor positivo mira hacia delante.</translation>
    </message>
    <message>
      <source>Positive looks left.</source>
      <translation>Un valor positivo mira a la izquierda.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Precisión</translation>
    </message>
    <message>
      <source>Precision and accuracy</source>
      <translation>Precisión y exactitud</translation>
    </message>
    <message>
      <source>Precision of a point (ppb)</source>
      <translation>Precisión de un punto (ppb)</translation>
    </message>
    <message>
      <source>Pressure (hPa)</source>
      <translation>Presión (hPa)</translation>
    </message>
    <message>
      <source>Pressure for ppm m (hPa)</source>
      <translation>Presión para ppm m (hPa)</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Anterior</translation>
    </message>
    <message>
      <source>Print layout</source>
      <translation>Composición de impresión</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>Producto</translation>
    </message>
    <message>
      <source>Products</source>
      <translation>Productos</translation>
    </message>
    <message>
      <source>Products to choose from, as in 4.1;6.6;4.8. Or a measured velocity, as in 4+-0.2.</source>
      <translation>Productos entre los que elegir, por ejemplo 4.1;6.6;4.8. O una velocidad medida, por ejemplo 4+-0.2.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Perfiles</translation>
    </message>
    <message>
      <source>Published plumes</source>
      <translation>Plumas publicadas</translation>
    </message>
    <message>
      <source>Published plumes are left out at sites that have overpasses of your own, because a list omits its non-detections.</source>
      <translation>Las plumas publicadas se excluyen en los sitios con pasadas propias, porque una lista omite sus no detecciones.</translation>
    </message>
    <message>
      <source>Publisher</source>
      <translation>Editor</translation>
    </message>
    <message>
      <source>Pulse pairs left out</source>
      <translation>Pares de pulsos omitidos</translation>
    </message>
    <message>
      <source>Pulses</source>
      <translation>Pulsos</translation>
    </message>
    <message>
      <source>Puts a raw image on a north-up map, with no holes and with its mass kept. Bands of uncertainty are propagated, and bands of flags take the nearest pixel.</source>
      <translation>Proyecta una imagen en bruto en un mapa orientado al norte, sin huecos y conservando su masa. Las bandas de incertidumbre se propagan y las de indicadores toman el píxel más cercano.</translation>
    </message>
    <message>
      <source>Puts a spectrometer's radiance, an OBS or MASK file, an EMIT methane product, or the SWIR reflectance of Sentinel-2 or Landsat on the map, the right way up. Values come from the nearest pixel. The matched filter does not need this step, and does better on the product as downloaded.</source>
      <translation>Sitúa en el mapa, bien orientada, la radiancia de un espectrómetro, un archivo OBS o MASK, un producto de metano de EMIT o la reflectancia SWIR de Sentinel-2 o Landsat. Los valores se toman del píxel más cercano. El filtro adaptado no necesita este paso, y funciona mejor con el producto tal como se descargó.</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Calidad</translation>
    </message>
    <message>
      <source>Quantified plumes</source>
      <translation>Plumas cuantificadas</translation>
    </message>
    <message>
      <source>Quantify emission rate</source>
      <translation>Cuantificar la tasa de emisión</translation>
    </message>
    <message>
      <source>Quantile</source>
      <translation>Cuantil</translation>
    </message>
    <message>
      <source>RATIO is missing. Give it, or the table of Calibrate ratio. The plume's own pixels give {ratio:.3f}, which would hide it.</source>
      <translation>Falta RATIO. Indíquelo, o indique la tabla de Calibrar el cociente. Los píxeles de la propia pluma dan {ratio:.3f}, lo que la ocultaría.</translation>
    </message>
    <message>
      <source>RMS difference of speed (m/s)</source>
      <translation>Diferencia RMS de velocidad (m/s)</translation>
    </message>
    <message>
      <source>RMS, of the log radiance.</source>
      <translation>RMS del logaritmo de la radiancia.</translation>
    </message>
    <message>
      <source>Radiance</source>
      <translation>Radiancia</translation>
    </message>
    <message>
      <source>Radiance of an imaging spectrometer…</source>
      <translation>Radiancia de un espectrómetro de imagen…</translation>
    </message>
    <message>
      <source>Radiance units</source>
      <translation>Unidades de radiancia</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>Rasters of the further legs</source>
      <translation>Rásteres de los demás tramos</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Tasa</translation>
    </message>
    <message>
      <source>Rate (kg/h)</source>
      <translation>Tasa (kg/h)</translation>
    </message>
    <message>
      <source>Rate along a lidar track</source>
      <translation>Tasa a lo largo de una trayectoria lidar</translation>
    </message>
    <message>
      <source>Rate along the plume</source>
      <translation>Tasa a lo largo de la pluma</translation>
    </message>
    <message>
      <source>Rate and its sensitivities</source>
      <translation>Tasa y sus sensibilidades</translation>
    </message>
    <message>
      <source>Rate by IME</source>
      <translation>Tasa por IME</translation>
    </message>
    <message>
      <source>Rate by Monte Carlo</source>
      <translation>Tasa por Monte Carlo</translation>
    </message>
    <message>
      <source>Rate by area</source>
      <translation>Tasa por área</translation>
    </message>
    <message>
      <source>Rate by cross-section flux</source>
      <translation>Tasa por flujo en secciones transversales</translation>
    </message>
    <message>
      <source>Rate by integrated mass enhancement (IME)</source>
      <translation>Tasa por incremento de masa integrado (IME)</translation>
    </message>
    <message>
      <source>Rate from EMIT radiance</source>
      <translation>Tasa a partir de radiancia de EMIT</translation>
    </message>
    <message>
      <source>Rate from Sentinel-2 or Landsat bands</source>
      <translation>Tasa a partir de bandas de Sentinel-2 o Landsat</translation>
    </message>
    <message>
      <source>Rate from a leg of spectra</source>
      <translation>Tasa a partir de los espectros de un tramo</translation>
    </message>
    <message>
      <source>Rate from a lidar's pulses</source>
      <translation>Tasa a partir de pulsos de lidar</translation>
    </message>
    <message>
      <source>Rate from a pitching flight line</source>
      <translation>Tasa a partir de una línea de vuelo con cabeceo</translation>
    </message>
    <message>
      <source>Rate from a thermal cube</source>
      <translation>Tasa a partir de un cubo térmico</translation>
    </message>
    <message>
      <source>Rate is that of the last area, {area}.</source>
      <translation>Tasa es la de la última área, {area}.</translation>
    </message>
    <message>
      <source>Rate is the mean of {count} legs. If sources lie between them, use Combine legs by area.</source>
      <translation>Tasa es la media de {count} tramos. Si hay fuentes entre ellos, use Combinar tramos por área.</translation>
    </message>
    <message>
      <source>Rate is the total of {count} sources.</source>
      <translation>Tasa es el total de {count} fuentes.</translation>
    </message>
    <message>
      <source>Rate method</source>
      <translation>Método de la tasa</translation>
    </message>
    <message>
      <source>Rate of each area</source>
      <translation>Tasa de cada área</translation>
    </message>
    <message>
      <source>Rate that is found half of the time (kg/h)</source>
      <translation>Tasa que se encuentra la mitad de las veces (kg/h)</translation>
    </message>
    <message>
      <source>Rate that is found nine times in ten (kg/h)</source>
      <translation>Tasa que se encuentra nueve de cada diez veces (kg/h)</translation>
    </message>
    <message>
      <source>Rate: column times outward velocity, summed along arcs around the source. This is the cross-sectional flux of Varon et al. 2018, Atmos. Meas. Tech. 11, 5673.</source>
      <translation>Tasa: columna por velocidad hacia fuera, sumada a lo largo de arcos alrededor de la fuente. Es el flujo transversal de Varon et al. 2018, Atmos. Meas. Tech. 11, 5673.</translation>
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673).</source>
      <translation>Tasa: viento efectivo por masa entre la longitud {length} (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673).</translation>
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length, averaged over the frames.</source>
      <translation>Tasa: viento efectivo por masa entre la longitud {length}, promediada sobre las imágenes.</translation>
    </message>
    <message>
      <source>Rate: the mass budget between the first frame and the last. The gas inside an arc around the source gains what the source emits and loses what crosses the arc, so the rate is that flux (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) plus the gain in mass. Up to five stretches of the plume each give such a budget and a flux alone. The rate is their mean under the weights that leave the least variance, so the less sure the gain in mass, the more the flux counts.</source>
      <translation>Tasa: el balance de masa entre la primera imagen y la última. El gas dentro de un arco alrededor de la fuente gana lo que esta emite y pierde lo que cruza el arco, así que la tasa es ese flujo (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) más la ganancia de masa. Hasta cinco tramos de la pluma dan cada uno un balance así y un flujo solo. La tasa es su media con los pesos de mínima varianza: cuanto más incierta es la ganancia de masa, más cuenta el flujo.</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Cociente</translation>
    </message>
    <message>
      <source>Ratio c</source>
      <translation>Cociente c</translation>
    </message>
    <message>
      <source>Ratio used</source>
      <translation>Cociente usado</translation>
    </message>
    <message>
      <source>Ratios</source>
      <translation>Cocientes</translation>
    </message>
    <message>
      <source>Raw image</source>
      <translation>Imagen en bruto</translation>
    </message>
    <message>
      <source>Reads the column along a line, and fits a straight line to its background.</source>
      <translation>Lee la columna a lo largo de una línea y ajusta una recta a su fondo.</translation>
    </message>
    <message>
      <source>Reads the wind from a weather model or an instrument's table, at 10 m or as the mean of the boundary layer, with its error.</source>
      <translation>Lee el viento de un modelo meteorológico o de la tabla de un instrumento, a 10 m o como media de la capa límite, con su error.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Reasons for the verdict</source>
      <translation>Motivos del veredicto</translation>
    </message>
    <message>
      <source>Recurrence</source>
      <translation>Recurrencia</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Reference SWIR1</source>
      <translation>SWIR1 de referencia</translation>
    </message>
    <message>
      <source>Reference SWIR2</source>
      <translation>SWIR2 de referencia</translation>
    </message>
    <message>
      <source>Reference XCH4 (ppb)</source>
      <translation>XCH4 de referencia (ppb)</translation>
    </message>
    <message>
      <source>Reference date</source>
      <translation>Fecha de referencia</translation>
    </message>
    <message>
      <source>Reference image</source>
      <translation>Imagen de referencia</translation>
    </message>
    <message>
      <source>Reference products</source>
      <translation>Productos de referencia</translation>
    </message>
    <message>
      <source>Reference sensor</source>
      <translation>Sensor de referencia</translation>
    </message>
    <message>
      <source>Reference solar zenith</source>
      <translation>Ángulo cenital solar de referencia</translation>
    </message>
    <message>
      <source>Reference view zenith</source>
      <translation>Ángulo cenital de observación de referencia</translation>
    </message>
    <message>
      <source>Reflectance offset</source>
      <translation>Desplazamiento de reflectancia</translation>
    </message>
    <message>
      <source>Reflectance offset makes much of {file} negative, so its counts do not hold that offset. Set it to 0, or give the products themselves.</source>
      <translation>El desplazamiento de reflectancia vuelve negativa buena parte de {file}, así que sus cuentas no lo contienen. Póngalo a 0 o indique los propios productos.</translation>
    </message>
    <message>
      <source>Reflectance scale</source>
      <translation>Escala de reflectancia</translation>
    </message>
    <message>
      <source>Regions set to zero, as their spectrum is not the gas's: {count}.</source>
      <translation>Regiones puestas a cero porque su espectro no es el del gas: {count}.</translation>
    </message>
    <message>
      <source>Regions with a score above {threshold:.2f}: {count}.</source>
      <translation>Regiones con puntuación superior a {threshold:.2f}: {count}.</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>Rechazar</translation>
    </message>
    <message>
      <source>Rejected.</source>
      <translation>Rechazado.</translation>
    </message>
    <message>
      <source>Rejected. It has no rate.</source>
      <translation>Rechazado. No tiene tasa.</translation>
    </message>
    <message>
      <source>Relative humidity (%)</source>
      <translation>Humedad relativa (%)</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <source>Remove misregistration</source>
      <translation>Corregir el error de registro</translation>
    </message>
    <message>
      <source>Removes the background.</source>
      <translation>Elimina el fondo.</translation>
    </message>
    <message>
      <source>Removes this plume.</source>
      <translation>Elimina esta pluma.</translation>
    </message>
    <message>
      <source>Rename or remove the wrong one.</source>
      <translation>Cambie el nombre de la incorrecta o elimínela.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Remuestreo</translation>
    </message>
    <message>
      <source>Resolution (nm)</source>
      <translation>Resolución (nm)</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Result, kg/h</source>
      <translation>Resultado, kg/h</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Roughness length (m)</source>
      <translation>Longitud de rugosidad (m)</translation>
    </message>
    <message>
      <source>Row {row} of {file} has neither a SWIR1 file nor a c. Fill one in.</source>
      <translation>La fila {row} de {file} no tiene archivo SWIR1 ni c. Indique uno.</translation>
    </message>
    <message>
      <source>Rows hold</source>
      <translation>Las filas contienen</translation>
    </message>
    <message>
      <source>Rows of Find scenes.</source>
      <translation>Filas de «Buscar escenas».</translation>
    </message>
    <message>
      <source>Rows of another gas than methane are left out: {count}.</source>
      <translation>Se omiten las filas de un gas distinto del metano: {count}.</translation>
    </message>
    <message>
      <source>Rows of one overpass were added, but may be versions of one plume. Give each row its scene or its position</source>
      <translation>Se sumaron filas de una pasada, pero pueden ser versiones de una misma pluma. Dé a cada fila su escena o su posición</translation>
    </message>
    <message>
      <source>Rows of swir1 and swir2 (files), tau1 and tau2 (thresholds). Or a finished column c.</source>
      <translation>Filas de swir1 y swir2 (archivos), tau1 y tau2 (umbrales). O una columna c ya calculada.</translation>
    </message>
    <message>
      <source>Rows of time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; and s_on2, s_off2.</source>
      <translation>Filas de time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; y s_on2, s_off2.</translation>
    </message>
    <message>
      <source>Rows of u10 (m/s) and rate (kg/h), with mass (kg) and length (m) or else with a file.</source>
      <translation>Filas de u10 (m/s) y rate (kg/h), con mass (kg) y length (m) o bien con file.</translation>
    </message>
    <message>
      <source>Rows that gave way to a newer one of the same overpass: {count}.</source>
      <translation>Filas sustituidas por otra más reciente de la misma pasada: {count}.</translation>
    </message>
    <message>
      <source>Rows with neither a site nor a position are left out: {count}.</source>
      <translation>Se omiten las filas sin sitio ni posición: {count}.</translation>
    </message>
    <message>
      <source>Rows within a minute are one overpass. Its plumes are added, and of two versions the newer counts. The overpasses of one day share that day's weight, and days are taken as independent.</source>
      <translation>Las filas dentro de un minuto son una pasada. Sus plumas se suman, y de dos versiones cuenta la más reciente. Las pasadas de un día se reparten su peso, y los días se consideran independientes.</translation>
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of this length join them.</source>
      <translation>Las filas sin nombre de sitio forman un sitio si las unen pasos de esta longitud.</translation>
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of {metres:g} m join them. Plumes that are placed only to kilometres are grouped among themselves.</source>
      <translation>Las filas sin nombre de sitio forman un sitio si las unen pasos de {metres:g} m. Las plumas situadas solo con precisión de kilómetros se agrupan entre sí.</translation>
    </message>
    <message>
      <source>SWIR1</source>
      <translation>SWIR1</translation>
    </message>
    <message>
      <source>SWIR1 and SWIR2 are both {file}'s same band. Give two.</source>
      <translation>SWIR1 y SWIR2 son la misma banda de {file}. Indique dos distintas.</translation>
    </message>
    <message>
      <source>SWIR1 band</source>
      <translation>Banda SWIR1</translation>
    </message>
    <message>
      <source>SWIR1 over SWIR2 without methane. By default it is fitted.</source>
      <translation>SWIR1 entre SWIR2 sin metano. Por defecto, se ajusta.</translation>
    </message>
    <message>
      <source>SWIR2</source>
      <translation>SWIR2</translation>
    </message>
    <message>
      <source>SWIR2 band</source>
      <translation>Banda SWIR2</translation>
    </message>
    <message>
      <source>Sample data</source>
      <translation>Datos de ejemplo</translation>
    </message>
    <message>
      <source>Sample of members</source>
      <translation>Muestra de miembros</translation>
    </message>
    <message>
      <source>Saturation</source>
      <translation>Saturación</translation>
    </message>
    <message>
      <source>Save the figure…</source>
      <translation>Guardar la figura…</translation>
    </message>
    <message>
      <source>Saved as {file}.</source>
      <translation>Guardado como {file}.</translation>
    </message>
    <message>
      <source>Scafutto and Souza Filho found plumes in the MWIR only with {limits}. Your scene is outside that, so a plume may well be missed.</source>
      <translation>Scafutto y Souza Filho solo encontraron plumas en el MWIR con {limits}. Su escena no cumple esas condiciones, así que es fácil que una pluma pase inadvertida.</translation>
    </message>
    <message>
      <source>Scan speed (m/s)</source>
      <translation>Velocidad de barrido (m/s)</translation>
    </message>
    <message>
      <source>Scatter between legs</source>
      <translation>Dispersión entre tramos</translation>
    </message>
    <message>
      <source>Scatter of the background (%)</source>
      <translation>Dispersión del fondo (%)</translation>
    </message>
    <message>
      <source>Scene</source>
      <translation>Escena</translation>
    </message>
    <message>
      <source>Scenes</source>
      <translation>Escenas</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Puntuación</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Search lists the candidates of the whole scene.</source>
      <translation>Buscar enumera los candidatos de toda la escena.</translation>
    </message>
    <message>
      <source>Seconds after the first frame, each with a multiple of the main source's rate, as in: -60=1; -50=2.5. Straight lines join them. Not for planar weather.</source>
      <translation>Segundos tras la primera imagen, cada uno con un múltiplo de la tasa de la fuente principal, como en: -60=1; -50=2.5. Se unen con líneas rectas. No se aplica al tiempo planar.</translation>
    </message>
    <message>
      <source>Seconds since the gas was released</source>
      <translation>Segundos desde la emisión del gas</translation>
    </message>
    <message>
      <source>Section spacing (m)</source>
      <translation>Separación entre secciones (m)</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Secciones</translation>
    </message>
    <message>
      <source>Sections this far apart are independent. By default it is measured on the leg.</source>
      <translation>Las secciones separadas por esta distancia son independientes. Por defecto, se mide en el tramo.</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilidad</translation>
    </message>
    <message>
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <source>Sensor products</source>
      <translation>Productos de sensores</translation>
    </message>
    <message>
      <source>Sentinel-2 L1C or Landsat 8 or 9 level 1: the folder, zip, tar or metadata file.</source>
      <translation>Sentinel-2 L1C o Landsat 8 o 9 de nivel 1: la carpeta, el zip, el tar o el archivo de metadatos.</translation>
    </message>
    <message>
      <source>Sentinel-2 or Landsat…</source>
      <translation>Sentinel-2 o Landsat…</translation>
    </message>
    <message>
      <source>Separates temperature from emissivity. It takes ISAC's surface radiance, or radiance at the sensor, which it compensates first.</source>
      <translation>Separa la temperatura de la emisividad. Admite la radiancia de superficie de ISAC, o la radiancia en el sensor, que compensa primero.</translation>
    </message>
    <message>
      <source>Set Rate method to flux.</source>
      <translation>Ponga el método de tasa en flux.</translation>
    </message>
    <message>
      <source>Set Rate method to ime.</source>
      <translation>Ponga Método de la tasa en ime.</translation>
    </message>
    <message>
      <source>Several plumes of one overpass were added</source>
      <translation>Se sumaron varias plumas de una pasada</translation>
    </message>
    <message>
      <source>Several sources need Plume polygons, to tell their gas apart. Run Plume mask.</source>
      <translation>Con varias fuentes se necesitan polígonos de Pluma para distinguir su gas. Ejecute Máscara de pluma.</translation>
    </message>
    <message>
      <source>Share of members with no positive rate</source>
      <translation>Proporción de miembros sin tasa positiva</translation>
    </message>
    <message>
      <source>Shared error (%)</source>
      <translation>Error común (%)</translation>
    </message>
    <message>
      <source>Shared errors</source>
      <translation>Errores compartidos</translation>
    </message>
    <message>
      <source>Shortest reversal (m)</source>
      <translation>Retroceso mínimo (m)</translation>
    </message>
    <message>
      <source>Shortest wavelength (nm)</source>
      <translation>Longitud de onda mínima (nm)</translation>
    </message>
    <message>
      <source>Shows the table of all scenes, and the plots.</source>
      <translation>Muestra la tabla de todas las escenas y los gráficos.</translation>
    </message>
    <message>
      <source>Shrinkage</source>
      <translation>Contracción</translation>
    </message>
    <message>
      <source>Simulate a plume</source>
      <translation>Simular una pluma</translation>
    </message>
    <message>
      <source>Simulated plumes</source>
      <translation>Plumas simuladas</translation>
    </message>
    <message>
      <source>Simulates a plume to try.</source>
      <translation>Simula una pluma de prueba.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Sitio</translation>
    </message>
    <message>
      <source>Site total</source>
      <translation>Total del sitio</translation>
    </message>
    <message>
      <source>Site totals</source>
      <translation>Totales por sitio</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Emplazamientos</translation>
    </message>
    <message>
      <source>Sites: {count} of {all}.</source>
      <translation>Sitios: {count} de {all}.</translation>
    </message>
    <message>
      <source>Sites: {count}. With a plume: {seen}.</source>
      <translation>Sitios: {count}. Con pluma: {seen}.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <source>Smear every second frame</source>
      <translation>Difuminar una de cada dos imágenes</translation>
    </message>
    <message>
      <source>Smooth a table</source>
      <translation>Suavizar una tabla</translation>
    </message>
    <message>
      <source>Smoothing (s)</source>
      <translation>Suavizado (s)</translation>
    </message>
    <message>
      <source>So near a pole, no map in longitude and latitude is true to scale.</source>
      <translation>Tan cerca de un polo, ningún mapa en longitud y latitud guarda la escala.</translation>
    </message>
    <message>
      <source>Solar zenith angle (degrees)</source>
      <translation>Ángulo cenital solar (grados)</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Source height (m)</source>
      <translation>Altura de la fuente (m)</translation>
    </message>
    <message>
      <source>Source is far outside the Plume polygon. Check its CRS.</source>
      <translation>Fuente está muy lejos del polígono de Pluma. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>Source is not on the Earth. Give it as 'longitude,latitude [EPSG:4326]'.</source>
      <translation>Fuente no está en la Tierra. Indíquela como 'longitud,latitud [EPSG:4326]'.</translation>
    </message>
    <message>
      <source>Source radius (m)</source>
      <translation>Radio de la fuente (m)</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Fuentes</translation>
    </message>
    <message>
      <source>Sources from a layer</source>
      <translation>Fuentes de una capa</translation>
    </message>
    <message>
      <source>Sources that lie far outside {scene} are left out, {count} in all: {names}.</source>
      <translation>Se omiten las fuentes que quedan muy fuera de {scene}, {count} en total: {names}.</translation>
    </message>
    <message>
      <source>Spectra</source>
      <translation>Espectros</translation>
    </message>
    <message>
      <source>Spectra without a result: {causes}.</source>
      <translation>Espectros sin resultado: {causes}.</translation>
    </message>
    <message>
      <source>Spectral wavelet transform</source>
      <translation>Transformada wavelet espectral</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <source>Speed (m/s)</source>
      <translation>Velocidad (m/s)</translation>
    </message>
    <message>
      <source>Split a flight line into views</source>
      <translation>Dividir una línea de vuelo en vistas</translation>
    </message>
    <message>
      <source>Splits a track into legs at its turns, and sums column times the wind across each step through the plume. The points may be uneven, and the track may wander.</source>
      <translation>Divide una trayectoria en tramos por sus giros, y suma la columna por el viento transversal a cada paso a través de la pluma. Los puntos pueden ser irregulares y la trayectoria, sinuosa.</translation>
    </message>
    <message>
      <source>Stack diameter (m)</source>
      <translation>Diámetro de la chimenea (m)</translation>
    </message>
    <message>
      <source>Stack flow (kg/h)</source>
      <translation>Caudal de la chimenea (kg/h)</translation>
    </message>
    <message>
      <source>Stack height (m)</source>
      <translation>Altura de la chimenea (m)</translation>
    </message>
    <message>
      <source>Standard deviation (kg/h)</source>
      <translation>Desviación estándar (kg/h)</translation>
    </message>
    <message>
      <source>Standard deviation ({unit})</source>
      <translation>Desviación típica ({unit})</translation>
    </message>
    <message>
      <source>Standard deviation between images</source>
      <translation>Desviación estándar entre imágenes</translation>
    </message>
    <message>
      <source>Standard deviation of a pixel, new in every frame.</source>
      <translation>Desviación estándar de un píxel, con ruido nuevo en cada imagen.</translation>
    </message>
    <message>
      <source>Standard deviation of each component (m)</source>
      <translation>Desviación estándar de cada componente (m)</translation>
    </message>
    <message>
      <source>Standard deviation of each later frame's offset from the first.</source>
      <translation>Desviación estándar del desplazamiento de cada imagen posterior respecto a la primera.</translation>
    </message>
    <message>
      <source>Standard deviation of the false signal from the ground, the same in every frame.</source>
      <translation>Desviación estándar de la señal falsa del terreno, igual en todas las imágenes.</translation>
    </message>
    <message>
      <source>Standard deviation of the rate (kg/h)</source>
      <translation>Desviación estándar de la tasa (kg/h)</translation>
    </message>
    <message>
      <source>Standard deviation of the residuals (m/s)</source>
      <translation>Desviación estándar de los residuos (m/s)</translation>
    </message>
    <message>
      <source>Standard deviation of the speed (m/s)</source>
      <translation>Desviación estándar de la velocidad (m/s)</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Hora de inicio</translation>
    </message>
    <message>
      <source>Statistics are by column.</source>
      <translation>Las estadísticas son por columna.</translation>
    </message>
    <message>
      <source>Statistics are by detector, through the GLT.</source>
      <translation>Las estadísticas son por detector, mediante la GLT.</translation>
    </message>
    <message>
      <source>Statistics are by scene.</source>
      <translation>Las estadísticas son por escena.</translation>
    </message>
    <message>
      <source>Statistics by</source>
      <translation>Estadísticas por</translation>
    </message>
    <message>
      <source>Step (cm-1)</source>
      <translation>Paso (cm-1)</translation>
    </message>
    <message>
      <source>Suggest</source>
      <translation>Sugerir</translation>
    </message>
    <message>
      <source>Suggest background areas</source>
      <translation>Sugerir áreas de fondo</translation>
    </message>
    <message>
      <source>Sums column times wind through many sections across a plume, either parallel to a flight leg or along a curve from the source, with the error budget of Krautwurst et al. (2025).</source>
      <translation>Suma la columna por el viento en muchas secciones que cruzan una pluma, paralelas a un tramo de vuelo o a lo largo de una curva desde la fuente, con el balance de errores de Krautwurst et al. (2025).</translation>
    </message>
    <message>
      <source>Surface file</source>
      <translation>Archivo de superficie</translation>
    </message>
    <message>
      <source>Surface pressure (hPa)</source>
      <translation>Presión en superficie (hPa)</translation>
    </message>
    <message>
      <source>Surface pressure for ppb (hPa)</source>
      <translation>Presión en superficie para ppb (hPa)</translation>
    </message>
    <message>
      <source>Surface radiance</source>
      <translation>Radiancia de superficie</translation>
    </message>
    <message>
      <source>Surface temperature</source>
      <translation>Temperatura de superficie</translation>
    </message>
    <message>
      <source>Swath width (m)</source>
      <translation>Anchura de la franja (m)</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Table of images</source>
      <translation>Tabla de imágenes</translation>
    </message>
    <message>
      <source>Table of ratios</source>
      <translation>Tabla de cocientes</translation>
    </message>
    <message>
      <source>Table of winds</source>
      <translation>Tabla de vientos</translation>
    </message>
    <message>
      <source>Tabulate absorption spectra (spectroscopy)</source>
      <translation>Tabular espectros de absorción (espectroscopía)</translation>
    </message>
    <message>
      <source>Take it off with Background shift.</source>
      <translation>Réstelo con Desplazamiento del fondo.</translation>
    </message>
    <message>
      <source>Takes a belt around the plume as background.</source>
      <translation>Toma como fondo un cinturón alrededor de la pluma.</translation>
    </message>
    <message>
      <source>Takes each row of a manifest, whether maps, frames or raw products, to a rate. A bad scene fails only its own row, and a run that was stopped resumes.</source>
      <translation>Obtiene una tasa para cada fila de un manifiesto, ya sean mapas, imágenes o productos en bruto. Una escena defectuosa solo hace fallar su fila, y una ejecución interrumpida se reanuda.</translation>
    </message>
    <message>
      <source>Takes the image's pixel under each point of a lidar's track, and gives both instruments' anomalies and fluxes along it.</source>
      <translation>Toma el píxel de la imagen bajo cada punto de la trayectoria de un lidar, y da las anomalías y los flujos de ambos instrumentos a lo largo de ella.</translation>
    </message>
    <message>
      <source>Takes the noise and the continuum off each spectrum, with the second derivative of a Gaussian.</source>
      <translation>Elimina el ruido y el continuo de cada espectro con la segunda derivada de una gaussiana.</translation>
    </message>
    <message>
      <source>Target spectrum</source>
      <translation>Espectro objetivo</translation>
    </message>
    <message>
      <source>Tells how large a source would have been found at one place in one scene. It adds simulated plumes to the map there, and searches for them as Quantify does.</source>
      <translation>Indica qué tamaño debería tener una fuente para ser encontrada en un lugar de una escena. Añade allí plumas simuladas al mapa y las busca como lo hace Cuantificar.</translation>
    </message>
    <message>
      <source>Tells how often each site emits and how much in a year, with an interval. A non-detection counts by its detection limit, and each overpass counts once.</source>
      <translation>Indica con qué frecuencia emite cada sitio y cuánto en un año, con un intervalo. Una no detección cuenta según su límite de detección, y cada pasada cuenta una vez.</translation>
    </message>
    <message>
      <source>Tells where to look for a faint plume, and which end of a plume is its origin.</source>
      <translation>Indica dónde buscar una pluma tenue y qué extremo de una pluma es su origen.</translation>
    </message>
    <message>
      <source>Temperature for ppm m (K)</source>
      <translation>Temperatura para ppm m (K)</translation>
    </message>
    <message>
      <source>That is nearly along the transect: use one across the wind, or check Wind from.</source>
      <translation>Es casi paralelo al transecto: use uno transversal al viento o compruebe Procedencia del viento.</translation>
    </message>
    <message>
      <source>That is outside its reach: check the place.</source>
      <translation>Eso queda fuera de su alcance: compruebe el lugar.</translation>
    </message>
    <message>
      <source>That is significant at 95 %.</source>
      <translation>Es significativo al 95 %.</translation>
    </message>
    <message>
      <source>That is too long to bridge: cut the image there.</source>
      <translation>Es demasiado largo para cubrirlo: corte ahí la imagen.</translation>
    </message>
    <message>
      <source>That is {tonnes} t a year.</source>
      <translation>Son {tonnes} t al año.</translation>
    </message>
    <message>
      <source>That makes too many sections. Raise Section spacing, and check Swath width.</source>
      <translation>Resultan demasiadas secciones. Aumente Separación entre secciones y compruebe Anchura de la franja.</translation>
    </message>
    <message>
      <source>That may be chance.</source>
      <translation>Puede deberse al azar.</translation>
    </message>
    <message>
      <source>That show the surface without methane.</source>
      <translation>Que muestren la superficie sin metano.</translation>
    </message>
    <message>
      <source>The Area holds no pixel of {file}. Check its CRS. If the product does not say where its pixels lie, draw it on its own image.</source>
      <translation>El área no contiene ningún píxel de {file}. Compruebe su SRC. Si el producto no indica dónde están sus píxeles, dibújela sobre su propia imagen.</translation>
    </message>
    <message>
      <source>The Background polygons hold too few clear pixels of {file}. Redraw them.</source>
      <translation>Los polígonos de Fondo contienen muy pocos píxeles despejados de {file}. Dibújelos de nuevo.</translation>
    </message>
    <message>
      <source>The Background polygons hold too few spectra of {file}. Redraw them, or give Location.</source>
      <translation>Los polígonos de Fondo contienen muy pocos espectros de {file}. Dibújelos de nuevo o indique Ubicación.</translation>
    </message>
    <message>
      <source>The DEM does not cover the swath of {file}. Give a larger one.</source>
      <translation>El MDE no cubre la franja de {file}. Indique uno mayor.</translation>
    </message>
    <message>
      <source>The DEM does not cover {file}. Give a larger one.</source>
      <translation>El MDE no cubre {file}. Indique uno mayor.</translation>
    </message>
    <message>
      <source>The DEM is used, and Ground height is not.</source>
      <translation>Se usa el MDE, y no Altura del terreno.</translation>
    </message>
    <message>
      <source>The Dask scheduler needs the wheel of PlumeFlux {version}, as the workers do. Install it there, and restart the scheduler.</source>
      <translation>El planificador de Dask necesita el wheel de PlumeFlux {version}, igual que los trabajadores. Instálelo allí y reinicie el planificador.</translation>
    </message>
    <message>
      <source>The GLT in {file} is not that of its pixels, so it is not used.</source>
      <translation>La GLT de {file} no corresponde a sus píxeles, así que no se usa.</translation>
    </message>
    <message>
      <source>The GLT is {file}.</source>
      <translation>La GLT es {file}.</translation>
    </message>
    <message>
      <source>The GWP cannot be '{value}'. Give a number from 1 to 200, or one of: {words}.</source>
      <translation>El GWP no puede ser '{value}'. Indique un número de 1 a 200 o uno de: {words}.</translation>
    </message>
    <message>
      <source>The Plume polygons hold no pixel of {file}. Check their CRS. If the product does not say where its pixels lie, draw them on its own image.</source>
      <translation>Los polígonos de Pluma no contienen ningún píxel de {file}. Compruebe su SRC. Si el producto no indica dónde están sus píxeles, dibújelos sobre su propia imagen.</translation>
    </message>
    <message>
      <source>The Plume polygons hold {count} pixels.</source>
      <translation>Los polígonos de Pluma contienen {count} píxeles.</translation>
    </message>
    <message>
      <source>The Python package pyproj cannot use its database, proj.db. If another program has set the variable PROJ_DATA or PROJ_LIB, remove that setting. Otherwise reinstall pyproj. Then restart QGIS.</source>
      <translation>El paquete de Python pyproj no puede usar su base de datos, proj.db. Si otro programa ha definido la variable PROJ_DATA o PROJ_LIB, quite ese ajuste. Si no, reinstale pyproj. Después reinicie QGIS.</translation>
    </message>
    <message>
      <source>The Python package {name} is installed, but does not work ({cause}). Usually pip has put another version of it, or of numpy, over QGIS's own. Uninstall that copy with QGIS's own Python, or reinstall QGIS and the package. Then restart QGIS.</source>
      <translation>El paquete de Python {name} está instalado, pero no funciona ({cause}). Lo habitual es que pip haya puesto otra versión de él, o de numpy, sobre la de QGIS. Desinstale esa copia con el Python de QGIS, o reinstale QGIS y el paquete. Después reinicie QGIS.</translation>
    </message>
    <message>
      <source>The TLS settings for {address} are missing or wrong ({cause}). Begin the address with tls://, and in Dask's configuration set ca-file, client.cert and client.key under distributed.comm.tls. Then restart QGIS.</source>
      <translation>Los ajustes de TLS para {address} faltan o son incorrectos ({cause}). Empiece la dirección con tls:// y, en la configuración de Dask, defina ca-file, client.cert y client.key bajo distributed.comm.tls. Después reinicie QGIS.</translation>
    </message>
    <message>
      <source>The absorption in each band used.</source>
      <translation>La absorción en cada banda usada.</translation>
    </message>
    <message>
      <source>The air mass is {air_mass:.2f}: sun {sun:.1f} and view {view:.1f} degrees from the zenith.</source>
      <translation>La masa de aire es {air_mass:.2f}: sol a {sun:.1f} y observación a {view:.1f} grados del cenit.</translation>
    </message>
    <message>
      <source>The aircraft is below the ground at {height:.0f} m. Give its altitude above sea level.</source>
      <translation>La aeronave está por debajo del terreno, que llega a {height:.0f} m. Indique su altitud sobre el nivel del mar.</translation>
    </message>
    <message>
      <source>The aircraft is outside the levels of {file}, or the ground's height is not in it. Give the levels around the flight, and the single-level file as Surface.</source>
      <translation>La aeronave está fuera de los niveles de {file}, o este no contiene la altura del terreno. Indique los niveles en torno al vuelo, y el archivo de un solo nivel como Archivo de superficie.</translation>
    </message>
    <message>
      <source>The angles in {file} seem to be in radians. Convert them to degrees, or end the names of their columns with _rad.</source>
      <translation>Los ángulos de {file} parecen estar en radianes. Conviértalos a grados o termine los nombres de sus columnas en _rad.</translation>
    </message>
    <message>
      <source>The angles of the sun and the view are from {file}.</source>
      <translation>Los ángulos del sol y de observación proceden de {file}.</translation>
    </message>
    <message>
      <source>The answer of {host} is not laid out as PlumeFlux expects. Try again later, and report it if it stays so.</source>
      <translation>La respuesta de {host} no tiene la forma que PlumeFlux espera. Inténtelo más tarde y notifíquelo si persiste.</translation>
    </message>
    <message>
      <source>The area whose gas counts. Draw it wide enough for the faint edges.</source>
      <translation>El área cuyo gas se cuenta. Dibújela lo bastante amplia para incluir los bordes tenues.</translation>
    </message>
    <message>
      <source>The arrow in the corner flies with the wind.</source>
      <translation>La flecha de la esquina indica hacia dónde sopla el viento.</translation>
    </message>
    <message>
      <source>The atmosphere leaves the {low:g} to {high:g} {units} of {file}. Check its profile and units.</source>
      <translation>La atmósfera se sale del intervalo de {low:g} a {high:g} {units} de {file}. Compruebe su perfil y sus unidades.</translation>
    </message>
    <message>
      <source>The authentication {name} in QGIS is locked, or has no password. Give the master password, or edit the entry.</source>
      <translation>La autenticación {name} de QGIS está bloqueada o no tiene contraseña. Introduzca la contraseña maestra o edite la entrada.</translation>
    </message>
    <message>
      <source>The background around it is not zero, and was not taken off</source>
      <translation>El fondo a su alrededor no es cero y no se ha restado</translation>
    </message>
    <message>
      <source>The background shifts by {sigma:.3g}, as measured on the scene.</source>
      <translation>El fondo se desplaza {sigma:.3g}, según se ha medido en la escena.</translation>
    </message>
    <message>
      <source>The band with the methane column. 0 takes the only band, or the one named CH4.</source>
      <translation>La banda con la columna de metano. 0 toma la única banda o la llamada CH4.</translation>
    </message>
    <message>
      <source>The bands lie {shift:+.3f} nm from their stated vacuum wavelengths.</source>
      <translation>Las bandas están a {shift:+.3f} nm de sus longitudes de onda declaradas en el vacío.</translation>
    </message>
    <message>
      <source>The bands of {file} are too coarse for WFM-DOAS, which needs a resolution of {limit} nm or finer. Use the matched filter.</source>
      <translation>Las bandas de {file} son demasiado anchas para WFM-DOAS, que necesita una resolución de {limit} nm o mejor. Use el filtro adaptado.</translation>
    </message>
    <message>
      <source>The bands of {file} are: {names}. Set SWIR{number} band to the one that is {sentinel} of Sentinel-2 or {landsat} of Landsat, and check Sensor.</source>
      <translation>Las bandas de {file} son: {names}. Elija como banda SWIR{number} la {sentinel} de Sentinel-2 o la {landsat} de Landsat, y compruebe el sensor.</translation>
    </message>
    <message>
      <source>The bands of {file} seem to be swapped. SWIR1 is at 1.6 um (B11, or Landsat B6), and is the brighter over most ground. SWIR2 is at 2.2 um (B12 or B7).</source>
      <translation>Las bandas de {file} parecen intercambiadas. SWIR1 está a 1.6 um (B11, o B6 de Landsat) y es la más brillante en casi cualquier terreno. SWIR2 está a 2.2 um (B12 o B7).</translation>
    </message>
    <message>
      <source>The bands of {file}, {low:.0f} to {high:.0f} nm, miss the fit windows of 1590 to 1672.5 nm. Give spectra that cover them.</source>
      <translation>Las bandas de {file}, de {low:.0f} a {high:.0f} nm, no cubren las ventanas de ajuste de 1590 a 1672.5 nm. Indique espectros que las cubran.</translation>
    </message>
    <message>
      <source>The bands of {file}, {low:.2f} to {high:.2f} um, miss methane's at 3.3 and 7.7 um. Check its wavelengths.</source>
      <translation>Las bandas de {file}, de {low:.2f} a {high:.2f} um, no cubren las del metano a 3.3 y 7.7 um. Compruebe sus longitudes de onda.</translation>
    </message>
    <message>
      <source>The bias that all overpasses may have in common. By default the rows' errors give it.</source>
      <translation>El sesgo que pueden compartir todas las pasadas. Por defecto se obtiene de los errores de las filas.</translation>
    </message>
    <message>
      <source>The blue line is the plume's outline.</source>
      <translation>La línea azul es el contorno de la pluma.</translation>
    </message>
    <message>
      <source>The cache, {folder}, has no room for {size:.3g} GB more. Raise the environment variable PLUMEFLUX_CACHE_GB.</source>
      <translation>La caché, {folder}, no tiene sitio para {size:.3g} GB más. Aumente la variable de entorno PLUMEFLUX_CACHE_GB.</translation>
    </message>
    <message>
      <source>The calibration '{name}' was fitted with the {fitted} length, and gives a wrong rate with {length}. Set Plume length to {fitted}, or Calibration to none.</source>
      <translation>La calibración '{name}' se ajustó con la longitud {fitted} y da una tasa errónea con {length}. Ponga Longitud de la pluma en {fitted}, o Calibración en none.</translation>
    </message>
    <message>
      <source>The calibration takes the wind at 10 m: {speed:.2f} m/s.</source>
      <translation>La calibración toma el viento a 10 m: {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>The camera is unknown. Set Field of view, or View angles.</source>
      <translation>Se desconoce la cámara. Defina Campo de visión o Ángulos de observación.</translation>
    </message>
    <message>
      <source>The catalogue has no file to download for {scene}.</source>
      <translation>El catálogo no tiene ningún archivo que descargar para {scene}.</translation>
    </message>
    <message>
      <source>The catalogue lacks the satellite, B11 or B12 of {scene}, or their scale and offset. Get the whole product from Copernicus.</source>
      <translation>Al catálogo le falta el satélite, B11 o B12 de {scene}, o su escala y desplazamiento. Obtenga el producto entero de Copernicus.</translation>
    </message>
    <message>
      <source>The circle is the source.</source>
      <translation>El círculo es la fuente.</translation>
    </message>
    <message>
      <source>The cloud mask is from {file}.</source>
      <translation>La máscara de nubes procede de {file}.</translation>
    </message>
    <message>
      <source>The cloud mask is moved {lines:.0f} lines, from the VNIR's pixels to the SWIR's.</source>
      <translation>La máscara de nubes se desplaza {lines:.0f} líneas, de los píxeles del VNIR a los del SWIR.</translation>
    </message>
    <message>
      <source>The cluster failed ({cause}). Run again.</source>
      <translation>El clúster ha fallado ({cause}). Vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The cluster has no workers. Waiting for one.</source>
      <translation>El clúster no tiene trabajadores. Esperando a que haya uno.</translation>
    </message>
    <message>
      <source>The code page '{name}' of {file} is unknown. Name one such as 1250 or GBK.</source>
      <translation>La página de códigos '{name}' de {file} es desconocida. Indique una como 1250 o GBK.</translation>
    </message>
    <message>
      <source>The colours saturate at {top}; the plume's peak is {peak}.</source>
      <translation>Los colores se saturan en {top}; el máximo de la pluma es {peak}.</translation>
    </message>
    <message>
      <source>The column's mean.</source>
      <translation>La media de la columna.</translation>
    </message>
    <message>
      <source>The columns' remaining offset, in their units. By default 0.14 for percent, else 0.</source>
      <translation>El sesgo residual de las columnas, en sus unidades. Por defecto, 0.14 para percent y 0 en los demás casos.</translation>
    </message>
    <message>
      <source>The conversion factor is {factor:.3f} and the precision {precision:.2f} %, of a column of {column:.4g} molecules/cm2.</source>
      <translation>El factor de conversión es {factor:.3f} y la precisión, el {precision:.2f} % de una columna de {column:.4g} molecules/cm2.</translation>
    </message>
    <message>
      <source>The counts are divided by the gains in {file}.</source>
      <translation>Las cuentas se dividen por las ganancias de {file}.</translation>
    </message>
    <message>
      <source>The counts of {file} get an offset of {offset:g}, as {metadata} states.</source>
      <translation>Las cuentas de {file} reciben un desplazamiento de {offset:g}, según {metadata}.</translation>
    </message>
    <message>
      <source>The detector's limit. By default, a highest value that repeats.</source>
      <translation>El límite del detector. Por defecto, un valor máximo que se repita.</translation>
    </message>
    <message>
      <source>The direction of flight, clockwise from true north.</source>
      <translation>La dirección de vuelo, en sentido horario desde el norte geográfico.</translation>
    </message>
    <message>
      <source>The distribution, and what drives it.</source>
      <translation>La distribución y lo que la determina.</translation>
    </message>
    <message>
      <source>The dotted line marks the band that best shows the gas.</source>
      <translation>La línea de puntos marca la banda que mejor muestra el gas.</translation>
    </message>
    <message>
      <source>The eddies' standard deviation over the wind speed, in planar weather.</source>
      <translation>La desviación típica de los remolinos dividida por la velocidad del viento, con el tiempo planar.</translation>
    </message>
    <message>
      <source>The edge of the scene, saturation or no-data cuts the plume. The rate rests on the {share:.0f} % of its arcs that are seen across their width.</source>
      <translation>El borde de la escena, la saturación o una zona sin datos corta la pluma. La tasa se basa en el {share:.0f} % de sus arcos, los que se ven en toda su anchura.</translation>
    </message>
    <message>
      <source>The edge of {files} cuts the plume. The mass is of the part that is seen. The rate is too low if the cut runs along the plume. If it runs across, the rate holds with the fetch or the centreline length, but not with a calibration.</source>
      <translation>El borde de {files} corta la pluma. La masa es la de la parte visible. La tasa es demasiado baja si el corte va a lo largo de la pluma. Si la atraviesa, la tasa vale con la longitud fetch o centreline, pero no con una calibración.</translation>
    </message>
    <message>
      <source>The environment variable {name} must be a number above 0.</source>
      <translation>La variable de entorno {name} debe ser un número mayor que 0.</translation>
    </message>
    <message>
      <source>The field and its uncertainty at points spread evenly over the plume.</source>
      <translation>El campo y su incertidumbre en puntos repartidos uniformemente por la pluma.</translation>
    </message>
    <message>
      <source>The field c, for each image.</source>
      <translation>El campo c, para cada imagen.</translation>
    </message>
    <message>
      <source>The field files of {file} is not as Find scenes wrote it. Run that again, into a GeoPackage: a shapefile cuts long text.</source>
      <translation>El campo files de {file} no está como lo escribió «Buscar escenas». Ejecútelo de nuevo, a un GeoPackage: un shapefile corta los textos largos.</translation>
    </message>
    <message>
      <source>The figure to compare the site with. Tonnes a year divided by 8.76 are kg/h.</source>
      <translation>La cifra con la que comparar el sitio. Las toneladas al año divididas por 8,76 son kg/h.</translation>
    </message>
    <message>
      <source>The file is a picture, whose values have no known scale</source>
      <translation>El archivo es una ilustración cuyos valores no tienen escala conocida</translation>
    </message>
    <message>
      <source>The file is cut to a plume that lies elsewhere.</source>
      <translation>El archivo está recortado a una pluma que se encuentra en otro lugar.</translation>
    </message>
    <message>
      <source>The file of finished jobs, from which a run resumes. By default it is beside the results.</source>
      <translation>El archivo de trabajos terminados, desde el que se reanuda una ejecución. Por defecto, está junto a los resultados.</translation>
    </message>
    <message>
      <source>The files that Monte Carlo writes as Overpass.</source>
      <translation>Los archivos que Monte Carlo escribe como Pasada.</translation>
    </message>
    <message>
      <source>The first row is the result.</source>
      <translation>La primera fila es el resultado.</translation>
    </message>
    <message>
      <source>The flux against distance, and the budget.</source>
      <translation>El flujo en función de la distancia, y el balance de errores.</translation>
    </message>
    <message>
      <source>The flux against distance, by area.</source>
      <translation>El flujo en función de la distancia, por área.</translation>
    </message>
    <message>
      <source>The flux is very sensitive to its direction.</source>
      <translation>El flujo es muy sensible a su dirección.</translation>
    </message>
    <message>
      <source>The flux steps up at the dotted line.</source>
      <translation>El flujo da un salto en la línea de puntos.</translation>
    </message>
    <message>
      <source>The flux steps up {distance:.0f} m from the source, as at another source or after a change of this one. The rate is taken before that.</source>
      <translation>El flujo sube de golpe a {distance:.0f} m de la fuente, como en otra fuente o tras un cambio de esta. La tasa se toma antes.</translation>
    </message>
    <message>
      <source>The flux through each arc in each frame, with its distance and its time of release.</source>
      <translation>El flujo a través de cada arco en cada imagen, con su distancia y su momento de emisión.</translation>
    </message>
    <message>
      <source>The flux through each arc. The level line is the rate by flux alone, with its 95 % interval. Gusts bunch the gas, so a steady source gives a wavy line too.</source>
      <translation>El flujo a través de cada arco. La línea horizontal es la tasa solo por flujo, con su intervalo del 95 %. Las ráfagas agrupan el gas, así que una fuente constante también da una línea ondulada.</translation>
    </message>
    <message>
      <source>The flux through each leg, with its budget.</source>
      <translation>El flujo a través de cada tramo, con su balance de errores.</translation>
    </message>
    <message>
      <source>The fluxes differ by {difference} on average.</source>
      <translation>Los flujos difieren en {difference} de media.</translation>
    </message>
    <message>
      <source>The folder {folder} holds {count} radiance products. Give the file itself.</source>
      <translation>La carpeta {folder} contiene {count} productos de radiancia. Indique el archivo concreto.</translation>
    </message>
    <message>
      <source>The frames give the platform's geometry but not the plume's height, so parallax is not corrected and only widens the interval. Each 10 m of height makes {speed:.2f} m/s. Set Plume height.</source>
      <translation>Las imágenes dan la geometría de la plataforma pero no la altura de la pluma, así que el paralaje no se corrige y solo amplía el intervalo. Cada 10 m de altura suponen {speed:.2f} m/s. Defina Altura de la pluma.</translation>
    </message>
    <message>
      <source>The frames match only weakly</source>
      <translation>Las imágenes solo coinciden débilmente</translation>
    </message>
    <message>
      <source>The frames match only weakly, so the velocity may be a chance likeness. Check the vectors against the frames.</source>
      <translation>Las imágenes coinciden poco, así que la velocidad puede deberse a un parecido casual. Contraste los vectores con las imágenes.</translation>
    </message>
    <message>
      <source>The frames were put in order of time.</source>
      <translation>Las imágenes se han ordenado cronológicamente.</translation>
    </message>
    <message>
      <source>The gain in mass makes up {storage} of {rate}. The flux alone gives {flux}; it weighs the arcs differently, so the two need not add up to the rate.</source>
      <translation>La ganancia de masa supone {storage} de {rate}. El flujo solo da {flux}; pondera los arcos de otro modo, así que ambos no tienen por qué sumar la tasa.</translation>
    </message>
    <message>
      <source>The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out.</source>
      <translation>El gas termina a unos {distance:.0f} m de la fuente. Se omiten los arcos más lejanos.</translation>
    </message>
    <message>
      <source>The gas has travelled for hours, which one wind does not describe</source>
      <translation>El gas ha viajado durante horas, lo que un solo viento no describe</translation>
    </message>
    <message>
      <source>The grey band is one standard deviation of noise.</source>
      <translation>La banda gris es una desviación típica del ruido.</translation>
    </message>
    <message>
      <source>The ground in {file} lies {east:.1f} m east and {north:.1f} m north of where the first frame has it. That misregistration is removed.</source>
      <translation>El terreno de {file} está {east:.1f} m al este y {north:.1f} m al norte de su posición en la primera imagen. Se corrige ese error de registro.</translation>
    </message>
    <message>
      <source>The ground in {file} shows too little pattern to check its registration.</source>
      <translation>El terreno de {file} tiene muy poca textura para comprobar su registro.</translation>
    </message>
    <message>
      <source>The ground is unknown. Set DEM, or Ground height.</source>
      <translation>Se desconoce el terreno. Defina MDE o Altura del terreno.</translation>
    </message>
    <message>
      <source>The ground is unknown. Set Ground height, DEM, or Location.</source>
      <translation>Se desconoce el terreno. Defina Altura del terreno, MDE o Ubicación.</translation>
    </message>
    <message>
      <source>The ground's height in metres, in any CRS.</source>
      <translation>La altura del terreno en metros, en cualquier SRC.</translation>
    </message>
    <message>
      <source>The header of {file} does not match its data: '{key}' must list one number for each of the {count} bands. Correct the header.</source>
      <translation>La cabecera de {file} no coincide con sus datos: '{key}' debe tener un número por cada una de las {count} bandas. Corrija la cabecera.</translation>
    </message>
    <message>
      <source>The heading in {file} is {angle:.0f} degrees off the course over the ground. Check that it is in degrees, clockwise from true north.</source>
      <translation>El rumbo de {file} se desvía {angle:.0f} grados de la trayectoria sobre el terreno. Compruebe que esté en grados, en sentido horario desde el norte geográfico.</translation>
    </message>
    <message>
      <source>The highest column over all overflights. The circle is the peak.</source>
      <translation>La columna más alta de todos los sobrevuelos. El círculo es el máximo.</translation>
    </message>
    <message>
      <source>The highest level stands for the rest.</source>
      <translation>El nivel más alto representa al resto.</translation>
    </message>
    <message>
      <source>The image's bands on a north-up grid.</source>
      <translation>Las bandas de la imagen en una cuadrícula orientada al norte.</translation>
    </message>
    <message>
      <source>The imager's mean flux on the same track (kg/h)</source>
      <translation>Flujo medio del sensor de imagen en la misma trayectoria (kg/h)</translation>
    </message>
    <message>
      <source>The inputs and rates of the first 10 000.</source>
      <translation>Las entradas y las tasas de los primeros 10 000.</translation>
    </message>
    <message>
      <source>The inventory has an error but no rate. Give its rate too.</source>
      <translation>El inventario tiene error pero no tasa. Indique también su tasa.</translation>
    </message>
    <message>
      <source>The leg's mean.</source>
      <translation>La media del tramo.</translation>
    </message>
    <message>
      <source>The legs state no wind_speed, so no other wind can be compared.</source>
      <translation>Los tramos no indican wind_speed, así que no se puede comparar otro viento.</translation>
    </message>
    <message>
      <source>The levels of {file} end {reach:.0f} m up, in a boundary layer of {top:.0f} m.</source>
      <translation>Los niveles de {file} terminan a {reach:.0f} m de altura, en una capa límite de {top:.0f} m.</translation>
    </message>
    <message>
      <source>The lidar's mean flux (kg/h)</source>
      <translation>Flujo medio del lidar (kg/h)</translation>
    </message>
    <message>
      <source>The line and each residual, for use as a Calibration table.</source>
      <translation>La recta y cada residuo, para usarlos como Tabla de calibración.</translation>
    </message>
    <message>
      <source>The link to {host} is not encrypted, and is not followed.</source>
      <translation>El enlace a {host} no está cifrado y no se sigue.</translation>
    </message>
    <message>
      <source>The list has no plume within 1 km.</source>
      <translation>La lista no tiene ninguna pluma a menos de 1 km.</translation>
    </message>
    <message>
      <source>The long-run mean. Gusts make the plume's own mean differ a little; the truth has that.</source>
      <translation>La media a largo plazo. Las ráfagas hacen que la media de la propia pluma difiera un poco; esa es la que figura en los valores reales.</translation>
    </message>
    <message>
      <source>The map has no image of the ground.</source>
      <translation>El mapa no tiene imagen del suelo.</translation>
    </message>
    <message>
      <source>The map is divided by it, unless it is from PlumeFlux's matched filter, which has done so. EMIT's CH4SENS is found beside the map.</source>
      <translation>El mapa se divide por ella, salvo que proceda del filtro adaptado de PlumeFlux, que ya lo ha hecho. El CH4SENS de EMIT se encuentra junto al mapa.</translation>
    </message>
    <message>
      <source>The mass budget needs two or more frames. Add one, or set Rate method to flux.</source>
      <translation>El balance de masa necesita dos o más imágenes. Añada una o ponga el método de tasa en flux.</translation>
    </message>
    <message>
      <source>The mass inside the outline</source>
      <translation>La masa dentro del contorno</translation>
    </message>
    <message>
      <source>The mass, {mass}, does not stand clear of its noise. There may be no plume here.</source>
      <translation>La masa, {mass}, no destaca sobre su ruido. Puede que aquí no haya pluma.</translation>
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default nothing is.</source>
      <translation>Se resta la media dentro de estos polígonos. Por defecto, no se resta nada.</translation>
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default the ground beside the plume is.</source>
      <translation>Se resta la media dentro de estos polígonos. Por defecto, la del terreno junto a la pluma.</translation>
    </message>
    <message>
      <source>The members' rates in {unit} against each input, with their mean.</source>
      <translation>Las tasas de los miembros en {unit} frente a cada entrada, con su media.</translation>
    </message>
    <message>
      <source>The members' rates, coloured by the input that matters most.</source>
      <translation>Las tasas de los miembros, coloreadas según la entrada que más influye.</translation>
    </message>
    <message>
      <source>The methane bands of {file} are empty, constant or marked as bad. Check that it holds radiance, and that the download is whole.</source>
      <translation>Las bandas de metano de {file} están vacías, son constantes o están marcadas como defectuosas. Compruebe que contiene radiancia y que la descarga está completa.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover the image line by line: it has {rows} rows for {lines} lines. Give one row for each line, or set Line times.</source>
      <translation>La navegación de {file} no cubre la imagen línea por línea: tiene {rows} filas para {lines} líneas. Indique una fila por línea o defina Tiempos de las líneas.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover the lines: it runs from {first} to {last}, and they from {start} to {end}. Check that both are of this flight and on one clock, or set Clock offset.</source>
      <translation>La navegación de {file} no cubre las líneas: va de {first} a {last}, y estas, de {start} a {end}. Compruebe que ambas son de este vuelo y usan el mismo reloj, o defina Desfase del reloj.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover {count} of the {lines} lines, at the start or the end.</source>
      <translation>La navegación de {file} no cubre {count} de las {lines} líneas, al principio o al final.</translation>
    </message>
    <message>
      <source>The navigation in {file} has a gap of {gap:.3g} {units} at image line {line}.</source>
      <translation>La navegación de {file} tiene un hueco de {gap:.3g} {units} en la línea {line} de la imagen.</translation>
    </message>
    <message>
      <source>The older {file} could not be put back. It is now {place}.</source>
      <translation>No se pudo restituir el {file} anterior. Ahora está en {place}.</translation>
    </message>
    <message>
      <source>The one inventory figure is compared with each site, not with their sum.</source>
      <translation>La única cifra del inventario se compara con cada sitio, no con su suma.</translation>
    </message>
    <message>
      <source>The outline to keep clear of.</source>
      <translation>El contorno que se debe evitar.</translation>
    </message>
    <message>
      <source>The output of Geolocate, a LOC or IGM file, or the product that the image came from. By default the image's own positions, RPCs or GLT.</source>
      <translation>La salida de Geolocalizar, un archivo LOC o IGM, o el producto del que procede la imagen. Por defecto, las posiciones, los RPC o la GLT de la propia imagen.</translation>
    </message>
    <message>
      <source>The output of Geolocate.</source>
      <translation>La salida de Geolocalizar.</translation>
    </message>
    <message>
      <source>The overflights in which a pixel is hot.</source>
      <translation>Los sobrevuelos en los que un píxel es caliente.</translation>
    </message>
    <message>
      <source>The overflights lie too far apart. Give those of one site.</source>
      <translation>Los sobrevuelos están demasiado alejados entre sí. Indique los de un solo sitio.</translation>
    </message>
    <message>
      <source>The overpasses give no rate.</source>
      <translation>Las pasadas no dan ninguna tasa.</translation>
    </message>
    <message>
      <source>The overpasses span less than half a year</source>
      <translation>Las pasadas abarcan menos de medio año</translation>
    </message>
    <message>
      <source>The overpasses, on one scale</source>
      <translation>Las pasadas, en una misma escala</translation>
    </message>
    <message>
      <source>The parallax correction also needs {names}. Give the whole set, or none of it.</source>
      <translation>La corrección del paralaje necesita también {names}. Indique todos los datos o ninguno.</translation>
    </message>
    <message>
      <source>The parcel method finds no mixed layer in {file}: the air is stable, or the temperatures are missing or end too low. Set Boundary-layer height.</source>
      <translation>El método de la parcela no encuentra una capa de mezcla en {file}: el aire es estable, o las temperaturas faltan o no llegan lo bastante alto. Defina Altura de la capa límite.</translation>
    </message>
    <message>
      <source>The pixels that were weighed, with the rate and its budget.</source>
      <translation>Los píxeles que se pesaron, con la tasa y su balance de errores.</translation>
    </message>
    <message>
      <source>The place that the scenes must show.</source>
      <translation>El lugar que deben mostrar las escenas.</translation>
    </message>
    <message>
      <source>The place whose limit is wanted.</source>
      <translation>El lugar cuyo límite se quiere conocer.</translation>
    </message>
    <message>
      <source>The place. A mast's table needs none.</source>
      <translation>El lugar. La tabla de un mástil no lo necesita.</translation>
    </message>
    <message>
      <source>The plume ({height:.0f} m) is not below the platform ({altitude:.0f} m). Give both heights in metres above the ground.</source>
      <translation>La pluma ({height:.0f} m) no está por debajo de la plataforma ({altitude:.0f} m). Indique ambas alturas en metros sobre el terreno.</translation>
    </message>
    <message>
      <source>The plume covers nearly all of {file}, and the filter needs {fewest} pixels outside it to learn the ground from. Draw a smaller PLUME, or take more of the scene.</source>
      <translation>La pluma cubre casi todo {file}, y el filtro necesita {fewest} píxeles fuera de ella para conocer el suelo. Dibuje un PLUME más pequeño o tome más de la escena.</translation>
    </message>
    <message>
      <source>The plume covers one pixel of {file}, so it has no length. Draw a larger one.</source>
      <translation>La pluma cubre un solo píxel de {file}, así que no tiene longitud. Dibuje una mayor.</translation>
    </message>
    <message>
      <source>The plume in each frame, with its source's rate and budget.</source>
      <translation>La pluma en cada imagen, con la tasa de su fuente y su balance de errores.</translation>
    </message>
    <message>
      <source>The plume is saturated in {files}. The velocity holds, but the mass and the rate are too low.</source>
      <translation>La pluma está saturada en {files}. La velocidad es válida, pero la masa y la tasa son demasiado bajas.</translation>
    </message>
    <message>
      <source>The plume is too short for sections from {near:.0f} m on. Use IME.</source>
      <translation>La pluma es demasiado corta para trazar secciones a partir de {near:.0f} m. Use IME.</translation>
    </message>
    <message>
      <source>The plume points toward {plume:.0f} degrees, but the wind ({name}) blows toward {wind:.0f}. That wind may not be the one that carries it: check its time and direction.</source>
      <translation>La pluma apunta hacia {plume:.0f} grados, pero el viento ({name}) sopla hacia {wind:.0f}. Puede que no sea el viento que la transporta: compruebe su hora y su dirección.</translation>
    </message>
    <message>
      <source>The plume runs on for at least {distance:.0f} m upwind, about as strong, so this point is not its source. The rate is the passing plume's. Move Source to its start.</source>
      <translation>La pluma sigue al menos {distance:.0f} m a barlovento, casi igual de intensa, así que este punto no es su fuente. La tasa es la de la pluma que pasa. Mueva Fuente a su inicio.</translation>
    </message>
    <message>
      <source>The plumes of {names} touch. They were parted along the gap between their cores, so their shares are less certain than their sum.</source>
      <translation>Las plumas de {names} se tocan. Se han separado por el hueco entre sus núcleos, así que sus partes son más inciertas que su suma.</translation>
    </message>
    <message>
      <source>The positions are from {file}.</source>
      <translation>Las posiciones proceden de {file}.</translation>
    </message>
    <message>
      <source>The positions in {file} do not make a map: they must be longitudes and latitudes in degrees, of at least two lines and two samples. Check that it is the location file.</source>
      <translation>Las posiciones de {file} no forman un mapa: deben ser longitudes y latitudes en grados, de al menos dos líneas y dos muestras. Compruebe que es el archivo de ubicación.</translation>
    </message>
    <message>
      <source>The probability of detection against the rate.</source>
      <translation>La probabilidad de detección en función de la tasa.</translation>
    </message>
    <message>
      <source>The product's bands, with their names and units.</source>
      <translation>Las bandas del producto, con sus nombres y unidades.</translation>
    </message>
    <message>
      <source>The profiles and the spectra.</source>
      <translation>Los perfiles y los espectros.</translation>
    </message>
    <message>
      <source>The properties of {layer} make these values no-data: {values}.</source>
      <translation>Las propiedades de {layer} marcan estos valores como sin datos: {values}.</translation>
    </message>
    <message>
      <source>The properties of {layer} switch its file's no-data value off.</source>
      <translation>Las propiedades de {layer} desactivan el valor sin datos de su archivo.</translation>
    </message>
    <message>
      <source>The published score is a share of the scene's highest, so a clean scene has some too.</source>
      <translation>La puntuación publicada es relativa a la más alta de la escena, así que una escena limpia también puntúa.</translation>
    </message>
    <message>
      <source>The radiance that {file} was retrieved from is no longer at {path}.</source>
      <translation>La radiancia de la que se obtuvo {file} ya no está en {path}.</translation>
    </message>
    <message>
      <source>The radiance's units are unknown, so no mask goes by a threshold.</source>
      <translation>Se desconocen las unidades de la radiancia, así que ninguna máscara usa un umbral.</translation>
    </message>
    <message>
      <source>The raster to move.</source>
      <translation>El ráster que se va a mover.</translation>
    </message>
    <message>
      <source>The rate from each wind</source>
      <translation>La tasa con cada viento</translation>
    </message>
    <message>
      <source>The rate is by IME instead.</source>
      <translation>En su lugar, la tasa se calcula por IME.</translation>
    </message>
    <message>
      <source>The rate is the flux instead.</source>
      <translation>En su lugar, la tasa es el flujo.</translation>
    </message>
    <message>
      <source>The rate uses the plume's own velocity. The given wind is only compared.</source>
      <translation>La tasa usa la velocidad de la propia pluma. El viento indicado solo se compara.</translation>
    </message>
    <message>
      <source>The ratio fitted on {file} is {ratio:.4f}.</source>
      <translation>El cociente ajustado en {file} es {ratio:.4f}.</translation>
    </message>
    <message>
      <source>The ratio is fitted here. By default on the whole scene.</source>
      <translation>El cociente se ajusta aquí. Por defecto, en toda la escena.</translation>
    </message>
    <message>
      <source>The ratio is {given:.4f} as given; the scene's own is {own:.4f}.</source>
      <translation>El cociente indicado es {given:.4f}; el de la propia escena es {own:.4f}.</translation>
    </message>
    <message>
      <source>The ratio is {mean:.3f} ± {sigma:.3f} over {count} image(s).</source>
      <translation>El cociente es {mean:.3f} ± {sigma:.3f} en {count} imagen(es).</translation>
    </message>
    <message>
      <source>The ratio of {file} is driven by a small bright part of the scene. If that is cloud, the ratio is wrong for the ground; if it lies under the plume, the fit hides the plume. Give Background polygons, or a Ratio from Calibrate ratio.</source>
      <translation>El cociente de {file} está dominado por una pequeña parte brillante de la escena. Si es una nube, el cociente es erróneo para el terreno; si está bajo la pluma, el ajuste la oculta. Indique polígonos de Fondo, o un Cociente obtenido con Calibrar el cociente.</translation>
    </message>
    <message>
      <source>The raw image's standard deviation. It is propagated, and added as a band.</source>
      <translation>La desviación estándar de la imagen en bruto. Se propaga y se añade como banda.</translation>
    </message>
    <message>
      <source>The reference is {level:.1f} ppb, and a point's precision {sigma:.1f} ppb.</source>
      <translation>La referencia es {level:.1f} ppb y la precisión de un punto, {sigma:.1f} ppb.</translation>
    </message>
    <message>
      <source>The reference passes seem to hold gas too, so the rate is too low</source>
      <translation>Las pasadas de referencia también parecen contener gas, así que la tasa es demasiado baja</translation>
    </message>
    <message>
      <source>The result beside the rate from each wind that is given.</source>
      <translation>El resultado junto a la tasa con cada viento indicado.</translation>
    </message>
    <message>
      <source>The result is moved {east:.2f} m east and {north:.2f} m north, give or take {sigma:.2f} m.</source>
      <translation>El resultado se desplaza {east:.2f} m al este y {north:.2f} m al norte, con un margen de {sigma:.2f} m.</translation>
    </message>
    <message>
      <source>The result is not this flux, but the IME.</source>
      <translation>El resultado no es este flujo, sino el IME.</translation>
    </message>
    <message>
      <source>The result is not this flux, but the mass budget.</source>
      <translation>El resultado no es este flujo, sino el balance de masa.</translation>
    </message>
    <message>
      <source>The rows hold only detections, so there is no persistence and no yearly total, and the rate is the mean while a plume is seen</source>
      <translation>Las filas solo contienen detecciones, así que no hay persistencia ni total anual, y la tasa es la media mientras se ve una pluma</translation>
    </message>
    <message>
      <source>The run failed. See the log messages.</source>
      <translation>La ejecución falló. Vea los mensajes del registro.</translation>
    </message>
    <message>
      <source>The same at 2.2 um. It may be the same file.</source>
      <translation>Lo mismo a 2.2 um. Puede ser el mismo archivo.</translation>
    </message>
    <message>
      <source>The same place on a date without the plume. It takes out most of the ground.</source>
      <translation>El mismo lugar en una fecha sin la pluma. Elimina casi todo el suelo.</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <source>The same values, in their new place.</source>
      <translation>Los mismos valores, en su nueva posición.</translation>
    </message>
    <message>
      <source>The sample and line, from 1, in each cell.</source>
      <translation>La muestra y la línea, contadas desde 1, en cada celda.</translation>
    </message>
    <message>
      <source>The satellite of {file} or its sun is unknown, or the sun is too low. Set SENSOR to one of {sensors}, and SOLAR_ZENITH to at most 85 degrees.</source>
      <translation>Se desconoce el satélite de {file} o la posición del sol, o el sol está demasiado bajo. Ponga SENSOR en uno de {sensors}, y SOLAR_ZENITH en 85 grados como máximo.</translation>
    </message>
    <message>
      <source>The saturation mask is from {file}.</source>
      <translation>La máscara de saturación procede de {file}.</translation>
    </message>
    <message>
      <source>The scale of {file} is uncertain by {percent:.0f} %. Add that share of the wind to the calibration residual.</source>
      <translation>La escala de {file} tiene una incertidumbre del {percent:.0f} %. Añada esa fracción del viento al residuo de calibración.</translation>
    </message>
    <message>
      <source>The scene does not lie on the Earth or spans more than 1500 km. Check that its CRS is the right one, or clip it to the plume.</source>
      <translation>La escena no está en la Tierra o abarca más de 1500 km. Compruebe que su SRC es el correcto o recórtela a la pluma.</translation>
    </message>
    <message>
      <source>The scene is taken in {count} parts, each with its own statistics.</source>
      <translation>La escena se procesa en {count} partes, cada una con sus propias estadísticas.</translation>
    </message>
    <message>
      <source>The scene is too large for a flight line, so none is written.</source>
      <translation>La escena es demasiado grande para una línea de vuelo, así que no se escribe ninguna.</translation>
    </message>
    <message>
      <source>The scene is {cloud:.0f} % cloud, above Most cloud, and was not fetched.</source>
      <translation>La escena tiene un {cloud:.0f} % de nubes, más que la nubosidad máxima, y no se descargó.</translation>
    </message>
    <message>
      <source>The scene's edge or no-data hides a part of it</source>
      <translation>El borde de la escena o una zona sin datos oculta parte de ella</translation>
    </message>
    <message>
      <source>The series and its Allan deviation.</source>
      <translation>La serie y su desviación de Allan.</translation>
    </message>
    <message>
      <source>The share of clean pixels that robust may take for plume.</source>
      <translation>La proporción de píxeles limpios que robust puede tomar por pluma.</translation>
    </message>
    <message>
      <source>The share of the rate's variance that each input makes.</source>
      <translation>La parte de la varianza de la tasa que aporta cada entrada.</translation>
    </message>
    <message>
      <source>The side of the square around the place that is fetched.</source>
      <translation>El lado del cuadrado que se descarga alrededor del lugar.</translation>
    </message>
    <message>
      <source>The signals in {file} give no plausible methane. Check that they are above zero, that on and off are not swapped, and the wavelengths.</source>
      <translation>Las señales de {file} no dan un valor plausible de metano. Compruebe que son mayores que cero y que on y off no están intercambiadas, y revise las longitudes de onda.</translation>
    </message>
    <message>
      <source>The single-level file, when the wind file holds levels.</source>
      <translation>El archivo de un solo nivel, cuando el archivo de viento contiene niveles.</translation>
    </message>
    <message>
      <source>The site differs by {gap}, or {z:.1f} standard deviations.</source>
      <translation>El sitio difiere en {gap}, es decir, {z:.1f} desviaciones estándar.</translation>
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} fits {scene} only as longitude and latitude, but has no CRS or another one. Give it as '{x:.10g},{y:.10g} [EPSG:4326]'.</source>
      <translation>La fuente en {x:.10g}, {y:.10g} solo encaja en {scene} como longitud y latitud, pero no tiene SRC o tiene otro. Indíquela como '{x:.10g},{y:.10g} [EPSG:4326]'.</translation>
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} is outside {scene}, whose centre is at longitude {lon:.5f}, latitude {lat:.5f}. Check the order of the coordinates and their CRS, as in 'longitude,latitude [EPSG:4326]'.</source>
      <translation>La fuente en {x:.10g}, {y:.10g} está fuera de {scene}, cuyo centro está en longitud {lon:.5f}, latitud {lat:.5f}. Compruebe el orden de las coordenadas y su SRC, como en 'longitud,latitud [EPSG:4326]'.</translation>
    </message>
    <message>
      <source>The source or the wind has changed much while this gas left it</source>
      <translation>La fuente o el viento cambió mucho mientras salía este gas</translation>
    </message>
    <message>
      <source>The source shows a plume, so the limit is that of the ground beside it.</source>
      <translation>La fuente muestra una pluma, así que el límite es el del terreno contiguo.</translation>
    </message>
    <message>
      <source>The source, as a point parameter takes it</source>
      <translation>La fuente, en el formato de un parámetro de punto</translation>
    </message>
    <message>
      <source>The sources {names} share one plume, which is reported once.</source>
      <translation>Las fuentes {names} comparten una pluma, que se presenta una sola vez.</translation>
    </message>
    <message>
      <source>The spectra of {file} do not show the lines of CO2 and CH4. Check that they are radiance, and their wavelengths to 1 nm.</source>
      <translation>Los espectros de {file} no muestran las líneas del CO2 y del CH4. Compruebe que son de radiancia y que sus longitudes de onda tienen una exactitud de 1 nm.</translation>
    </message>
    <message>
      <source>The spectra of {file} seem to have been resampled, which blurs methane's lines. The filter allows for that, at the cost of more noise. If you have the radiance in the sensor's own bands, use it.</source>
      <translation>Los espectros de {file} parecen remuestreados, lo que difumina las líneas del metano. El filtro lo tiene en cuenta, a costa de más ruido. Si tiene la radiancia en las bandas propias del sensor, úsela.</translation>
    </message>
    <message>
      <source>The spectrometer's product, to check that a plume's spectrum is methane's. A map from PlumeFlux's matched filter finds its own.</source>
      <translation>El producto del espectrómetro, para comprobar que el espectro de una pluma es el del metano. Un mapa del filtro adaptado de PlumeFlux encuentra el suyo.</translation>
    </message>
    <message>
      <source>The standard deviation of a Gaussian kernel on the aircraft's wind.</source>
      <translation>La desviación estándar de un núcleo gaussiano aplicado al viento de la aeronave.</translation>
    </message>
    <message>
      <source>The strongest plume</source>
      <translation>La pluma más intensa</translation>
    </message>
    <message>
      <source>The strongest plume has a negative column. The gas is not at the given temperature.</source>
      <translation>La pluma más intensa tiene una columna negativa. El gas no está a la temperatura indicada.</translation>
    </message>
    <message>
      <source>The sum of the scales, for each band.</source>
      <translation>La suma de las escalas, para cada banda.</translation>
    </message>
    <message>
      <source>The swath's mean.</source>
      <translation>La media de la franja.</translation>
    </message>
    <message>
      <source>The target is from {file}, taken as absorption per {scale:g} ppm m. It is not adjusted for air mass or saturation.</source>
      <translation>El objetivo procede de {file} y se toma como absorción por {scale:g} ppm m. No se corrige por masa de aire ni por saturación.</translation>
    </message>
    <message>
      <source>The terms are taken as independent, and add in squares.</source>
      <translation>Los términos se consideran independientes y se suman en cuadratura.</translation>
    </message>
    <message>
      <source>The time of {files} is missing. Set Times, for example to 0,15,27 (seconds) or to ISO 8601 times.</source>
      <translation>Falta el tiempo de {files}. Defina Tiempos, por ejemplo 0,15,27 (segundos) u horas en ISO 8601.</translation>
    </message>
    <message>
      <source>The time zone of {file} is not clear from '{text}'. Write its offset in the title of the time column, as in: time (UTC-7).</source>
      <translation>La zona horaria de {file} no queda clara con '{text}'. Escriba su desfase en el título de la columna de tiempo, por ejemplo: time (UTC-7).</translation>
    </message>
    <message>
      <source>The time {time} has no zone, and is taken as UTC.</source>
      <translation>La hora {time} no tiene zona horaria y se toma como UTC.</translation>
    </message>
    <message>
      <source>The time {time} is outside {file}, or in a long gap: its wind runs from {first} to {last}. Check both times' zones.</source>
      <translation>La hora {time} está fuera de {file} o en un hueco largo: su viento va de {first} a {last}. Compruebe las zonas horarias de ambos.</translation>
    </message>
    <message>
      <source>The time {time} is outside {file}, which has {count} step(s) from {first} to {last}. Check the time, which is in UTC, or download the hours around it.</source>
      <translation>La hora {time} está fuera de {file}, que tiene {count} paso(s) de {first} a {last}. Compruebe la hora, que está en UTC, o descargue las horas próximas.</translation>
    </message>
    <message>
      <source>The times in {file} are in '{units}'. Save them as 'hours since 1900-01-01'.</source>
      <translation>Los tiempos de {file} están en '{units}'. Guárdelos como 'hours since 1900-01-01'.</translation>
    </message>
    <message>
      <source>The times in {file} are in {zone}, so they need their dates. Add them.</source>
      <translation>Las horas de {file} están en {zone}, así que necesitan su fecha. Añádala.</translation>
    </message>
    <message>
      <source>The times in {file} are in {zone}.</source>
      <translation>Las horas de {file} están en {zone}.</translation>
    </message>
    <message>
      <source>The times in {file} have no zone, and are taken as UTC.</source>
      <translation>Las horas de {file} no tienen zona horaria y se toman como UTC.</translation>
    </message>
    <message>
      <source>The track does not cross the plume within {file}. Check both.</source>
      <translation>La trayectoria no cruza la pluma dentro de {file}. Compruebe ambas.</translation>
    </message>
    <message>
      <source>The transect meets too few pixels of {file}. Draw it again.</source>
      <translation>El transecto toca muy pocos píxeles de {file}. Dibújelo de nuevo.</translation>
    </message>
    <message>
      <source>The transform of {file} needs 8 bands with values, and a first scale that is not above the last.</source>
      <translation>La transformada de {file} necesita 8 bandas con valores y una primera escala que no supere a la última.</translation>
    </message>
    <message>
      <source>The uncertainty of each pixel is taken from {file}.</source>
      <translation>La incertidumbre de cada píxel se toma de {file}.</translation>
    </message>
    <message>
      <source>The upper limit of a site that was never seen holds unless it has rare plumes of over ten times its detection limit.</source>
      <translation>El límite superior de un sitio nunca detectado vale salvo que tenga plumas infrecuentes de más de diez veces su límite de detección.</translation>
    </message>
    <message>
      <source>The values of the background's pixels.</source>
      <translation>Los valores de los píxeles del fondo.</translation>
    </message>
    <message>
      <source>The values of {file} seem to hold an offset, or the light of a thick haze. The map may then show about {share:.1f} times the true methane. If they are counts, convert them to radiance with their gain and offset, or give the original product.</source>
      <translation>Los valores de {file} parecen contener un desplazamiento, o la luz de una calima densa. El mapa puede mostrar entonces unas {share:.1f} veces el metano real. Si son cuentas, conviértalas en radiancia con su ganancia y su desplazamiento, o indique el producto original.</translation>
    </message>
    <message>
      <source>The values of {file} would mean a ground temperature of {kelvin:.0f} K. Check that they are radiance, and set Radiance units.</source>
      <translation>Los valores de {file} implicarían una temperatura del terreno de {kelvin:.0f} K. Compruebe que son de radiancia y defina Unidades de radiancia.</translation>
    </message>
    <message>
      <source>The velocity and its interval between each frame and the next.</source>
      <translation>La velocidad y su intervalo entre cada imagen y la siguiente.</translation>
    </message>
    <message>
      <source>The whole scene was taken for the plume</source>
      <translation>Se tomó toda la escena como pluma</translation>
    </message>
    <message>
      <source>The wind blows only {angle:.0f} degrees off {leg}.</source>
      <translation>El viento forma un ángulo de solo {angle:.0f} grados con {leg}.</translation>
    </message>
    <message>
      <source>The wind in {file} ends {top:g} m up, and is carried to {height:g} m by a log profile.</source>
      <translation>El viento de {file} termina a {top:g} m de altura y se lleva a {height:g} m con un perfil logarítmico.</translation>
    </message>
    <message>
      <source>The wind in {file} is read from: {columns}. {gaps} of {count} rows are gaps: blank, fill or impossible.</source>
      <translation>El viento de {file} se lee de: {columns}. {gaps} de {count} filas son huecos: vacías, de relleno o imposibles.</translation>
    </message>
    <message>
      <source>The wind in {file} runs from {first} to {last}. It must cover the frames, which start at {time}, with no gap over ten minutes. Change Time or Times.</source>
      <translation>El viento de {file} va de {first} a {last}. Debe cubrir las imágenes, que empiezan en {time}, sin huecos de más de diez minutos. Cambie Hora o Tiempos.</translation>
    </message>
    <message>
      <source>The wind in {file} was measured {km:.0f} km away.</source>
      <translation>El viento de {file} se midió a {km:.0f} km de distancia.</translation>
    </message>
    <message>
      <source>The wind is from NOAA's HRRR, by way of its open data on AWS.</source>
      <translation>El viento procede del HRRR de la NOAA, a través de sus datos abiertos en AWS.</translation>
    </message>
    <message>
      <source>The wind is nearly calm</source>
      <translation>El viento está casi en calma</translation>
    </message>
    <message>
      <source>The wind is that of {file}, taken as measured at {height:g} m. The first frame is at {time}.</source>
      <translation>El viento es el de {file}, tomado como medido a {height:g} m. La primera imagen corresponde a {time}.</translation>
    </message>
    <message>
      <source>The wind of {given:.2f} m/s at {low:g} m is carried to the plume, about {high:.0f} m up: {speed:.2f} ± {sigma:.2f} m/s.</source>
      <translation>El viento de {given:.2f} m/s a {low:g} m se lleva a la pluma, a unos {high:.0f} m de altura: {speed:.2f} ± {sigma:.2f} m/s.</translation>
    </message>
    <message>
      <source>The winds side by side.</source>
      <translation>Los vientos, uno junto a otro.</translation>
    </message>
    <message>
      <source>The worker on {machine} cannot see {file}, or sees another version of it. Give every worker the data under the same path, and run again.</source>
      <translation>El trabajador de {machine} no ve {file}, o ve otra versión. Dé a cada trabajador los datos en la misma ruta y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The workers cannot start ({cause}). Check that {python} can import numpy, scipy, GDAL and pyproj.</source>
      <translation>No se pueden iniciar los procesos de trabajo ({cause}). Compruebe que {python} puede importar numpy, scipy, GDAL y pyproj.</translation>
    </message>
    <message>
      <source>The {gas} in {file} is far from what air holds. Give it in ppm, or write its unit in the column's title.</source>
      <translation>El {gas} de {file} está muy lejos de lo que contiene el aire. Indíquelo en ppm, o escriba su unidad en el título de la columna.</translation>
    </message>
    <message>
      <source>The {layer} polygons hold no valid pixel of {file}: they are outside it, on no-data, or smaller than a pixel. Check their position and their CRS.</source>
      <translation>Los polígonos de {layer} no contienen ningún píxel válido de {file}: están fuera de él o en una zona sin datos, o son menores que un píxel. Compruebe su posición y su SRC.</translation>
    </message>
    <message>
      <source>Their rate, kg/h</source>
      <translation>Su tasa, kg/h</translation>
    </message>
    <message>
      <source>There are no days from {start} to {end}. Check both.</source>
      <translation>No hay días de {start} a {end}. Compruebe ambos.</translation>
    </message>
    <message>
      <source>There are {count} plumes, one to a row; Mass and Rate are their totals. If the polygons are pieces of one plume, give its Source.</source>
      <translation>Hay {count} plumas, una por fila; Masa y Tasa son sus totales. Si los polígonos son fragmentos de una sola pluma, indique su Fuente.</translation>
    </message>
    <message>
      <source>There are {rasters} rasters for {lines} transect(s). Give one raster for all, or one for each in the same order.</source>
      <translation>Hay {rasters} rásteres para {lines} transecto(s). Indique un ráster para todos, o uno para cada uno en el mismo orden.</translation>
    </message>
    <message>
      <source>There are {times} raster(s) of pixel times for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation>Hay {times} ráster(es) de tiempos por píxel para {frames} imagen(es). Indique uno por imagen, en el mismo orden.</translation>
    </message>
    <message>
      <source>There is no parameter {name}, so it is ignored.</source>
      <translation>No existe el parámetro {name}, así que se ignora.</translation>
    </message>
    <message>
      <source>There is no plume in {file}: the enhancement inside the outline is nil. Check the band and the outline.</source>
      <translation>No hay ninguna pluma en {file}: el incremento dentro del contorno es nulo. Compruebe la banda y el contorno.</translation>
    </message>
    <message>
      <source>There is no way from the CRS '{source}' to '{target}'. Assign each input a CRS that is tied to the Earth.</source>
      <translation>No hay transformación del SRC '{source}' a '{target}'. Asigne a cada entrada un SRC referido a la Tierra.</translation>
    </message>
    <message>
      <source>There is no wind at {height:g} m above this place in {file}. Give the single-level file, or choose the boundary layer, or a pressure.</source>
      <translation>No hay viento a {height:g} m sobre este lugar en {file}. Indique el archivo de un solo nivel, o elija la capa límite o una presión.</translation>
    </message>
    <message>
      <source>There is no wind at {pressure:.0f} hPa in {file}. Download the levels around it.</source>
      <translation>No hay viento a {pressure:.0f} hPa en {file}. Descargue los niveles próximos.</translation>
    </message>
    <message>
      <source>There is no wind in {file}. It needs the columns speed and direction, or u and v. Name them so, or give the speed's column as Wind field.</source>
      <translation>No hay viento en {file}. Necesita las columnas speed y direction, o u y v. Llámelas así o indique la columna de la velocidad en Campo del viento.</translation>
    </message>
    <message>
      <source>There is no wind in {file}. It needs u and v, at 10 m or on levels, with times and a latitude-longitude or GRIB grid. Download those variables.</source>
      <translation>No hay viento en {file}. Necesita u y v, a 10 m o en niveles, con tiempos y una cuadrícula de latitud-longitud o GRIB. Descargue esas variables.</translation>
    </message>
    <message>
      <source>There is no wind on levels above the ground in {file}, so it gives no boundary-layer mean. Give the pressure or model levels, with the single-level file as Surface.</source>
      <translation>No hay viento en niveles sobre el terreno en {file}, así que no da una media de la capa límite. Indique los niveles de presión o de modelo, con el archivo de un solo nivel como Archivo de superficie.</translation>
    </message>
    <message>
      <source>There is no yearly mean to compare it with.</source>
      <translation>No hay media anual con la que compararlo.</translation>
    </message>
    <message>
      <source>There is not enough memory for this scene. Clip it to the area of interest.</source>
      <translation>No hay memoria suficiente para esta escena. Recórtela al área de interés.</translation>
    </message>
    <message>
      <source>There is nothing to track in {files}: {reason}. Check the frames and their times, or use one frame with a wind speed.</source>
      <translation>No hay nada que seguir en {files}: {reason}. Compruebe las imágenes y sus tiempos, o use una imagen con una velocidad del viento.</translation>
    </message>
    <message>
      <source>There is room for only {count} pictures.</source>
      <translation>Solo hay sitio para {count} imágenes.</translation>
    </message>
    <message>
      <source>There was nothing to check it against</source>
      <translation>No había nada con qué contrastarla</translation>
    </message>
    <message>
      <source>Thermal contrast</source>
      <translation>Contraste térmico</translation>
    </message>
    <message>
      <source>Thermal detection after Scafutto and Souza Filho (2018), Remote Sensing 10, 1237.</source>
      <translation>Detección térmica según Scafutto y Souza Filho (2018), Remote Sensing 10, 1237.</translation>
    </message>
    <message>
      <source>Thermal imagery</source>
      <translation>Imágenes térmicas</translation>
    </message>
    <message>
      <source>Thermal radiance</source>
      <translation>Radiancia térmica</translation>
    </message>
    <message>
      <source>These are {shown} of {count} plumes here.</source>
      <translation>Estas son {shown} de las {count} plumas de este lugar.</translation>
    </message>
    <message>
      <source>These columns of {file} are not used: {names}. Check their spelling.</source>
      <translation>Estas columnas de {file} no se usan: {names}. Revise cómo están escritas.</translation>
    </message>
    <message>
      <source>These sites of the inventory have no rows: {names}.</source>
      <translation>Estos sitios del inventario no tienen filas: {names}.</translation>
    </message>
    <message>
      <source>They get no position.</source>
      <translation>Quedan sin posición.</translation>
    </message>
    <message>
      <source>They take the nearest height.</source>
      <translation>Toman la altura más cercana.</translation>
    </message>
    <message>
      <source>This command cannot repeat it, because it lacks what is listed here. Save each such input as a file, with these settings applied, and name that file instead.</source>
      <translation>Este comando no puede repetirlo, porque le falta lo que aquí se enumera. Guarde cada una de esas entradas como archivo, con estos ajustes aplicados, e indique ese archivo en su lugar.</translation>
    </message>
    <message>
      <source>This command repeats it.</source>
      <translation>Este comando lo repite.</translation>
    </message>
    <message>
      <source>This figure needs the Python package matplotlib.</source>
      <translation>Esta figura necesita el paquete de Python matplotlib.</translation>
    </message>
    <message>
      <source>This needs the Python package {name}, which QGIS cannot import. On Debian or Ubuntu run 'sudo apt install {apt}'. Elsewhere, with QGIS's own Python (on Windows, in the OSGeo4W Shell), run 'python -m pip install {pip} numpy==X', where X is the numpy version that QGIS already has, so that pip leaves it alone. Then restart QGIS.</source>
      <translation>Se necesita el paquete de Python {name}, que QGIS no puede importar. En Debian o Ubuntu, ejecute 'sudo apt install {apt}'. En otros sistemas, con el Python de QGIS (en Windows, en OSGeo4W Shell), ejecute 'python -m pip install {pip} numpy==X', donde X es la versión de numpy que ya tiene QGIS, para que pip no la cambie. Después, reinicie QGIS.</translation>
    </message>
    <message>
      <source>This plot is not available here.</source>
      <translation>Este gráfico no está disponible aquí.</translation>
    </message>
    <message>
      <source>This report claims conformity with no regulation or reporting standard.</source>
      <translation>Este informe no declara conformidad con ninguna normativa ni estándar de notificación.</translation>
    </message>
    <message>
      <source>This source has no outline. Set a threshold, or draw one with Add.</source>
      <translation>Esta fuente no tiene contorno. Defina un umbral o dibuje un contorno con Añadir.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Threshold, in the input's units</source>
      <translation>Umbral, en las unidades de la entrada</translation>
    </message>
    <message>
      <source>Tick at least two frames.</source>
      <translation>Marque al menos dos imágenes.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation>Hora (UTC)</translation>
    </message>
    <message>
      <source>Time, UTC</source>
      <translation>Hora, UTC</translation>
    </message>
    <message>
      <source>Time, s</source>
      <translation>Tiempo, s</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Tiempos</translation>
    </message>
    <message>
      <source>Times holds {times} value(s) for {frames} frame(s). Give one time for each frame, in the same order. With decimal commas, separate them by semicolons.</source>
      <translation>Tiempos contiene {times} valor(es) para {frames} imagen(es). Indique un tiempo por imagen, en el mismo orden. Si usa comas decimales, sepárelos con punto y coma.</translation>
    </message>
    <message>
      <source>Times must rise, number from 1 to {most}, and span at most an hour. For example: 0,15,27.</source>
      <translation>Los tiempos deben ser crecientes, en número de 1 a {most}, y abarcar una hora como máximo. Por ejemplo: 0,15,27.</translation>
    </message>
    <message>
      <source>Times per pixel</source>
      <translation>Tiempos por píxel</translation>
    </message>
    <message>
      <source>Times per pixel are used, counted from each frame's own time.</source>
      <translation>Se usan tiempos por píxel, contados desde el tiempo de cada imagen.</translation>
    </message>
    <message>
      <source>Times per pixel are used, on one clock for all frames.</source>
      <translation>Se usan tiempos por píxel, con un mismo reloj para todas las imágenes.</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Tolerancia (m)</translation>
    </message>
    <message>
      <source>Too few pixels together exceed the threshold of {threshold:.3g} {units}. Without a threshold, the search follows the noise and finds fainter plumes.</source>
      <translation>Muy pocos píxeles contiguos superan el umbral de {threshold:.3g} {units}. Sin umbral, la búsqueda se adapta al ruido y encuentra plumas más tenues.</translation>
    </message>
    <message>
      <source>Too few pulses of {file} are left. See the warnings.</source>
      <translation>Quedan muy pocos pulsos de {file}. Consulte los avisos.</translation>
    </message>
    <message>
      <source>Traces each pixel's line of sight from the aircraft to the first point where it meets the terrain. The result goes into Orthorectify or Split views.</source>
      <translation>Traza la línea de visión de cada píxel desde la aeronave hasta el primer punto en que toca el terreno. El resultado se usa en Ortorrectificar o en Dividir una línea de vuelo en vistas.</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Trayectoria</translation>
    </message>
    <message>
      <source>Tracking method</source>
      <translation>Método de seguimiento</translation>
    </message>
    <message>
      <source>Transect</source>
      <translation>Transecto</translation>
    </message>
    <message>
      <source>Transect, gusts and all: {flux:.0f} kg/h.</source>
      <translation>Transecto, con ráfagas: {flux:.0f} kg/h.</translation>
    </message>
    <message>
      <source>Transect: {reason}</source>
      <translation>Transecto: {reason}</translation>
    </message>
    <message>
      <source>Transects</source>
      <translation>Transectos</translation>
    </message>
    <message>
      <source>Transmittance</source>
      <translation>Transmitancia</translation>
    </message>
    <message>
      <source>Transmittance of the clearest band</source>
      <translation>Transmitancia de la banda más transparente</translation>
    </message>
    <message>
      <source>Transmittance, upwelling and downwelling radiance for each band.</source>
      <translation>Transmitancia y radiancia ascendente y descendente de cada banda.</translation>
    </message>
    <message>
      <source>True colour</source>
      <translation>Color real</translation>
    </message>
    <message>
      <source>True emission rate (kg/h)</source>
      <translation>Tasa de emisión real (kg/h)</translation>
    </message>
    <message>
      <source>True source</source>
      <translation>Fuente real</translation>
    </message>
    <message>
      <source>True speed of the plume (m/s)</source>
      <translation>Velocidad real de la pluma (m/s)</translation>
    </message>
    <message>
      <source>Turbulence</source>
      <translation>Turbulencia</translation>
    </message>
    <message>
      <source>Turns a published list of plumes into points with the same fields and units, whoever made it. They serve as sources, and for Site total. Some lists forbid commercial use.</source>
      <translation>Convierte una lista publicada de plumas en puntos con los mismos campos y unidades, sea de quien sea. Sirven como fuentes y para Total del sitio. Algunas listas prohíben el uso comercial.</translation>
    </message>
    <message>
      <source>Turns an imaging spectrometer's radiance, as downloaded, into methane enhancement in ppm m with its uncertainty. The target follows the sensor's bands and the sun's height.</source>
      <translation>Convierte la radiancia de un espectrómetro de imagen, tal como se descargó, en incremento de metano en ppm m, con su incertidumbre. El objetivo se adapta a las bandas del sensor y a la altura del sol.</translation>
    </message>
    <message>
      <source>Turns the profiles of a mapped cube. By default they follow the plume.</source>
      <translation>Orienta los perfiles de un cubo georreferenciado. Por defecto, siguen la pluma.</translation>
    </message>
    <message>
      <source>Turns the pulse energies of a lidar like CHARM-F into XCH4 below the aircraft and the anomaly of the whole column. The result goes into the rate along a lidar track.</source>
      <translation>Convierte las energías de los pulsos de un lidar como CHARM-F en XCH4 bajo la aeronave y en la anomalía de la columna total. El resultado se usa en la tasa a lo largo de una trayectoria lidar.</translation>
    </message>
    <message>
      <source>Type a source</source>
      <translation>Escribir una fuente</translation>
    </message>
    <message>
      <source>Type the wind speed.</source>
      <translation>Escriba la velocidad del viento.</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <source>Units of the track</source>
      <translation>Unidades de la trayectoria</translation>
    </message>
    <message>
      <source>Upper 95 % limit of the rate (kg/h)</source>
      <translation>Límite superior del 95 % de la tasa (kg/h)</translation>
    </message>
    <message>
      <source>Upper 95 % limit of the speed (m/s)</source>
      <translation>Límite superior del 95 % de la velocidad (m/s)</translation>
    </message>
    <message>
      <source>Using {count} bands from {low:.0f} to {high:.0f} nm. Bad bands left out: {bad}.</source>
      <translation>Se usan {count} bandas de {low:.0f} a {high:.0f} nm. Bandas defectuosas omitidas: {bad}.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Velocity field</source>
      <translation>Campo de velocidades</translation>
    </message>
    <message>
      <source>Velocity toward the east (m/s)</source>
      <translation>Velocidad hacia el este (m/s)</translation>
    </message>
    <message>
      <source>Velocity toward the north (m/s)</source>
      <translation>Velocidad hacia el norte (m/s)</translation>
    </message>
    <message>
      <source>Velocity vectors</source>
      <translation>Vectores de velocidad</translation>
    </message>
    <message>
      <source>Velocity: the {method} tracker, after Eastwood et al. 2025, PNAS 122, e2507350122.</source>
      <translation>Velocidad: método de seguimiento {method}, según Eastwood et al. 2025, PNAS 122, e2507350122.</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <source>Verdict: doubtful.</source>
      <translation>Veredicto: dudoso.</translation>
    </message>
    <message>
      <source>Verdict: good or doubtful</source>
      <translation>Veredicto: good (bueno) o doubtful (dudoso)</translation>
    </message>
    <message>
      <source>Verdict: good.</source>
      <translation>Veredicto: bueno.</translation>
    </message>
    <message>
      <source>View angles</source>
      <translation>Ángulos de observación</translation>
    </message>
    <message>
      <source>View zenith angle (degrees)</source>
      <translation>Ángulo cenital de observación (grados)</translation>
    </message>
    <message>
      <source>Views of one plume, seconds apart. Their grids may differ.</source>
      <translation>Vistas de una misma pluma, con segundos de diferencia. Sus cuadrículas pueden diferir.</translation>
    </message>
    <message>
      <source>WIND_FROM is missing. Set Wind from, or give a wind file that has a direction.</source>
      <translation>Falta WIND_FROM. Defina Procedencia del viento o indique un archivo de viento que tenga dirección.</translation>
    </message>
    <message>
      <source>WIND_SPEED is missing. Give it, or a table of winds.</source>
      <translation>Falta WIND_SPEED. Indique su valor o una tabla de vientos.</translation>
    </message>
    <message>
      <source>WIND_SPEED is missing. Set Wind speed, or give a wind file.</source>
      <translation>Falta WIND_SPEED. Defina Velocidad del viento o indique un archivo de viento.</translation>
    </message>
    <message>
      <source>WIND_SPEED must be above zero. Check it.</source>
      <translation>WIND_SPEED debe ser mayor que cero. Compruébelo.</translation>
    </message>
    <message>
      <source>Warnings: {count}.</source>
      <translation>Avisos: {count}.</translation>
    </message>
    <message>
      <source>Wavelength (nm)</source>
      <translation>Longitud de onda (nm)</translation>
    </message>
    <message>
      <source>Wavelength (um)</source>
      <translation>Longitud de onda (um)</translation>
    </message>
    <message>
      <source>Wavelet transform</source>
      <translation>Transformada wavelet</translation>
    </message>
    <message>
      <source>Weather</source>
      <translation>Tiempo atmosférico</translation>
    </message>
    <message>
      <source>Weather data by Open-Meteo.com (CC BY 4.0), from ECMWF and Copernicus. Its free service is for non-commercial use only.</source>
      <translation>Datos meteorológicos de Open-Meteo.com (CC BY 4.0), del ECMWF y Copernicus. Su servicio gratuito es solo para uso no comercial.</translation>
    </message>
    <message>
      <source>Weighed plumes</source>
      <translation>Plumas con masa calculada</translation>
    </message>
    <message>
      <source>Weighs a plume, and gives its rate as effective wind times mass over length. The error budget keeps wind, noise, mask and calibration apart.</source>
      <translation>Pesa una pluma y da su tasa como viento efectivo por masa entre longitud. El balance de errores separa viento, ruido, máscara y calibración.</translation>
    </message>
    <message>
      <source>What Combine overpasses needs.</source>
      <translation>Lo que necesita Combinar pasadas.</translation>
    </message>
    <message>
      <source>What drives the spread</source>
      <translation>Qué determina la dispersión</translation>
    </message>
    <message>
      <source>What the error of its height does to the mean wind. A wind file gives its own.</source>
      <translation>El efecto del error de su altura en el viento medio. Un archivo de viento da el suyo.</translation>
    </message>
    <message>
      <source>What {host} sent for {file} has the wrong length, kind or checksum, and is not kept. Try again later.</source>
      <translation>Lo que {host} envió como {file} tiene una longitud, un tipo o una suma de control erróneos, y no se conserva. Inténtelo más tarde.</translation>
    </message>
    <message>
      <source>When each pixel was seen, from Location.</source>
      <translation>Cuándo se observó cada píxel, según Ubicación.</translation>
    </message>
    <message>
      <source>When the map was made: {warning}</source>
      <translation>Al crear el mapa: {warning}</translation>
    </message>
    <message>
      <source>Where a plume covers all of a surface, as over sea foam, the scene cannot give that surface's ratio. This fits it in other images, such as ship trails.</source>
      <translation>Cuando una pluma cubre toda una superficie, como sobre la espuma del mar, la escena no puede dar el cociente de esa superficie. Aquí se ajusta en otras imágenes, como las de estelas de barcos.</translation>
    </message>
    <message>
      <source>Where each plume starts. It can serve as a layer of sources.</source>
      <translation>Dónde empieza cada pluma. Puede servir como capa de fuentes.</translation>
    </message>
    <message>
      <source>Where the dots leave the line, drift or real methane outweighs the noise.</source>
      <translation>Donde los puntos se apartan de la línea, la deriva o el metano real superan al ruido.</translation>
    </message>
    <message>
      <source>Where the gas is released, as in -111.785,32.82 [EPSG:4326].</source>
      <translation>Dónde se emite el gas, por ejemplo -111.785,32.82 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Where the score passes the threshold.</source>
      <translation>Donde la puntuación supera el umbral.</translation>
    </message>
    <message>
      <source>Where the speed that carries the gas comes from.</source>
      <translation>De dónde se obtiene la velocidad que transporta el gas.</translation>
    </message>
    <message>
      <source>Where the typed wind was measured. Without it, that wind carries the gas.</source>
      <translation>Dónde se midió el viento escrito. Sin ella, ese viento transporta el gas.</translation>
    </message>
    <message>
      <source>Where the wind was measured, such as 10. A flux carries it from there to the plume, and a calibration to 10 m. A wind file is read at this height, instead of Level.</source>
      <translation>Dónde se midió el viento, por ejemplo 10. Un flujo lo lleva de ahí a la pluma, y una calibración a 10 m. Un archivo de viento se lee a esta altura, en lugar de Nivel.</translation>
    </message>
    <message>
      <source>Where there is no plume. By default it is found in the scene.</source>
      <translation>Donde no hay pluma. Por defecto, se busca en la escena.</translation>
    </message>
    <message>
      <source>While a site emits, its rate is log-normal. Until the overpasses show otherwise, it varies by a factor of about 1.8. Rare events far larger than any that was seen are not allowed for.</source>
      <translation>Mientras un sitio emite, su tasa es lognormal. Hasta que las pasadas indiquen otra cosa, varía en un factor de cerca de 1,8. No se contemplan sucesos raros mucho mayores que los observados.</translation>
    </message>
    <message>
      <source>White noise</source>
      <translation>Ruido blanco</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Anchura</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Viento</translation>
    </message>
    <message>
      <source>Wind (m/s)</source>
      <translation>Viento (m/s)</translation>
    </message>
    <message>
      <source>Wind along the track</source>
      <translation>Viento a lo largo de la trayectoria</translation>
    </message>
    <message>
      <source>Wind at a place and time</source>
      <translation>Viento en un lugar y una hora</translation>
    </message>
    <message>
      <source>Wind direction</source>
      <translation>Dirección del viento</translation>
    </message>
    <message>
      <source>Wind direction uncertainty (degrees)</source>
      <translation>Incertidumbre de la dirección del viento (grados)</translation>
    </message>
    <message>
      <source>Wind error (m/s)</source>
      <translation>Error del viento (m/s)</translation>
    </message>
    <message>
      <source>Wind error from the boundary layer (m/s)</source>
      <translation>Error del viento por la capa límite (m/s)</translation>
    </message>
    <message>
      <source>Wind error: {error}. Calibration residual: {residual}.</source>
      <translation>Error del viento: {error}. Residuo de la calibración: {residual}.</translation>
    </message>
    <message>
      <source>Wind field</source>
      <translation>Campo del viento</translation>
    </message>
    <message>
      <source>Wind file</source>
      <translation>Archivo de viento</translation>
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation>Procedencia del viento (grados)</translation>
    </message>
    <message>
      <source>Wind height</source>
      <translation>Altura del viento</translation>
    </message>
    <message>
      <source>Wind height (m)</source>
      <translation>Altura del viento (m)</translation>
    </message>
    <message>
      <source>Wind in {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s</source>
      <translation>Viento en {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s</translation>
    </message>
    <message>
      <source>Wind service</source>
      <translation>Servicio de viento</translation>
    </message>
    <message>
      <source>Wind shear</source>
      <translation>Cizalladura del viento</translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation>Velocidad del viento</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>Velocidad del viento (m/s)</translation>
    </message>
    <message>
      <source>Wind speed for plume rise (m/s)</source>
      <translation>Velocidad del viento para el ascenso de la pluma (m/s)</translation>
    </message>
    <message>
      <source>Wind speed or product (m/s)</source>
      <translation>Velocidad o producto de viento (m/s)</translation>
    </message>
    <message>
      <source>Wind speed uncertainty (m/s)</source>
      <translation>Incertidumbre de la velocidad del viento (m/s)</translation>
    </message>
    <message>
      <source>Wind station</source>
      <translation>Estación de viento</translation>
    </message>
    <message>
      <source>Window</source>
      <translation>Ventana</translation>
    </message>
    <message>
      <source>Winds</source>
      <translation>Vientos</translation>
    </message>
    <message>
      <source>Winds on the track</source>
      <translation>Vientos en la trayectoria</translation>
    </message>
    <message>
      <source>Winds to compare</source>
      <translation>Vientos a comparar</translation>
    </message>
    <message>
      <source>With how often each was hot, and seen.</source>
      <translation>Con el número de veces que cada uno fue caliente y que se observó.</translation>
    </message>
    <message>
      <source>With its diameter and flow, gives the plume's height by Briggs rise.</source>
      <translation>Con su diámetro y su caudal, da la altura de la pluma según el ascenso de Briggs.</translation>
    </message>
    <message>
      <source>With sqrt-area and no calibration, the wind speed is taken as the effective wind.</source>
      <translation>Con sqrt-area y sin calibración, la velocidad del viento se toma como viento efectivo.</translation>
    </message>
    <message>
      <source>With the column anomaly.</source>
      <translation>Con la anomalía de la columna.</translation>
    </message>
    <message>
      <source>With the doubtful plumes, kg/h</source>
      <translation>Con las plumas dudosas, kg/h</translation>
    </message>
    <message>
      <source>With the pressure, gives ppm m its mass. At the default, 0 C as JPL has it, a file's own is used if it states one.</source>
      <translation>Con la presión, da su masa a ppm m. Con el valor predeterminado, 0 C como en JPL, se usa el del archivo si lo indica.</translation>
    </message>
    <message>
      <source>With the sqrt-area length and no calibration, the wind speed is taken as the effective wind. If it is a 10 m wind, the rate is about twice too high: choose the sensor's Calibration.</source>
      <translation>Con la longitud sqrt-area y sin calibración, la velocidad del viento se toma como viento efectivo. Si es un viento a 10 m, la tasa es aproximadamente el doble de la correcta: elija la Calibración del sensor.</translation>
    </message>
    <message>
      <source>With the temperature, gives ppm m its mass.</source>
      <translation>Con la temperatura, convierte ppm m en masa.</translation>
    </message>
    <message>
      <source>Without NAVIGATION, {name} is not used.</source>
      <translation>Sin NAVIGATION, {name} no se usa.</translation>
    </message>
    <message>
      <source>Without Navigation, the frames lack the platform's geometry for parallax.</source>
      <translation>Sin Navegación, las imágenes carecen de la geometría de la plataforma para el paralaje.</translation>
    </message>
    <message>
      <source>Without Plume polygons every pixel of {file} counts as plume, so the length is that of the scene. Run Plume mask first, unless the file is cut to the plume.</source>
      <translation>Sin polígonos de Pluma, todos los píxeles de {file} cuentan como pluma, así que la longitud es la de la escena. Ejecute antes Máscara de pluma, salvo que el archivo esté recortado a la pluma.</translation>
    </message>
    <message>
      <source>Without Plume polygons, noise anywhere in {file} can enter the mask.</source>
      <translation>Sin polígonos de Pluma, el ruido de cualquier parte de {file} puede entrar en la máscara.</translation>
    </message>
    <message>
      <source>Without a direction, plumes of every direction are tried.</source>
      <translation>Sin dirección, se prueban plumas en todas las direcciones.</translation>
    </message>
    <message>
      <source>Without a height, it is the speed that carries the gas, or the 10 m wind with a calibration. A wind file serves instead.</source>
      <translation>Sin altura, es la velocidad que transporta el gas, o el viento a 10 m con una calibración. Un archivo de viento sirve en su lugar.</translation>
    </message>
    <message>
      <source>Without a transect, sections follow a curve from here. With one, distances start here.</source>
      <translation>Sin transecto, las secciones siguen una curva desde aquí. Con él, las distancias se cuentan desde aquí.</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>Procesos de trabajo</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Procesando…</translation>
    </message>
    <message>
      <source>Writes frames of a turbulent, meandering plume with a known rate and velocity, over fixed ground clutter and noise. The defaults look like the AVIRIS-3 frames of the Casa Grande release.</source>
      <translation>Escribe imágenes de una pluma turbulenta y sinuosa, de tasa y velocidad conocidas, sobre un ruido del terreno fijo y ruido del sensor. Los valores por defecto imitan las imágenes de AVIRIS-3 de la emisión de Casa Grande.</translation>
    </message>
    <message>
      <source>XCH4 below the aircraft (ppb)</source>
      <translation>XCH4 bajo la aeronave (ppb)</translation>
    </message>
    <message>
      <source>Your own outline, for all frames. By default it is found.</source>
      <translation>Su propio contorno, para todas las imágenes. Por defecto se busca.</translation>
    </message>
    <message>
      <source>Your own wavelength, transmittance, upwelling and downwelling, in place of ISAC's.</source>
      <translation>Sus propios valores de wavelength, transmittance, upwelling y downwelling, en lugar de los de ISAC.</translation>
    </message>
    <message>
      <source>Your own, from Fit an effective-wind calibration. It replaces Calibration.</source>
      <translation>La suya propia, de Ajustar una calibración de viento efectivo. Sustituye a Calibración.</translation>
    </message>
    <message>
      <source>a CRS set in the layer's properties</source>
      <translation>un SRC fijado en las propiedades de la capa</translation>
    </message>
    <message>
      <source>a CRS such as EPSG:32612</source>
      <translation>un SRC como EPSG:32612</translation>
    </message>
    <message>
      <source>a CRS that has no code</source>
      <translation>un SRC sin código</translation>
    </message>
    <message>
      <source>a day such as 2025-01-31</source>
      <translation>un día como 2025-01-31</translation>
    </message>
    <message>
      <source>a file</source>
      <translation>un archivo</translation>
    </message>
    <message>
      <source>a file that exists</source>
      <translation>un archivo que exista</translation>
    </message>
    <message>
      <source>a file that exists, or choose a Wind service</source>
      <translation>un archivo que exista, o elija un servicio de viento</translation>
    </message>
    <message>
      <source>a layer with lines in it</source>
      <translation>una capa que contenga líneas</translation>
    </message>
    <message>
      <source>a layer with points in it</source>
      <translation>una capa que contenga puntos</translation>
    </message>
    <message>
      <source>a layer with polygons in it</source>
      <translation>una capa que contenga polígonos</translation>
    </message>
    <message>
      <source>a limit or a filter on its features</source>
      <translation>un límite o un filtro de sus objetos</translation>
    </message>
    <message>
      <source>a local time from 11:00 to 14:00</source>
      <translation>una hora local entre las 11:00 y las 14:00</translation>
    </message>
    <message>
      <source>a number above {low:g}</source>
      <translation>un número mayor que {low:g}</translation>
    </message>
    <message>
      <source>a number, with a point as its decimal mark</source>
      <translation>un número, con punto como separador decimal</translation>
    </message>
    <message>
      <source>a point</source>
      <translation>un punto</translation>
    </message>
    <message>
      <source>a point such as -111.785,32.82 [EPSG:4326]</source>
      <translation>un punto como -111.785,32.82 [EPSG:4326]</translation>
    </message>
    <message>
      <source>a projected grid from {west:.1f}, {north:.1f} to {east:.1f}, {south:.1f}</source>
      <translation>una cuadrícula proyectada de {west:.1f}, {north:.1f} a {east:.1f}, {south:.1f}</translation>
    </message>
    <message>
      <source>a raster</source>
      <translation>un ráster</translation>
    </message>
    <message>
      <source>a selection of features</source>
      <translation>una selección de objetos</translation>
    </message>
    <message>
      <source>a table or a vector layer</source>
      <translation>una tabla o una capa vectorial</translation>
    </message>
    <message>
      <source>a table with rows in it</source>
      <translation>una tabla que contenga filas</translation>
    </message>
    <message>
      <source>a temporary layer</source>
      <translation>una capa temporal</translation>
    </message>
    <message>
      <source>a vector layer that QGIS can open</source>
      <translation>una capa vectorial que QGIS pueda abrir</translation>
    </message>
    <message>
      <source>a wavelength or a name for each band</source>
      <translation>una longitud de onda o un nombre para cada banda</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <source>air above 25 C</source>
      <translation>aire a más de 25 C</translation>
    </message>
    <message>
      <source>aircraft,airborne</source>
      <translation>avión,aerotransportado</translation>
    </message>
    <message>
      <source>all legs</source>
      <translation>todos los tramos</translation>
    </message>
    <message>
      <source>all, none, or any of: ratio, background, mask, wind_speed, wind_error, calibration. The rest are independent.</source>
      <translation>all, none o cualquiera de: ratio, background, mask, wind_speed, wind_error, calibration. Los demás son independientes.</translation>
    </message>
    <message>
      <source>an extent such as 15.39,15.42,54.87,54.89 [EPSG:4326]</source>
      <translation>una extensión como 15.39,15.42,54.87,54.89 [EPSG:4326]</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>según lo indicado</translation>
    </message>
    <message>
      <source>at least {low:g}</source>
      <translation>como mínimo {low:g}</translation>
    </message>
    <message>
      <source>at most {high:g}</source>
      <translation>como máximo {high:g}</translation>
    </message>
    <message>
      <source>auto goes by detector column where that is known, joins columns when lines are few, and otherwise takes the whole scene.</source>
      <translation>auto procede por columna del detector cuando se conoce, agrupa columnas si hay pocas líneas y, en otro caso, toma toda la escena.</translation>
    </message>
    <message>
      <source>auto is the calibration's own, or else fetch. centreline is not offered here.</source>
      <translation>auto es la de la calibración o, si no, fetch. centreline no está disponible aquí.</translation>
    </message>
    <message>
      <source>boundary-layer is the mean by mass of air. auto takes that if the file has levels.</source>
      <translation>boundary-layer es la media ponderada por la masa de aire. auto la usa si el archivo tiene niveles.</translation>
    </message>
    <message>
      <source>classic keeps the mass, and is the one for rates. sparse (Foote et al. 2020) gives a clean background but drops faint gas. lognormal works on the logarithm of radiance.</source>
      <translation>classic conserva la masa y es el adecuado para tasas. sparse (Foote et al. 2020) da un fondo limpio, pero pierde el gas tenue. lognormal trabaja con el logaritmo de la radiancia.</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>nube</translation>
    </message>
    <message>
      <source>cloudy or failed</source>
      <translation>nublada o fallida</translation>
    </message>
    <message>
      <source>conservative weighs each pixel by the area that it shares with a cell, and keeps the mass.</source>
      <translation>conservative pondera cada píxel por el área que comparte con una celda, y conserva la masa.</translation>
    </message>
    <message>
      <source>daod, xch4_ppb and anomaly_percent.</source>
      <translation>daod, xch4_ppb y anomaly_percent.</translation>
    </message>
    <message>
      <source>dead, dark or constant</source>
      <translation>muertos, oscuros o constantes</translation>
    </message>
    <message>
      <source>doubtful</source>
      <translation>dudoso</translation>
    </message>
    <message>
      <source>edits that are not saved</source>
      <translation>cambios sin guardar</translation>
    </message>
    <message>
      <source>emission,flux,leak</source>
      <translation>emisión,flujo,fuga</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>falló</translation>
    </message>
    <message>
      <source>files that exist</source>
      <translation>archivos que existan</translation>
    </message>
    <message>
      <source>flare</source>
      <translation>antorcha</translation>
    </message>
    <message>
      <source>flight is one raw, pitching flight line with its navigation and DEM. frames is a mapped cube for each frame. Either takes up to 1 kB for each pixel of the scene.</source>
      <translation>flight es una línea de vuelo en bruto, con cabeceo, con su navegación y su MDE. frames es un cubo georreferenciado por imagen. Cada opción ocupa hasta 1 kB por píxel de la escena.</translation>
    </message>
    <message>
      <source>frames {first} to {second}</source>
      <translation>imágenes {first} a {second}</translation>
    </message>
    <message>
      <source>from {direction:.0f} degrees</source>
      <translation>desde {direction:.0f} grados</translation>
    </message>
    <message>
      <source>given wind</source>
      <translation>viento indicado</translation>
    </message>
    <message>
      <source>good</source>
      <translation>bueno</translation>
    </message>
    <message>
      <source>has an unclear time zone, unlike UTC-6</source>
      <translation>tiene una zona horaria ambigua, a diferencia de UTC-6</translation>
    </message>
    <message>
      <source>has no valid date</source>
      <translation>no tiene una fecha válida</translation>
    </message>
    <message>
      <source>humidity below 25 %</source>
      <translation>humedad inferior al 25 %</translation>
    </message>
    <message>
      <source>hyperspectral,imaging spectrometer</source>
      <translation>hiperespectral,espectrómetro de imagen</translation>
    </message>
    <message>
      <source>in columns with too few valid pixels</source>
      <translation>en columnas con muy pocos píxeles válidos</translation>
    </message>
    <message>
      <source>in the file's values</source>
      <translation>en los valores del archivo</translation>
    </message>
    <message>
      <source>is no angle below 90 degrees</source>
      <translation>no es un ángulo menor de 90 grados</translation>
    </message>
    <message>
      <source>is no length convention</source>
      <translation>no es una convención de longitud</translation>
    </message>
    <message>
      <source>is not a date with a time</source>
      <translation>no es una fecha con hora</translation>
    </message>
    <message>
      <source>is not a number</source>
      <translation>no es un número</translation>
    </message>
    <message>
      <source>is not a time</source>
      <translation>no es una hora</translation>
    </message>
    <message>
      <source>is not from {low:g} to {high:g}</source>
      <translation>no está entre {low:g} y {high:g}</translation>
    </message>
    <message>
      <source>is not one of: {words}</source>
      <translation>no es uno de: {words}</translation>
    </message>
    <message>
      <source>is the id of an earlier row</source>
      <translation>es el id de una fila anterior</translation>
    </message>
    <message>
      <source>is the site of an earlier row</source>
      <translation>es el sitio de una fila anterior</translation>
    </message>
    <message>
      <source>it covers {low:.0f} to {high:.0f} nm, which is not all of the window</source>
      <translation>cubre de {low:.0f} a {high:.0f} nm, que no es toda la ventana</translation>
    </message>
    <message>
      <source>it does not say whether it is in cm-1 or in nm</source>
      <translation>no indica si está en cm-1 o en nm</translation>
    </message>
    <message>
      <source>it ends early</source>
      <translation>termina antes de lo esperado</translation>
    </message>
    <message>
      <source>it gave only a part of the answer</source>
      <translation>solo dio una parte de la respuesta</translation>
    </message>
    <message>
      <source>it has failed time after time</source>
      <translation>ha fallado una y otra vez</translation>
    </message>
    <message>
      <source>it has only one column</source>
      <translation>solo tiene una columna</translation>
    </message>
    <message>
      <source>it is no EnMAP metadata</source>
      <translation>no son metadatos de EnMAP</translation>
    </message>
    <message>
      <source>it is not in HITRAN's .par format</source>
      <translation>no está en el formato .par de HITRAN</translation>
    </message>
    <message>
      <source>it must have two or three columns, or a header that names them</source>
      <translation>debe tener dos o tres columnas, o una cabecera que las nombre</translation>
    </message>
    <message>
      <source>it redirects without end</source>
      <translation>redirige sin fin</translation>
    </message>
    <message>
      <source>it shows no absorption</source>
      <translation>no muestra absorción</translation>
    </message>
    <message>
      <source>it shows no absorption in the sensor's bands</source>
      <translation>no muestra absorción en las bandas del sensor</translation>
    </message>
    <message>
      <source>it stayed silent</source>
      <translation>no respondió</translation>
    </message>
    <message>
      <source>its answer is not of the kind asked for</source>
      <translation>su respuesta no es del tipo pedido</translation>
    </message>
    <message>
      <source>its header</source>
      <translation>su cabecera</translation>
    </message>
    <message>
      <source>its numbers are compressed</source>
      <translation>sus números están comprimidos</translation>
    </message>
    <message>
      <source>its strongest value in the window is {peak:g}</source>
      <translation>su valor más intenso en la ventana es {peak:g}</translation>
    </message>
    <message>
      <source>joined or virtual fields</source>
      <translation>campos unidos o virtuales</translation>
    </message>
    <message>
      <source>leg {number}</source>
      <translation>tramo {number}</translation>
    </message>
    <message>
      <source>limit unknown</source>
      <translation>límite desconocido</translation>
    </message>
    <message>
      <source>limit {rate}</source>
      <translation>límite {rate}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>línea {line}</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <source>longitude {west:g} to {east:g} and latitude {south:g} to {north:g}</source>
      <translation>longitudes de {west:g} a {east:g} y latitudes de {south:g} a {north:g}</translation>
    </message>
    <message>
      <source>madrid is four legs of an imager and a lidar, and takes only the rate, the wind and the seed. lwir and mwir add a thermal cube for each frame.</source>
      <translation>madrid son cuatro tramos de un sensor de imagen y un lidar, y solo usa la tasa, el viento y la semilla. lwir y mwir añaden un cubo térmico por imagen.</translation>
    </message>
    <message>
      <source>may be a non-detection, which a column 'detected' must tell</source>
      <translation>puede ser una no detección, lo que debe indicar una columna 'detected'</translation>
    </message>
    <message>
      <source>methane</source>
      <translation>metano</translation>
    </message>
    <message>
      <source>multispectral</source>
      <translation>multiespectral</translation>
    </message>
    <message>
      <source>names no file</source>
      <translation>no nombra ningún archivo</translation>
    </message>
    <message>
      <source>narrow is 2122 to 2488 nm. wide is 500 to 2450 nm without the water bands, and slower.</source>
      <translation>narrow va de 2122 a 2488 nm. wide va de 500 a 2450 nm sin las bandas del agua, y es más lenta.</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>no data or not a number</source>
      <translation>sin datos o no numéricos</translation>
    </message>
    <message>
      <source>no pattern in the plume moves from frame to frame. It stands still, is too smooth or faint, or changes too much between frames</source>
      <translation>ningún patrón de la pluma se mueve de una imagen a otra. Está quieta, es demasiado uniforme o tenue, o cambia demasiado entre imágenes</translation>
    </message>
    <message>
      <source>no plume</source>
      <translation>sin pluma</translation>
    </message>
    <message>
      <source>no rate</source>
      <translation>sin tasa</translation>
    </message>
    <message>
      <source>no-data set in the layer's properties</source>
      <translation>valores sin datos fijados en las propiedades de la capa</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <source>numbers, with semicolons between them</source>
      <translation>números separados por punto y coma</translation>
    </message>
    <message>
      <source>one of: {words}</source>
      <translation>uno de: {words}</translation>
    </message>
    <message>
      <source>one or more rasters</source>
      <translation>uno o más rásteres</translation>
    </message>
    <message>
      <source>one value, or one for each image</source>
      <translation>un valor, o uno por imagen</translation>
    </message>
    <message>
      <source>only {moving} of {count} features move faster than 1 m/s</source>
      <translation>solo {moving} de {count} rasgos se mueven a más de 1 m/s</translation>
    </message>
    <message>
      <source>overpass {number}</source>
      <translation>pasada {number}</translation>
    </message>
    <message>
      <source>parcel lifts the air at the ground until it meets its own potential temperature.</source>
      <translation>parcel eleva el aire de la superficie hasta que encuentra su propia temperatura potencial.</translation>
    </message>
    <message>
      <source>planar has eddies and no height. The others are three-dimensional, and Wind speed is theirs at 10 m. eddies and gusts have the same wind at every height. calm has 0.3 m/s, whatever Wind speed says.</source>
      <translation>planar tiene remolinos y carece de altura. Los demás son tridimensionales, y la velocidad del viento es la de 10 m. eddies y gusts tienen el mismo viento a toda altura. calm tiene 0.3 m/s, sea cual sea la velocidad del viento.</translation>
    </message>
    <message>
      <source>plume velocity</source>
      <translation>velocidad de la pluma</translation>
    </message>
    <message>
      <source>ppb is of the dry column above this pressure.</source>
      <translation>ppb se refiere a la columna seca por encima de esta presión.</translation>
    </message>
    <message>
      <source>rejected</source>
      <translation>rechazado</translation>
    </message>
    <message>
      <source>robust finds warm and cold plumes at a known false-alarm rate. wavelet is the chain of Scafutto and Souza Filho (2018).</source>
      <translation>robust detecta plumas cálidas y frías con una tasa de falsas alarmas conocida. wavelet es la cadena de Scafutto y Souza Filho (2018).</translation>
    </message>
    <message>
      <source>saturated</source>
      <translation>saturados</translation>
    </message>
    <message>
      <source>source {number}</source>
      <translation>fuente {number}</translation>
    </message>
    <message>
      <source>sums up the rows above it, and is no leg</source>
      <translation>resume las filas anteriores y no es un tramo</translation>
    </message>
    <message>
      <source>the bands that its metadata lists</source>
      <translation>las bandas que enumeran sus metadatos</translation>
    </message>
    <message>
      <source>the centreline</source>
      <translation>la línea central</translation>
    </message>
    <message>
      <source>the connection broke</source>
      <translation>se cortó la conexión</translation>
    </message>
    <message>
      <source>the files' own, or 0,15,27</source>
      <translation>los de los archivos, o 0,15,27</translation>
    </message>
    <message>
      <source>the first frame has no features</source>
      <translation>la primera imagen no tiene rasgos</translation>
    </message>
    <message>
      <source>the ground</source>
      <translation>el terreno</translation>
    </message>
    <message>
      <source>the header does not match the data file: it describes {expected:,} bytes, and the file has {size:,}</source>
      <translation>la cabecera no coincide con el archivo de datos: describe {expected:,} bytes y el archivo tiene {size:,}</translation>
    </message>
    <message>
      <source>the id of an authentication that is stored in QGIS</source>
      <translation>el id de una autenticación guardada en QGIS</translation>
    </message>
    <message>
      <source>the layer's own</source>
      <translation>la de la capa</translation>
    </message>
    <message>
      <source>the name of a field</source>
      <translation>el nombre de un campo</translation>
    </message>
    <message>
      <source>the plume's motion is smaller than its own error</source>
      <translation>el movimiento de la pluma es menor que su propio error</translation>
    </message>
    <message>
      <source>the source</source>
      <translation>la fuente</translation>
    </message>
    <message>
      <source>thermal,infrared</source>
      <translation>térmico,infrarrojo</translation>
    </message>
    <message>
      <source>this format does not hold all of the table</source>
      <translation>este formato no guarda toda la tabla</translation>
    </message>
    <message>
      <source>transect {number}</source>
      <translation>transecto {number}</translation>
    </message>
    <message>
      <source>two SWIR bands on one grid</source>
      <translation>dos bandas SWIR en una misma cuadrícula</translation>
    </message>
    <message>
      <source>two or more distances</source>
      <translation>dos o más distancias</translation>
    </message>
    <message>
      <source>two or more files</source>
      <translation>dos o más archivos</translation>
    </message>
    <message>
      <source>two quite different velocities fit about equally</source>
      <translation>dos velocidades muy distintas se ajustan casi igual de bien</translation>
    </message>
    <message>
      <source>under {limit}</source>
      <translation>menos de {limit}</translation>
    </message>
    <message>
      <source>up to {height:.0f} m</source>
      <translation>hasta {height:.0f} m</translation>
    </message>
    <message>
      <source>water</source>
      <translation>agua</translation>
    </message>
    <message>
      <source>weather model,reanalysis</source>
      <translation>modelo meteorológico,reanálisis</translation>
    </message>
    <message>
      <source>whole metadata</source>
      <translation>metadatos completos</translation>
    </message>
    <message>
      <source>wind below 2.8 m/s</source>
      <translation>viento inferior a 2.8 m/s</translation>
    </message>
    <message>
      <source>wind {n}</source>
      <translation>viento {n}</translation>
    </message>
    <message>
      <source>wind {speed:.1f} m/s</source>
      <translation>viento {speed:.1f} m/s</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>{address} answers, but ends the connection. If the scheduler uses TLS, begin the address with tls://. Otherwise check the port.</source>
      <translation>{address} responde, pero corta la conexión. Si el planificador usa TLS, empiece la dirección con tls://. Si no, compruebe el puerto.</translation>
    </message>
    <message>
      <source>{area} has one leg, so the scatter between legs is unknown.</source>
      <translation>{area} tiene un solo tramo, así que se desconoce la dispersión entre tramos.</translation>
    </message>
    <message>
      <source>{area}: the legs in rows {rows} lie far above the others. They may cross a puff, or the gas of another source. Without them the rate is {rate}.</source>
      <translation>{area}: los tramos de las filas {rows} están muy por encima de los demás. Pueden cruzar una bocanada o el gas de otra fuente. Sin ellos la tasa es {rate}.</translation>
    </message>
    <message>
      <source>{count:,} members, after Dogniaux et al. Negative rates are kept.</source>
      <translation>{count:,} miembros, según Dogniaux et al. Las tasas negativas se conservan.</translation>
    </message>
    <message>
      <source>{count} feature(s) lie on a plume or above the threshold</source>
      <translation>{count} rasgo(s) están sobre una pluma o por encima del umbral</translation>
    </message>
    <message>
      <source>{count} leg(s) belong to no area, and are left out.</source>
      <translation>{count} tramo(s) no pertenecen a ningún área y se omiten.</translation>
    </message>
    <message>
      <source>{count} pixels look more than 80 degrees from straight down.</source>
      <translation>{count} píxeles apuntan a más de 80 grados del nadir.</translation>
    </message>
    <message>
      <source>{count} pixels of {file} are left out: their sensitivity is unknown, or below {least:g}.</source>
      <translation>Se omiten {count} píxeles de {file}: su sensibilidad es desconocida o inferior a {least:g}.</translation>
    </message>
    <message>
      <source>{count} plume(s) above {threshold:.3g} {units}; one pixel's noise is {noise:.3g}.</source>
      <translation>{count} pluma(s) por encima de {threshold:.3g} {units}; el ruido de un píxel es {noise:.3g}.</translation>
    </message>
    <message>
      <source>{count} plume(s) have no mass in their mask, and are left out.</source>
      <translation>{count} pluma(s) no tienen masa en su máscara y se omiten.</translation>
    </message>
    <message>
      <source>{count} plumes</source>
      <translation>{count} plumas</translation>
    </message>
    <message>
      <source>{count} polygons are nearest to one source, and are weighed as one plume.</source>
      <translation>{count} polígonos tienen la misma fuente como la más cercana y se pesan como una sola pluma.</translation>
    </message>
    <message>
      <source>{count} values from {low:.3g} to {high:.3g}</source>
      <translation>{count} valores de {low:.3g} a {high:.3g}</translation>
    </message>
    <message>
      <source>{degrees}°E</source>
      <translation>{degrees}°E</translation>
    </message>
    <message>
      <source>{degrees}°N</source>
      <translation>{degrees}°N</translation>
    </message>
    <message>
      <source>{degrees}°S</source>
      <translation>{degrees}°S</translation>
    </message>
    <message>
      <source>{degrees}°W</source>
      <translation>{degrees}°O</translation>
    </message>
    <message>
      <source>{detections} with a plume, {clear} without. Not counted: {doubtful} doubtful, {failed} cloudy or failed</source>
      <translation>{detections} con pluma, {clear} sin ella. No cuentan: {doubtful} dudosas, {failed} nubladas o fallidas</translation>
    </message>
    <message>
      <source>{file} cannot serve as the signature: {cause}. Give JCAMP-DX as NIST does, HITRAN lines, or two columns headed cm-1, um or nm, and absorbance or transmittance.</source>
      <translation>{file} no sirve como firma: {cause}. Indique JCAMP-DX como el del NIST, líneas de HITRAN, o dos columnas con los encabezados cm-1, um o nm, y absorbance o transmittance.</translation>
    </message>
    <message>
      <source>{file} cannot serve as the target: {cause}. Give wavelength in nm, and d ln L per ppm m or per 100 000 ppm m.</source>
      <translation>{file} no sirve como objetivo: {cause}. Indique la longitud de onda en nm, y d ln L por ppm m o por 100 000 ppm m.</translation>
    </message>
    <message>
      <source>{file} cannot take a layer by name. Leave the name out, or use a GeoPackage.</source>
      <translation>{file} no admite una capa con nombre. Omita el nombre o use un GeoPackage.</translation>
    </message>
    <message>
      <source>{file} claims more than {bands} bands, {side} lines or samples, or a billion pixels. Check its header, or cut it into parts.</source>
      <translation>{file} declara más de {bands} bandas, {side} líneas o muestras, o mil millones de píxeles. Compruebe su cabecera o divídalo en partes.</translation>
    </message>
    <message>
      <source>{file} comes without the sun's angle, so the air mass is taken as {air_mass:.2f}. Under a low sun that overstates the methane: set SOLAR_ZENITH.</source>
      <translation>{file} no trae el ángulo solar, así que se toma una masa de aire de {air_mass:.2f}. Con el sol bajo, eso sobrestima el metano: defina SOLAR_ZENITH.</translation>
    </message>
    <message>
      <source>{file} does not cover all of the swath: {count} pixels fall on its no-data.</source>
      <translation>{file} no cubre toda la franja: {count} píxeles caen en su zona sin datos.</translation>
    </message>
    <message>
      <source>{file} does not cover all the {minutes:.0f} min that the gas has travelled, so a turn of the wind may go unseen.</source>
      <translation>{file} no cubre los {minutes:.0f} min que ha viajado el gas, así que un giro del viento puede pasar inadvertido.</translation>
    </message>
    <message>
      <source>{file} does not cover the swath, for example at longitude {lon:.5f}, latitude {lat:.5f}. Give a larger DEM. Check its CRS, and that the navigation is in degrees.</source>
      <translation>{file} no cubre la franja, por ejemplo en longitud {lon:.5f}, latitud {lat:.5f}. Indique un MDE mayor. Compruebe su SRC y que la navegación esté en grados.</translation>
    </message>
    <message>
      <source>{file} does not exist. Check the path.</source>
      <translation>{file} no existe. Compruebe la ruta.</translation>
    </message>
    <message>
      <source>{file} does not fit on a map in this CRS at this pixel size. Choose a CRS that suits the place or a larger pixel, and check the file for stray positions.</source>
      <translation>{file} no cabe en un mapa con este SRC y este tamaño de píxel. Elija un SRC adecuado al lugar o un píxel mayor, y compruebe si el archivo tiene posiciones anómalas.</translation>
    </message>
    <message>
      <source>{file} does not overlap the area asked for. Check it, and each CRS.</source>
      <translation>{file} no se superpone al área solicitada. Compruebe el área y cada SRC.</translation>
    </message>
    <message>
      <source>{file} does not overlap the frames before it, starting with {first}. Give views of the same ground, and check each one's CRS.</source>
      <translation>{file} no se superpone a las imágenes anteriores, que empiezan por {first}. Indique vistas del mismo terreno y compruebe el SRC de cada una.</translation>
    </message>
    <message>
      <source>{file} does not put the aircraft above the ground. Give both in metres above sea level.</source>
      <translation>{file} no sitúa la aeronave por encima del terreno. Indique ambos en metros sobre el nivel del mar.</translation>
    </message>
    <message>
      <source>{file} does not say when each line was seen. Give Navigation with times in it.</source>
      <translation>{file} no indica cuándo se observó cada línea. Indique una Navegación con tiempos.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, and cannot be matched to those of {map}. Put it on the map with Orthorectify.</source>
      <translation>{file} no indica dónde están sus píxeles y no puede emparejarse con los de {map}. Llévelo al mapa con Ortorrectificar.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so it cannot be put on the map. Put its GLT or LOC file beside it. Or run the matched filter without MAPPED, and geolocate the result.</source>
      <translation>{file} no indica dónde están sus píxeles, así que no se puede poner en el mapa. Ponga a su lado su archivo GLT o LOC. O ejecute el filtro adaptado sin MAPPED y geolocalice el resultado.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the copy is not on the map. Put its GLT or LOC file beside it, or assign a CRS.</source>
      <translation>{file} no indica dónde están sus píxeles, así que la copia no está georreferenciada. Ponga a su lado su archivo GLT o LOC, o asigne un SRC.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the result is not on the map. Put its GLT or LOC file beside it, or geolocate it.</source>
      <translation>{file} no indica dónde están sus píxeles, así que el resultado no queda en el mapa. Ponga al lado su archivo GLT o LOC, o geolocalícelo.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie. It has the size of {map}, so it is taken to have the same pixels.</source>
      <translation>{file} no indica dónde están sus píxeles. Tiene el tamaño de {map}, así que se supone que son los mismos.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie. Set Location to the output of Geolocate or to the product that it came from, or set GLT.</source>
      <translation>{file} no indica dónde están sus píxeles. Defina Ubicación como la salida de Geolocalizar o el producto del que procede, o defina GLT.</translation>
    </message>
    <message>
      <source>{file} does not say where the ground is, so it is taken at sea level. On high ground that is wrong: give the single-level file as Surface.</source>
      <translation>{file} no indica dónde está el terreno, así que se supone al nivel del mar. En terreno elevado eso es erróneo: indique el archivo de un solo nivel como Archivo de superficie.</translation>
    </message>
    <message>
      <source>{file} does not say whether its counts hold Sentinel-2's offset of 1000, which would hide most of the methane. Set Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones. Of Landsat, give the product itself.</source>
      <translation>{file} no indica si sus cuentas contienen el desplazamiento de 1000 de Sentinel-2, que ocultaría la mayor parte del metano. Ponga el desplazamiento de reflectancia a -1000 desde la línea base 04.00, o a 0 para productos anteriores y los armonizados de Earth Engine. De Landsat, indique el propio producto.</translation>
    </message>
    <message>
      <source>{file} does not say whether latitude or longitude comes first. Name its bands in its header.</source>
      <translation>{file} no indica si va primero la latitud o la longitud. Nombre sus bandas en la cabecera.</translation>
    </message>
    <message>
      <source>{file} does not say which air its {units} refer to, and the site's air in {weather} is not the one assumed. If its producer meant the site's, the rate is off by {excess:+.0f} %: then set {settings}.</source>
      <translation>{file} no indica a qué aire se refieren sus {units}, y el aire del sitio en {weather} no es el supuesto. Si su productor se refería al del sitio, la tasa se desvía un {excess:+.0f} %: en ese caso, ponga {settings}.</translation>
    </message>
    <message>
      <source>{file} does not state its units. Set Units, for example to ppm m.</source>
      <translation>{file} no indica sus unidades. Defina Unidades, por ejemplo ppm m.</translation>
    </message>
    <message>
      <source>{file} does not state the height of its wind, so it is used as it is. If it is a mast's, give the height.</source>
      <translation>{file} no indica la altura de su viento, así que se usa tal cual. Si es de un mástil, indique la altura.</translation>
    </message>
    <message>
      <source>{file} does not state the unit of source_rate. Give the file as it was downloaded, with its own column names.</source>
      <translation>{file} no indica la unidad de source_rate. Dé el archivo tal como se descargó, con sus propios nombres de columna.</translation>
    </message>
    <message>
      <source>{file} does not state the units of {field}. Set Units, for example to percent.</source>
      <translation>{file} no indica las unidades de {field}. Defina Unidades, por ejemplo percent.</translation>
    </message>
    <message>
      <source>{file} does not state when it was acquired.</source>
      <translation>{file} no indica cuándo se adquirió.</translation>
    </message>
    <message>
      <source>{file} ends at {end:.0f} nm, so it is a reflective cube and not a thermal one. Use the matched filter. If those are cm-1, say so in its header.</source>
      <translation>{file} termina en {end:.0f} nm, así que es un cubo reflectivo y no térmico. Use el filtro adaptado. Si son cm-1, indíquelo en su cabecera.</translation>
    </message>
    <message>
      <source>{file} gives different winds for the same time. If they are of several stations or heights, add a column 'station' or 'height'.</source>
      <translation>{file} da vientos distintos para la misma hora. Si son de varias estaciones o alturas, añada una columna 'station' o 'height'.</translation>
    </message>
    <message>
      <source>{file} gives the column '{column}' several units: {units}. Keep the right one.</source>
      <translation>{file} da varias unidades a la columna '{column}': {units}. Conserve la correcta.</translation>
    </message>
    <message>
      <source>{file} gives the speed without a direction.</source>
      <translation>{file} da la velocidad sin dirección.</translation>
    </message>
    <message>
      <source>{file} has a CRS but no position or pixel size. Georeference it first.</source>
      <translation>{file} tiene SRC, pero no posición ni tamaño de píxel. Georreferéncielo primero.</translation>
    </message>
    <message>
      <source>{file} has a dead calm there and then. Check it, or type a wind.</source>
      <translation>{file} da calma total en ese lugar y a esa hora. Compruébelo o escriba un viento.</translation>
    </message>
    <message>
      <source>{file} has areas of exact zeros, which are taken as no-data.</source>
      <translation>{file} tiene áreas de ceros exactos, que se toman como sin datos.</translation>
    </message>
    <message>
      <source>{file} has lines from {low:.1f} to {high:.1f} nm. Choose a range within that, of 10 to a million steps.</source>
      <translation>{file} tiene líneas de {low:.1f} a {high:.1f} nm. Elija un intervalo dentro de ese, de entre 10 y un millón de pasos.</translation>
    </message>
    <message>
      <source>{file} has no CH4SENS file beside it, so it is not divided by its sensitivity. Over dark ground that gives too little methane. Put that file there, with the rest of its name alike, or set Sensitivity.</source>
      <translation>{file} no tiene al lado un archivo CH4SENS, así que no se divide por su sensibilidad. Sobre suelo oscuro eso da demasiado poco metano. Ponga allí ese archivo, con el resto del nombre igual, o indique Sensibilidad.</translation>
    </message>
    <message>
      <source>{file} has no CRS, so the size of its pixels on the ground is unknown. Assign one, for example with 'Assign projection'.</source>
      <translation>{file} no tiene SRC, así que se desconoce el tamaño de sus píxeles en el terreno. Asígnele uno, por ejemplo con 'Asignar proyección'.</translation>
    </message>
    <message>
      <source>{file} has no CRS. Assign one first.</source>
      <translation>{file} no tiene SRC. Asígnele uno primero.</translation>
    </message>
    <message>
      <source>{file} has no background pixels around the plume on which to measure the noise. The noise term assumes independent pixels of {sigma:.3g} {units}, and is probably too small. To measure it, give a wider scene and the plume's outline.</source>
      <translation>{file} no tiene píxeles de fondo alrededor de la pluma en los que medir el ruido. El término de ruido supone píxeles independientes de {sigma:.3g} {units}, y probablemente es demasiado pequeño. Para medirlo, indique una escena más amplia y el contorno de la pluma.</translation>
    </message>
    <message>
      <source>{file} has no background to measure. Set Background shift.</source>
      <translation>{file} no tiene fondo que medir. Defina Desplazamiento del fondo.</translation>
    </message>
    <message>
      <source>{file} has no band in that range. Choose one within {low:.0f} to {high:.0f} nm.</source>
      <translation>{file} no tiene ninguna banda en ese intervalo. Elija uno entre {low:.0f} y {high:.0f} nm.</translation>
    </message>
    <message>
      <source>{file} has no boundary-layer height, so the parcel method gives it.</source>
      <translation>{file} no tiene la altura de la capa límite, así que se obtiene por el método de la parcela.</translation>
    </message>
    <message>
      <source>{file} has no clear ground at or near the source to try plumes on. Check the source's position, or give a wider scene.</source>
      <translation>{file} no tiene terreno despejado en la fuente ni cerca de ella donde probar plumas. Compruebe la posición de la fuente o indique una escena más amplia.</translation>
    </message>
    <message>
      <source>{file} has no clear ground beside the plume. Give a wider scene.</source>
      <translation>{file} no tiene terreno limpio junto a la pluma. Indique una escena más amplia.</translation>
    </message>
    <message>
      <source>{file} has no column 'time', so line times and a clock offset cannot be used. Add that column, or give one row for each line and neither of those.</source>
      <translation>{file} no tiene la columna 'time', así que no se pueden usar tiempos de las líneas ni un desfase del reloj. Añada esa columna, o indique una fila por línea y ninguno de los dos.</translation>
    </message>
    <message>
      <source>{file} has no column err_{term}, so that term is left out.</source>
      <translation>{file} no tiene la columna err_{term}, así que se omite ese término.</translation>
    </message>
    <message>
      <source>{file} has no column for: {missing}. Give it a header line with: {all}.</source>
      <translation>{file} no tiene columna para: {missing}. Añádale una línea de cabecera con: {all}.</translation>
    </message>
    <message>
      <source>{file} has no pixel with a qa_value above 0.5 here. Choose another overpass.</source>
      <translation>{file} no tiene aquí ningún píxel con qa_value superior a 0.5. Elija otra pasada.</translation>
    </message>
    <message>
      <source>{file} has no whole row. Check it.</source>
      <translation>{file} no tiene ninguna fila completa. Compruébelo.</translation>
    </message>
    <message>
      <source>{file} has no whole spectrum above zero in the two windows. Check it for dead bands, and list them in 'bbl'.</source>
      <translation>{file} no tiene ningún espectro completo mayor que cero en las dos ventanas. Compruebe si tiene bandas muertas e indíquelas en 'bbl'.</translation>
    </message>
    <message>
      <source>{file} has no {side} of its own, so the retrieval's uncertainty is not known.</source>
      <translation>{file} no tiene su propio {side}, así que se desconoce la incertidumbre con que se obtuvo.</translation>
    </message>
    <message>
      <source>{file} has that time of day more than once. Give dates, both in the file and in Time.</source>
      <translation>{file} contiene esa hora del día más de una vez. Indique la fecha, tanto en el archivo como en Hora.</translation>
    </message>
    <message>
      <source>{file} has the sun at {sun:.0f} and the sensor at {view:.0f} degrees from the zenith, beyond the limit of {limit:.0f}. If that is wrong, set SOLAR_ZENITH and VIEW_ZENITH.</source>
      <translation>{file} tiene el sol a {sun:.0f} y el sensor a {view:.0f} grados del cenit, más allá del límite de {limit:.0f}. Si es un error, defina SOLAR_ZENITH y VIEW_ZENITH.</translation>
    </message>
    <message>
      <source>{file} has the target's own time, so any plume cancels.</source>
      <translation>{file} tiene la misma hora que el objetivo, así que cualquier pluma se cancela.</translation>
    </message>
    <message>
      <source>{file} has too few methane bands: its bands span {low:.0f} to {high:.0f} nm, and {count} lie in the window. The filter needs {fewest} that take in 2200 to 2420 nm or 1620 to 1700 nm. Give the SWIR radiance, or widen the window.</source>
      <translation>{file} tiene muy pocas bandas de metano: sus bandas van de {low:.0f} a {high:.0f} nm, y {count} están en la ventana. El filtro necesita {fewest} que abarquen de 2200 a 2420 nm o de 1620 a 1700 nm. Indique la radiancia SWIR o amplíe la ventana.</translation>
    </message>
    <message>
      <source>{file} has too few pixels between its thresholds, and is left out.</source>
      <translation>{file} tiene muy pocos píxeles entre sus umbrales y se omite.</translation>
    </message>
    <message>
      <source>{file} has too few pixels to learn its background from. Give at least {count}.</source>
      <translation>{file} tiene muy pocos píxeles para estimar su fondo. Indique al menos {count}.</translation>
    </message>
    <message>
      <source>{file} has too few plumes. Give at least {count}, over a range of winds.</source>
      <translation>{file} tiene muy pocas plumas. Indique al menos {count}, con vientos variados.</translation>
    </message>
    <message>
      <source>{file} has too many pixels for one plume. Set Plume or Area.</source>
      <translation>{file} tiene demasiados píxeles para una sola pluma. Defina Pluma o Área.</translation>
    </message>
    <message>
      <source>{file} has two columns that could be meant: '{first}' and '{second}'.</source>
      <translation>{file} tiene dos columnas posibles: '{first}' y '{second}'.</translation>
    </message>
    <message>
      <source>{file} has under 8 working bands in the MWIR or the LWIR. Give a hyperspectral cube.</source>
      <translation>{file} tiene menos de 8 bandas útiles en el MWIR o el LWIR. Indique un cubo hiperespectral.</translation>
    </message>
    <message>
      <source>{file} has wind from {low:g} to {high:g} m, which stands in for {wanted:g} m.</source>
      <translation>{file} tiene viento de {low:g} a {high:g} m, que se usa en lugar del de {wanted:g} m.</translation>
    </message>
    <message>
      <source>{file} has {count:,} pixels, above the limit of {limit:,}. Clip it to the area of interest.</source>
      <translation>{file} tiene {count:,} píxeles, más que el límite de {limit:,}. Recórtelo al área de interés.</translation>
    </message>
    <message>
      <source>{file} has {count} band(s). Set Band to the one with the methane column.</source>
      <translation>{file} tiene {count} banda(s). Elija en Banda la que tiene la columna de metano.</translation>
    </message>
    <message>
      <source>{file} has {count} bands, and their names do not tell which is the {what}. Give a raster of that band alone.</source>
      <translation>{file} tiene {count} bandas y sus nombres no dicen cuál es {what}. Indique un ráster con solo esa banda.</translation>
    </message>
    <message>
      <source>{file} holds a list of points, which PlumeFlux does not read as a grid. Save one point as a table, or download a grid.</source>
      <translation>{file} contiene una lista de puntos, que PlumeFlux no lee como malla. Guarde un punto como tabla o descargue una malla.</translation>
    </message>
    <message>
      <source>{file} holds fill values ({value:g}) that it does not declare. They are taken as no-data.</source>
      <translation>{file} contiene valores de relleno ({value:g}) que no declara. Se toman como sin datos.</translation>
    </message>
    <message>
      <source>{file} holds many negative values, so it is not a standard deviation. Give the map's uncertainty.</source>
      <translation>{file} contiene muchos valores negativos, así que no es una desviación estándar. Indique la incertidumbre del mapa.</translation>
    </message>
    <message>
      <source>{file} holds no gusts. Give a table from an anemometer or a lidar.</source>
      <translation>{file} no contiene ráfagas. Indique una tabla de un anemómetro o un lidar.</translation>
    </message>
    <message>
      <source>{file} holds no pixel times for its frame (its units are '{units}'). Give seconds, over the same ground as the frame.</source>
      <translation>{file} no contiene tiempos por píxel para su imagen (sus unidades son '{units}'). Indique segundos, sobre el mismo terreno que la imagen.</translation>
    </message>
    <message>
      <source>{file} holds no product that PlumeFlux reads from an archive. Unpack it, and give the product inside.</source>
      <translation>{file} no contiene ningún producto que PlumeFlux lea desde un archivo comprimido. Descomprímalo e indique el producto que contiene.</translation>
    </message>
    <message>
      <source>{file} holds no row for methane. Give one whose gas is CH4.</source>
      <translation>{file} no contiene filas de metano. Dé un archivo cuyo gas sea CH4.</translation>
    </message>
    <message>
      <source>{file} holds no table with rows in it. Save it as CSV or plain text.</source>
      <translation>{file} no contiene ninguna tabla con filas. Guárdelo como CSV o texto sin formato.</translation>
    </message>
    <message>
      <source>{file} holds no valid positions. Give latitude and longitude in degrees, and check that they are not swapped.</source>
      <translation>{file} no contiene posiciones válidas. Indique latitud y longitud en grados, y compruebe que no estén intercambiadas.</translation>
    </message>
    <message>
      <source>{file} holds only no-data in the area asked for. Check its no-data value and the area.</source>
      <translation>{file} solo contiene píxeles sin datos en el área solicitada. Compruebe su valor sin datos y el área.</translation>
    </message>
    <message>
      <source>{file} holds raw counts (median {median:.0f}), not reflectance from 0 to 1. Give the product itself. Or for Sentinel-2 set Reflectance scale to 0.0001, and Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones.</source>
      <translation>{file} contiene cuentas brutas (mediana {median:.0f}), no reflectancia de 0 a 1. Indique el propio producto. O, para Sentinel-2, ponga la escala de reflectancia a 0.0001 y el desplazamiento de reflectancia a -1000 desde la línea base 04.00, o a 0 para productos anteriores y los armonizados de Earth Engine.</translation>
    </message>
    <message>
      <source>{file} holds several tables. Unpack it, and give one.</source>
      <translation>{file} contiene varias tablas. Descomprímalo y dé una.</translation>
    </message>
    <message>
      <source>{file} holds several variables. Give the one with the methane column: {names}.</source>
      <translation>{file} contiene varias variables. Indique la de la columna de metano: {names}.</translation>
    </message>
    <message>
      <source>{file} holds the whole column and not an enhancement. To weigh a plume, give a Background.</source>
      <translation>{file} contiene la columna entera y no un incremento. Para pesar una pluma, indique un fondo.</translation>
    </message>
    <message>
      <source>{file} holds the winds of these stations: {names}. Choose one as Wind station (WIND_STATION).</source>
      <translation>{file} contiene los vientos de estas estaciones: {names}. Elija una como Estación de viento (WIND_STATION).</translation>
    </message>
    <message>
      <source>{file} holds {count} plumes from {publisher}, of which {unrated} have no rate.</source>
      <translation>{file} contiene {count} plumas de {publisher}, de las que {unrated} no tienen tasa.</translation>
    </message>
    <message>
      <source>{file} holds {count} products. Give one of them.</source>
      <translation>{file} contiene {count} productos. Indique uno de ellos.</translation>
    </message>
    <message>
      <source>{file} holds {what}, which PlumeFlux does not read. Give level 1 radiance or a methane map.</source>
      <translation>{file} contiene {what}, que PlumeFlux no lee. Indique radiancia de nivel 1 o un mapa de metano.</translation>
    </message>
    <message>
      <source>{file} is Level-2 surface reflectance. Its atmospheric correction rescales each band for an assumed atmosphere, pixel by pixel, which can bend the ratio that shows methane. The tables are for the top of the atmosphere: prefer Level 1.</source>
      <translation>{file} es reflectancia de superficie de nivel 2. Su corrección atmosférica reescala cada banda para una atmósfera supuesta, píxel a píxel, lo que puede distorsionar el cociente que muestra el metano. Las tablas son para el techo de la atmósfera: es preferible el nivel 1.</translation>
    </message>
    <message>
      <source>{file} is a folder, or is named for two outputs. Give each output a file of its own.</source>
      <translation>{file} es una carpeta o se ha indicado para dos salidas. Asigne a cada salida su propio archivo.</translation>
    </message>
    <message>
      <source>{file} is a header with no data file beside it. Keep the two together.</source>
      <translation>{file} es una cabecera sin archivo de datos a su lado. Mantenga los dos juntos.</translation>
    </message>
    <message>
      <source>{file} is a model's grid. Give Source, and Time with its date.</source>
      <translation>{file} es la cuadrícula de un modelo. Indique Fuente, y Hora con su fecha.</translation>
    </message>
    <message>
      <source>{file} is a picture with no stated scale: its values are shades or colours, not amounts of methane. For a rate, get the map that it was made from.</source>
      <translation>{file} es una imagen sin escala indicada: sus valores son tonos o colores, no cantidades de metano. Para una tasa, consiga el mapa del que procede.</translation>
    </message>
    <message>
      <source>{file} is a swath and not yet a map. Run 'Import a product' on it first.</source>
      <translation>{file} es una franja y aún no un mapa. Ejecute primero 'Importar un producto'.</translation>
    </message>
    <message>
      <source>{file} is a table or a vector layer. Give a raster here.</source>
      <translation>{file} es una tabla o una capa vectorial. Indique aquí un ráster.</translation>
    </message>
    <message>
      <source>{file} is all cloud here. Choose another date, or switch Mask cloud off if the mask has taken bright ground for cloud.</source>
      <translation>{file} está totalmente nublado aquí. Elija otra fecha, o desactive Enmascarar nubes si la máscara ha confundido terreno brillante con nubes.</translation>
    </message>
    <message>
      <source>{file} is already cut to a plume, so its outline is the mask.</source>
      <translation>{file} ya está recortado a una pluma, así que su contorno es la máscara.</translation>
    </message>
    <message>
      <source>{file} is an ICARTT file, but {where} is cut short or damaged. Download it again.</source>
      <translation>{file} es un archivo ICARTT, pero está truncado o dañado ({where}). Descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{file} is an input, and an output could overwrite what is read from it. Choose another file, or name a new layer, as in {file}|layername=results.</source>
      <translation>{file} es una entrada, y una salida podría sobrescribir lo que se lee de él. Elija otro archivo o nombre una capa nueva, como en {file}|layername=results.</translation>
    </message>
    <message>
      <source>{file} is an input, or a part of one, and an output would overwrite it. Give the output another name.</source>
      <translation>{file} es una entrada, o parte de una, y una salida lo sobrescribiría. Dé otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{file} is compensated already, so Atmosphere is not used.</source>
      <translation>{file} ya está compensado, así que no se usa Atmósfera.</translation>
    </message>
    <message>
      <source>{file} is divided by the sensitivity in {other}.</source>
      <translation>{file} se divide por la sensibilidad de {other}.</translation>
    </message>
    <message>
      <source>{file} is from another mission than the target, or has another sun or view. Less of the ground will cancel.</source>
      <translation>{file} es de una misión distinta a la del objetivo, o tiene otro ángulo solar o de observación. Se cancelará menos señal del terreno.</translation>
    </message>
    <message>
      <source>{file} is from another overpass than {map}. Give the product that the map was retrieved from, or leave Radiance out.</source>
      <translation>{file} es de otra pasada que {map}. Indique el producto del que se obtuvo el mapa, u omita Radiancia.</translation>
    </message>
    <message>
      <source>{file} is from this failed run. Delete it.</source>
      <translation>{file} procede de esta ejecución fallida. Bórrelo.</translation>
    </message>
    <message>
      <source>{file} is from {own}, so Sensor is ignored.</source>
      <translation>{file} es de {own}, así que se ignora Sensor.</translation>
    </message>
    <message>
      <source>{file} is from {satellite}. Give Landsat 8 or 9.</source>
      <translation>{file} es de {satellite}. Indique Landsat 8 o 9.</translation>
    </message>
    <message>
      <source>{file} is moved {east:.1f} m east and {north:.1f} m north.</source>
      <translation>{file} se desplaza {east:.1f} m al este y {north:.1f} m al norte.</translation>
    </message>
    <message>
      <source>{file} is no Sentinel-2 or Landsat product. Give the folder, zip or tar as it was downloaded, or give layers as SWIR1 and SWIR2.</source>
      <translation>{file} no es un producto de Sentinel-2 ni de Landsat. Indique la carpeta, el zip o el tar tal como se descargó, o indique capas como SWIR1 y SWIR2.</translation>
    </message>
    <message>
      <source>{file} is not Unicode, so code page 1252 is assumed. If names look wrong, save it as UTF-8.</source>
      <translation>{file} no está en Unicode, así que se supone la página de códigos 1252. Si los nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>{file} is not a GLT for {image}. That is a georeferenced raster of two bands: the sample (1 to {samples}) and the line (1 to {lines}).</source>
      <translation>{file} no es una GLT de {image}. Debe ser un ráster georreferenciado de dos bandas: la muestra (de 1 a {samples}) y la línea (de 1 a {lines}).</translation>
    </message>
    <message>
      <source>{file} is not a campaign's journal. Choose another Journal.</source>
      <translation>{file} no es el diario de una campaña. Elija otro Diario.</translation>
    </message>
    <message>
      <source>{file} is not a kind of raster that PlumeFlux reads. Give the image itself, with its header if it has one, or export it as GeoTIFF.</source>
      <translation>{file} no es un tipo de ráster que PlumeFlux lea. Indique la imagen misma, con su cabecera si la tiene, o expórtela como GeoTIFF.</translation>
    </message>
    <message>
      <source>{file} is not a list of plumes from any of: {names}. Give the file as it was downloaded, with its own column names.</source>
      <translation>{file} no es una lista de plumas de ninguno de: {names}. Dé el archivo tal como se descargó, con sus propios nombres de columna.</translation>
    </message>
    <message>
      <source>{file} is not a product that PlumeFlux knows. Export its radiance as ENVI or GeoTIFF, with wavelengths.</source>
      <translation>{file} no es un producto que PlumeFlux reconozca. Exporte su radiancia como ENVI o GeoTIFF, con longitudes de onda.</translation>
    </message>
    <message>
      <source>{file} is not a profile of the atmosphere. Give altitude in m above sea level, pressure in hPa that falls with it, and temperature in K.</source>
      <translation>{file} no es un perfil de la atmósfera. Indique altitude en m sobre el nivel del mar, pressure en hPa, decreciente con la altitud, y temperature en K.</translation>
    </message>
    <message>
      <source>{file} is not a sensitivity, which has no units and lies around 1. Give the map's own, such as EMIT's CH4SENS.</source>
      <translation>{file} no es una sensibilidad, que carece de unidades y ronda 1. Indique la del mapa, como el CH4SENS de EMIT.</translation>
    </message>
    <message>
      <source>{file} is not a table of cross-sections that this version can read. Build it again.</source>
      <translation>{file} no es una tabla de secciones eficaces que esta versión pueda leer. Genérela de nuevo.</translation>
    </message>
    <message>
      <source>{file} is not a whole SBET file of 136-byte records. Export or download it again.</source>
      <translation>{file} no es un archivo SBET completo de registros de 136 bytes. Expórtelo o descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{file} is not an ordinary file. Give a path in a folder on a disk.</source>
      <translation>{file} no es un archivo normal. Indique una ruta en una carpeta de un disco.</translation>
    </message>
    <message>
      <source>{file} is not an overpass that this version can read. Run Monte Carlo again.</source>
      <translation>{file} no es una pasada que esta versión pueda leer. Ejecute de nuevo Monte Carlo.</translation>
    </message>
    <message>
      <source>{file} is not divided by {other}: PlumeFlux's matched filter has divided its maps already.</source>
      <translation>{file} no se divide por {other}: el filtro adaptado de PlumeFlux ya ha dividido sus mapas.</translation>
    </message>
    <message>
      <source>{file} is not on a map, so the DEM must have its size. Or give Location.</source>
      <translation>{file} no está georreferenciado, así que el MDE debe tener su mismo tamaño. O bien indique Ubicación.</translation>
    </message>
    <message>
      <source>{file} is not the location of {image}: that needs bands of longitude and latitude, {lines} lines by {samples} samples. Run Geolocate on the image.</source>
      <translation>{file} no es la ubicación de {image}: se necesitan bandas de longitud y latitud, de {lines} líneas por {samples} muestras. Ejecute Geolocalizar sobre la imagen.</translation>
    </message>
    <message>
      <source>{file} is not the size of {image}. Give the uncertainty of that same image.</source>
      <translation>{file} no tiene el tamaño de {image}. Indique la incertidumbre de esa misma imagen.</translation>
    </message>
    <message>
      <source>{file} is not the size that its metadata states. Its positions are right only if it still begins at the first line and sample.</source>
      <translation>{file} no tiene el tamaño que indican sus metadatos. Sus posiciones solo son correctas si aún empieza en la primera línea y muestra.</translation>
    </message>
    <message>
      <source>{file} is on HRRR's grid but lacks HRRR's flag for winds along that grid, which GDAL drops. They are still turned to true north. If that was done before, give the original file.</source>
      <translation>{file} está en la cuadrícula de HRRR, pero carece del indicador de HRRR de vientos relativos a esa cuadrícula, que GDAL descarta. Aun así, se giran al norte geográfico. Si ya se hizo antes, indique el archivo original.</translation>
    </message>
    <message>
      <source>{file} is on a map and has no GLT beside it, so its columns may not be the detector's.</source>
      <translation>{file} está georreferenciado y no tiene una GLT a su lado, así que sus columnas pueden no ser las del detector.</translation>
    </message>
    <message>
      <source>{file} is read as {sensor}: {lines} lines of {samples} samples.</source>
      <translation>{file} se lee como {sensor}: {lines} líneas de {samples} muestras.</translation>
    </message>
    <message>
      <source>{file} is sunlit in the MWIR, where the thermal contrast does not give the column. Leave the column out, or use the LWIR.</source>
      <translation>{file} está iluminado por el sol en el MWIR, donde el contraste térmico no da la columna. Omita la columna o use el LWIR.</translation>
    </message>
    <message>
      <source>{file} is taken to be in {units}.</source>
      <translation>Se supone que {file} está en {units}.</translation>
    </message>
    <message>
      <source>{file} is too dark to hold an offset of 1000.</source>
      <translation>{file} es demasiado oscuro para contener un desplazamiento de 1000.</translation>
    </message>
    <message>
      <source>{file} is too fine for a swath this wide. Resample it to about the size of the image's pixels.</source>
      <translation>{file} tiene demasiada resolución para una franja tan ancha. Remuestréelo a un tamaño similar al de los píxeles de la imagen.</translation>
    </message>
    <message>
      <source>{file} is too large to take whole. Set Area.</source>
      <translation>{file} es demasiado grande para procesarlo entero. Defina Área.</translation>
    </message>
    <message>
      <source>{file} is too uniform or too small for in-scene compensation, which needs 100 pixels and dark surfaces at different temperatures. Give a larger part of the flight line.</source>
      <translation>{file} es demasiado uniforme o pequeño para la compensación a partir de la escena, que necesita 100 píxeles y superficies oscuras a distintas temperaturas. Indique una parte mayor de la línea de vuelo.</translation>
    </message>
    <message>
      <source>{file} is, or unpacks to, more than the limit for such a file. Check the path. If it is a sound archive, unpack it first.</source>
      <translation>{file} supera, tal cual o al descomprimirse, el límite para un archivo de este tipo. Compruebe la ruta. Si es un archivo comprimido válido, descomprímalo primero.</translation>
    </message>
    <message>
      <source>{file} lacks {lacking}. Give the product as its producer delivers it, with its files together.</source>
      <translation>A {file} le falta: {lacking}. Indique el producto tal como lo entrega su productor, con sus archivos juntos.</translation>
    </message>
    <message>
      <source>{file} must cover {low:.2f} to {high:.2f} um, with transmittance from 0 to 1.</source>
      <translation>{file} debe cubrir de {low:.2f} a {high:.2f} um, con transmitancia de 0 a 1.</translation>
    </message>
    <message>
      <source>{file} must have a column 'across' with one row for each of the image's {samples} samples: degrees to the right. A column 'along' may give degrees forward.</source>
      <translation>{file} debe tener una columna 'across' con una fila por cada una de las {samples} muestras de la imagen: grados hacia la derecha. Una columna 'along' puede dar los grados hacia delante.</translation>
    </message>
    <message>
      <source>{file} must have dated times, lat, lon, pressure or altitude, and wind with its direction. Add what is missing.</source>
      <translation>{file} debe tener horas con fecha, lat, lon, pressure o altitude, y el viento con su dirección. Añada lo que falte.</translation>
    </message>
    <message>
      <source>{file} must hold the lines of one gas: H2O, CO2 or CH4. Export them apart.</source>
      <translation>{file} debe contener las líneas de un solo gas: H2O, CO2 o CH4. Expórtelas por separado.</translation>
    </message>
    <message>
      <source>{file} must list one time for each of the image's {lines} lines, each later than the last. It has {count}. Name their column 'time'.</source>
      <translation>{file} debe tener un tiempo por cada una de las {lines} líneas de la imagen, cada uno posterior al anterior. Tiene {count}. Llame 'time' a su columna.</translation>
    </message>
    <message>
      <source>{file} names no vector format. End the name with .gpkg, for example.</source>
      <translation>{file} no indica ningún formato vectorial. Termine el nombre en .gpkg, por ejemplo.</translation>
    </message>
    <message>
      <source>{file} needs the columns time, detected and rate, and either site or lon and lat. Add them, or give a campaign's results or a published list.</source>
      <translation>{file} necesita las columnas time, detected y rate, y site o bien lon y lat. Añádalas, o dé los resultados de una campaña o una lista publicada.</translation>
    </message>
    <message>
      <source>{file} needs {side} to be divided by its sensitivity. Keep the two together, or set Sensitivity.</source>
      <translation>{file} necesita {side} para dividirse por su sensibilidad. Mantenga ambos juntos o indique Sensibilidad.</translation>
    </message>
    <message>
      <source>{file} puts the aircraft {depth:.0f} m below the ground at line {line}. Give its altitude in metres above sea level, and check Geoid offset.</source>
      <translation>{file} sitúa la aeronave {depth:.0f} m bajo el terreno en la línea {line}. Indique su altitud en metros sobre el nivel del mar y compruebe Ondulación del geoide.</translation>
    </message>
    <message>
      <source>{file} says nothing of {name}: most pixels around it have no data, as under a cloud or beyond the edge.</source>
      <translation>{file} no dice nada de {name}: la mayoría de los píxeles de su entorno no tienen datos, como bajo una nube o más allá del borde.</translation>
    </message>
    <message>
      <source>{file} sees {what} only once: the scan does not reverse over it. Use Orthorectify for a level flight line.</source>
      <translation>{file} observa {what} una sola vez: el barrido no se invierte ahí. Use Ortorrectificar para una línea de vuelo nivelada.</translation>
    </message>
    <message>
      <source>{file} shows too little pattern to check its registration.</source>
      <translation>{file} tiene muy poca textura para comprobar su registro.</translation>
    </message>
    <message>
      <source>{file} states its units as '{stated}', so it is not the uncertainty of a methane column. Give a standard deviation in one of: {known}.</source>
      <translation>{file} declara sus unidades como '{stated}', así que no es la incertidumbre de una columna de metano. Indique una desviación estándar en una de estas: {known}.</translation>
    </message>
    <message>
      <source>{file} states its units as '{stated}', which is not a methane column that PlumeFlux knows. Set Units to one of: {known}.</source>
      <translation>{file} indica como unidades '{stated}', que no es una columna de metano que PlumeFlux reconozca. Ponga Unidades en una de: {known}.</translation>
    </message>
    <message>
      <source>{file} states its units as {own}, but is read as {units} because Units says so.</source>
      <translation>{file} indica como unidades {own}, pero se lee como {units} porque así lo establece Unidades.</translation>
    </message>
    <message>
      <source>{file} states its {tag} as '{value}', which is not understood, and is not used.</source>
      <translation>{file} indica su {tag} como '{value}', que no se entiende y no se usa.</translation>
    </message>
    <message>
      <source>{file} states no amount of gas, so it is scaled to methane's band.</source>
      <translation>{file} no indica la cantidad de gas, así que se escala a la banda del metano.</translation>
    </message>
    <message>
      <source>{file} states no band widths, so they are taken as {width:.1f} nm from the spacing. Add 'fwhm' to its header for a better target.</source>
      <translation>{file} no indica anchuras de banda, así que se toman {width:.1f} nm según el espaciado. Añada 'fwhm' a su cabecera para obtener un objetivo mejor.</translation>
    </message>
    <message>
      <source>{file} states no band widths. Set Resolution.</source>
      <translation>{file} no indica anchuras de banda. Defina Resolución.</translation>
    </message>
    <message>
      <source>{file} states no wavelengths, so it is not radiance. Give the spectrometer's product that {map} was retrieved from.</source>
      <translation>{file} no declara longitudes de onda, así que no es radiancia. Indique el producto del espectrómetro del que se obtuvo {map}.</translation>
    </message>
    <message>
      <source>{file} states no wavelengths. Give the radiance product itself, or add 'wavelength' and 'fwhm' to its ENVI header or its bands' metadata.</source>
      <translation>{file} no indica longitudes de onda. Indique el propio producto de radiancia, o añada 'wavelength' y 'fwhm' a su cabecera ENVI o a los metadatos de sus bandas.</translation>
    </message>
    <message>
      <source>{file} states {tag} as '{text}', which is not a number from {low:g} to {high:g}. Correct that tag, or remove it.</source>
      <translation>{file} indica {tag} como '{text}', que no es un número de {low:g} a {high:g}. Corrija esa etiqueta o elimínela.</translation>
    </message>
    <message>
      <source>{file} states {tag} as {own:g}, but is read with {given:g} because you set that.</source>
      <translation>{file} indica {tag} como {own:g}, pero se lee con {given:g} porque usted lo ha fijado así.</translation>
    </message>
    <message>
      <source>{file} was resampled to the grid of {first}.</source>
      <translation>{file} se ha remuestreado a la cuadrícula de {first}.</translation>
    </message>
    <message>
      <source>{file}, line {line}, column {column}: '{cell}' {fault}. Correct it, or remove the line.</source>
      <translation>{file}, línea {line}, columna {column}: '{cell}' {fault}. Corríjalo o elimine la línea.</translation>
    </message>
    <message>
      <source>{file}, line {line}, has more cells than the {count} columns above it. With decimal commas, separate the columns by semicolons.</source>
      <translation>{file}, línea {line}, tiene más celdas que las {count} columnas de arriba. Si usa comas decimales, separe las columnas con punto y coma.</translation>
    </message>
    <message>
      <source>{file}: rasters are written as GeoTIFF. End the name with .tif.</source>
      <translation>{file}: los rásteres se escriben como GeoTIFF. Termine el nombre en .tif.</translation>
    </message>
    <message>
      <source>{file}: {count} line(s) among the rows are remarks, from line {line} on.</source>
      <translation>{file}: {count} línea(s) entre las filas son comentarios, desde la línea {line}.</translation>
    </message>
    <message>
      <source>{file}: {sensor}, sun {sun:.2f} and view {view:.2f} degrees from the zenith, air mass {path:.3f}.</source>
      <translation>{file}: {sensor}, sol a {sun:.2f} y observación a {view:.2f} grados del cenit, masa de aire {path:.3f}.</translation>
    </message>
    <message>
      <source>{file}: {variable} is taken, without {count} pixels whose qa_value is 0.5 or less.</source>
      <translation>{file}: se toma {variable}, sin {count} píxeles cuyo qa_value es 0.5 o menos.</translation>
    </message>
    <message>
      <source>{first} and {second} have the same time, and a repeated time gives no velocity. Give each frame its own time in Times, for example 0,15,27.</source>
      <translation>{first} y {second} tienen el mismo tiempo, y un tiempo repetido no da ninguna velocidad. Asigne a cada imagen su propio tiempo en Tiempos, por ejemplo 0,15,27.</translation>
    </message>
    <message>
      <source>{host} does not serve parts of a file. Try again later.</source>
      <translation>{host} no sirve partes de un archivo. Inténtelo más tarde.</translation>
    </message>
    <message>
      <source>{host} gave no whole answer ({cause}). Check the connection and the proxy, and run again: what has arrived is kept.</source>
      <translation>{host} no dio una respuesta completa ({cause}). Compruebe la conexión y el proxy, y ejecute de nuevo: lo recibido se conserva.</translation>
    </message>
    <message>
      <source>{host} listed only a part of the scenes. Try again, or ask for fewer days.</source>
      <translation>{host} solo listó una parte de las escenas. Inténtelo de nuevo o pida menos días.</translation>
    </message>
    <message>
      <source>{host} refused the request (HTTP {status}). Check the place and the dates.</source>
      <translation>{host} rechazó la petición (HTTP {status}). Compruebe el lugar y las fechas.</translation>
    </message>
    <message>
      <source>{host} sent a web page instead of data. Check the network's login.</source>
      <translation>{host} envió una página web en lugar de datos. Compruebe el inicio de sesión de la red.</translation>
    </message>
    <message>
      <source>{host} wants an Earthdata login. Make a token at urs.earthdata.nasa.gov, accept LP DAAC's terms there, and give the token as Earthdata login or in the environment variable EARTHDATA_TOKEN. If you have done so, it may have expired.</source>
      <translation>{host} pide credenciales de Earthdata. Cree un token en urs.earthdata.nasa.gov, acepte allí las condiciones del LP DAAC e indique el token como Credenciales de Earthdata o en la variable de entorno EARTHDATA_TOKEN. Si ya lo hizo, puede haber caducado.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so it is taken to be in the raster's.</source>
      <translation>{layer} no tiene SRC, así que se supone el del ráster.</translation>
    </message>
    <message>
      <source>{layer} in {file} is a raster. Give the output another layer name.</source>
      <translation>{layer} en {file} es un ráster. Dé a la salida otro nombre de capa.</translation>
    </message>
    <message>
      <source>{layer} is not a file that holds values. Export it as a GeoTIFF.</source>
      <translation>{layer} no es un archivo que contenga valores. Expórtela como GeoTIFF.</translation>
    </message>
    <message>
      <source>{leg} does not cross the Plume polygon. Check both.</source>
      <translation>{leg} no cruza el polígono de Pluma. Compruebe ambos.</translation>
    </message>
    <message>
      <source>{leg} ends inside the Plume polygon, so it may miss some of the gas.</source>
      <translation>{leg} termina dentro del polígono de Pluma, así que puede omitir parte del gas.</translation>
    </message>
    <message>
      <source>{leg} has a gap in the plume, or ends in it. A gap is filled only between valid data, up to {share:.0f} % of the plume's width. Move the leg, or redraw Plume.</source>
      <translation>{leg} tiene un hueco en la pluma o termina en ella. Un hueco solo se rellena entre datos válidos, hasta el {share:.0f} % de la anchura de la pluma. Mueva el tramo o dibuje de nuevo Pluma.</translation>
    </message>
    <message>
      <source>{leg} has background on one side only, so its line is extrapolated.</source>
      <translation>{leg} solo tiene fondo a un lado, así que su recta se extrapola.</translation>
    </message>
    <message>
      <source>{leg} has no length on the map. Check its CRS.</source>
      <translation>{leg} no tiene longitud en el mapa. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>{leg} has too little background to fit a line to. Draw Background over more valid data, on both sides of the plume.</source>
      <translation>{leg} tiene muy poco fondo para ajustar una recta. Dibuje Fondo sobre más datos válidos, a ambos lados de la pluma.</translation>
    </message>
    <message>
      <source>{leg}: gaps inside the plume are filled by linear interpolation.</source>
      <translation>{leg}: los huecos dentro de la pluma se rellenan por interpolación lineal.</translation>
    </message>
    <message>
      <source>{leg}: imager {a}, lidar {b}</source>
      <translation>{leg}: espectrómetro {a}, lidar {b}</translation>
    </message>
    <message>
      <source>{leg}: of {count} sections, {gap} are left out for a gap in the plume, and {bare} for too little background.</source>
      <translation>{leg}: de {count} secciones, se omiten {gap} por un hueco en la pluma y {bare} por falta de fondo.</translation>
    </message>
    <message>
      <source>{lost} of {count} pixels have no result: {causes}.</source>
      <translation>{lost} de {count} píxeles no tienen resultado: {causes}.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>{mask} does not cover the pixels of {file}, so it is not used.</source>
      <translation>{mask} no cubre los píxeles de {file}, así que no se usa.</translation>
    </message>
    <message>
      <source>{method}, at {speed:.2f} m/s.</source>
      <translation>{method}, a {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>{method}: mass {mass}, length {length:.0f} m, wind {speed:.2f} m/s.</source>
      <translation>{method}: masa {mass}, longitud {length:.0f} m, viento {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>{name} ({label}) cannot be '{value}'. Give {wanted}.</source>
      <translation>{name} ({label}) no puede ser '{value}'. Indique {wanted}.</translation>
    </message>
    <message>
      <source>{name} ({label}) is missing. Give {wanted}.</source>
      <translation>Falta {name} ({label}). Indique {wanted}.</translation>
    </message>
    <message>
      <source>{name} cannot be '{text}'. Give a number (1.96), a list (4.1;6.6), a mean and its error (1.96+-0.23), uniform(low,high), lognormal(median,sigma) or triangular(low,mode,high).</source>
      <translation>{name} no puede ser '{text}'. Indique un número (1.96), una lista (4.1;6.6), una media y su error (1.96+-0.23), uniform(low,high), lognormal(median,sigma) o triangular(low,mode,high).</translation>
    </message>
    <message>
      <source>{name} does not apply: a map takes THRESHOLD, and a band pair MASK_SWIR1.</source>
      <translation>{name} no se aplica: un mapa usa THRESHOLD, y un par de bandas, MASK_SWIR1.</translation>
    </message>
    <message>
      <source>{name} holds {count} raster(s) for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation>{name} contiene {count} ráster(es) para {frames} imagen(es). Indique uno por imagen, en el mismo orden.</translation>
    </message>
    <message>
      <source>{name} is left out. {reason}</source>
      <translation>Se omite {name}. {reason}</translation>
    </message>
    <message>
      <source>{name} is missing. Give a path, or TEMPORARY_OUTPUT.</source>
      <translation>Falta {name}. Indique una ruta o TEMPORARY_OUTPUT.</translation>
    </message>
    <message>
      <source>{name}: lines {first} to {last}, from {start} to {end}.</source>
      <translation>{name}: líneas {first} a {last}, de {start} a {end}.</translation>
    </message>
    <message>
      <source>{other} covers only {share:.0f} % of {file}.</source>
      <translation>{other} cubre solo el {share:.0f} % de {file}.</translation>
    </message>
    <message>
      <source>{other} does not cover {file}. Give the file of that same scene, and check each one's CRS.</source>
      <translation>{other} no cubre {file}. Indique el archivo de esa misma escena y compruebe el SRC de cada uno.</translation>
    </message>
    <message>
      <source>{other} was found beside {file}.</source>
      <translation>Se encontró {other} junto a {file}.</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the pixels have too little contrast for a column.</source>
      <translation>El {percent:.0f} % de los píxeles tiene muy poco contraste para dar una columna.</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the plume's mass stands still between the frames. It is taken for the ground, and removed.</source>
      <translation>El {percent:.0f} % de la masa de la pluma permanece inmóvil entre las imágenes. Se atribuye al terreno y se elimina.</translation>
    </message>
    <message>
      <source>{rate} {unit} (95 %: {low} to {high})</source>
      <translation>{rate} {unit} (95 %: {low} a {high})</translation>
    </message>
    <message>
      <source>{reference} does not overlap {file}. Check each one's CRS.</source>
      <translation>{reference} no se superpone a {file}. Compruebe el SRC de cada uno.</translation>
    </message>
    <message>
      <source>{second} less {first}</source>
      <translation>{second} menos {first}</translation>
    </message>
    <message>
      <source>{service} gives only the wind near the ground. Set Level to 10m, or give a wind file with levels.</source>
      <translation>{service} solo da el viento cerca del suelo. Ponga Nivel en 10m o indique un archivo de viento con niveles.</translation>
    </message>
    <message>
      <source>{service} has no wind for {time}. If that is recent, try again later. Otherwise choose another service, or give a wind file.</source>
      <translation>{service} no tiene viento para {time}. Si es reciente, inténtelo más tarde. Si no, elija otro servicio o indique un archivo de viento.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the members have a negative wind, and are kept.</source>
      <translation>El {share:.1f} % de los miembros tiene viento negativo, y se conserva.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the members have an empty mask, and count as no emission.</source>
      <translation>El {share:.1f} % de los miembros tiene la máscara vacía, y cuenta como emisión nula.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the pixels lie outside {low:.1f} to {high:.1f} mol/m2, where the table is extrapolated. QUALITY marks them.</source>
      <translation>El {share:.1f} % de los píxeles está fuera del intervalo de {low:.1f} a {high:.1f} mol/m2, donde la tabla se extrapola. QUALITY los marca.</translation>
    </message>
    <message>
      <source>{speed} from {degrees:.0f}°</source>
      <translation>{speed} desde {degrees:.0f}°</translation>
    </message>
    <message>
      <source>{time}, {cloud:.0f} % cloud</source>
      <translation>{time}, {cloud:.0f} % de nubes</translation>
    </message>
    <message>
      <source>{used} takes the place of {other}, which is also given.</source>
      <translation>{used} sustituye a {other}, que también se ha indicado.</translation>
    </message>
    <message>
      <source>{where}, the model differs from the aircraft by {speed:+.2f} m/s (RMS {rms:.2f}) and {direction:+.1f} degrees.</source>
      <translation>{where}, el modelo difiere de la aeronave en {speed:+.2f} m/s (RMS {rms:.2f}) y {direction:+.1f} grados.</translation>
    </message>
    <message>
      <source>{wind}, by IME</source>
      <translation>{wind}, por IME</translation>
    </message>
    <message>
      <source>{wind}, by flux</source>
      <translation>{wind}, por flujo</translation>
    </message>
  </context>
</TS>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="de">
  <!-- Machine-translated. No native speaker has checked it. -->
  <context>
    <name>PlumeFlux</name>
    <message>
      <source>'auto' reads the file's metadata, and refuses a file that has none.</source>
      <translation>'auto' liest die Metadaten der Datei und lehnt eine Datei ohne solche ab.</translation>
    </message>
    <message>
      <source>'auto' reads the file's own, and takes W/(m2 sr um) if it states none.</source>
      <translation>'auto' liest die Angabe der Datei und nimmt W/(m2 sr um) an, wenn sie fehlt.</translation>
    </message>
    <message>
      <source>'auto' reads them from the field's name.</source>
      <translation>'auto' liest sie aus dem Feldnamen.</translation>
    </message>
    <message>
      <source>'auto' searches at several smoothings, each against the scene's own noise. 'jpl' is the rule for EMIT: above 500 ppm m, within 1 km of the origin, pieces within 200 m joined.</source>
      <translation>'auto' sucht bei mehreren Glättungen, jeweils gegen das Rauschen der Szene. 'jpl' ist die Regel für EMIT: über 500 ppm m, bis 1 km vom Ursprung, Teile bis 200 m Abstand verbunden.</translation>
    </message>
    <message>
      <source>'fetch' is the distance between the two farthest pixels, and 'centreline' follows a curved plume: both go with the speed that carries the gas. 'sqrt-area' goes with a calibration.</source>
      <translation>'fetch' ist der Abstand der zwei am weitesten voneinander entfernten Pixel, und 'centreline' folgt einer gekrümmten Fahne: Beide gehören zur Transportgeschwindigkeit des Gases. 'sqrt-area' gehört zu einer Kalibrierung.</translation>
    </message>
    <message>
      <source>'flux' sums column times local velocity along arcs around the source. 'budget' adds the change of the mass inside them, which takes gusts out. 'ime' is speed times mass over length. 'auto' takes the budget or else the flux, and IME for a published recipe.</source>
      <translation>„flux“ summiert Säule mal lokale Geschwindigkeit entlang von Bögen um die Quelle. „budget“ addiert die Änderung der Masse darin, was Böen ausgleicht. „ime“ ist Geschwindigkeit mal Masse durch Länge. „auto“ nimmt die Bilanz oder sonst den Fluss, und IME für ein veröffentlichtes Verfahren.</translation>
    </message>
    <message>
      <source>'robust' fits one velocity field to all frames, and has nothing to tune. 'lucas-kanade' is the tracker of Eastwood et al. as published, and needs OpenCV.</source>
      <translation>'robust' passt ein Geschwindigkeitsfeld an alle Bilder an und braucht keine Einstellungen. 'lucas-kanade' ist der Tracker von Eastwood et al. wie veröffentlicht und braucht OpenCV.</translation>
    </message>
    <message>
      <source>'robust' lines the frames up on the ground clutter first, by up to 8 pixels.</source>
      <translation>'robust' richtet die Bilder zuerst am Bodenstörsignal aus, um bis zu 8 Pixel.</translation>
    </message>
    <message>
      <source>'{text}' is not a coordinate. Type decimal degrees, with a minus for west and south.</source>
      <translation>'{text}' ist keine Koordinate. Geben Sie Dezimalgrad ein, mit einem Minus für West und Süd.</translation>
    </message>
    <message>
      <source>0 gives a clean scene. By default 150, or 12 000 for madrid.</source>
      <translation>0 ergibt eine störungsfreie Szene. Standardmäßig 150, bei madrid 12 000.</translation>
    </message>
    <message>
      <source>0 keeps every pulse pair.</source>
      <translation>0 behält jedes Pulspaar.</translation>
    </message>
    <message>
      <source>0 used, 1 no data, 2 zero or negative, 3 saturated, 4 poor fit.</source>
      <translation>0 verwendet, 1 Leerwert, 2 null oder negativ, 3 gesättigt, 4 schlechte Anpassung.</translation>
    </message>
    <message>
      <source>0 used, 1 used but extrapolated, 2 no data, 3 cloud, 4 too dark, 5 too bright.</source>
      <translation>0 verwendet, 1 verwendet, aber extrapoliert, 2 Leerwert, 3 Wolke, 4 zu dunkel, 5 zu hell.</translation>
    </message>
    <message>
      <source>0 uses every core.</source>
      <translation>0 nutzt alle Kerne.</translation>
    </message>
    <message>
      <source>0 where there is a result, else a code for why not.</source>
      <translation>0, wo es ein Ergebnis gibt, sonst ein Code für den Grund.</translation>
    </message>
    <message>
      <source>180 mirrors the swath.</source>
      <translation>180 spiegelt den Streifen.</translation>
    </message>
    <message>
      <source>95 % interval</source>
      <translation>95-%-Intervall</translation>
    </message>
    <message>
      <source>A Transect needs its Swath width. Set it to the width that sections are to fill.</source>
      <translation>Ein Transekt braucht seine Streifenbreite. Setzen Sie sie auf die Breite, die die Schnitte füllen sollen.</translation>
    </message>
    <message>
      <source>A boundary-layer mean from {file} needs wind at several heights, and Boundary-layer height. Give both, or choose one height.</source>
      <translation>Ein Grenzschichtmittel aus {file} braucht Wind in mehreren Höhen und die Grenzschichthöhe. Geben Sie beides an oder wählen Sie eine Höhe.</translation>
    </message>
    <message>
      <source>A calibration takes the 10 m wind, not the boundary layer's. Set Level to 10m.</source>
      <translation>Eine Kalibrierung braucht den 10-m-Wind, nicht den der Grenzschicht. Setzen Sie „Niveau“ auf 10m.</translation>
    </message>
    <message>
      <source>A campaign's results, a published list, or rows with site or a position, time, detected and rate, and any of rate_sigma, rate_90 and status.</source>
      <translation>Die Ergebnisse einer Kampagne, eine veröffentlichte Liste oder Zeilen mit site oder einer Position, time, detected und rate sowie wahlweise rate_sigma, rate_90 und status.</translation>
    </message>
    <message>
      <source>A column needs the air's temperature. Set Air temperature.</source>
      <translation>Für eine Säule ist die Temperatur der Luft nötig. Setzen Sie „Lufttemperatur“.</translation>
    </message>
    <message>
      <source>A cube from 1590 to 1672.5 nm, at about 1 nm.</source>
      <translation>Ein Datenwürfel von 1590 bis 1672.5 nm, mit etwa 1 nm Auflösung.</translation>
    </message>
    <message>
      <source>A cube or a result, in the sensor's own lines and samples.</source>
      <translation>Ein Datenwürfel oder Ergebnis, in den Zeilen und Spalten des Sensors.</translation>
    </message>
    <message>
      <source>A figure after ± is one standard deviation.</source>
      <translation>Eine Zahl nach ± ist eine Standardabweichung.</translation>
    </message>
    <message>
      <source>A figure cannot be saved as {file}. End it in .png, .svg or .pdf.</source>
      <translation>Eine Abbildung lässt sich nicht als {file} speichern. Wählen Sie die Endung .png, .svg oder .pdf.</translation>
    </message>
    <message>
      <source>A folder…</source>
      <translation>Ein Ordner…</translation>
    </message>
    <message>
      <source>A footprint for each overpass.</source>
      <translation>Ein Umriss für jeden Überflug.</translation>
    </message>
    <message>
      <source>A geographic look-up table, instead of Location.</source>
      <translation>Eine geografische Zuordnungstabelle, statt „Verortung“.</translation>
    </message>
    <message>
      <source>A layer, or the file or folder as it was downloaded: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, Tanager, or any raster with wavelengths. Keep its companion files beside it.</source>
      <translation>Ein Layer oder die Datei bzw. der Ordner wie heruntergeladen: ENVI, AVIRIS, EMIT, PRISMA, EnMAP, Tanager oder jedes Raster mit Wellenlängen. Lassen Sie die Begleitdateien daneben liegen.</translation>
    </message>
    <message>
      <source>A leg is left out. {reason}</source>
      <translation>Ein Flugabschnitt wird ausgelassen. {reason}</translation>
    </message>
    <message>
      <source>A line across the plume.</source>
      <translation>Eine Linie quer zur Fahne.</translation>
    </message>
    <message>
      <source>A line down the middle of each leg. Its fields name, area and time are used, if any.</source>
      <translation>Eine Linie entlang der Mitte jedes Flugabschnitts. Ihre Felder name, area und time werden verwendet, falls vorhanden.</translation>
    </message>
    <message>
      <source>A list as Import published plumes takes or gives it. The report shows its rates too.</source>
      <translation>Eine Liste, wie „Veröffentlichte Fahnen importieren“ sie liest oder liefert. Der Bericht zeigt auch ihre Raten.</translation>
    </message>
    <message>
      <source>A long chain of plumes was joined into one site. Try a shorter distance</source>
      <translation>Eine lange Kette von Fahnen wurde zu einem Standort verbunden. Versuchen Sie einen kürzeren Abstand</translation>
    </message>
    <message>
      <source>A map of each hotspot.</source>
      <translation>Eine Karte jedes Hotspots.</translation>
    </message>
    <message>
      <source>A map of the methane column, in any CRS.</source>
      <translation>Eine Karte der Methansäule, in beliebigem KBS.</translation>
    </message>
    <message>
      <source>A methane map from each. Their grids may differ.</source>
      <translation>Je eine Methankarte. Die Gitter dürfen sich unterscheiden.</translation>
    </message>
    <message>
      <source>A methane map…</source>
      <translation>Eine Methankarte…</translation>
    </message>
    <message>
      <source>A million gives indices to about 0.002.</source>
      <translation>Eine Million liefert die Indizes auf etwa 0.002 genau.</translation>
    </message>
    <message>
      <source>A new plume grows from where you click.</source>
      <translation>Eine neue Fahne wächst von der angeklickten Stelle aus.</translation>
    </message>
    <message>
      <source>A new value in it starts a new leg. By default the turns do.</source>
      <translation>Ein neuer Wert darin beginnt einen neuen Flugabschnitt. Standardmäßig tun das die Wenden.</translation>
    </message>
    <message>
      <source>A non-detection has no rate_90. It takes the site's highest. If there is none, it adds nothing to the mean, which is then too low</source>
      <translation>Ein Nichtnachweis hat kein rate_90. Er erhält das höchste des Standorts. Gibt es keines, trägt er nichts zum Mittel bei, das dann zu niedrig ist</translation>
    </message>
    <message>
      <source>A non-detection is no zero. It counts with the rate that is to be expected, given the site's plumes and its own limit, at which nine plumes in ten are found, and half at two thirds of it. The interval also allows for a steady emission below every limit.</source>
      <translation>Ein Nichtnachweis ist keine Null. Er zählt mit der Rate, die nach den Fahnen des Standorts und seiner eigenen Grenze zu erwarten ist; an dieser werden neun von zehn Fahnen gefunden, bei zwei Dritteln davon die Hälfte. Das Intervall berücksichtigt auch eine stetige Emission unter allen Grenzen.</translation>
    </message>
    <message>
      <source>A non-detection is not a rate of zero, and is left out of the mean.</source>
      <translation>Ein Nichtnachweis ist keine Rate von null und geht nicht in das Mittel ein.</translation>
    </message>
    <message>
      <source>A number, or one of: {words}.</source>
      <translation>Eine Zahl oder eines von: {words}.</translation>
    </message>
    <message>
      <source>A pixel's response over the mean pixel's. The enhancement is already divided by it.</source>
      <translation>Die Empfindlichkeit eines Pixels relativ zum mittleren Pixel. Die Erhöhung ist bereits durch sie geteilt.</translation>
    </message>
    <message>
      <source>A point for each plume, with its rate in kg/h, its credit and its terms.</source>
      <translation>Ein Punkt je Fahne, mit ihrer Rate in kg/h, Quellenangabe und Nutzungsbedingungen.</translation>
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. It needs the sqrt-area length.</source>
      <translation>Eine veröffentlichte Anpassung vom 10-m-Wind zum effektiven Wind. Sie braucht die Länge sqrt-area.</translation>
    </message>
    <message>
      <source>A published fit from the 10 m wind to the effective wind. The rate is then by IME.</source>
      <translation>Eine veröffentlichte Anpassung vom 10-m-Wind zum effektiven Wind. Die Rate folgt dann aus IME.</translation>
    </message>
    <message>
      <source>A published list omits the overpasses without a plume. Set Rows hold to auto.</source>
      <translation>Eine veröffentlichte Liste lässt die Überflüge ohne Fahne aus. Setzen Sie „Zeilen enthalten“ auf auto.</translation>
    </message>
    <message>
      <source>A pushbroom sweeps south, then north, and so on. By default each frame is a snapshot.</source>
      <translation>Ein Zeilenscanner tastet nach Süden ab, dann nach Norden und so fort. Standardmäßig ist jedes Bild eine Momentaufnahme.</translation>
    </message>
    <message>
      <source>A raster of seconds for each frame, in the same order. A band called time serves too.</source>
      <translation>Ein Raster mit Sekunden für jedes Bild, in derselben Reihenfolge. Ein Kanal namens time geht auch.</translation>
    </message>
    <message>
      <source>A rate that states no error is given 30 %.</source>
      <translation>Eine Rate ohne Fehlerangabe erhält 30 %.</translation>
    </message>
    <message>
      <source>A ratio cannot change a finished map. Give the band pair instead.</source>
      <translation>Ein Verhältnis kann eine fertige Karte nicht ändern. Geben Sie stattdessen das Kanalpaar an.</translation>
    </message>
    <message>
      <source>A row for each area, and for its difference from the one before.</source>
      <translation>Eine Zeile für jedes Gebiet und für seine Differenz zum vorigen.</translation>
    </message>
    <message>
      <source>A row for each file.</source>
      <translation>Eine Zeile je Datei.</translation>
    </message>
    <message>
      <source>A row for each job, at its source.</source>
      <translation>Eine Zeile je Auftrag, an seiner Quelle.</translation>
    </message>
    <message>
      <source>A row for each job: id, frames, lon, lat, and any of times, units, wind_speed and site.</source>
      <translation>Eine Zeile je Auftrag: id, frames, lon, lat und wahlweise times, units, wind_speed und site.</translation>
    </message>
    <message>
      <source>A row for each site, with its persistence, its mean rate and its tonnes a year.</source>
      <translation>Eine Zeile je Standort, mit Persistenz, mittlerer Rate und Tonnen pro Jahr.</translation>
    </message>
    <message>
      <source>A row for each, as the flux algorithms write them.</source>
      <translation>Je eine Zeile, wie die Flussalgorithmen sie schreiben.</translation>
    </message>
    <message>
      <source>A row has no time, so it may repeat another overpass</source>
      <translation>Eine Zeile hat keine Zeit und könnte einen anderen Überflug wiederholen</translation>
    </message>
    <message>
      <source>A scheduler needs the Python package distributed. Install it with QGIS's own Python, or leave Scheduler empty.</source>
      <translation>Ein Scheduler braucht das Python-Paket distributed. Installieren Sie es mit dem Python von QGIS oder lassen Sie „Dask-Scheduler“ leer.</translation>
    </message>
    <message>
      <source>A service gave a link that is no web address. Try again later.</source>
      <translation>Ein Dienst gab einen Link an, der keine Webadresse ist. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
      <source>A service's answer is longer than the {size:,} bytes allowed for it.</source>
      <translation>Die Antwort eines Dienstes ist länger als die erlaubten {size:,} Bytes.</translation>
    </message>
    <message>
      <source>A site's history needs results in scenes that state their time.</source>
      <translation>Der Verlauf eines Standorts braucht Ergebnisse in Szenen, die ihre Zeit angeben.</translation>
    </message>
    <message>
      <source>A source of {rate} kg/h for each m/s of wind would have been found nine times in ten.</source>
      <translation>Eine Quelle von {rate} kg/h je m/s Wind wäre in neun von zehn Fällen gefunden worden.</translation>
    </message>
    <message>
      <source>A source of {rate} kg/h would have been found here nine times in ten.</source>
      <translation>Eine Quelle von {rate} kg/h wäre hier in neun von zehn Fällen gefunden worden.</translation>
    </message>
    <message>
      <source>A spectral fit needs the radiance that the map was retrieved from.</source>
      <translation>Die spektrale Anpassung braucht die Strahldichte, aus der die Karte stammt.</translation>
    </message>
    <message>
      <source>A spectrometer's folder…</source>
      <translation>Ordner eines Spektrometers…</translation>
    </message>
    <message>
      <source>A table from an anemometer or a lidar. It replaces the wind's speed and gusts, and its direction if it has one. Not for planar weather.</source>
      <translation>Eine Tabelle von einem Anemometer oder Lidar. Sie ersetzt Geschwindigkeit und Böen des Windes, und seine Richtung, falls sie eine enthält. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>A table of altitude (m), pressure (hPa) and temperature (K), with any of h2o, co2, ch4 (ppm).</source>
      <translation>Eine Tabelle mit altitude (m), pressure (hPa) und temperature (K), wahlweise mit h2o, co2, ch4 (ppm).</translation>
    </message>
    <message>
      <source>A table of time, lat, lon, altitude, roll, pitch and heading; or SBET; or ICARTT.</source>
      <translation>Eine Tabelle mit time, lat, lon, altitude, roll, pitch und heading; oder SBET; oder ICARTT.</translation>
    </message>
    <message>
      <source>A table of wavelength and d ln L per ppm m, or per 100 000 ppm m as JPL publishes it.</source>
      <translation>Eine Tabelle mit Wellenlänge und d ln L pro ppm m, oder pro 100 000 ppm m, wie das JPL sie veröffentlicht.</translation>
    </message>
    <message>
      <source>A table or ICARTT file of time, lat, lon, pressure or altitude, and wind.</source>
      <translation>Eine Tabelle oder ICARTT-Datei mit time, lat, lon, pressure oder altitude und Wind.</translation>
    </message>
    <message>
      <source>A table with site, rate and perhaps rate_sigma. A title may state a unit, such as t/yr.</source>
      <translation>Eine Tabelle mit site, rate und wahlweise rate_sigma. Ein Spaltentitel darf eine Einheit nennen, etwa t/yr.</translation>
    </message>
    <message>
      <source>A table with the time of each line. Without one, the navigation has a row for each line.</source>
      <translation>Eine Tabelle mit der Zeit jeder Bildzeile. Ohne sie hat die Navigation einen Eintrag je Bildzeile.</translation>
    </message>
    <message>
      <source>A time band needs a Location with times in it, as Geolocate writes it.</source>
      <translation>Ein Zeitkanal braucht eine Verortung mit Zeiten, wie „Fluglinie verorten“ sie schreibt.</translation>
    </message>
    <message>
      <source>A velocity measured from the frames is a transport speed, and gives a wrong rate with the sqrt-area length or a calibration. Set Plume length to fetch or centreline and Calibration to none, and give no Calibration table.</source>
      <translation>Eine aus den Bildern gemessene Geschwindigkeit ist eine Transportgeschwindigkeit und ergibt mit der Länge sqrt-area oder einer Kalibrierung eine falsche Rate. Setzen Sie „Fahnenlänge“ auf fetch oder centreline und „Kalibrierung“ auf none, und geben Sie keine „Kalibriertabelle“ an.</translation>
    </message>
    <message>
      <source>A velocity needs at least two frames. Add a later view of the plume to Frames.</source>
      <translation>Eine Geschwindigkeit braucht mindestens zwei Bilder. Fügen Sie unter „Bilder“ eine spätere Ansicht der Fahne hinzu.</translation>
    </message>
    <message>
      <source>A wind file needs the time. Set Time, for example to 2025-01-26T18:36:45Z.</source>
      <translation>Eine Winddatei braucht die Zeit. Setzen Sie „Zeit“, zum Beispiel auf 2025-01-26T18:36:45Z.</translation>
    </message>
    <message>
      <source>A wind service is chosen beside a wind speed or file. Keep one of them.</source>
      <translation>Neben einer Windgeschwindigkeit oder Winddatei ist ein Winddienst gewählt. Behalten Sie nur eines davon.</translation>
    </message>
    <message>
      <source>A year is 8760 hours at the mean rate. So the overpasses, mostly clear middays, must stand for nights and all seasons, and must not have been chosen for their plumes.</source>
      <translation>Ein Jahr sind 8760 Stunden mit der mittleren Rate. Die Überflüge, meist an klaren Mittagen, müssen also für Nächte und alle Jahreszeiten stehen und dürfen nicht wegen ihrer Fahnen ausgewählt sein.</translation>
    </message>
    <message>
      <source>About 0.0002 for water, 0.05 for open country and 1 for a town. Not for planar weather.</source>
      <translation>Etwa 0.0002 für Wasser, 0.05 für offenes Land und 1 für eine Stadt. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>About half a line's Doppler width.</source>
      <translation>Etwa die halbe Dopplerbreite einer Linie.</translation>
    </message>
    <message>
      <source>About {rate} reaches the source from upwind, and is taken off. If that gas is this site's too, move Source to its upwind edge, or draw Plume.</source>
      <translation>Etwa {rate} erreichen die Quelle von Luv und werden abgezogen. Gehört dieses Gas auch zum Standort, setzen Sie die Quelle an dessen Luvrand oder zeichnen Sie die Fahne.</translation>
    </message>
    <message>
      <source>Above 0, the source is a disc that emits evenly. Not for planar weather.</source>
      <translation>Über 0 ist die Quelle eine gleichmäßig emittierende Kreisfläche. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>Above sea level, for flat ground without a DEM.</source>
      <translation>Über dem Meeresspiegel, für ebenes Gelände ohne DHM.</translation>
    </message>
    <message>
      <source>Above sea level, if it is flat.</source>
      <translation>Über dem Meeresspiegel, falls es eben ist.</translation>
    </message>
    <message>
      <source>Above sea level.</source>
      <translation>Über dem Meeresspiegel.</translation>
    </message>
    <message>
      <source>Above the ground, for parallax and the wind's shear. Give this or the stack's figures.</source>
      <translation>Über Grund, für Parallaxe und Windscherung. Geben Sie dies oder die Schornsteindaten an.</translation>
    </message>
    <message>
      <source>Above the ground, for parallax.</source>
      <translation>Über Grund, für die Parallaxe.</translation>
    </message>
    <message>
      <source>Above the ground, instead of Level.</source>
      <translation>Über Grund, statt „Niveau“.</translation>
    </message>
    <message>
      <source>Above the ground. By default it comes from the wind file.</source>
      <translation>Über Grund. Standardmäßig aus der Winddatei.</translation>
    </message>
    <message>
      <source>Above the ground. It changes the anomaly by a few percent at most.</source>
      <translation>Über Grund. Sie ändert die Anomalie höchstens um wenige Prozent.</translation>
    </message>
    <message>
      <source>Above the ground. It gives the flight line its parallax.</source>
      <translation>Über Grund. Sie gibt der Fluglinie ihre Parallaxe.</translation>
    </message>
    <message>
      <source>Above the ground. It is stored in the frames, so that Quantify can remove parallax.</source>
      <translation>Über Grund. Sie wird in den Bildern gespeichert, damit „Emissionsrate bestimmen“ die Parallaxe entfernen kann.</translation>
    </message>
    <message>
      <source>Above the ground. Not for planar weather.</source>
      <translation>Über Grund. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>Above the ground. The air's own methane dulls the lines, which raises the column.</source>
      <translation>Über Grund. Das Methan der Luft schwächt die Linien ab, was die Säule erhöht.</translation>
    </message>
    <message>
      <source>Above the ground. The plume is taken to fill it.</source>
      <translation>Über Grund. Es wird angenommen, dass die Fahne sie ausfüllt.</translation>
    </message>
    <message>
      <source>Above {limit:.0f} ppm m the band saturates, and reads low.</source>
      <translation>Über {limit:.0f} ppm m sättigt die Bande und liefert zu niedrige Werte.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Annehmen</translation>
    </message>
    <message>
      <source>Accepted.</source>
      <translation>Angenommen.</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Richtigkeit</translation>
    </message>
    <message>
      <source>Across the wind</source>
      <translation>Quer zum Wind</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <source>Add a time band</source>
      <translation>Zeitkanal hinzufügen</translation>
    </message>
    <message>
      <source>Added to counts before the scale, in layers that come without their metadata: -1000 for Sentinel-2 from baseline 04.00, and 0 for Earth Engine's harmonized Sentinel-2.</source>
      <translation>Wird in Layern ohne Metadaten vor der Skalierung zu den Zählwerten addiert: -1000 für Sentinel-2 ab Baseline 04.00 und 0 für das harmonisierte Sentinel-2 der Earth Engine.</translation>
    </message>
    <message>
      <source>Added to every pixel, in the map's units or mol/m2. By default it is measured.</source>
      <translation>Wird zu jedem Pixel addiert, in der Einheit der Karte oder in mol/m2. Standardmäßig gemessen.</translation>
    </message>
    <message>
      <source>Added to the ground's heights. If the platform's are above the ellipsoid, as in SBET and RPCs, give the geoid's height above the ellipsoid.</source>
      <translation>Wird zu den Geländehöhen addiert. Sind die Höhen der Plattform ellipsoidisch, wie bei SBET und RPCs, geben Sie die Höhe des Geoids über dem Ellipsoid an.</translation>
    </message>
    <message>
      <source>Added to the lines' times, to get the navigation's.</source>
      <translation>Wird zu den Zeilenzeiten addiert, um die der Navigation zu erhalten.</translation>
    </message>
    <message>
      <source>Adds OpenStreetMap, from the internet. The arrow lists your XYZ connections.</source>
      <translation>Fügt OpenStreetMap aus dem Internet hinzu. Der Pfeil zeigt Ihre XYZ-Verbindungen.</translation>
    </message>
    <message>
      <source>Adds clear ground.</source>
      <translation>Fügt fahnenfreien Boden hinzu.</translation>
    </message>
    <message>
      <source>Adds the reflected sun, for the MWIR by day.</source>
      <translation>Fügt reflektiertes Sonnenlicht hinzu, für das MWIR bei Tag.</translation>
    </message>
    <message>
      <source>Adds to the outline.</source>
      <translation>Erweitert den Umriss.</translation>
    </message>
    <message>
      <source>Air mass</source>
      <translation>Luftmasse</translation>
    </message>
    <message>
      <source>Air temperature (K)</source>
      <translation>Lufttemperatur (K)</translation>
    </message>
    <message>
      <source>Aircraft</source>
      <translation>Flugzeug</translation>
    </message>
    <message>
      <source>Aircraft winds</source>
      <translation>Flugzeugwinde</translation>
    </message>
    <message>
      <source>All 'overpasses', or only 'detections', which give no persistence. 'auto' takes the first if any row has a status, a limit or no plume.</source>
      <translation>Alle Überflüge ('overpasses') oder nur Nachweise ('detections'), die keine Persistenz ergeben. 'auto' nimmt Ersteres, wenn eine Zeile einen Status, eine Grenze oder keine Fahne hat.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <source>All the ground in {file} is within {kelvin:g} K of the air, so it gives no column. Check the air's temperature.</source>
      <translation>Der gesamte Boden in {file} weicht höchstens {kelvin:g} K von der Luft ab und ergibt daher keine Säule. Prüfen Sie die Lufttemperatur.</translation>
    </message>
    <message>
      <source>Allan deviation</source>
      <translation>Allan-Abweichung</translation>
    </message>
    <message>
      <source>Along and across the strongest plume.</source>
      <translation>Längs und quer zur stärksten Fahne.</translation>
    </message>
    <message>
      <source>Along the curve. By default 1.5 pixels.</source>
      <translation>Entlang der Kurve. Standardmäßig 1.5 Pixel.</translation>
    </message>
    <message>
      <source>Along the curve. By default 90 % of the plume.</source>
      <translation>Entlang der Kurve. Standardmäßig 90 % der Fahne.</translation>
    </message>
    <message>
      <source>Along the plume</source>
      <translation>Entlang der Fahne</translation>
    </message>
    <message>
      <source>Along the track</source>
      <translation>Entlang der Flugspur</translation>
    </message>
    <message>
      <source>Along the track, before mapping. 0 takes as many as make the pixels square.</source>
      <translation>In Flugrichtung, vor der Kartierung. 0 nimmt so viele, dass die Pixel quadratisch werden.</translation>
    </message>
    <message>
      <source>Along the wind</source>
      <translation>In Windrichtung</translation>
    </message>
    <message>
      <source>Altitude</source>
      <translation>Flughöhe</translation>
    </message>
    <message>
      <source>An MWIR or LWIR cube with wavelengths.</source>
      <translation>Ein MWIR- oder LWIR-Datenwürfel mit Wellenlängen.</translation>
    </message>
    <message>
      <source>An address such as tcp://127.0.0.1:8786. By default the jobs run on this machine.</source>
      <translation>Eine Adresse wie tcp://127.0.0.1:8786. Standardmäßig laufen die Aufträge auf diesem Rechner.</translation>
    </message>
    <message>
      <source>An ensemble takes the fetch or the sqrt-area length. Choose one.</source>
      <translation>Ein Ensemble braucht die Länge fetch oder sqrt-area. Wählen Sie eine davon.</translation>
    </message>
    <message>
      <source>An error of 1 K in the air's temperature is {percent:.0f} % of the mass. Rates from this column include it.</source>
      <translation>Ein Fehler von 1 K in der Lufttemperatur macht {percent:.0f} % der Masse aus. Raten aus dieser Säule enthalten ihn.</translation>
    </message>
    <message>
      <source>An error of {percent:g} % is common to all overpasses, as was given.</source>
      <translation>Ein Fehler von {percent:g} % ist wie angegeben allen Überflügen gemeinsam.</translation>
    </message>
    <message>
      <source>An index is the share of the variance that knowing this input would remove.</source>
      <translation>Ein Index ist der Anteil der Varianz, der entfiele, wenn diese Eingabe bekannt wäre.</translation>
    </message>
    <message>
      <source>Angle to the normal</source>
      <translation>Winkel zur Normalen</translation>
    </message>
    <message>
      <source>Anomaly ({units})</source>
      <translation>Anomalie ({units})</translation>
    </message>
    <message>
      <source>Another instrument's legs</source>
      <translation>Flugabschnitte eines anderen Instruments</translation>
    </message>
    <message>
      <source>Any cube. The paper's is emissivity.</source>
      <translation>Ein beliebiger Datenwürfel. In der Veröffentlichung ist es die Emissivität.</translation>
    </message>
    <message>
      <source>Any map of it. Or else give a product or a band pair.</source>
      <translation>Eine beliebige Karte davon. Oder geben Sie ein Produkt oder ein Kanalpaar an.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <source>Area field</source>
      <translation>Gebietsfeld</translation>
    </message>
    <message>
      <source>Area limits (m)</source>
      <translation>Gebietsgrenzen (m)</translation>
    </message>
    <message>
      <source>Areas of clear ground.</source>
      <translation>Flächen mit fahnenfreiem Boden.</translation>
    </message>
    <message>
      <source>Around the plume {file} lies at {level:.3g} {units}, not at zero, and that is counted as gas.</source>
      <translation>Um die Fahne herum liegt {file} bei {level:.3g} {units} statt bei null, und das wird als Gas gezählt.</translation>
    </message>
    <message>
      <source>Arrows of the field</source>
      <translation>Pfeile des Feldes</translation>
    </message>
    <message>
      <source>Arrows show where the gas goes by the next frame.</source>
      <translation>Pfeile zeigen, wohin das Gas bis zum nächsten Bild zieht.</translation>
    </message>
    <message>
      <source>As in 0+-1.6. By default a table's own, or 30 % on a constant or a list.</source>
      <translation>Zum Beispiel 0+-1.6. Standardmäßig der Wert der Tabelle, oder 30 % bei einer Konstante oder Liste.</translation>
    </message>
    <message>
      <source>As in 2025-01-31, in UTC.</source>
      <translation>Etwa 2025-01-31, in UTC.</translation>
    </message>
    <message>
      <source>As when the aircraft pitches quickly and samples the ground coarsely.</source>
      <translation>Wie wenn das Flugzeug schnell nickt und den Boden grob abtastet.</translation>
    </message>
    <message>
      <source>Asks NASA's or Earth Search's catalogue for the overpasses of a place, each in its newest version. It needs the internet, and no login.</source>
      <translation>Fragt den Katalog der NASA oder von Earth Search nach den Überflügen eines Ortes, jeden in seiner neuesten Version. Das braucht Internet, aber keine Anmeldung.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <source>At the outlet, for plume rise.</source>
      <translation>Am Auslass, für die Fahnenüberhöhung.</translation>
    </message>
    <message>
      <source>At the outlet.</source>
      <translation>Am Auslass.</translation>
    </message>
    <message>
      <source>At the plume's height. The column needs it, to about 1 K.</source>
      <translation>In Höhe der Fahne. Die Säule braucht sie auf etwa 1 K genau.</translation>
    </message>
    <message>
      <source>At {angle:g} degrees from the zenith the sun is below the horizon, or too near it. Give a zenith angle of at most 85.</source>
      <translation>Bei {angle:g} Grad vom Zenit steht die Sonne unter dem Horizont oder zu nah daran. Geben Sie einen Zenitwinkel von höchstens 85 an.</translation>
    </message>
    <message>
      <source>Atmosphere</source>
      <translation>Atmosphäre</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Averages the legs of each area. Errors of wind, boundary layer and conversion stay whole, and the rest shrink. The difference between two areas is what is emitted between them.</source>
      <translation>Mittelt die Flugabschnitte jedes Gebiets. Die Fehler von Wind, Grenzschicht und Umrechnung bleiben voll erhalten, die übrigen schrumpfen. Die Differenz zweier Gebiete ist das, was zwischen ihnen emittiert wird.</translation>
    </message>
    <message>
      <source>Averaging kernel</source>
      <translation>Mittelungskern</translation>
    </message>
    <message>
      <source>Averaging time (s)</source>
      <translation>Mittelungszeit (s)</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>Hintergrund</translation>
    </message>
    <message>
      <source>Background CH4 (ppb)</source>
      <translation>Hintergrund-CH4 (ppb)</translation>
    </message>
    <message>
      <source>Background CO2 (ppm)</source>
      <translation>Hintergrund-CO2 (ppm)</translation>
    </message>
    <message>
      <source>Background column (molecules/cm2)</source>
      <translation>Hintergrundsäule (molecules/cm2)</translation>
    </message>
    <message>
      <source>Background column for percent (molecules/cm2)</source>
      <translation>Hintergrundsäule für Prozent (molecules/cm2)</translation>
    </message>
    <message>
      <source>Background fit</source>
      <translation>Hintergrundanpassung</translation>
    </message>
    <message>
      <source>Background histogram</source>
      <translation>Hintergrundhistogramm</translation>
    </message>
    <message>
      <source>Background limits</source>
      <translation>Hintergrundgrenzen</translation>
    </message>
    <message>
      <source>Background shift</source>
      <translation>Hintergrundverschiebung</translation>
    </message>
    <message>
      <source>Background shift (kg/m2)</source>
      <translation>Hintergrundverschiebung (kg/m2)</translation>
    </message>
    <message>
      <source>Background {level:.0f} ppb; precision {sigma:.1f} ppb</source>
      <translation>Hintergrund {level:.0f} ppb; Präzision {sigma:.1f} ppb</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <source>Bands above it are not read.</source>
      <translation>Kanäle darüber werden nicht gelesen.</translation>
    </message>
    <message>
      <source>Bands are one measurement's precision, and dotted lines the plume's limits. The imager is smoothed over 500 m for the figure only.</source>
      <translation>Bänder zeigen die Präzision einer Messung, gepunktete Linien die Grenzen der Fahne. Der Bildsensor ist nur für die Abbildung über 500 m geglättet.</translation>
    </message>
    <message>
      <source>Bands below it are not read.</source>
      <translation>Kanäle darunter werden nicht gelesen.</translation>
    </message>
    <message>
      <source>Bands left out because they repeat their neighbours: {bands}.</source>
      <translation>Ausgelassene Kanäle, die ihre Nachbarn wiederholen: {bands}.</translation>
    </message>
    <message>
      <source>Bars are one standard deviation. The line and the band are the mean and its 95 % interval.</source>
      <translation>Die Balken sind eine Standardabweichung. Linie und Band sind das Mittel und sein 95-%-Intervall.</translation>
    </message>
    <message>
      <source>Basemap</source>
      <translation>Grundkarte</translation>
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground, in true colour.</source>
      <translation>Darunter liegt das Bodenbild des Produkts in Echtfarben.</translation>
    </message>
    <message>
      <source>Beneath lies the product's own image of the ground.</source>
      <translation>Darunter liegt das Bodenbild des Produkts.</translation>
    </message>
    <message>
      <source>Boresight heading (degrees)</source>
      <translation>Boresight-Gierwinkel (Grad)</translation>
    </message>
    <message>
      <source>Boresight pitch (degrees)</source>
      <translation>Boresight-Nickwinkel (Grad)</translation>
    </message>
    <message>
      <source>Boresight roll (degrees)</source>
      <translation>Boresight-Rollwinkel (Grad)</translation>
    </message>
    <message>
      <source>Both Location and GLT are given. Keep one of them.</source>
      <translation>Sowohl „Verortung“ als auch „GLT“ sind angegeben. Behalten Sie eines davon.</translation>
    </message>
    <message>
      <source>Both Source and a layer of sources are given. Keep one of them.</source>
      <translation>Sowohl „Quelle“ als auch ein Quellenlayer sind angegeben. Behalten Sie eines davon.</translation>
    </message>
    <message>
      <source>Both Wind speed and a wind file are given. Keep one of them.</source>
      <translation>Sowohl „Windgeschwindigkeit“ als auch eine Winddatei sind angegeben. Behalten Sie eines davon.</translation>
    </message>
    <message>
      <source>Both a plume height and a stack are given. Keep one of them.</source>
      <translation>Sowohl eine Fahnenhöhe als auch ein Schornstein sind angegeben. Behalten Sie eines davon.</translation>
    </message>
    <message>
      <source>Both anomalies at each point, less their own backgrounds.</source>
      <translation>Beide Anomalien an jedem Punkt, abzüglich ihres jeweiligen Hintergrunds.</translation>
    </message>
    <message>
      <source>Both fluxes through each leg.</source>
      <translation>Beide Flüsse durch jeden Flugabschnitt.</translation>
    </message>
    <message>
      <source>Both profiles along each leg.</source>
      <translation>Beide Profile entlang jedes Flugabschnitts.</translation>
    </message>
    <message>
      <source>Both winds against time.</source>
      <translation>Beide Winde über der Zeit.</translation>
    </message>
    <message>
      <source>Both winds at up to 400 points.</source>
      <translation>Beide Winde an bis zu 400 Punkten.</translation>
    </message>
    <message>
      <source>Boundary-layer height</source>
      <translation>Grenzschichthöhe</translation>
    </message>
    <message>
      <source>Boundary-layer height (m)</source>
      <translation>Grenzschichthöhe (m)</translation>
    </message>
    <message>
      <source>Boundary-layer height from</source>
      <translation>Grenzschichthöhe aus</translation>
    </message>
    <message>
      <source>Boundary-layer height uncertainty (%)</source>
      <translation>Unsicherheit der Grenzschichthöhe (%)</translation>
    </message>
    <message>
      <source>Brackets hold 95 % intervals.</source>
      <translation>In Klammern stehen 95-%-Intervalle.</translation>
    </message>
    <message>
      <source>Brackets hold 95 % intervals. Of {count} sites, the first {listed} are listed, and {shown} are shown below. The layer has them all.</source>
      <translation>In Klammern stehen 95-%-Intervalle. Von {count} Standorten sind die ersten {listed} aufgeführt und {shown} unten dargestellt. Der Layer enthält alle.</translation>
    </message>
    <message>
      <source>Brighter pixels, such as clouds and ships, are left out.</source>
      <translation>Hellere Pixel, etwa Wolken und Schiffe, werden ausgelassen.</translation>
    </message>
    <message>
      <source>Brightness</source>
      <translation>Helligkeit</translation>
    </message>
    <message>
      <source>Brightness temperature</source>
      <translation>Helligkeitstemperatur</translation>
    </message>
    <message>
      <source>By a Gaussian process, which also gives its error. Otherwise it is interpolated.</source>
      <translation>Mit einem Gauß-Prozess, der auch den Fehler liefert. Sonst wird interpoliert.</translation>
    </message>
    <message>
      <source>By averaging time.</source>
      <translation>Nach Mittelungszeit.</translation>
    </message>
    <message>
      <source>By default 'auto' follows puffs downwind, and a threshold joins only pixels that touch.</source>
      <translation>Standardmäßig folgt 'auto' den Schwaden windabwärts, und ein Schwellenwert verbindet nur Pixel, die sich berühren.</translation>
    </message>
    <message>
      <source>By default 10 m, or an eleventh of a pixel if that is more.</source>
      <translation>Standardmäßig 10 m, oder ein Elftel Pixel, wenn das mehr ist.</translation>
    </message>
    <message>
      <source>By default 25 pixels.</source>
      <translation>Standardmäßig 25 Pixel.</translation>
    </message>
    <message>
      <source>By default a line across the plume's middle.</source>
      <translation>Standardmäßig eine Linie quer durch die Mitte der Fahne.</translation>
    </message>
    <message>
      <source>By default about the sensor's own. In a geographic CRS, a value below 0.01 is degrees.</source>
      <translation>Standardmäßig etwa die des Sensors. In einem geografischen KBS gilt ein Wert unter 0.01 als Grad.</translation>
    </message>
    <message>
      <source>By default it is estimated from water's continuum in the LWIR, and is 1 in the MWIR.</source>
      <translation>Standardmäßig wird sie im LWIR aus dem Wasserdampfkontinuum geschätzt und ist im MWIR 1.</translation>
    </message>
    <message>
      <source>By default the UTM zone of the scene.</source>
      <translation>Standardmäßig die UTM-Zone der Szene.</translation>
    </message>
    <message>
      <source>By default the file's own.</source>
      <translation>Standardmäßig aus der Datei.</translation>
    </message>
    <message>
      <source>By default the product's own, or else 0.</source>
      <translation>Standardmäßig aus dem Produkt, sonst 0.</translation>
    </message>
    <message>
      <source>By default the product's own. Without one, the air mass is taken as 2.06.</source>
      <translation>Standardmäßig aus dem Produkt. Fehlt er, wird die Luftmasse mit 2.06 angenommen.</translation>
    </message>
    <message>
      <source>By default the track's own background.</source>
      <translation>Standardmäßig der Hintergrund der Flugspur selbst.</translation>
    </message>
    <message>
      <source>By default, the mean distance of the tracked gas from the source.</source>
      <translation>Standardmäßig der mittlere Abstand des verfolgten Gases von der Quelle.</translation>
    </message>
    <message>
      <source>By default, the measured plume speed.</source>
      <translation>Standardmäßig die gemessene Fahnengeschwindigkeit.</translation>
    </message>
    <message>
      <source>By pressure and temperature.</source>
      <translation>Nach Druck und Temperatur.</translation>
    </message>
    <message>
      <source>By the product's mask, or at full scale.</source>
      <translation>Nach der Maske des Produkts oder bei Vollausschlag.</translation>
    </message>
    <message>
      <source>By the product's mask, or else by radiance.</source>
      <translation>Nach der Maske des Produkts, sonst nach der Strahldichte.</translation>
    </message>
    <message>
      <source>By the product's mask, which may take foam for cloud.</source>
      <translation>Nach der Maske des Produkts, die Schaum für Wolken halten kann.</translation>
    </message>
    <message>
      <source>By the product's own mask.</source>
      <translation>Nach der Maske des Produkts.</translation>
    </message>
    <message>
      <source>By the radiance at 2389 nm.</source>
      <translation>Nach der Strahldichte bei 2389 nm.</translation>
    </message>
    <message>
      <source>Bytes of scenes downloaded</source>
      <translation>Heruntergeladene Bytes der Szenen</translation>
    </message>
    <message>
      <source>CH4, CO2, H2O, temperature and shift, from the median's.</source>
      <translation>CH4, CO2, H2O, Temperatur und Verschiebung, relativ zum Median.</translation>
    </message>
    <message>
      <source>CO2 equivalent, t a year</source>
      <translation>CO2-Äquivalent, t pro Jahr</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>KBS</translation>
    </message>
    <message>
      <source>Calibrate the band ratio of a surface</source>
      <translation>Kanalverhältnis einer Oberfläche kalibrieren</translation>
    </message>
    <message>
      <source>Calibration</source>
      <translation>Kalibrierung</translation>
    </message>
    <message>
      <source>Calibration residual (m/s)</source>
      <translation>Residuum der Kalibrierung (m/s)</translation>
    </message>
    <message>
      <source>Calibration table</source>
      <translation>Kalibriertabelle</translation>
    </message>
    <message>
      <source>Campaign of many scenes</source>
      <translation>Kampagne mit vielen Szenen</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
      <source>Candidate {number} of {count}, {score:.0f} times the noise.</source>
      <translation>Kandidat {number} von {count}, {score:.0f}-mal das Rauschen.</translation>
    </message>
    <message>
      <source>Candidates</source>
      <translation>Kandidaten</translation>
    </message>
    <message>
      <source>Cannot add a layer to {file} ({cause}). Check the free space, end any editing of it, or choose another file.</source>
      <translation>Zu {file} lässt sich kein Layer hinzufügen ({cause}). Prüfen Sie den freien Speicherplatz, beenden Sie jede Bearbeitung der Datei oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>Cannot read the times '{text}'. Give them all as seconds (0,15,27) or all as ISO 8601 (2025-01-26T18:36:45Z), separated by commas or semicolons.</source>
      <translation>Die Zeiten '{text}' sind nicht lesbar. Geben Sie alle in Sekunden (0,15,27) oder alle in ISO 8601 (2025-01-26T18:36:45Z) an, getrennt durch Kommas oder Semikolons.</translation>
    </message>
    <message>
      <source>Cannot read the wind '{text}'. Give speeds in m/s, as in: HRRR=3.4; mast=5.7+-0.6</source>
      <translation>Der Wind '{text}' ist nicht lesbar. Geben Sie Geschwindigkeiten in m/s an, zum Beispiel: HRRR=3.4; mast=5.7+-0.6</translation>
    </message>
    <message>
      <source>Cannot read {file}: it is missing, truncated, damaged or of an unknown kind ({cause}). Check the path, or download or export the file again.</source>
      <translation>{file} ist nicht lesbar: Die Datei fehlt, ist abgeschnitten, beschädigt oder von unbekannter Art ({cause}). Prüfen Sie den Pfad, oder laden oder exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>Cannot use {file} ({cause}). Check the path, its permissions and the free space.</source>
      <translation>{file} kann nicht verwendet werden ({cause}). Prüfen Sie den Pfad, die Zugriffsrechte und den freien Speicherplatz.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Check the folder and the free space.</source>
      <translation>{file} kann nicht geschrieben werden ({cause}). Prüfen Sie den Ordner und den freien Speicherplatz.</translation>
    </message>
    <message>
      <source>Cannot write {file} ({cause}). Use a GeoPackage file.</source>
      <translation>{file} lässt sich nicht schreiben ({cause}). Verwenden Sie eine GeoPackage-Datei.</translation>
    </message>
    <message>
      <source>Cannot write {path} ({cause}). Close it if it is open elsewhere, or choose another place.</source>
      <translation>{path} kann nicht geschrieben werden ({cause}). Schließen Sie die Datei, falls sie anderswo geöffnet ist, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>Chance of over 100 kg/h</source>
      <translation>Wahrscheinlichkeit für über 100 kg/h</translation>
    </message>
    <message>
      <source>Change in reflectance</source>
      <translation>Änderung der Reflektanz</translation>
    </message>
    <message>
      <source>Changes of rate</source>
      <translation>Änderungen der Rate</translation>
    </message>
    <message>
      <source>Changes of rate cannot be '{text}'. Give rising seconds after the first frame, each with a multiple of the rate. For example: -60=1; -50=2.5.</source>
      <translation>Änderungen der Rate kann nicht '{text}' sein. Geben Sie aufsteigende Sekunden nach dem ersten Bild an, jeweils mit einem Vielfachen der Rate. Zum Beispiel: -60=1; -50=2.5.</translation>
    </message>
    <message>
      <source>Check a model's wind against an aircraft's</source>
      <translation>Modellwind mit Flugzeugwind prüfen</translation>
    </message>
    <message>
      <source>Check the attitude in {file}.</source>
      <translation>Prüfen Sie die Fluglage in {file}.</translation>
    </message>
    <message>
      <source>Check the source's position.</source>
      <translation>Prüfen Sie die Position der Quelle.</translation>
    </message>
    <message>
      <source>Check the thresholds too.</source>
      <translation>Prüfen Sie auch die Schwellenwerte.</translation>
    </message>
    <message>
      <source>Choose a methane layer first.</source>
      <translation>Wählen Sie zuerst einen Methanlayer.</translation>
    </message>
    <message>
      <source>Choose a methane layer, then click the plume's source on the map.</source>
      <translation>Wählen Sie einen Methanlayer und klicken Sie dann in der Karte auf die Quelle der Fahne.</translation>
    </message>
    <message>
      <source>Choose the wind file.</source>
      <translation>Wählen Sie die Winddatei.</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Leeren</translation>
    </message>
    <message>
      <source>Click a source</source>
      <translation>Quelle anklicken</translation>
    </message>
    <message>
      <source>Click the source first.</source>
      <translation>Klicken Sie zuerst auf die Quelle.</translation>
    </message>
    <message>
      <source>Click the white dot. The truth is {rate:.0f} kg/h, at {speed:.1f} m/s.</source>
      <translation>Klicken Sie auf den weißen Punkt. Der wahre Wert ist {rate:.0f} kg/h, bei {speed:.1f} m/s.</translation>
    </message>
    <message>
      <source>Clock offset (s)</source>
      <translation>Zeitversatz (s)</translation>
    </message>
    <message>
      <source>Clockwise from true north.</source>
      <translation>Im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
      <source>Clockwise from true north. It replaces a wind file's direction.</source>
      <translation>Im Uhrzeigersinn ab geografisch Nord. Ersetzt die Richtung aus einer Winddatei.</translation>
    </message>
    <message>
      <source>Cloudy and failed overpasses count for nothing, and so do doubtful plumes. A plume without a rate above zero counts as a detection, of the same size as the others.</source>
      <translation>Bewölkte und fehlgeschlagene Überflüge zählen nicht, zweifelhafte Fahnen ebenso wenig. Eine Fahne ohne Rate über null zählt als Nachweis von der Größe der übrigen.</translation>
    </message>
    <message>
      <source>Co-located columns</source>
      <translation>Ortsgleiche Säulen</translation>
    </message>
    <message>
      <source>Co-register</source>
      <translation>Koregistrieren</translation>
    </message>
    <message>
      <source>Co-register to a reference image</source>
      <translation>Auf ein Referenzbild koregistrieren</translation>
    </message>
    <message>
      <source>Co-registered</source>
      <translation>Koregistriert</translation>
    </message>
    <message>
      <source>Code page</source>
      <translation>Codepage</translation>
    </message>
    <message>
      <source>Collection</source>
      <translation>Sammlung</translation>
    </message>
    <message>
      <source>Combine legs</source>
      <translation>Flugabschnitte kombinieren</translation>
    </message>
    <message>
      <source>Combine overpasses</source>
      <translation>Überflüge kombinieren</translation>
    </message>
    <message>
      <source>Combined</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Vergleichen</translation>
    </message>
    <message>
      <source>Compare an imager with a lidar</source>
      <translation>Bildsensor mit Lidar vergleichen</translation>
    </message>
    <message>
      <source>Compares the 2.2 um band, which methane absorbs, with the 1.6 um band, and converts the change to mol/m2. Reference passes without the plume take out most of the ground.</source>
      <translation>Vergleicht den Kanal bei 2.2 um, in dem Methan absorbiert, mit dem bei 1.6 um und rechnet die Änderung in mol/m2 um. Referenzüberflüge ohne Fahne entfernen den Großteil des Bodensignals.</translation>
    </message>
    <message>
      <source>Comparison of winds</source>
      <translation>Vergleich der Winde</translation>
    </message>
    <message>
      <source>Computes a gas's absorption line by line from your own line list, for WFM-DOAS and the lidar to use in place of ours.</source>
      <translation>Berechnet die Absorption eines Gases Linie für Linie aus Ihrer eigenen Linienliste, damit WFM-DOAS und das Lidar sie statt der mitgelieferten verwenden.</translation>
    </message>
    <message>
      <source>Contains modified Copernicus Sentinel data, found by Element 84's Earth Search.</source>
      <translation>Enthält veränderte Copernicus-Sentinel-Daten, gefunden mit Earth Search von Element 84.</translation>
    </message>
    <message>
      <source>Conversion factor</source>
      <translation>Umrechnungsfaktor</translation>
    </message>
    <message>
      <source>Conversion uncertainty (%)</source>
      <translation>Unsicherheit der Umrechnung (%)</translation>
    </message>
    <message>
      <source>Correlation length (m)</source>
      <translation>Korrelationslänge (m)</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>Querschnitt</translation>
    </message>
    <message>
      <source>Cross-section flux</source>
      <translation>Querschnittsfluss</translation>
    </message>
    <message>
      <source>Cross-section of a plume</source>
      <translation>Querschnitt einer Fahne</translation>
    </message>
    <message>
      <source>Cross-sections</source>
      <translation>Absorptionsquerschnitte</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Ausschneiden</translation>
    </message>
    <message>
      <source>Cut those lines from both files.</source>
      <translation>Schneiden Sie diese Zeilen aus beiden Dateien heraus.</translation>
    </message>
    <message>
      <source>Cuts from the outline and the background.</source>
      <translation>Schneidet aus dem Umriss und dem Hintergrund aus.</translation>
    </message>
    <message>
      <source>DEM</source>
      <translation>DHM</translation>
    </message>
    <message>
      <source>Darker pixels, such as still sea, are left out.</source>
      <translation>Dunklere Pixel, etwa ruhige See, werden ausgelassen.</translation>
    </message>
    <message>
      <source>Dashed lines are some of the arcs.</source>
      <translation>Gestrichelte Linien sind einige der Bögen.</translation>
    </message>
    <message>
      <source>Dashed lines are the areas' means. Bars and bands are one standard deviation.</source>
      <translation>Gestrichelte Linien sind die Mittel der Gebiete. Balken und Bänder zeigen eine Standardabweichung.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Dask-Scheduler</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>Detection curve</source>
      <translation>Nachweiskurve</translation>
    </message>
    <message>
      <source>Detection limit</source>
      <translation>Nachweisgrenze</translation>
    </message>
    <message>
      <source>Detections</source>
      <translation>Nachweise</translation>
    </message>
    <message>
      <source>Detections: {found}. Non-detections: {absent}. Failed: {lost}.</source>
      <translation>Nachweise: {found}. Nichtnachweise: {absent}. Fehlgeschlagen: {lost}.</translation>
    </message>
    <message>
      <source>Detector {number}, pulse pairs left out: {causes}.</source>
      <translation>Detektor {number}, ausgelassene Pulspaare: {causes}.</translation>
    </message>
    <message>
      <source>Deviation (ppb)</source>
      <translation>Abweichung (ppb)</translation>
    </message>
    <message>
      <source>Direction that the plume comes from (degrees)</source>
      <translation>Richtung, aus der die Fahne kommt (Grad)</translation>
    </message>
    <message>
      <source>Distance ({units})</source>
      <translation>Abstand ({units})</translation>
    </message>
    <message>
      <source>Distance along the leg (km)</source>
      <translation>Strecke entlang des Flugabschnitts (km)</translation>
    </message>
    <message>
      <source>Distance downwind (km)</source>
      <translation>Abstand windabwärts (km)</translation>
    </message>
    <message>
      <source>Distance for plume rise (m)</source>
      <translation>Abstand für die Fahnenüberhöhung (m)</translation>
    </message>
    <message>
      <source>Distance from the source, m</source>
      <translation>Abstand von der Quelle, m</translation>
    </message>
    <message>
      <source>Distance within a site (m)</source>
      <translation>Abstand innerhalb eines Standorts (m)</translation>
    </message>
    <message>
      <source>Distance, m</source>
      <translation>Abstand, m</translation>
    </message>
    <message>
      <source>Dots are legs and thin lines their sections, each with one standard deviation.</source>
      <translation>Punkte sind Flugabschnitte, dünne Linien ihre Schnitte, jeweils mit einer Standardabweichung.</translation>
    </message>
    <message>
      <source>Double-click a name to change it.</source>
      <translation>Doppelklicken Sie auf einen Namen, um ihn zu ändern.</translation>
    </message>
    <message>
      <source>Doubtful</source>
      <translation>Zweifelhaft</translation>
    </message>
    <message>
      <source>Download higher levels.</source>
      <translation>Laden Sie höhere Niveaus herunter.</translation>
    </message>
    <message>
      <source>Download scenes</source>
      <translation>Szenen herunterladen</translation>
    </message>
    <message>
      <source>Downloaded in this run: {size:.1f} MB.</source>
      <translation>In diesem Lauf heruntergeladen: {size:.1f} MB.</translation>
    </message>
    <message>
      <source>Downwind</source>
      <translation>Windabwärts</translation>
    </message>
    <message>
      <source>Drag, or click the corners and end with a right click.</source>
      <translation>Ziehen Sie, oder klicken Sie die Ecken an und schließen Sie mit einem Rechtsklick ab.</translation>
    </message>
    <message>
      <source>Drawn from</source>
      <translation>Gezogen aus</translation>
    </message>
    <message>
      <source>Drawn in the report.</source>
      <translation>Wird im Bericht dargestellt.</translation>
    </message>
    <message>
      <source>Drawn in the report. Give both instruments the same Source.</source>
      <translation>Wird im Bericht dargestellt. Geben Sie für beide Instrumente dieselbe Quelle an.</translation>
    </message>
    <message>
      <source>Draws every uncertain input of IME many times, and tells which of them drives the spread. Each is a number, a list (4.1;6.6), a mean and error (1.96+-0.23), uniform(a,b), lognormal(median,sigma) or triangular(a,b,c). Negative rates are kept.</source>
      <translation>Zieht jede unsichere Eingabe von IME viele Male und zeigt, welche die Streuung bestimmt. Jede ist eine Zahl, eine Liste (4.1;6.6), ein Mittelwert mit Fehler (1.96+-0.23), uniform(a,b), lognormal(median,sigma) oder triangular(a,b,c). Negative Raten bleiben erhalten.</translation>
    </message>
    <message>
      <source>Draws the ensembles of several overpasses together, and averages their rates member by member. An error that they share does not average out.</source>
      <translation>Zieht die Ensembles mehrerer Überflüge gemeinsam und mittelt ihre Raten je Realisierung. Ein gemeinsamer Fehler mittelt sich nicht heraus.</translation>
    </message>
    <message>
      <source>EMIT data by NASA JPL, from the LP DAAC.</source>
      <translation>EMIT-Daten von NASA JPL, aus dem LP DAAC.</translation>
    </message>
    <message>
      <source>EMIT's methane maps</source>
      <translation>Methankarten von EMIT</translation>
    </message>
    <message>
      <source>EMIT's methane maps, its radiance (1.8 GB a scene), or Sentinel-2 at level 1C.</source>
      <translation>Die Methankarten von EMIT, seine Strahldichte (1,8 GB je Szene) oder Sentinel-2 in Level 1C.</translation>
    </message>
    <message>
      <source>EMIT's radiance (1.8 GB a scene)</source>
      <translation>Strahldichte von EMIT (1,8 GB je Szene)</translation>
    </message>
    <message>
      <source>ERA5, HRRR or GEOS-FP as downloaded, or a table from an anemometer or a lidar.</source>
      <translation>ERA5, HRRR oder GEOS-FP wie heruntergeladen, oder eine Tabelle von einem Anemometer oder Lidar.</translation>
    </message>
    <message>
      <source>Each gets a row beside the first, in the table and report.</source>
      <translation>Jede erhält in Tabelle und Bericht eine Zeile neben der ersten.</translation>
    </message>
    <message>
      <source>Each gives a rate beside the result, as in: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6</source>
      <translation>Jeder ergibt eine Rate neben dem Ergebnis, zum Beispiel: HRRR=3.4; ERA5=2.9; mast=5.7+-0.6</translation>
    </message>
    <message>
      <source>Each job is one run of Quantify emission rate, with its defaults.</source>
      <translation>Jeder Auftrag ist ein Lauf von „Emissionsrate bestimmen“ mit den Standardwerten.</translation>
    </message>
    <message>
      <source>Each local measurement, as the path of the gas between two frames.</source>
      <translation>Jede lokale Messung, als Weg des Gases zwischen zwei Bildern.</translation>
    </message>
    <message>
      <source>Each overpass is one run of Quantify emission rate, with its defaults.</source>
      <translation>Jeder Überflug ist ein Lauf von „Emissionsrate bestimmen“ mit den Vorgaben.</translation>
    </message>
    <message>
      <source>Each overpass once, with the chance of over 100 kg/h and the last clean one before it.</source>
      <translation>Jeder Überflug einmal, mit der Wahrscheinlichkeit für über 100 kg/h und dem letzten unauffälligen davor.</translation>
    </message>
    <message>
      <source>Each pass is compared with up to three others that look alike and show the least gas. A plume that is the same in all of them cancels, and is not seen.</source>
      <translation>Jeder Überflug wird mit bis zu drei anderen verglichen, die ihm ähneln und am wenigsten Gas zeigen. Eine Fahne, die in allen gleich ist, hebt sich auf und wird nicht gesehen.</translation>
    </message>
    <message>
      <source>Each polygon is a plume, except that those nearest to the same source are one. By default every valid pixel counts.</source>
      <translation>Jedes Polygon ist eine Fahne; solche mit derselben nächsten Quelle gelten als eine. Standardmäßig zählt jedes gültige Pixel.</translation>
    </message>
    <message>
      <source>Each reference, by up to 6 pixels.</source>
      <translation>Jede Referenz, um bis zu 6 Pixel.</translation>
    </message>
    <message>
      <source>Each section's path through the plume, with its flux and budget.</source>
      <translation>Der Verlauf jedes Schnitts durch die Fahne, mit Fluss und Fehlerbudget.</translation>
    </message>
    <message>
      <source>Each site's rates over time.</source>
      <translation>Die Raten jedes Standorts im Zeitverlauf.</translation>
    </message>
    <message>
      <source>Each site's total and history, and the assumptions.</source>
      <translation>Summe und Verlauf jedes Standorts sowie die Annahmen.</translation>
    </message>
    <message>
      <source>Each site's total, and a picture of each overpass.</source>
      <translation>Die Summe jedes Standorts und ein Bild jedes Überflugs.</translation>
    </message>
    <message>
      <source>Earthdata login</source>
      <translation>Earthdata-Anmeldung</translation>
    </message>
    <message>
      <source>Effective wind (m/s)</source>
      <translation>Effektiver Wind (m/s)</translation>
    </message>
    <message>
      <source>Effective wind: {source}.</source>
      <translation>Effektiver Wind: {source}.</translation>
    </message>
    <message>
      <source>Emission rate (kg/h)</source>
      <translation>Emissionsrate (kg/h)</translation>
    </message>
    <message>
      <source>Emission rate ({unit})</source>
      <translation>Emissionsrate ({unit})</translation>
    </message>
    <message>
      <source>Emission rate by IME (kg/h)</source>
      <translation>Emissionsrate nach IME (kg/h)</translation>
    </message>
    <message>
      <source>Emission rate with its 95 % interval, kg/h</source>
      <translation>Emissionsrate mit 95-%-Intervall, kg/h</translation>
    </message>
    <message>
      <source>Emission rate: {rate}</source>
      <translation>Emissionsrate: {rate}</translation>
    </message>
    <message>
      <source>Emission rates</source>
      <translation>Emissionsraten</translation>
    </message>
    <message>
      <source>Emissivity</source>
      <translation>Emissivität</translation>
    </message>
    <message>
      <source>Emissivity at {um:.2f} um</source>
      <translation>Emissivität bei {um:.2f} um</translation>
    </message>
    <message>
      <source>Emissivity normalisation</source>
      <translation>Emissivitätsnormierung</translation>
    </message>
    <message>
      <source>Ensembles</source>
      <translation>Ensembles</translation>
    </message>
    <message>
      <source>Error budget</source>
      <translation>Fehlerbudget</translation>
    </message>
    <message>
      <source>Error that all overpasses share</source>
      <translation>Allen Überflügen gemeinsamer Fehler</translation>
    </message>
    <message>
      <source>Errors are one standard deviation, but publishers count different terms.</source>
      <translation>Die Fehler sind eine Standardabweichung, doch die Herausgeber zählen verschiedene Beiträge.</translation>
    </message>
    <message>
      <source>Errors of the method and of shear are common to all overpasses, and do not average out. So is half of the wind's error, or half of an error that is not split into terms.</source>
      <translation>Die Fehler der Methode und der Scherung sind allen Überflügen gemeinsam und mitteln sich nicht heraus. Das gilt auch für die Hälfte des Windfehlers oder eines nicht aufgeschlüsselten Fehlers.</translation>
    </message>
    <message>
      <source>Every Dask worker needs the wheel of PlumeFlux {version} and GDAL's Python bindings, but {worker} answers '{answer}'. Install them there.</source>
      <translation>Jeder Dask-Worker braucht das Wheel von PlumeFlux {version} und die Python-Anbindung von GDAL, aber {worker} antwortet '{answer}'. Installieren Sie beides dort.</translation>
    </message>
    <message>
      <source>Every pixel is taken to reach this in some band.</source>
      <translation>Es wird angenommen, dass jedes Pixel diesen Wert in einem Kanal erreicht.</translation>
    </message>
    <message>
      <source>Every reference pass seems to show gas at the source, which hides the target's.</source>
      <translation>Jeder Referenzüberflug scheint an der Quelle Gas zu zeigen, was das der Zielszene verdeckt.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Export</translation>
    </message>
    <message>
      <source>Export the results</source>
      <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
      <source>Export to KMZ</source>
      <translation>Als KMZ exportieren</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Fehlgeschlagen</translation>
    </message>
    <message>
      <source>False-alarm rate</source>
      <translation>Fehlalarmrate</translation>
    </message>
    <message>
      <source>Fetched from {service}</source>
      <translation>Abgerufen von {service}</translation>
    </message>
    <message>
      <source>Fetches the files and bands that a methane retrieval needs. A broken download resumes, and what is in the cache is not fetched again.</source>
      <translation>Holt die Dateien und Bänder, die ein Methan-Retrieval braucht. Ein abgebrochener Download wird fortgesetzt, und was im Cache liegt, wird nicht erneut geholt.</translation>
    </message>
    <message>
      <source>Fetches the wind from the internet, in place of a file. open-meteo is worldwide, and free for non-commercial use only. hrrr covers the contiguous United States.</source>
      <translation>Holt den Wind aus dem Internet statt aus einer Datei. open-meteo gilt weltweit und ist nur für nichtkommerzielle Nutzung kostenlos. hrrr deckt die zusammenhängenden USA ab.</translation>
    </message>
    <message>
      <source>Fewer than three days have an overpass that counts</source>
      <translation>Weniger als drei Tage haben einen Überflug, der zählt</translation>
    </message>
    <message>
      <source>Fewest overflights</source>
      <translation>Mindestzahl der Überflüge</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Feld</translation>
    </message>
    <message>
      <source>Field of view (degrees)</source>
      <translation>Sichtfeld (Grad)</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Abbildung</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Files to compare</source>
      <translation>Zu vergleichende Dateien</translation>
    </message>
    <message>
      <source>Fill its gaps, or give another DEM.</source>
      <translation>Füllen Sie die Lücken oder geben Sie ein anderes DHM an.</translation>
    </message>
    <message>
      <source>Find scenes</source>
      <translation>Szenen suchen</translation>
    </message>
    <message>
      <source>Finds and downloads every overpass of the sources between two days, weighs each with a fetched wind, and gives each site's yearly emission. A later run does only what is new.</source>
      <translation>Sucht und lädt jeden Überflug der Quellen zwischen zwei Tagen, wertet jeden mit einem abgerufenen Wind aus und gibt die Jahresemission jedes Standorts an. Ein späterer Lauf erledigt nur, was neu ist.</translation>
    </message>
    <message>
      <source>Finds methane plumes in an MWIR or LWIR cube, such as SEBASS's or HyTES's. With the air's temperature it also gives ppm m. It has met no real thermal cube.</source>
      <translation>Findet Methanfahnen in einem MWIR- oder LWIR-Datenwürfel, etwa von SEBASS oder HyTES. Mit der Lufttemperatur liefert es auch ppm m. An echten thermalen Datenwürfeln wurde es nicht erprobt.</translation>
    </message>
    <message>
      <source>Finds the atmosphere from the scene's blackest pixels, and takes it off. It needs dark surfaces, such as water or leaves, at different temperatures.</source>
      <translation>Bestimmt die Atmosphäre aus den Pixeln der Szene, die einem Schwarzkörper am nächsten kommen, und entfernt sie. Nötig sind dunkle Oberflächen wie Wasser oder Laub mit verschiedenen Temperaturen.</translation>
    </message>
    <message>
      <source>Finds the effective wind that makes IME right for each simulated plume, and fits it to the 10 m wind by Huber regression. Mask real plumes as these were masked.</source>
      <translation>Bestimmt für jede simulierte Fahne den effektiven Wind, mit dem IME stimmt, und passt ihn per Huber-Regression an den 10-m-Wind an. Maskieren Sie echte Fahnen so wie diese.</translation>
    </message>
    <message>
      <source>Finds the plume at a source, measures its velocity between the frames, and gives the emission rate with its interval. It needs no wind data. One frame and a wind speed work too.</source>
      <translation>Findet die Fahne an einer Quelle, misst ihre Geschwindigkeit zwischen den Bildern und liefert die Emissionsrate mit Intervall. Winddaten sind nicht nötig. Ein Bild und eine Windgeschwindigkeit genügen auch.</translation>
    </message>
    <message>
      <source>Finds where a pitching aircraft's scan reverses over the ground, and writes each view as a frame on one grid, with the time of each pixel and the platform's geometry.</source>
      <translation>Findet, wo die Abtastung eines nickenden Flugzeugs über dem Boden umkehrt, und schreibt jede Ansicht als Bild auf ein gemeinsames Gitter, mit der Zeit jedes Pixels und der Geometrie der Plattform.</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>Erster Tag</translation>
    </message>
    <message>
      <source>First scale</source>
      <translation>Erste Skala</translation>
    </message>
    <message>
      <source>First section (m)</source>
      <translation>Erster Schnitt (m)</translation>
    </message>
    <message>
      <source>First-order index</source>
      <translation>Index erster Ordnung</translation>
    </message>
    <message>
      <source>Fit an effective-wind calibration</source>
      <translation>Kalibrierung des effektiven Winds anpassen</translation>
    </message>
    <message>
      <source>Fit residual</source>
      <translation>Residuum der Anpassung</translation>
    </message>
    <message>
      <source>Fits the lines of methane and CO2 around 1.6 um, as for MAMAP2DL, and gives the anomaly of the methane column. The result goes into Orthorectify and the cross-section flux.</source>
      <translation>Passt die Linien von Methan und CO2 bei 1.6 um an, wie bei MAMAP2DL, und liefert die Anomalie der Methansäule. Das Ergebnis geht in „Orthorektifizieren“ und den Querschnittsfluss ein.</translation>
    </message>
    <message>
      <source>Fitted factors</source>
      <translation>Angepasste Faktoren</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>Hinweise</translation>
    </message>
    <message>
      <source>Flight heading (degrees)</source>
      <translation>Flugkurs (Grad)</translation>
    </message>
    <message>
      <source>Flight legs</source>
      <translation>Flugabschnitte</translation>
    </message>
    <message>
      <source>Flux</source>
      <translation>Fluss</translation>
    </message>
    <message>
      <source>Flux (kg/h)</source>
      <translation>Fluss (kg/h)</translation>
    </message>
    <message>
      <source>Flux ({unit})</source>
      <translation>Fluss ({unit})</translation>
    </message>
    <message>
      <source>Flux and budget: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.</source>
      <translation>Fluss und Fehlerbudget: Krautwurst et al. 2025, Atmos. Chem. Phys. 25, 14669.</translation>
    </message>
    <message>
      <source>Flux through arcs</source>
      <translation>Fluss durch Bögen</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <source>For EMIT: a Basic authentication whose password is your token. Or set EARTHDATA_TOKEN.</source>
      <translation>Für EMIT: eine Basic-Authentifizierung, deren Passwort Ihr Token ist. Oder setzen Sie EARTHDATA_TOKEN.</translation>
    </message>
    <message>
      <source>For Google Earth.</source>
      <translation>Für Google Earth.</translation>
    </message>
    <message>
      <source>For a band pair, as in 1.96+-0.23.</source>
      <translation>Für ein Kanalpaar, zum Beispiel 1.96+-0.23.</translation>
    </message>
    <message>
      <source>For a band pair, as in uniform(0,0.07).</source>
      <translation>Für ein Kanalpaar, zum Beispiel uniform(0,0.07).</translation>
    </message>
    <message>
      <source>For a map, in its units.</source>
      <translation>Für eine Karte, in ihrer Einheit.</translation>
    </message>
    <message>
      <source>For a mass budget, {files} must show the plume whole from its source on, for farther than the gas moves between frames.</source>
      <translation>Für eine Massenbilanz muss {files} die Fahne ab ihrer Quelle ganz zeigen, und zwar weiter, als sich das Gas zwischen den Bildern bewegt.</translation>
    </message>
    <message>
      <source>For a product in the sensor's geometry, this is the one to find and weigh plumes in.</source>
      <translation>Bei einem Produkt in Sensorgeometrie ist dies das Raster, in dem Sie Fahnen suchen und ihre Masse bestimmen.</translation>
    </message>
    <message>
      <source>For a single frame: the speed that carries the gas, unless you give its height. With more frames, it is only compared.</source>
      <translation>Bei einem einzelnen Bild: die Geschwindigkeit, die das Gas trägt, sofern Sie keine Höhe angeben. Bei mehreren Bildern wird sie nur verglichen.</translation>
    </message>
    <message>
      <source>For advice on whether the MWIR can show a plume.</source>
      <translation>Für einen Hinweis, ob das MWIR eine Fahne zeigen kann.</translation>
    </message>
    <message>
      <source>For each band.</source>
      <translation>Für jeden Kanal.</translation>
    </message>
    <message>
      <source>For each layer.</source>
      <translation>Für jeden Layer.</translation>
    </message>
    <message>
      <source>For each pass give either a Product, or both SWIR1 and SWIR2.</source>
      <translation>Geben Sie für jeden Überflug entweder ein Produkt oder sowohl SWIR1 als auch SWIR2 an.</translation>
    </message>
    <message>
      <source>For files: pixels above it are in the mask.</source>
      <translation>Für Dateien: Pixel darüber gehören zur Maske.</translation>
    </message>
    <message>
      <source>For files: the part that can be seen, such as an area source itself.</source>
      <translation>Für Dateien: der sichtbare Teil, etwa eine Flächenquelle selbst.</translation>
    </message>
    <message>
      <source>For parallax. Frames from Split views bring their own.</source>
      <translation>Für die Parallaxe. Bilder aus aufgeteilten Ansichten bringen ihre eigenen Werte mit.</translation>
    </message>
    <message>
      <source>For plume rise.</source>
      <translation>Für die Fahnenüberhöhung.</translation>
    </message>
    <message>
      <source>For plume rise. The default is pure methane.</source>
      <translation>Für die Fahnenüberhöhung. Standard ist reines Methan.</translation>
    </message>
    <message>
      <source>For the wind file, in ISO 8601. With no zone it is UTC. By default the data's own.</source>
      <translation>Für die Winddatei, in ISO 8601. Ohne Zeitzone gilt UTC. Standardmäßig aus den Daten.</translation>
    </message>
    <message>
      <source>Frame {number}</source>
      <translation>Bild {number}</translation>
    </message>
    <message>
      <source>Frames</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>From (degrees)</source>
      <translation>Aus Richtung (Grad)</translation>
    </message>
    <message>
      <source>From Calibrate ratio, instead of Ratio.</source>
      <translation>Aus „Kanalverhältnis einer Oberfläche kalibrieren“, statt „Verhältnis“.</translation>
    </message>
    <message>
      <source>From Carbon Mapper, UNEP MARS, EMIT or SRON, as it was downloaded.</source>
      <translation>Von Carbon Mapper, UNEP MARS, EMIT oder SRON, wie heruntergeladen.</translation>
    </message>
    <message>
      <source>From Geolocate. It gives a raw cube its heights and its place.</source>
      <translation>Aus „Fluglinie verorten“. Gibt einem rohen Datenwürfel seine Höhen und seine Lage.</translation>
    </message>
    <message>
      <source>From Sentinel-2 or Landsat bands to a rate by Monte Carlo (Dogniaux et al.).</source>
      <translation>Von Sentinel-2- oder Landsat-Kanälen zur Rate per Monte Carlo (Dogniaux et al.).</translation>
    </message>
    <message>
      <source>From Tabulate absorption spectra. They replace ours.</source>
      <translation>Aus „Absorptionsspektren tabellieren“. Sie ersetzen die mitgelieferten.</translation>
    </message>
    <message>
      <source>From Wind, or the pairs from Plume velocity, instead of Wind speed.</source>
      <translation>Aus „Wind an Ort und Zeitpunkt“ oder die Paare aus „Fahnengeschwindigkeit aus Bildern“, statt „Windgeschwindigkeit“.</translation>
    </message>
    <message>
      <source>From a file</source>
      <translation>Aus Datei</translation>
    </message>
    <message>
      <source>From a lidar's pulses to a rate (Krautwurst et al. 2025).</source>
      <translation>Von den Pulsen eines Lidars zur Rate (Krautwurst et al. 2025).</translation>
    </message>
    <message>
      <source>From a mapped thermal cube and a wind to a rate (Scafutto and Souza Filho 2018).</source>
      <translation>Von einem kartierten thermalen Datenwürfel und einem Wind zur Rate (Scafutto und Souza Filho 2018).</translation>
    </message>
    <message>
      <source>From an EMIT radiance product and a wind to a rate.</source>
      <translation>Von einem EMIT-Strahldichteprodukt und einem Wind zur Rate.</translation>
    </message>
    <message>
      <source>From each fit's residual.</source>
      <translation>Aus dem Residuum jeder Anpassung.</translation>
    </message>
    <message>
      <source>From one leg of MAMAP2DL spectra to a rate (Krautwurst et al. 2025).</source>
      <translation>Von den MAMAP2DL-Spektren eines Flugabschnitts zur Rate (Krautwurst et al. 2025).</translation>
    </message>
    <message>
      <source>From the navigation's point to the camera.</source>
      <translation>Vom Bezugspunkt der Navigation zur Kamera.</translation>
    </message>
    <message>
      <source>From the raw radiance of a pitching flight line to a rate, with no wind data (Eastwood et al. 2025).</source>
      <translation>Von der rohen Strahldichte einer Fluglinie mit Nickmanöver zur Rate, ohne Winddaten (Eastwood et al. 2025).</translation>
    </message>
    <message>
      <source>From where distances downwind are counted.</source>
      <translation>Von hier aus werden die Abstände windabwärts gezählt.</translation>
    </message>
    <message>
      <source>From {low:g} (pale) to {high:g} {units} (dark).</source>
      <translation>Von {low:g} (hell) bis {high:g} {units} (dunkel).</translation>
    </message>
    <message>
      <source>GLT</source>
      <translation>GLT</translation>
    </message>
    <message>
      <source>Gain between the frames</source>
      <translation>Verstärkung zwischen den Bildern</translation>
    </message>
    <message>
      <source>Gas from upwind</source>
      <translation>Gas von Luv</translation>
    </message>
    <message>
      <source>Gas has gathered in a calm or at a turn of the wind</source>
      <translation>Gas hat sich bei Flaute oder einer Winddrehung angesammelt</translation>
    </message>
    <message>
      <source>Gas is densest at its source, but turbulence makes peaks too. A place that has the highest columns in several overflights is likely to be a source.</source>
      <translation>Gas ist an seiner Quelle am dichtesten, doch auch Turbulenz erzeugt Spitzen. Ein Ort, der in mehreren Überflügen die höchsten Säulen hat, ist wahrscheinlich eine Quelle.</translation>
    </message>
    <message>
      <source>Gas may have gathered in a puff, which is no steady rate.</source>
      <translation>Das Gas kann sich in einer Wolke angesammelt haben, die keine stetige Rate darstellt.</translation>
    </message>
    <message>
      <source>Gas near the ground is slower than the plume's pattern. As far as such shear is likely, the rate is lowered for it and the interval widened.</source>
      <translation>Gas in Bodennähe ist langsamer als das Muster der Fahne. Soweit solche Scherung wahrscheinlich ist, wird die Rate gesenkt und das Intervall erweitert.</translation>
    </message>
    <message>
      <source>Gas reaches the source from upwind</source>
      <translation>Gas erreicht die Quelle von Luv</translation>
    </message>
    <message>
      <source>Gas stands out {distance:.0f} m away, too far to be its own.</source>
      <translation>In {distance:.0f} m Entfernung hebt sich Gas ab, zu weit, um ihr eigenes zu sein.</translation>
    </message>
    <message>
      <source>Gas temperature (K)</source>
      <translation>Gastemperatur (K)</translation>
    </message>
    <message>
      <source>Geoid offset (m)</source>
      <translation>Geoidversatz (m)</translation>
    </message>
    <message>
      <source>Geolocate a flight line</source>
      <translation>Fluglinie verorten</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>Geometrie</translation>
    </message>
    <message>
      <source>Gets the frames, the source point, and truth.json.</source>
      <translation>Nimmt die Bilder, den Quellpunkt und truth.json auf.</translation>
    </message>
    <message>
      <source>Gets view1.tif, view2.tif and so on.</source>
      <translation>Nimmt view1.tif, view2.tif usw. auf.</translation>
    </message>
    <message>
      <source>Give Background polygons on clear ground beside it.</source>
      <translation>Geben Sie als „Hintergrund“ Polygone auf ungestörtem Boden daneben an.</translation>
    </message>
    <message>
      <source>Give a Transect along the leg with its Swath width, or else a Source.</source>
      <translation>Geben Sie ein Transekt entlang des Flugabschnitts samt Streifenbreite an, oder eine Quelle.</translation>
    </message>
    <message>
      <source>Give as many SWIR2 layers as SWIR1 layers, in the same order.</source>
      <translation>Geben Sie so viele SWIR2- wie SWIR1-Layer an, in derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>Give at least {count} overflights, or lower Fewest overflights.</source>
      <translation>Geben Sie mindestens {count} Überflüge an oder verringern Sie „Mindestzahl der Überflüge“.</translation>
    </message>
    <message>
      <source>Give either an enhancement map, or a band pair or product.</source>
      <translation>Geben Sie entweder eine Karte der Erhöhung oder ein Kanalpaar bzw. Produkt an.</translation>
    </message>
    <message>
      <source>Give one Start time together with Line rate, or neither.</source>
      <translation>Geben Sie eine Startzeit zusammen mit der Zeilenrate an, oder keines von beiden.</translation>
    </message>
    <message>
      <source>Give the right one as Wind field.</source>
      <translation>Geben Sie die richtige als Windspalte an.</translation>
    </message>
    <message>
      <source>Gives each band the temperature of a black body that is as bright.</source>
      <translation>Gibt jedem Kanal die Temperatur eines gleich hellen Schwarzkörpers.</translation>
    </message>
    <message>
      <source>Global warming potential</source>
      <translation>Treibhauspotenzial</translation>
    </message>
    <message>
      <source>Goes with Start time.</source>
      <translation>Gehört zu „Startzeit“.</translation>
    </message>
    <message>
      <source>Greatest SWIR2</source>
      <translation>Höchstwert SWIR2</translation>
    </message>
    <message>
      <source>Greatest distance from the origin (m)</source>
      <translation>Größter Abstand vom Ursprung (m)</translation>
    </message>
    <message>
      <source>Grey has no data.</source>
      <translation>Grau bedeutet keine Daten.</translation>
    </message>
    <message>
      <source>Ground clutter (ppm m)</source>
      <translation>Bodenstörsignal (ppm m)</translation>
    </message>
    <message>
      <source>Ground height (m)</source>
      <translation>Geländehöhe (m)</translation>
    </message>
    <message>
      <source>Ground image</source>
      <translation>Bodenbild</translation>
    </message>
    <message>
      <source>Ground less air, in K.</source>
      <translation>Boden minus Luft, in K.</translation>
    </message>
    <message>
      <source>Ground nearer than this to the air's temperature gets no column.</source>
      <translation>Boden, der näher als dieser Wert an der Lufttemperatur liegt, erhält keine Säule.</translation>
    </message>
    <message>
      <source>HITRAN .par records of CH4, CO2 or H2O.</source>
      <translation>HITRAN-Datensätze (.par) von CH4, CO2 oder H2O.</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>HTML-Dateien</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>Kurs</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation>Höhe über Grund (m)</translation>
    </message>
    <message>
      <source>Higher for more methane.</source>
      <translation>Höher bei mehr Methan.</translation>
    </message>
    <message>
      <source>Highest (kg/h)</source>
      <translation>Höchstwert (kg/h)</translation>
    </message>
    <message>
      <source>Highest emissivity</source>
      <translation>Höchste Emissivität</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Verlauf</translation>
    </message>
    <message>
      <source>Hot pixels this near one another are one place. By default one pixel.</source>
      <translation>Auffällige Pixel bis zu diesem Abstand gelten als ein Ort. Standardmäßig ein Pixel.</translation>
    </message>
    <message>
      <source>Hotspot</source>
      <translation>Hotspot</translation>
    </message>
    <message>
      <source>Hotspot {number}</source>
      <translation>Hotspot {number}</translation>
    </message>
    <message>
      <source>Hotspots</source>
      <translation>Hotspots</translation>
    </message>
    <message>
      <source>Hotspots across overflights</source>
      <translation>Hotspots über mehrere Überflüge</translation>
    </message>
    <message>
      <source>Hotspots that recur: {count}</source>
      <translation>Wiederkehrende Hotspots: {count}</translation>
    </message>
    <message>
      <source>How far the scan must go back to start a new view. By default at least 20 pixels.</source>
      <translation>Wie weit die Abtastung zurücklaufen muss, damit eine neue Ansicht beginnt. Standardmäßig mindestens 20 Pixel.</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>Entstehung</translation>
    </message>
    <message>
      <source>IME as drawn</source>
      <translation>IME wie gezeichnet</translation>
    </message>
    <message>
      <source>If no overpass was left out, set Rows hold to overpasses.</source>
      <translation>Wenn kein Überflug ausgelassen wurde, setzen Sie „Zeilen enthalten“ auf overpasses.</translation>
    </message>
    <message>
      <source>If the doubtful plumes are real, the result does not hold</source>
      <translation>Wenn die zweifelhaften Fahnen echt sind, gilt das Ergebnis nicht</translation>
    </message>
    <message>
      <source>If they are right, give Ratio.</source>
      <translation>Wenn sie stimmen, geben Sie „Verhältnis“ an.</translation>
    </message>
    <message>
      <source>Imager</source>
      <translation>Bildsensor</translation>
    </message>
    <message>
      <source>Imager and lidar</source>
      <translation>Bildsensor und Lidar</translation>
    </message>
    <message>
      <source>Import a product</source>
      <translation>Produkt importieren</translation>
    </message>
    <message>
      <source>Import published plumes</source>
      <translation>Veröffentlichte Fahnen importieren</translation>
    </message>
    <message>
      <source>Imported product</source>
      <translation>Importiertes Produkt</translation>
    </message>
    <message>
      <source>In ISO 8601. With no zone it is UTC.</source>
      <translation>In ISO 8601. Ohne Zeitzone gilt UTC.</translation>
    </message>
    <message>
      <source>In K, for each thermal band.</source>
      <translation>In K, für jeden Thermalkanal.</translation>
    </message>
    <message>
      <source>In K.</source>
      <translation>In K.</translation>
    </message>
    <message>
      <source>In W/(m2 sr um). Opaque bands hold no data.</source>
      <translation>In W/(m2 sr um). Undurchlässige Kanäle enthalten Leerwerte.</translation>
    </message>
    <message>
      <source>In a layer of several. 0 goes by its name.</source>
      <translation>Bei einem Layer mit mehreren. 0 wählt nach dem Namen.</translation>
    </message>
    <message>
      <source>In a model, instead of Level.</source>
      <translation>In einem Modell, statt „Niveau“.</translation>
    </message>
    <message>
      <source>In a table of several stations, the name of the one to use.</source>
      <translation>In einer Tabelle mit mehreren Stationen der Name der zu verwendenden.</translation>
    </message>
    <message>
      <source>In a table, the column of speeds, if its name is not a usual one.</source>
      <translation>In einer Tabelle die Spalte der Geschwindigkeiten, wenn ihr Name unüblich ist.</translation>
    </message>
    <message>
      <source>In a wind of {speed:.3g} m/s, a source of {rate} kg/h would have been found nine times in ten.</source>
      <translation>Bei einem Wind von {speed:.3g} m/s wäre eine Quelle von {rate} kg/h in neun von zehn Fällen gefunden worden.</translation>
    </message>
    <message>
      <source>In an overpass one of the site's sources failed or has no rate</source>
      <translation>Bei einem Überflug ist eine Quelle des Standorts fehlgeschlagen oder ohne Rate</translation>
    </message>
    <message>
      <source>In full, across the transect.</source>
      <translation>Die volle Breite, quer zum Transekt.</translation>
    </message>
    <message>
      <source>In m/s over the plume: east, north, speed, and the standard deviations of east and north.</source>
      <translation>In m/s über der Fahne: Ost, Nord, Betrag und die Standardabweichungen von Ost und Nord.</translation>
    </message>
    <message>
      <source>In mol/m2.</source>
      <translation>In mol/m2.</translation>
    </message>
    <message>
      <source>In percent of the column.</source>
      <translation>In Prozent der Säule.</translation>
    </message>
    <message>
      <source>In pixels.</source>
      <translation>In Pixeln.</translation>
    </message>
    <message>
      <source>In ppm m, on the product's grid.</source>
      <translation>In ppm m, auf dem Gitter des Produkts.</translation>
    </message>
    <message>
      <source>In ppm m.</source>
      <translation>In ppm m.</translation>
    </message>
    <message>
      <source>In the boundary layer</source>
      <translation>In der Grenzschicht</translation>
    </message>
    <message>
      <source>In the first map's units. By default 5 times the noise and 60 % of the nearby peak.</source>
      <translation>In der Einheit der ersten Karte. Standardmäßig das Fünffache des Rauschens und 60 % des nahen Spitzenwerts.</translation>
    </message>
    <message>
      <source>In the order of the frames: seconds (0,15,27) or ISO 8601. By default, the files' own.</source>
      <translation>In der Reihenfolge der Bilder: Sekunden (0,15,27) oder ISO 8601. Standardmäßig aus den Dateien.</translation>
    </message>
    <message>
      <source>In the same order.</source>
      <translation>In derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>In this scene a source must lie within {far:.0f} m of the main one, have a radius under {radius:.0f} m, and be lower than the boundary layer's {top:g} m. Change the source, or enlarge the scene.</source>
      <translation>In dieser Szene darf eine Quelle höchstens {far:.0f} m von der Hauptquelle entfernt sein, muss einen Radius unter {radius:.0f} m haben und niedriger als die Grenzschicht von {top:g} m liegen. Ändern Sie die Quelle oder vergrößern Sie die Szene.</translation>
    </message>
    <message>
      <source>In vacuum.</source>
      <translation>Im Vakuum.</translation>
    </message>
    <message>
      <source>In which a place must be hot.</source>
      <translation>In so vielen muss ein Ort auffällig sein.</translation>
    </message>
    <message>
      <source>In {files} too little of the plume is seen across its whole width, with clear ground beside it, for a flux through arcs.</source>
      <translation>In {files} ist zu wenig von der Fahne in voller Breite und mit fahnenfreiem Boden daneben zu sehen, um einen Fluss durch Bögen zu bestimmen.</translation>
    </message>
    <message>
      <source>In {file} the air hides the ground wherever the gas absorbs. Use a lower flight or a drier day.</source>
      <translation>In {file} verdeckt die Luft den Boden überall dort, wo das Gas absorbiert. Verwenden Sie einen tieferen Flug oder einen trockeneren Tag.</translation>
    </message>
    <message>
      <source>In {file} the column '{column}' is converted from {unit}.</source>
      <translation>In {file} wird die Spalte '{column}' aus {unit} umgerechnet.</translation>
    </message>
    <message>
      <source>In {file} the column '{column}' may be a vehicle's own speed. If it is the wind's, give it as Wind field.</source>
      <translation>In {file} könnte die Spalte '{column}' die Eigengeschwindigkeit eines Fahrzeugs sein. Ist es die des Windes, geben Sie sie als Windspalte an.</translation>
    </message>
    <message>
      <source>In {file} the column '{first}' states a unit, but '{second}' does not. Write its unit in its title too.</source>
      <translation>In {file} nennt die Spalte '{first}' eine Einheit, '{second}' aber nicht. Schreiben Sie auch deren Einheit in den Titel.</translation>
    </message>
    <message>
      <source>In {file} the date '{date}' may have the day or the month first. Write dates as 2025-01-26.</source>
      <translation>In {file} kann beim Datum '{date}' der Tag oder der Monat zuerst stehen. Schreiben Sie Datumsangaben als 2025-01-26.</translation>
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by clouds or other bright pixels.</source>
      <translation>In {file} wird das c der Szene, {own:.2f}, von Wolken oder anderen hellen Pixeln bestimmt.</translation>
    </message>
    <message>
      <source>In {file} the scene's own c, {own:.2f}, is driven by this small surface itself. If a plume lies over it, that c hides the plume, and the image is no calibration.</source>
      <translation>In {file} wird das c der Szene, {own:.2f}, von dieser kleinen Oberfläche selbst bestimmt. Liegt eine Fahne darüber, verbirgt dieses c die Fahne, und das Bild taugt nicht zur Kalibrierung.</translation>
    </message>
    <message>
      <source>In {file} the sheets '{first}' and '{second}' have the same columns. Save the one that you mean as a file of its own.</source>
      <translation>In {file} haben die Blätter '{first}' und '{second}' dieselben Spalten. Speichern Sie das gemeinte als eigene Datei.</translation>
    </message>
    <message>
      <source>In {file} the unit '{unit}' of the column '{column}' is not one that PlumeFlux knows for it. Convert the column to a unit such as {examples}, and write that in its title.</source>
      <translation>In {file} kennt PlumeFlux die Einheit '{unit}' für die Spalte '{column}' nicht. Rechnen Sie die Spalte in eine Einheit wie {examples} um und nennen Sie diese in der Überschrift.</translation>
    </message>
    <message>
      <source>In {file} the wind fell calm in the {minutes:.0f} min that the gas has travelled.</source>
      <translation>In {file} flaute der Wind in den {minutes:.0f} min ab, die das Gas unterwegs war.</translation>
    </message>
    <message>
      <source>In {file} the wind turned by {turn:.0f} degrees in the {minutes:.0f} min that the gas has travelled.</source>
      <translation>In {file} drehte der Wind in den {minutes:.0f} min, die das Gas unterwegs war, um {turn:.0f} Grad.</translation>
    </message>
    <message>
      <source>In {file}, {variable} has a dimension '{name}' that PlumeFlux does not know. Save one slice of it.</source>
      <translation>In {file} hat {variable} eine Dimension '{name}', die PlumeFlux nicht kennt. Speichern Sie einen einzelnen Schnitt davon.</translation>
    </message>
    <message>
      <source>In {file}, {variable} is in the unknown unit '{unit}'. Save it in SI units.</source>
      <translation>In {file} hat {variable} die unbekannte Einheit '{unit}'. Speichern Sie die Variable in SI-Einheiten.</translation>
    </message>
    <message>
      <source>In-scene atmospheric compensation (ISAC)</source>
      <translation>Szenenbasierte Atmosphärenkorrektur (ISAC)</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>Instead of a field: the distances downwind that bound the areas, as in 500;5000;20000.</source>
      <translation>Statt eines Feldes: die Abstände windabwärts, die die Gebiete begrenzen, zum Beispiel 500;5000;20000.</translation>
    </message>
    <message>
      <source>Instead of a pinhole: a row for each sample, with degrees 'across' (right) and 'along'.</source>
      <translation>Statt einer Lochkamera: eine Zeile je Bildspalte, mit Gradwerten 'across' (nach rechts) und 'along'.</translation>
    </message>
    <message>
      <source>Instead of a product: top-of-atmosphere reflectance at 1.6 um.</source>
      <translation>Statt eines Produkts: Reflektanz am Oberrand der Atmosphäre bei 1.6 um.</translation>
    </message>
    <message>
      <source>Instead of products: a layer for each image.</source>
      <translation>Statt Produkten: ein Layer je Bild.</translation>
    </message>
    <message>
      <source>Instead of products: one or more layers.</source>
      <translation>Statt Produkten: ein oder mehrere Layer.</translation>
    </message>
    <message>
      <source>Integrated mass enhancement (IME)</source>
      <translation>Integrierter Massenüberschuss (IME)</translation>
    </message>
    <message>
      <source>Interpolates a model along a flight and compares it with the wind measured on board. The figures are for the boundary layer, if the aircraft entered it.</source>
      <translation>Interpoliert ein Modell entlang eines Flugs und vergleicht es mit dem an Bord gemessenen Wind. Die Werte gelten für die Grenzschicht, sofern das Flugzeug in sie eingeflogen ist.</translation>
    </message>
    <message>
      <source>Inventory of many sites</source>
      <translation>Inventar vieler Standorte</translation>
    </message>
    <message>
      <source>Inventory's error (kg/h)</source>
      <translation>Fehler des Inventars (kg/h)</translation>
    </message>
    <message>
      <source>Inventory's rate (kg/h)</source>
      <translation>Rate des Inventars (kg/h)</translation>
    </message>
    <message>
      <source>Inventory, kg/h</source>
      <translation>Inventar, kg/h</translation>
    </message>
    <message>
      <source>It begins far from the source, and may be another's</source>
      <translation>Sie beginnt weit von der Quelle und kann zu einer anderen gehören</translation>
    </message>
    <message>
      <source>It does not lie with the wind</source>
      <translation>Sie liegt nicht in Windrichtung</translation>
    </message>
    <message>
      <source>It does not stand clear of the scene's noise and clutter</source>
      <translation>Sie hebt sich nicht deutlich von Rauschen und Störsignal der Szene ab</translation>
    </message>
    <message>
      <source>It follows the brightness of the ground</source>
      <translation>Sie folgt der Helligkeit des Bodens</translation>
    </message>
    <message>
      <source>It gets a folder for each scene.</source>
      <translation>Er erhält einen Ordner für jede Szene.</translation>
    </message>
    <message>
      <source>It is above the upper limit.</source>
      <translation>Es liegt über der Obergrenze.</translation>
    </message>
    <message>
      <source>It is below the upper limit.</source>
      <translation>Es liegt unter der Obergrenze.</translation>
    </message>
    <message>
      <source>It is bridged by interpolation.</source>
      <translation>Sie wird durch Interpolation überbrückt.</translation>
    </message>
    <message>
      <source>It is included.</source>
      <translation>Er zählt mit.</translation>
    </message>
    <message>
      <source>It must be given.</source>
      <translation>Muss angegeben werden.</translation>
    </message>
    <message>
      <source>It stands still between the frames</source>
      <translation>Sie steht zwischen den Bildern still</translation>
    </message>
    <message>
      <source>Its bands are named as Earth Engine's, so 0 is taken.</source>
      <translation>Die Bänder heißen wie bei der Earth Engine, daher wird 0 angenommen.</translation>
    </message>
    <message>
      <source>Its flux needs the wind's direction. Type it under From.</source>
      <translation>Sein Fluss braucht die Windrichtung. Geben Sie sie unter Richtung ein.</translation>
    </message>
    <message>
      <source>Its highest values are clipped</source>
      <translation>Ihre höchsten Werte sind gekappt</translation>
    </message>
    <message>
      <source>Its place is inferred from the plume's shape.</source>
      <translation>Ihr Ort ist aus der Form der Fahne abgeleitet.</translation>
    </message>
    <message>
      <source>Its pressure or model levels.</source>
      <translation>Seine Druck- oder Modellniveaus.</translation>
    </message>
    <message>
      <source>Its ratio is fitted anew, so this serves only to warn of unlike passes.</source>
      <translation>Ihr Verhältnis wird neu angepasst, daher dient dies nur zur Warnung vor ungleichen Überflügen.</translation>
    </message>
    <message>
      <source>Its selected points, or else all that lie in the scene.</source>
      <translation>Seine gewählten Punkte, sonst alle, die in der Szene liegen.</translation>
    </message>
    <message>
      <source>Its spectrum is not methane's</source>
      <translation>Ihr Spektrum ist nicht das von Methan</translation>
    </message>
    <message>
      <source>Its worker died each time, perhaps for lack of memory. Try fewer workers.</source>
      <translation>Sein Worker ist jedes Mal abgestürzt, vielleicht aus Speichermangel. Versuchen Sie es mit weniger Workern.</translation>
    </message>
    <message>
      <source>JCAMP-DX, two columns of text, or HITRAN lines. By default methane's.</source>
      <translation>JCAMP-DX, zwei Textspalten oder HITRAN-Linien. Standardmäßig die von Methan.</translation>
    </message>
    <message>
      <source>Job, in the manifest's order</source>
      <translation>Auftrag, in der Reihenfolge des Manifests</translation>
    </message>
    <message>
      <source>Jobs taken from the journal</source>
      <translation>Aus dem Journal übernommene Aufträge</translation>
    </message>
    <message>
      <source>Jobs that failed: {count}. Their rows say why.</source>
      <translation>Fehlgeschlagene Aufträge: {count}. Ihre Zeilen nennen den Grund.</translation>
    </message>
    <message>
      <source>Jobs to run: {count}. Taken from the journal {file}: {resumed}.</source>
      <translation>Auszuführende Aufträge: {count}. Aus dem Journal {file} übernommen: {resumed}.</translation>
    </message>
    <message>
      <source>Join pieces within (m)</source>
      <translation>Teile verbinden bis (m)</translation>
    </message>
    <message>
      <source>Journal</source>
      <translation>Journal</translation>
    </message>
    <message>
      <source>KMZ file</source>
      <translation>KMZ-Datei</translation>
    </message>
    <message>
      <source>Keeps only the views that see this point.</source>
      <translation>Behält nur die Ansichten, die diesen Punkt zeigen.</translation>
    </message>
    <message>
      <source>Kept out of the statistics. Outline a broad, faint plume, which the filter would weaken.</source>
      <translation>Bleibt aus der Statistik heraus. Umreißen Sie eine breite, schwache Fahne, die der Filter sonst abschwächt.</translation>
    </message>
    <message>
      <source>Largest offset (m)</source>
      <translation>Größter Versatz (m)</translation>
    </message>
    <message>
      <source>Last clean overpass before it</source>
      <translation>Letzter unauffälliger Überflug davor</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Letzter Tag</translation>
    </message>
    <message>
      <source>Last scale</source>
      <translation>Letzte Skala</translation>
    </message>
    <message>
      <source>Last section (m)</source>
      <translation>Letzter Schnitt (m)</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Breitengrad</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <source>Layer of sources</source>
      <translation>Quellenlayer</translation>
    </message>
    <message>
      <source>Layers are multiplied by it: 0.0001 for Earth Engine's harmonized Sentinel-2.</source>
      <translation>Die Layer werden damit multipliziert: 0.0001 für das harmonisierte Sentinel-2 von Earth Engine.</translation>
    </message>
    <message>
      <source>Layers need it.</source>
      <translation>Für Layer nötig.</translation>
    </message>
    <message>
      <source>Layers need it. A product knows its own.</source>
      <translation>Für Layer nötig. Ein Produkt enthält die Angabe selbst.</translation>
    </message>
    <message>
      <source>Least SWIR1</source>
      <translation>Mindestwert SWIR1</translation>
    </message>
    <message>
      <source>Least SWIR1 in the mask</source>
      <translation>Mindestwert SWIR1 in der Maske</translation>
    </message>
    <message>
      <source>Least SWIR1 over SWIR2</source>
      <translation>Mindestwert SWIR1 durch SWIR2</translation>
    </message>
    <message>
      <source>Least enhancement in the mask</source>
      <translation>Mindesterhöhung in der Maske</translation>
    </message>
    <message>
      <source>Least thermal contrast (K)</source>
      <translation>Thermischer Mindestkontrast (K)</translation>
    </message>
    <message>
      <source>Leg</source>
      <translation>Flugabschnitt</translation>
    </message>
    <message>
      <source>Leg field</source>
      <translation>Flugabschnittsfeld</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Flugabschnitte</translation>
    </message>
    <message>
      <source>Legs with the same value are one area; a blank leaves a leg out. By default all are one.</source>
      <translation>Flugabschnitte mit demselben Wert bilden ein Gebiet; ein leerer Wert lässt einen Flugabschnitt aus. Standardmäßig bilden alle eines.</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <source>Length of the move (m)</source>
      <translation>Länge der Verschiebung (m)</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <source>Lever arm, down (m)</source>
      <translation>Hebelarm, nach unten (m)</translation>
    </message>
    <message>
      <source>Lever arm, forward (m)</source>
      <translation>Hebelarm, nach vorn (m)</translation>
    </message>
    <message>
      <source>Lever arm, right (m)</source>
      <translation>Hebelarm, nach rechts (m)</translation>
    </message>
    <message>
      <source>Lidar</source>
      <translation>Lidar</translation>
    </message>
    <message>
      <source>Lidar methane</source>
      <translation>Lidar-Methan</translation>
    </message>
    <message>
      <source>Line rate (Hz)</source>
      <translation>Zeilenrate (Hz)</translation>
    </message>
    <message>
      <source>Line times</source>
      <translation>Zeilenzeiten</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <source>Lines are 95 % intervals.</source>
      <translation>Die Linien sind 95-%-Intervalle.</translation>
    </message>
    <message>
      <source>Lines are averaged {count} at a time.</source>
      <translation>Je {count} Zeilen werden gemittelt.</translation>
    </message>
    <message>
      <source>Lines are few, so statistics are by groups of {width} columns.</source>
      <translation>Es gibt wenige Zeilen, daher wird die Statistik für Gruppen von {width} Spalten berechnet.</translation>
    </message>
    <message>
      <source>Lines to average</source>
      <translation>Zu mittelnde Zeilen</translation>
    </message>
    <message>
      <source>List of plumes</source>
      <translation>Liste von Fahnen</translation>
    </message>
    <message>
      <source>Local time (hours)</source>
      <translation>Ortszeit (Stunden)</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>Verortung</translation>
    </message>
    <message>
      <source>Longest wavelength (nm)</source>
      <translation>Größte Wellenlänge (nm)</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Längengrad</translation>
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside HRRR, which covers the contiguous United States. Choose open-meteo, or give a wind file.</source>
      <translation>Länge {lon:.4f}, Breite {lat:.4f} liegt außerhalb von HRRR, das die zusammenhängenden USA abdeckt. Wählen Sie open-meteo oder geben Sie eine Winddatei an.</translation>
    </message>
    <message>
      <source>Longitude {lon:.4f}, latitude {lat:.4f} is outside {file}, which covers {extent}. Check the place, or download a wider area.</source>
      <translation>Länge {lon:.4f}, Breite {lat:.4f} liegt außerhalb von {file} (Abdeckung: {extent}). Prüfen Sie den Ort oder laden Sie ein größeres Gebiet herunter.</translation>
    </message>
    <message>
      <source>Longitude, latitude</source>
      <translation>Länge, Breite</translation>
    </message>
    <message>
      <source>Longitude, latitude, height and time of each pixel's centre.</source>
      <translation>Länge, Breite, Höhe und Zeit jeder Pixelmitte.</translation>
    </message>
    <message>
      <source>Lower 95 % limit of the rate (kg/h)</source>
      <translation>Untere 95-%-Grenze der Rate (kg/h)</translation>
    </message>
    <message>
      <source>Lower 95 % limit of the speed (m/s)</source>
      <translation>Untere 95-%-Grenze der Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Makes a methane layer from a download.</source>
      <translation>Erzeugt aus einem Download einen Methanlayer.</translation>
    </message>
    <message>
      <source>Manifest</source>
      <translation>Manifest</translation>
    </message>
    <message>
      <source>Many sources in one run, instead of Source. A field called name labels them.</source>
      <translation>Viele Quellen in einem Lauf, statt „Quelle“. Ein Feld namens name benennt sie.</translation>
    </message>
    <message>
      <source>Mapped as the result was, but showing the ground: the sensitivity, or a band of radiance. By default the result itself is matched.</source>
      <translation>Wie das Ergebnis kartiert, aber mit sichtbarem Boden: die Sensitivität oder ein Strahldichtekanal. Standardmäßig wird das Ergebnis selbst abgeglichen.</translation>
    </message>
    <message>
      <source>Mask cloud</source>
      <translation>Wolken maskieren</translation>
    </message>
    <message>
      <source>Mask flares</source>
      <translation>Fackeln maskieren</translation>
    </message>
    <message>
      <source>Mask method</source>
      <translation>Maskenmethode</translation>
    </message>
    <message>
      <source>Mask saturation</source>
      <translation>Sättigung maskieren</translation>
    </message>
    <message>
      <source>Mask threshold</source>
      <translation>Schwellenwert der Maske</translation>
    </message>
    <message>
      <source>Mask water</source>
      <translation>Wasser maskieren</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masse</translation>
    </message>
    <message>
      <source>Mass (kg)</source>
      <translation>Masse (kg)</translation>
    </message>
    <message>
      <source>Mass budget</source>
      <translation>Massenbilanz</translation>
    </message>
    <message>
      <source>Mass budget between the frames</source>
      <translation>Massenbilanz zwischen den Bildern</translation>
    </message>
    <message>
      <source>Mean of the good ones (kg/h)</source>
      <translation>Mittel der guten (kg/h)</translation>
    </message>
    <message>
      <source>Mean rate</source>
      <translation>Mittlere Rate</translation>
    </message>
    <message>
      <source>Mean rate while seen, kg/h</source>
      <translation>Mittlere Rate bei Nachweis, kg/h</translation>
    </message>
    <message>
      <source>Mean rate while seen: {rate}.</source>
      <translation>Mittlere Rate bei Nachweis: {rate}.</translation>
    </message>
    <message>
      <source>Mean rate, kg/h</source>
      <translation>Mittlere Rate, kg/h</translation>
    </message>
    <message>
      <source>Mean rate: {rate}.</source>
      <translation>Mittlere Rate: {rate}.</translation>
    </message>
    <message>
      <source>Mean ratio</source>
      <translation>Mittleres Verhältnis</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <source>Measured from the frames</source>
      <translation>Aus den Bildern gemessen</translation>
    </message>
    <message>
      <source>Measures a plume's velocity from its own motion between frames (Eastwood et al. 2025). The frames may hold physical values or 8-bit pictures. A raised plume seems to drift against the flight direction: give the platform's figures to correct for that.</source>
      <translation>Misst die Geschwindigkeit einer Fahne aus ihrer Bewegung zwischen Bildern (Eastwood et al. 2025). Die Bilder dürfen physikalische Werte oder 8-Bit-Werte enthalten. Eine hoch liegende Fahne scheint gegen die Flugrichtung zu driften: Geben Sie die Plattformdaten an, um das zu korrigieren.</translation>
    </message>
    <message>
      <source>Measures the offset between a result and a reference image from the edges that both show, and moves the result by it. Nothing is resampled.</source>
      <translation>Misst den Versatz zwischen einem Ergebnis und einem Referenzbild an den Kanten, die beide zeigen, und verschiebt das Ergebnis entsprechend. Es wird nichts neu abgetastet.</translation>
    </message>
    <message>
      <source>Median rate (kg/h)</source>
      <translation>Median der Rate (kg/h)</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Realisierungen</translation>
    </message>
    <message>
      <source>Members (%)</source>
      <translation>Mitglieder (%)</translation>
    </message>
    <message>
      <source>Methane</source>
      <translation>Methan</translation>
    </message>
    <message>
      <source>Methane absorbs no more on-line than off-line. Check the two wavelengths.</source>
      <translation>Methan absorbiert on-line nicht stärker als off-line. Prüfen Sie die beiden Wellenlängen.</translation>
    </message>
    <message>
      <source>Methane along the track</source>
      <translation>Methan entlang der Flugspur</translation>
    </message>
    <message>
      <source>Methane anomaly</source>
      <translation>Methananomalie</translation>
    </message>
    <message>
      <source>Methane campaign</source>
      <translation>Methankampagne</translation>
    </message>
    <message>
      <source>Methane emission by site</source>
      <translation>Methanemission je Standort</translation>
    </message>
    <message>
      <source>Methane emission rate</source>
      <translation>Methan-Emissionsrate</translation>
    </message>
    <message>
      <source>Methane enhancement</source>
      <translation>Methanerhöhung</translation>
    </message>
    <message>
      <source>Methane enhancement ({units})</source>
      <translation>Methanüberschuss ({units})</translation>
    </message>
    <message>
      <source>Methane enhancement on the map</source>
      <translation>Methanerhöhung auf der Karte</translation>
    </message>
    <message>
      <source>Methane from Sentinel-2 or Landsat (band ratio)</source>
      <translation>Methan aus Sentinel-2 oder Landsat (Kanalverhältnis)</translation>
    </message>
    <message>
      <source>Methane from a lidar (IPDA)</source>
      <translation>Methan aus Lidar (IPDA)</translation>
    </message>
    <message>
      <source>Methane from radiance (matched filter)</source>
      <translation>Methan aus Strahldichte (Matched Filter)</translation>
    </message>
    <message>
      <source>Methane from spectra (WFM-DOAS)</source>
      <translation>Methan aus Spektren (WFM-DOAS)</translation>
    </message>
    <message>
      <source>Methane from thermal radiance</source>
      <translation>Methan aus thermaler Strahldichte</translation>
    </message>
    <message>
      <source>Methane in {file}</source>
      <translation>Methan in {file}</translation>
    </message>
    <message>
      <source>Methane score</source>
      <translation>Methan-Score</translation>
    </message>
    <message>
      <source>Methane seen by {sensor}, {start} to {end}</source>
      <translation>Methan, gesehen von {sensor}, {start} bis {end}</translation>
    </message>
    <message>
      <source>Methane, t a year</source>
      <translation>Methan, t pro Jahr</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <source>Method and more</source>
      <translation>Methode und mehr</translation>
    </message>
    <message>
      <source>Method or calibration</source>
      <translation>Methode oder Kalibrierung</translation>
    </message>
    <message>
      <source>Metres east and north of the main one and kg/h, then a radius and a height if wanted, as in: 200,-50,100; -150,0,300,40. Not for planar weather.</source>
      <translation>Meter östlich und nördlich der Hauptquelle und kg/h, dann bei Bedarf Radius und Höhe, etwa: 200,-50,100; -150,0,300,40. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <source>Minutes after {time}</source>
      <translation>Minuten nach {time}</translation>
    </message>
    <message>
      <source>Misregistration (pixels)</source>
      <translation>Lageversatz (Pixel)</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Model less aircraft, in direction (degrees)</source>
      <translation>Modell minus Flugzeug, Richtung (Grad)</translation>
    </message>
    <message>
      <source>Model less aircraft, in speed (m/s)</source>
      <translation>Modell minus Flugzeug, Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <source>Molar mass of the gas (g/mol)</source>
      <translation>Molare Masse des Gases (g/mol)</translation>
    </message>
    <message>
      <source>Monitor sites</source>
      <translation>Standorte überwachen</translation>
    </message>
    <message>
      <source>Monte Carlo emission rate</source>
      <translation>Monte-Carlo-Emissionsrate</translation>
    </message>
    <message>
      <source>Most cloud (%)</source>
      <translation>Höchste Bewölkung (%)</translation>
    </message>
    <message>
      <source>Most times in {file} are repeated. Save it again with fractions of a second.</source>
      <translation>Die meisten Zeiten in {file} wiederholen sich. Speichern Sie die Datei erneut mit Sekundenbruchteilen.</translation>
    </message>
    <message>
      <source>Move toward the east (m)</source>
      <translation>Verschiebung nach Osten (m)</translation>
    </message>
    <message>
      <source>Move toward the north (m)</source>
      <translation>Verschiebung nach Norden (m)</translation>
    </message>
    <message>
      <source>Much of the mass inside the outline is noise</source>
      <translation>Ein großer Teil der Masse im Umriss ist Rauschen</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Navigation</source>
      <translation>Navigation</translation>
    </message>
    <message>
      <source>Near the source</source>
      <translation>Nahe der Quelle</translation>
    </message>
    <message>
      <source>Near the source, downwind, and beside the plume.</source>
      <translation>Nahe der Quelle, windabwärts und neben der Fahne.</translation>
    </message>
    <message>
      <source>Needs a measured wind.</source>
      <translation>Braucht einen gemessenen Wind.</translation>
    </message>
    <message>
      <source>Negative under methane.</source>
      <translation>Negativ unter Methan.</translation>
    </message>
    <message>
      <source>New GLT</source>
      <translation>Neue GLT</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <source>No Dask scheduler with workers answers at {address}. Start them, and run again: finished jobs are kept.</source>
      <translation>Unter {address} antwortet kein Dask-Scheduler mit Workern. Starten Sie diese und wiederholen Sie den Lauf: Fertige Aufträge bleiben erhalten.</translation>
    </message>
    <message>
      <source>No background was given, so none is subtracted.</source>
      <translation>Es wurde kein Hintergrund angegeben, daher wird keiner abgezogen.</translation>
    </message>
    <message>
      <source>No cloud mask was found for {file}.</source>
      <translation>Für {file} wurde keine Wolkenmaske gefunden.</translation>
    </message>
    <message>
      <source>No frame was given. Choose at least one raster as Frames.</source>
      <translation>Es wurde kein Bild angegeben. Wählen Sie unter „Bilder“ mindestens ein Raster.</translation>
    </message>
    <message>
      <source>No gas shows at the source, and the plume passes by it. If the plume is this site's, move Source to where it starts.</source>
      <translation>An der Quelle zeigt sich kein Gas, und die Fahne zieht an ihr vorbei. Gehört die Fahne zu diesem Standort, setzen Sie Quelle an ihren Anfang.</translation>
    </message>
    <message>
      <source>No hotspot recurs in {count} overflights.</source>
      <translation>Kein Hotspot kehrt in {count} Überflügen wieder.</translation>
    </message>
    <message>
      <source>No image has pixels between its thresholds. Check them.</source>
      <translation>Kein Bild hat Pixel zwischen seinen Schwellenwerten. Prüfen Sie diese.</translation>
    </message>
    <message>
      <source>No image was given. Set SWIR1 and SWIR2, Products, or Table.</source>
      <translation>Es wurde kein Bild angegeben. Setzen Sie SWIR1 und SWIR2, „Produkte“ oder „Tabelle der Bilder“.</translation>
    </message>
    <message>
      <source>No leg belongs to an area. Check Area field or Area limits.</source>
      <translation>Kein Flugabschnitt gehört zu einem Gebiet. Prüfen Sie „Gebietsfeld“ oder „Gebietsgrenzen“.</translation>
    </message>
    <message>
      <source>No leg gives a flux in both instruments. See the warnings.</source>
      <translation>Kein Flugabschnitt ergibt bei beiden Instrumenten einen Fluss. Beachten Sie die Warnungen.</translation>
    </message>
    <message>
      <source>No offset within {reach:.0f} m makes {file} match {reference}. Set Ground image to one that shows the ground, such as the sensitivity, or raise Largest offset.</source>
      <translation>Kein Versatz bis {reach:.0f} m bringt {file} mit {reference} zur Deckung. Wählen Sie als „Bodenbild“ eines, das den Boden zeigt, etwa die Sensitivität, oder erhöhen Sie „Größter Versatz“.</translation>
    </message>
    <message>
      <source>No one time and surface pressure hold for all of {file}. For a rate, give those at the source.</source>
      <translation>Für ganz {file} gelten nicht eine Zeit und ein Bodendruck. Geben Sie für eine Rate die Werte an der Quelle an.</translation>
    </message>
    <message>
      <source>No pixel is above the mask's threshold. Lower it.</source>
      <translation>Kein Pixel liegt über dem Schwellenwert der Maske. Senken Sie ihn.</translation>
    </message>
    <message>
      <source>No pixel of {file} can be used ({causes}). The statistics of {bands} bands need at least {fewest} valid pixels that differ. Give a larger scene, narrow the window, or switch masks off.</source>
      <translation>Kein Pixel von {file} ist verwendbar ({causes}). Die Statistik von {bands} Kanälen braucht mindestens {fewest} gültige, verschiedene Pixel. Geben Sie eine größere Szene an, verengen Sie das Fenster oder schalten Sie Masken ab.</translation>
    </message>
    <message>
      <source>No pixel of {file} can be used ({pixels}). Check the area and the thresholds.</source>
      <translation>Kein Pixel von {file} ist verwendbar ({pixels}). Prüfen Sie das Gebiet und die Schwellenwerte.</translation>
    </message>
    <message>
      <source>No pixel outside it enters the mask.</source>
      <translation>Kein Pixel außerhalb davon gelangt in die Maske.</translation>
    </message>
    <message>
      <source>No platform geometry was given, so the velocity is not corrected for parallax.</source>
      <translation>Es wurde keine Plattformgeometrie angegeben, daher wird die Geschwindigkeit nicht um die Parallaxe korrigiert.</translation>
    </message>
    <message>
      <source>No plume</source>
      <translation>Keine Fahne</translation>
    </message>
    <message>
      <source>No plume was found at the source in {file}, but most pixels around it have no data, as under a cloud or beyond the edge. Check the source's position, or use another scene.</source>
      <translation>An der Quelle in {file} wurde keine Fahne gefunden, aber die meisten Pixel dort haben keine Daten, etwa unter einer Wolke oder jenseits des Randes. Prüfen Sie die Position der Quelle oder nehmen Sie eine andere Szene.</translation>
    </message>
    <message>
      <source>No plume was found at the source in {file}.</source>
      <translation>An der Quelle in {file} wurde keine Fahne gefunden.</translation>
    </message>
    <message>
      <source>No plume was found at {name} in {file}.</source>
      <translation>Für {name} wurde in {file} keine Fahne gefunden.</translation>
    </message>
    <message>
      <source>No plume was found in {file}.</source>
      <translation>In {file} wurde keine Fahne gefunden.</translation>
    </message>
    <message>
      <source>No plume was seen, so there is only an upper limit</source>
      <translation>Es wurde keine Fahne gesehen, daher gibt es nur eine Obergrenze</translation>
    </message>
    <message>
      <source>No plume: the detection limit</source>
      <translation>Keine Fahne: die Nachweisgrenze</translation>
    </message>
    <message>
      <source>No point of {file} lies in the Plume polygon. Check both CRSs.</source>
      <translation>Kein Punkt von {file} liegt im Polygon „Fahne“. Prüfen Sie beide KBS.</translation>
    </message>
    <message>
      <source>No point of {layer} lies in {scene}. Check their CRS.</source>
      <translation>Kein Punkt von {layer} liegt in {scene}. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <source>No reference has clear pixels that overlap those of {file}. Choose others.</source>
      <translation>Keine Referenz hat wolkenfreie Pixel, die sich mit denen von {file} überlappen. Wählen Sie andere.</translation>
    </message>
    <message>
      <source>No row has a site or a position. Give each row one of them.</source>
      <translation>Keine Zeile hat einen Standort oder eine Position. Geben Sie jeder Zeile eines von beiden.</translation>
    </message>
    <message>
      <source>No saturation mask was found for {file}. Saturated pixels can mimic methane.</source>
      <translation>Für {file} wurde keine Sättigungsmaske gefunden. Gesättigte Pixel können Methan vortäuschen.</translation>
    </message>
    <message>
      <source>No scene of {collection} was found from {start} to {end}. Check the place, or try more days. EMIT sees nothing beyond 52 degrees of latitude.</source>
      <translation>Von {start} bis {end} wurde keine Szene von {collection} gefunden. Prüfen Sie den Ort oder versuchen Sie mehr Tage. EMIT sieht nichts jenseits von 52 Grad Breite.</translation>
    </message>
    <message>
      <source>No scene shows {site} on those days.</source>
      <translation>Keine Szene zeigt {site} an diesen Tagen.</translation>
    </message>
    <message>
      <source>No scene was found. Try more days, or allow more cloud.</source>
      <translation>Keine Szene gefunden. Versuchen Sie mehr Tage oder erlauben Sie mehr Wolken.</translation>
    </message>
    <message>
      <source>No source was given. Set Source to the point of release, or give a layer of them.</source>
      <translation>Es wurde keine Quelle angegeben. Setzen Sie „Quelle“ auf den Austrittspunkt oder geben Sie einen Quellenlayer an.</translation>
    </message>
    <message>
      <source>No table has {gas} from {low:.2f} to {high:.2f} nm. Check the wavelengths, or make one with Tabulate absorption spectra.</source>
      <translation>Keine Tabelle enthält {gas} von {low:.2f} bis {high:.2f} nm. Prüfen Sie die Wellenlängen oder erstellen Sie eine mit „Absorptionsspektren tabellieren“.</translation>
    </message>
    <message>
      <source>No wind uncertainty was given, so {share:.0f} % is assumed, as is typical of a reanalysis.</source>
      <translation>Es wurde keine Windunsicherheit angegeben, daher werden {share:.0f} % angenommen, wie für eine Reanalyse typisch.</translation>
    </message>
    <message>
      <source>No-data cuts the plume in {files}. Gas there is not counted, so the mass and the rate may be too low.</source>
      <translation>Leerwerte schneiden die Fahne in {files}. Das Gas dort wird nicht gezählt, daher können Masse und Rate zu niedrig sein.</translation>
    </message>
    <message>
      <source>No-data cuts the plume. Small gaps in its arcs are filled from their surroundings.</source>
      <translation>Fehlende Daten schneiden die Fahne. Kleine Lücken in ihren Bögen werden aus der Umgebung gefüllt.</translation>
    </message>
    <message>
      <source>Noise (ppm m)</source>
      <translation>Rauschen (ppm m)</translation>
    </message>
    <message>
      <source>Noise and clutter</source>
      <translation>Rauschen und Störsignal</translation>
    </message>
    <message>
      <source>Non-detections</source>
      <translation>Nichtnachweise</translation>
    </message>
    <message>
      <source>Non-detections at their limit, kg/h</source>
      <translation>Nichtnachweise an ihrer Grenze, kg/h</translation>
    </message>
    <message>
      <source>Non-detections at zero, kg/h</source>
      <translation>Nichtnachweise als null, kg/h</translation>
    </message>
    <message>
      <source>Non-detections, at their limit</source>
      <translation>Nichtnachweise, an ihrer Nachweisgrenze</translation>
    </message>
    <message>
      <source>None of {count} other passes looks like {file} at the source. It is likely under cloud or snow there, or at the edge of its swath.</source>
      <translation>Keiner von {count} anderen Überflügen sieht an der Quelle aus wie {file}. Wahrscheinlich liegen dort Wolken oder Schnee, oder der Rand des Streifens.</translation>
    </message>
    <message>
      <source>North is up.</source>
      <translation>Norden ist oben.</translation>
    </message>
    <message>
      <source>North is up. The circle is the source, the blue line the plume's outline, and the arrow the way of the wind at 10 m. Grey is no data.</source>
      <translation>Norden ist oben. Der Kreis ist die Quelle, die blaue Linie der Umriss der Fahne und der Pfeil die Richtung des Windes in 10 m. Grau heißt keine Daten.</translation>
    </message>
    <message>
      <source>Not stated in the file</source>
      <translation>In der Datei nicht angegeben</translation>
    </message>
    <message>
      <source>Nothing farther away counts.</source>
      <translation>Was weiter entfernt ist, zählt nicht.</translation>
    </message>
    <message>
      <source>Nothing marks the plume. Give Plume polygons, or thresholds.</source>
      <translation>Nichts kennzeichnet die Fahne. Geben Sie Polygone als „Fahne“ oder Schwellenwerte an.</translation>
    </message>
    <message>
      <source>Nothing stands clear of the noise, which is {noise:.3g} {units} in a usual pixel.</source>
      <translation>Nichts hebt sich deutlich vom Rauschen ab, das in einem typischen Pixel {noise:.3g} {units} beträgt.</translation>
    </message>
    <message>
      <source>Number of hotspots</source>
      <translation>Anzahl der Hotspots</translation>
    </message>
    <message>
      <source>Number of plumes</source>
      <translation>Anzahl der Fahnen</translation>
    </message>
    <message>
      <source>Number of views</source>
      <translation>Anzahl der Ansichten</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <source>Of a manifest that is not Unicode, such as 1250 or GBK. By default 1252.</source>
      <translation>Eines Manifests, das nicht in Unicode vorliegt, etwa 1250 oder GBK. Vorgabe ist 1252.</translation>
    </message>
    <message>
      <source>Of a pinhole camera, between the outer edges of the swath. Sample 0 is on the left.</source>
      <translation>Einer Lochkamera, zwischen den Außenrändern des Streifens. Spalte 0 liegt links.</translation>
    </message>
    <message>
      <source>Of all gas. A rough figure serves: the rise goes as its cube root.</source>
      <translation>Des gesamten Gases. Ein grober Wert genügt: Die Überhöhung wächst mit seiner dritten Wurzel.</translation>
    </message>
    <message>
      <source>Of nine. Scale j is 2^(j - 3) bands wide.</source>
      <translation>Von neun. Skala j ist 2^(j - 3) Kanäle breit.</translation>
    </message>
    <message>
      <source>Of one measurement, in the input's units. By default the background's scatter.</source>
      <translation>Einer Messung, in der Einheit der Eingabe. Standardmäßig die Streuung des Hintergrunds.</translation>
    </message>
    <message>
      <source>Of the covariance toward its diagonal. By default 1e-4 for sparse, and otherwise 1e-7.</source>
      <translation>Der Kovarianz zu ihrer Diagonale hin. Standardmäßig 1e-4 bei sparse, sonst 1e-7.</translation>
    </message>
    <message>
      <source>Of the effective wind. By default the calibration's own, or 12 %.</source>
      <translation>Des effektiven Winds. Standardmäßig der Wert der Kalibrierung, sonst 12 %.</translation>
    </message>
    <message>
      <source>Of the first frame in the wind file. By default the file's middle.</source>
      <translation>Des ersten Bildes in der Winddatei. Standardmäßig die Mitte der Datei.</translation>
    </message>
    <message>
      <source>Of the first line, in seconds or ISO 8601. With Line rate, it replaces Line times.</source>
      <translation>Der ersten Zeile, in Sekunden oder ISO 8601. Ersetzt zusammen mit „Zeilenrate“ die „Zeilenzeiten“.</translation>
    </message>
    <message>
      <source>Of the frames, in seconds.</source>
      <translation>Der Bilder, in Sekunden.</translation>
    </message>
    <message>
      <source>Of the same ground, well placed, from any sensor.</source>
      <translation>Desselben Geländes, lagegenau, von einem beliebigen Sensor.</translation>
    </message>
    <message>
      <source>Of the scale of the columns.</source>
      <translation>Der Skalierung der Säulen.</translation>
    </message>
    <message>
      <source>Of the whole scene, as the catalogue states it.</source>
      <translation>Der ganzen Szene, laut Katalog.</translation>
    </message>
    <message>
      <source>Of them doubtful</source>
      <translation>Davon zweifelhaft</translation>
    </message>
    <message>
      <source>Of this plume. An edit keeps the one that was chosen for it.</source>
      <translation>Für diese Fahne. Eine Bearbeitung behält die gewählte Methode bei.</translation>
    </message>
    <message>
      <source>Of {file}, only the {columns} x {rows} pixels around the plume or its source were read.</source>
      <translation>Von {file} wurden nur die {columns} x {rows} Pixel um die Fahne oder ihre Quelle gelesen.</translation>
    </message>
    <message>
      <source>Off-line wavelength (nm)</source>
      <translation>Off-line-Wellenlänge (nm)</translation>
    </message>
    <message>
      <source>Offset (m/s)</source>
      <translation>Achsenabschnitt (m/s)</translation>
    </message>
    <message>
      <source>On a map, or a height for each pixel of the cube.</source>
      <translation>Als Karte, oder eine Höhe für jedes Pixel des Datenwürfels.</translation>
    </message>
    <message>
      <source>On both sides of the plume. A line is fitted to it; by default nothing is subtracted.</source>
      <translation>Auf beiden Seiten der Fahne. Daran wird eine Gerade angepasst; standardmäßig wird nichts abgezogen.</translation>
    </message>
    <message>
      <source>On the score. By default 0.7 for wavelet, and from the false-alarm rate for robust.</source>
      <translation>Für den Score. Standardmäßig 0.7 bei wavelet, bei robust aus der Fehlalarmrate.</translation>
    </message>
    <message>
      <source>On-line wavelength (nm)</source>
      <translation>On-line-Wellenlänge (nm)</translation>
    </message>
    <message>
      <source>One for each frame, in the same order.</source>
      <translation>Eines je Bild, in derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>One for each transect after the first. By default all legs are in the first raster.</source>
      <translation>Eines für jedes Transekt nach dem ersten. Standardmäßig liegen alle Flugabschnitte im ersten Raster.</translation>
    </message>
    <message>
      <source>One frame shows no motion. Set Wind speed or a wind file, or add a later frame so that the plume's velocity can be measured.</source>
      <translation>Ein einzelnes Bild zeigt keine Bewegung. Setzen Sie „Windgeschwindigkeit“ oder eine Winddatei, oder fügen Sie ein späteres Bild hinzu, damit die Fahnengeschwindigkeit gemessen werden kann.</translation>
    </message>
    <message>
      <source>One image shows no spread. The error is that of its fit, and too small.</source>
      <translation>Ein einzelnes Bild zeigt keine Streuung. Der Fehler ist der seiner Anpassung und zu klein.</translation>
    </message>
    <message>
      <source>One leg of a track does not show the turbulence, so its interval lacks it.</source>
      <translation>Ein einzelner Flugabschnitt einer Flugspur zeigt die Turbulenz nicht, daher fehlt sie in seinem Intervall.</translation>
    </message>
    <message>
      <source>One of AFGL's six, with its gases rescaled to today.</source>
      <translation>Eine der sechs AFGL-Atmosphären, mit auf heute skalierten Gasen.</translation>
    </message>
    <message>
      <source>One outline for each plume.</source>
      <translation>Ein Umriss je Fahne.</translation>
    </message>
    <message>
      <source>One page with the maps, the rate and its budget.</source>
      <translation>Eine Seite mit den Karten, der Rate und ihrem Fehlerbudget.</translation>
    </message>
    <message>
      <source>One standard deviation of each pixel. That of a PlumeFlux retrieval, and EMIT's CH4UNCERT, are found beside the map.</source>
      <translation>Eine Standardabweichung je Pixel. Die einer Auswertung von PlumeFlux und CH4UNCERT von EMIT werden neben der Karte gefunden.</translation>
    </message>
    <message>
      <source>One standard deviation, in mol/m2.</source>
      <translation>Eine Standardabweichung, in mol/m2.</translation>
    </message>
    <message>
      <source>One standard deviation, in ppm m.</source>
      <translation>Eine Standardabweichung, in ppm m.</translation>
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation>Eine Standardabweichung.</translation>
    </message>
    <message>
      <source>One standard deviation. By default 30 % of the speed, as is typical of a reanalysis.</source>
      <translation>Eine Standardabweichung. Standardmäßig 30 % der Geschwindigkeit, wie für eine Reanalyse typisch.</translation>
    </message>
    <message>
      <source>One standard deviation. By default the inventory is taken as exact.</source>
      <translation>Eine Standardabweichung. Ohne Angabe gilt das Inventar als exakt.</translation>
    </message>
    <message>
      <source>One standard deviation. It becomes an error of the wind.</source>
      <translation>Eine Standardabweichung. Sie wird zu einem Fehler des Winds.</translation>
    </message>
    <message>
      <source>One standard deviation. It widens the velocity's interval.</source>
      <translation>Eine Standardabweichung. Sie verbreitert das Intervall der Geschwindigkeit.</translation>
    </message>
    <message>
      <source>One value for all images, or one for each, as in 0.005;0.007.</source>
      <translation>Ein Wert für alle Bilder oder einer je Bild, zum Beispiel 0.005;0.007.</translation>
    </message>
    <message>
      <source>Only an HTTP proxy can be used. Set one under Network in QGIS's options, or none.</source>
      <translation>Nur ein HTTP-Proxy kann verwendet werden. Stellen Sie in den QGIS-Optionen unter Netzwerk einen solchen ein, oder keinen.</translation>
    </message>
    <message>
      <source>Only features whose 5 x 5 mean is above this, in the frames' own values, are tracked. By default the plume is found from the scene's noise.</source>
      <translation>Verfolgt werden nur Merkmale, deren 5 x 5-Mittel darüber liegt, in den Werten der Bilder. Standardmäßig wird die Fahne anhand des Rauschens der Szene gefunden.</translation>
    </message>
    <message>
      <source>Only some frames have times per pixel, so none of them are used.</source>
      <translation>Nur einige Bilder haben Zeiten je Pixel, daher werden keine davon verwendet.</translation>
    </message>
    <message>
      <source>Only the detectors that see it are filtered. By default all are.</source>
      <translation>Nur die Detektoren, die es sehen, werden gefiltert. Standardmäßig alle.</translation>
    </message>
    <message>
      <source>Only this part is fetched. EMIT's radiance always comes whole.</source>
      <translation>Nur dieser Teil wird geholt. Die Strahldichte von EMIT kommt immer ganz.</translation>
    </message>
    <message>
      <source>Only this part is read. By default all of it.</source>
      <translation>Nur dieser Teil wird gelesen. Standardmäßig alles.</translation>
    </message>
    <message>
      <source>Only what the map shows now</source>
      <translation>Nur der aktuelle Kartenausschnitt</translation>
    </message>
    <message>
      <source>Open a product</source>
      <translation>Produkt öffnen</translation>
    </message>
    <message>
      <source>Open a scene</source>
      <translation>Szene öffnen</translation>
    </message>
    <message>
      <source>Open sample project</source>
      <translation>Beispielprojekt öffnen</translation>
    </message>
    <message>
      <source>Or keep its OBS file beside it, under the names that both came with.</source>
      <translation>Oder legen Sie die OBS-Datei daneben, beide unter ihren ursprünglichen Namen.</translation>
    </message>
    <message>
      <source>Origins</source>
      <translation>Ursprünge</translation>
    </message>
    <message>
      <source>Orthorectified</source>
      <translation>Orthorektifiziert</translation>
    </message>
    <message>
      <source>Orthorectify</source>
      <translation>Orthorektifizieren</translation>
    </message>
    <message>
      <source>Other gas joins it or lies around it</source>
      <translation>Anderes Gas kommt hinzu oder umgibt sie</translation>
    </message>
    <message>
      <source>Other gas joins the plume {distance:.0f} m from the source, so the rate is taken before that.</source>
      <translation>Anderes Gas trifft {distance:.0f} m von der Quelle auf die Fahne, daher wird die Rate davor bestimmt.</translation>
    </message>
    <message>
      <source>Other instrument</source>
      <translation>Anderes Instrument</translation>
    </message>
    <message>
      <source>Other sources</source>
      <translation>Weitere Quellen</translation>
    </message>
    <message>
      <source>Other sources cannot be '{text}'. Give up to {most}, each as metres east, metres north and kg/h, then a radius and a height if wanted. For example: 200,-50,100; -150,0,300,40.</source>
      <translation>Weitere Quellen kann nicht '{text}' sein. Geben Sie bis zu {most} an, jeweils als Meter nach Osten, Meter nach Norden und kg/h, dann bei Bedarf Radius und Höhe. Zum Beispiel: 200,-50,100; -150,0,300,40.</translation>
    </message>
    <message>
      <source>Ours within 20 minutes, kg/h</source>
      <translation>Unsere innerhalb von 20 Minuten, kg/h</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <source>Outlines a belt around a plume, without its faint edges and other enhancements.</source>
      <translation>Umreißt einen Gürtel um eine Fahne, ohne ihre schwachen Ränder und andere Erhöhungen.</translation>
    </message>
    <message>
      <source>Outlines the plume that grows from a source. Without a source it outlines every plume in the scene, each with its likely origin: the good ones first, from the heaviest down.</source>
      <translation>Umreißt die Fahne, die von einer Quelle ausgeht. Ohne Quelle wird jede Fahne der Szene umrissen, jeweils mit ihrem wahrscheinlichen Ursprung: die guten zuerst, nach absteigender Masse.</translation>
    </message>
    <message>
      <source>Outlines, with their names and any rates.</source>
      <translation>Umrisse, mit ihren Namen und etwaigen Raten.</translation>
    </message>
    <message>
      <source>Outside the outline, only the methane that stands out is drawn.</source>
      <translation>Außerhalb des Umrisses ist nur das Methan gezeichnet, das sich abhebt.</translation>
    </message>
    <message>
      <source>Over the ground, for parallax. Frames from Split views bring their own.</source>
      <translation>Über Grund, für die Parallaxe. Bilder aus „Fluglinie in Ansichten teilen“ enthalten die Angabe selbst.</translation>
    </message>
    <message>
      <source>Over the {span:g} s from {first} to {last}, the plume would move at {speed:.3g} m/s, which is no wind. Check Times, which are in seconds, and the pixel size.</source>
      <translation>In den {span:g} s von {first} bis {last} zöge die Fahne mit {speed:.3g} m/s, was kein Wind ist. Prüfen Sie die Zeiten, die in Sekunden gelten, und die Pixelgröße.</translation>
    </message>
    <message>
      <source>Overflights</source>
      <translation>Überflüge</translation>
    </message>
    <message>
      <source>Overpass</source>
      <translation>Überflug</translation>
    </message>
    <message>
      <source>Overpasses</source>
      <translation>Überflüge</translation>
    </message>
    <message>
      <source>Overpasses or plumes</source>
      <translation>Überflüge oder Fahnen</translation>
    </message>
    <message>
      <source>Overpasses that could not be fetched or finished this time: {count}. Run the same command again to retry them.</source>
      <translation>Überflüge, die diesmal nicht geholt oder beendet werden konnten: {count}. Führen Sie denselben Befehl erneut aus, um sie zu wiederholen.</translation>
    </message>
    <message>
      <source>Overpasses that count for nothing</source>
      <translation>Überflüge, die nicht zählen</translation>
    </message>
    <message>
      <source>Overpasses: the last {shown} of {count}</source>
      <translation>Überflüge: die letzten {shown} von {count}</translation>
    </message>
    <message>
      <source>Own cross-sections</source>
      <translation>Eigene Absorptionsquerschnitte</translation>
    </message>
    <message>
      <source>Own profile</source>
      <translation>Eigenes Profil</translation>
    </message>
    <message>
      <source>Own signature</source>
      <translation>Eigene Signatur</translation>
    </message>
    <message>
      <source>Own target</source>
      <translation>Eigenes Zielspektrum</translation>
    </message>
    <message>
      <source>PLUMEFLUX_SERVICES names {file}, which must be a JSON file that gives an http or https address for any of: {names}.</source>
      <translation>PLUMEFLUX_SERVICES nennt {file}. Das muss eine JSON-Datei sein, die eine http- oder https-Adresse für einige von diesen angibt: {names}.</translation>
    </message>
    <message>
      <source>Packs a methane map, clear where there is no enhancement, with its plumes.</source>
      <translation>Packt eine Methankarte, transparent wo keine Erhöhung ist, mit ihren Fahnen.</translation>
    </message>
    <message>
      <source>Pairs of frames</source>
      <translation>Bildpaare</translation>
    </message>
    <message>
      <source>Parallax: a plume {height:.1f} m up seems to drift at {speed:.2f} m/s, which is removed.</source>
      <translation>Parallaxe: Eine Fahne in {height:.1f} m Höhe scheint mit {speed:.2f} m/s zu driften; das wird abgezogen.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <source>Passes without the plume.</source>
      <translation>Überflüge ohne die Fahne.</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>Spitzenwert</translation>
    </message>
    <message>
      <source>Percent is of this methane column. By default the file's own, or 4.08e19 with a warning.</source>
      <translation>Prozent bezieht sich auf diese Methansäule. Standardmäßig aus der Datei, sonst 4.08e19 mit einer Warnung.</translation>
    </message>
    <message>
      <source>Percent is taken of a typical sea-level column, {column:.3g} molecules/cm2. Set the background column to the scene's own.</source>
      <translation>Prozent wird auf eine typische Säule auf Meereshöhe bezogen, {column:.3g} molecules/cm2. Setzen Sie die Hintergrundsäule auf die der Szene.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Zeitraum</translation>
    </message>
    <message>
      <source>Persistence</source>
      <translation>Persistenz</translation>
    </message>
    <message>
      <source>Persistence is the share of days with a plume, so it depends on the sensor's limit. A clean overpass is a non-detection whose limit is not above the later plume's rate.</source>
      <translation>Die Persistenz ist der Anteil der Tage mit einer Fahne und hängt daher von der Grenze des Sensors ab. Ein unauffälliger Überflug ist ein Nichtnachweis, dessen Grenze nicht über der Rate der späteren Fahne liegt.</translation>
    </message>
    <message>
      <source>Pixel size (m)</source>
      <translation>Pixelgröße (m)</translation>
    </message>
    <message>
      <source>Pixels</source>
      <translation>Pixel</translation>
    </message>
    <message>
      <source>Pixels above this, in the input's units, are plume. By default it follows the noise.</source>
      <translation>Pixel über diesem Wert, in der Einheit der Eingabe, gehören zur Fahne. Standardmäßig richtet er sich nach dem Rauschen.</translation>
    </message>
    <message>
      <source>Pixels are square.</source>
      <translation>Die Pixel sind quadratisch.</translation>
    </message>
    <message>
      <source>Pixels below it are left out. 1.65 parts foam from sea in Landsat.</source>
      <translation>Pixel darunter werden ausgelassen. 1.65 trennt bei Landsat Schaum von Meer.</translation>
    </message>
    <message>
      <source>Pixels of {along:.3g} m along and {across:.3g} m across the track go on to cells of {size:.4g} in {crs}.</source>
      <translation>Pixel von {along:.3g} m längs und {across:.3g} m quer zur Flugspur werden auf Zellen von {size:.4g} in {crs} übertragen.</translation>
    </message>
    <message>
      <source>Pixels of {file}: {pixels}.</source>
      <translation>Pixel von {file}: {pixels}.</translation>
    </message>
    <message>
      <source>Planar weather has one steady point source and its own wind. For a wind file, other sources, a radius or a changing rate, set Weather, for example to shear.</source>
      <translation>Das Wetter planar hat eine einzige stetige Punktquelle und seinen eigenen Wind. Für eine Winddatei, weitere Quellen, einen Radius oder eine veränderliche Rate setzen Sie Wetter, zum Beispiel auf shear.</translation>
    </message>
    <message>
      <source>Platform altitude (m)</source>
      <translation>Flughöhe der Plattform (m)</translation>
    </message>
    <message>
      <source>Platform heading (degrees)</source>
      <translation>Kurs der Plattform (Grad)</translation>
    </message>
    <message>
      <source>Platform speed</source>
      <translation>Fluggeschwindigkeit</translation>
    </message>
    <message>
      <source>Platform speed (m/s)</source>
      <translation>Geschwindigkeit der Plattform (m/s)</translation>
    </message>
    <message>
      <source>Play frames</source>
      <translation>Bilder abspielen</translation>
    </message>
    <message>
      <source>Plots appear once there is a rate.</source>
      <translation>Diagramme erscheinen, sobald eine Rate vorliegt.</translation>
    </message>
    <message>
      <source>Plume</source>
      <translation>Fahne</translation>
    </message>
    <message>
      <source>Plume height</source>
      <translation>Fahnenhöhe</translation>
    </message>
    <message>
      <source>Plume height (m)</source>
      <translation>Fahnenhöhe (m)</translation>
    </message>
    <message>
      <source>Plume height allows for shear. Without the platform's figures, parallax stays in.</source>
      <translation>Die Fahnenhöhe berücksichtigt die Scherung. Ohne die Plattformdaten bleibt die Parallaxe enthalten.</translation>
    </message>
    <message>
      <source>Plume height uncertainty (m)</source>
      <translation>Unsicherheit der Fahnenhöhe (m)</translation>
    </message>
    <message>
      <source>Plume height used for parallax (m)</source>
      <translation>Für die Parallaxe verwendete Fahnenhöhe (m)</translation>
    </message>
    <message>
      <source>Plume length</source>
      <translation>Fahnenlänge</translation>
    </message>
    <message>
      <source>Plume length and Calibration belong to IME. Set Rate method to ime, or reset them.</source>
      <translation>„Fahnenlänge“ und „Kalibrierung“ gehören zu IME. Setzen Sie „Ratenmethode“ auf ime oder setzen Sie beide zurück.</translation>
    </message>
    <message>
      <source>Plume mask</source>
      <translation>Fahnenmaske</translation>
    </message>
    <message>
      <source>Plume polygon {number} holds no pixel of {file}, and is left out.</source>
      <translation>Fahnenpolygon {number} enthält kein Pixel von {file} und wird ausgelassen.</translation>
    </message>
    <message>
      <source>Plume polygons overlap, so the total counts some gas twice.</source>
      <translation>Fahnenpolygone überlappen sich, daher zählt die Summe einen Teil des Gases doppelt.</translation>
    </message>
    <message>
      <source>Plume rise needs the distance from the stack. Give Source, or that distance.</source>
      <translation>Die Fahnenüberhöhung braucht den Abstand vom Schornstein. Geben Sie „Quelle“ oder diesen Abstand an.</translation>
    </message>
    <message>
      <source>Plume velocity</source>
      <translation>Fahnengeschwindigkeit</translation>
    </message>
    <message>
      <source>Plume velocity from frames</source>
      <translation>Fahnengeschwindigkeit aus Bildern</translation>
    </message>
    <message>
      <source>Plume velocity: {speed:.2f} m/s (95 %: {low:.2f} to {high:.2f}) from {direction:.0f} degrees.</source>
      <translation>Fahnengeschwindigkeit: {speed:.2f} m/s (95 %: {low:.2f} bis {high:.2f}) aus {direction:.0f} Grad.</translation>
    </message>
    <message>
      <source>Plume {number}</source>
      <translation>Fahne {number}</translation>
    </message>
    <message>
      <source>PlumeFlux itself failed ({cause}). Please report it.</source>
      <translation>In PlumeFlux selbst ist ein Fehler aufgetreten ({cause}). Bitte melden Sie ihn.</translation>
    </message>
    <message>
      <source>PlumeFlux results</source>
      <translation>PlumeFlux-Ergebnisse</translation>
    </message>
    <message>
      <source>Plumes</source>
      <translation>Fahnen</translation>
    </message>
    <message>
      <source>Plumes given as files need a mask. Set Threshold or Plume.</source>
      <translation>Als Dateien angegebene Fahnen brauchen eine Maske. Setzen Sie „Schwellenwert“ oder „Fahne“.</translation>
    </message>
    <message>
      <source>Plumes were seen, but none has a rate</source>
      <translation>Es wurden Fahnen gesehen, aber keine hat eine Rate</translation>
    </message>
    <message>
      <source>Points along the line, with the column and the background's fit.</source>
      <translation>Punkte entlang der Linie, mit der Säule und der Hintergrundanpassung.</translation>
    </message>
    <message>
      <source>Points in flight order, or a table with lat and lon.</source>
      <translation>Punkte in Flugreihenfolge oder eine Tabelle mit lat und lon.</translation>
    </message>
    <message>
      <source>Points outside the model's area, hours or levels are left out.</source>
      <translation>Punkte außerhalb des Gebiets, der Stunden oder der Niveaus des Modells werden ausgelassen.</translation>
    </message>
    <message>
      <source>Positive looks forward.</source>
      <translation>Positiv blickt nach vorn.</translation>
    </message>
    <message>
      <source>Positive looks left.</source>
      <translation>Positiv blickt nach links.</translation>
    </message>
    <message>
      <source>Precision</source>
      <translation>Präzision</translation>
    </message>
    <message>
      <source>Precision and accuracy</source>
      <translation>Präzision und Richtigkeit</translation>
    </message>
    <message>
      <source>Precision of a point (ppb)</source>
      <translation>Präzision eines Punkts (ppb)</translation>
    </message>
    <message>
      <source>Pressure (hPa)</source>
      <translation>Druck (hPa)</translation>
    </message>
    <message>
      <source>Pressure for ppm m (hPa)</source>
      <translation>Druck für ppm m (hPa)</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <source>Print layout</source>
      <translation>Drucklayout</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>Produkt</translation>
    </message>
    <message>
      <source>Products</source>
      <translation>Produkte</translation>
    </message>
    <message>
      <source>Products to choose from, as in 4.1;6.6;4.8. Or a measured velocity, as in 4+-0.2.</source>
      <translation>Produkte zur Auswahl, zum Beispiel 4.1;6.6;4.8. Oder eine gemessene Geschwindigkeit, zum Beispiel 4+-0.2.</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profile</translation>
    </message>
    <message>
      <source>Published plumes</source>
      <translation>Veröffentlichte Fahnen</translation>
    </message>
    <message>
      <source>Published plumes are left out at sites that have overpasses of your own, because a list omits its non-detections.</source>
      <translation>Veröffentlichte Fahnen bleiben an Standorten mit eigenen Überflügen unberücksichtigt, weil eine Liste ihre Nichtnachweise auslässt.</translation>
    </message>
    <message>
      <source>Publisher</source>
      <translation>Herausgeber</translation>
    </message>
    <message>
      <source>Pulse pairs left out</source>
      <translation>Ausgelassene Pulspaare</translation>
    </message>
    <message>
      <source>Pulses</source>
      <translation>Pulse</translation>
    </message>
    <message>
      <source>Puts a raw image on a north-up map, with no holes and with its mass kept. Bands of uncertainty are propagated, and bands of flags take the nearest pixel.</source>
      <translation>Bringt ein Rohbild auf eine genordete Karte, ohne Löcher und unter Erhalt der Masse. Unsicherheitskanäle werden fortgepflanzt, Flag-Kanäle übernehmen das nächste Pixel.</translation>
    </message>
    <message>
      <source>Puts a spectrometer's radiance, an OBS or MASK file, an EMIT methane product, or the SWIR reflectance of Sentinel-2 or Landsat on the map, the right way up. Values come from the nearest pixel. The matched filter does not need this step, and does better on the product as downloaded.</source>
      <translation>Bringt die Strahldichte eines Spektrometers, eine OBS- oder MASK-Datei, ein EMIT-Methanprodukt oder die SWIR-Reflektanz von Sentinel-2 oder Landsat richtig ausgerichtet auf die Karte. Die Werte stammen vom nächsten Pixel. Der Matched Filter braucht diesen Schritt nicht und arbeitet mit dem Produkt wie heruntergeladen besser.</translation>
    </message>
    <message>
      <source>Quality</source>
      <translation>Qualität</translation>
    </message>
    <message>
      <source>Quantified plumes</source>
      <translation>Quantifizierte Fahnen</translation>
    </message>
    <message>
      <source>Quantify emission rate</source>
      <translation>Emissionsrate bestimmen</translation>
    </message>
    <message>
      <source>Quantile</source>
      <translation>Quantil</translation>
    </message>
    <message>
      <source>RATIO is missing. Give it, or the table of Calibrate ratio. The plume's own pixels give {ratio:.3f}, which would hide it.</source>
      <translation>RATIO fehlt. Geben Sie es an, oder die Tabelle aus „Kanalverhältnis einer Oberfläche kalibrieren“. Die Pixel der Fahne selbst ergeben {ratio:.3f}, was sie verbergen würde.</translation>
    </message>
    <message>
      <source>RMS difference of speed (m/s)</source>
      <translation>RMS-Differenz der Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>RMS, of the log radiance.</source>
      <translation>RMS der logarithmierten Strahldichte.</translation>
    </message>
    <message>
      <source>Radiance</source>
      <translation>Strahldichte</translation>
    </message>
    <message>
      <source>Radiance of an imaging spectrometer…</source>
      <translation>Strahldichte eines abbildenden Spektrometers…</translation>
    </message>
    <message>
      <source>Radiance units</source>
      <translation>Einheit der Strahldichte</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <source>Rasters of the further legs</source>
      <translation>Raster der weiteren Flugabschnitte</translation>
    </message>
    <message>
      <source>Rate</source>
      <translation>Rate</translation>
    </message>
    <message>
      <source>Rate (kg/h)</source>
      <translation>Rate (kg/h)</translation>
    </message>
    <message>
      <source>Rate along a lidar track</source>
      <translation>Rate entlang einer Lidar-Flugspur</translation>
    </message>
    <message>
      <source>Rate along the plume</source>
      <translation>Rate entlang der Fahne</translation>
    </message>
    <message>
      <source>Rate and its sensitivities</source>
      <translation>Rate und ihre Sensitivitäten</translation>
    </message>
    <message>
      <source>Rate by IME</source>
      <translation>Rate nach IME</translation>
    </message>
    <message>
      <source>Rate by Monte Carlo</source>
      <translation>Rate per Monte Carlo</translation>
    </message>
    <message>
      <source>Rate by area</source>
      <translation>Rate nach Gebiet</translation>
    </message>
    <message>
      <source>Rate by cross-section flux</source>
      <translation>Rate aus dem Querschnittsfluss</translation>
    </message>
    <message>
      <source>Rate by integrated mass enhancement (IME)</source>
      <translation>Rate aus integrierter Massenerhöhung (IME)</translation>
    </message>
    <message>
      <source>Rate from EMIT radiance</source>
      <translation>Rate aus EMIT-Strahldichte</translation>
    </message>
    <message>
      <source>Rate from Sentinel-2 or Landsat bands</source>
      <translation>Rate aus Sentinel-2- oder Landsat-Bändern</translation>
    </message>
    <message>
      <source>Rate from a leg of spectra</source>
      <translation>Rate aus den Spektren eines Flugabschnitts</translation>
    </message>
    <message>
      <source>Rate from a lidar's pulses</source>
      <translation>Rate aus Lidarpulsen</translation>
    </message>
    <message>
      <source>Rate from a pitching flight line</source>
      <translation>Rate aus einer Fluglinie mit Nickmanöver</translation>
    </message>
    <message>
      <source>Rate from a thermal cube</source>
      <translation>Rate aus einem thermischen Würfel</translation>
    </message>
    <message>
      <source>Rate is that of the last area, {area}.</source>
      <translation>Die Rate ist die des letzten Gebiets, {area}.</translation>
    </message>
    <message>
      <source>Rate is the mean of {count} legs. If sources lie between them, use Combine legs by area.</source>
      <translation>Die Rate ist das Mittel aus {count} Flugabschnitten. Liegen Quellen dazwischen, verwenden Sie „Flugabschnitte kombinieren“ nach Gebiet.</translation>
    </message>
    <message>
      <source>Rate is the total of {count} sources.</source>
      <translation>Die Rate ist die Summe aus {count} Quellen.</translation>
    </message>
    <message>
      <source>Rate method</source>
      <translation>Ratenmethode</translation>
    </message>
    <message>
      <source>Rate of each area</source>
      <translation>Rate jedes Gebiets</translation>
    </message>
    <message>
      <source>Rate that is found half of the time (kg/h)</source>
      <translation>Rate, die in der Hälfte der Fälle gefunden wird (kg/h)</translation>
    </message>
    <message>
      <source>Rate that is found nine times in ten (kg/h)</source>
      <translation>Rate, die in neun von zehn Fällen gefunden wird (kg/h)</translation>
    </message>
    <message>
      <source>Rate: column times outward velocity, summed along arcs around the source. This is the cross-sectional flux of Varon et al. 2018, Atmos. Meas. Tech. 11, 5673.</source>
      <translation>Rate: Säule mal Geschwindigkeit nach außen, summiert entlang von Bögen um die Quelle. Das ist der Querschnittsfluss nach Varon et al. 2018, Atmos. Meas. Tech. 11, 5673.</translation>
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673).</source>
      <translation>Rate: effektiver Wind mal Masse durch die Länge {length} (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673).</translation>
    </message>
    <message>
      <source>Rate: effective wind times mass over the {length} length, averaged over the frames.</source>
      <translation>Rate: effektiver Wind mal Masse durch die Länge {length}, gemittelt über die Bilder.</translation>
    </message>
    <message>
      <source>Rate: the mass budget between the first frame and the last. The gas inside an arc around the source gains what the source emits and loses what crosses the arc, so the rate is that flux (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) plus the gain in mass. Up to five stretches of the plume each give such a budget and a flux alone. The rate is their mean under the weights that leave the least variance, so the less sure the gain in mass, the more the flux counts.</source>
      <translation>Rate: die Massenbilanz zwischen dem ersten und dem letzten Bild. Das Gas innerhalb eines Bogens um die Quelle gewinnt, was die Quelle ausstößt, und verliert, was den Bogen quert. Die Rate ist also dieser Fluss (Varon et al. 2018, Atmos. Meas. Tech. 11, 5673) plus der Massenzuwachs. Bis zu fünf Abschnitte der Fahne liefern je eine solche Bilanz und einen reinen Fluss. Die Rate ist ihr Mittel mit den Gewichten der kleinsten Varianz: Je unsicherer der Massenzuwachs, desto mehr zählt der Fluss.</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Verhältnis</translation>
    </message>
    <message>
      <source>Ratio c</source>
      <translation>Verhältnis c</translation>
    </message>
    <message>
      <source>Ratio used</source>
      <translation>Verwendetes Verhältnis</translation>
    </message>
    <message>
      <source>Ratios</source>
      <translation>Verhältnisse</translation>
    </message>
    <message>
      <source>Raw image</source>
      <translation>Rohbild</translation>
    </message>
    <message>
      <source>Reads the column along a line, and fits a straight line to its background.</source>
      <translation>Liest die Säule entlang einer Linie und passt eine Gerade an ihren Hintergrund an.</translation>
    </message>
    <message>
      <source>Reads the wind from a weather model or an instrument's table, at 10 m or as the mean of the boundary layer, with its error.</source>
      <translation>Liest den Wind aus einem Wettermodell oder der Tabelle eines Instruments, in 10 m Höhe oder als Grenzschichtmittel, mit seinem Fehler.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>Reasons for the verdict</source>
      <translation>Gründe für das Urteil</translation>
    </message>
    <message>
      <source>Recurrence</source>
      <translation>Wiederkehr</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <source>Reference SWIR1</source>
      <translation>Referenz-SWIR1</translation>
    </message>
    <message>
      <source>Reference SWIR2</source>
      <translation>Referenz-SWIR2</translation>
    </message>
    <message>
      <source>Reference XCH4 (ppb)</source>
      <translation>Referenz-XCH4 (ppb)</translation>
    </message>
    <message>
      <source>Reference date</source>
      <translation>Referenzdatum</translation>
    </message>
    <message>
      <source>Reference image</source>
      <translation>Referenzbild</translation>
    </message>
    <message>
      <source>Reference products</source>
      <translation>Referenzprodukte</translation>
    </message>
    <message>
      <source>Reference sensor</source>
      <translation>Referenzsensor</translation>
    </message>
    <message>
      <source>Reference solar zenith</source>
      <translation>Sonnenzenitwinkel der Referenz</translation>
    </message>
    <message>
      <source>Reference view zenith</source>
      <translation>Blickzenitwinkel der Referenz</translation>
    </message>
    <message>
      <source>Reflectance offset</source>
      <translation>Reflektanz-Offset</translation>
    </message>
    <message>
      <source>Reflectance offset makes much of {file} negative, so its counts do not hold that offset. Set it to 0, or give the products themselves.</source>
      <translation>Der Reflektanz-Offset macht große Teile von {file} negativ, die Zählwerte enthalten ihn also nicht. Setzen Sie ihn auf 0 oder geben Sie die Produkte selbst an.</translation>
    </message>
    <message>
      <source>Reflectance scale</source>
      <translation>Reflektanzfaktor</translation>
    </message>
    <message>
      <source>Regions set to zero, as their spectrum is not the gas's: {count}.</source>
      <translation>Auf null gesetzte Bereiche, deren Spektrum nicht das des Gases ist: {count}.</translation>
    </message>
    <message>
      <source>Regions with a score above {threshold:.2f}: {count}.</source>
      <translation>Bereiche mit einem Score über {threshold:.2f}: {count}.</translation>
    </message>
    <message>
      <source>Reject</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Rejected.</source>
      <translation>Verworfen.</translation>
    </message>
    <message>
      <source>Rejected. It has no rate.</source>
      <translation>Verworfen. Es gibt keine Rate.</translation>
    </message>
    <message>
      <source>Relative humidity (%)</source>
      <translation>Relative Feuchte (%)</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove misregistration</source>
      <translation>Lageversatz entfernen</translation>
    </message>
    <message>
      <source>Removes the background.</source>
      <translation>Entfernt den Hintergrund.</translation>
    </message>
    <message>
      <source>Removes this plume.</source>
      <translation>Entfernt diese Fahne.</translation>
    </message>
    <message>
      <source>Rename or remove the wrong one.</source>
      <translation>Benennen Sie die falsche um oder entfernen Sie sie.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Resampling</source>
      <translation>Abtastmethode</translation>
    </message>
    <message>
      <source>Resolution (nm)</source>
      <translation>Auflösung (nm)</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Result, kg/h</source>
      <translation>Ergebnis, kg/h</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Roughness length (m)</source>
      <translation>Rauigkeitslänge (m)</translation>
    </message>
    <message>
      <source>Row {row} of {file} has neither a SWIR1 file nor a c. Fill one in.</source>
      <translation>Zeile {row} von {file} hat weder eine SWIR1-Datei noch ein c. Tragen Sie eines ein.</translation>
    </message>
    <message>
      <source>Rows hold</source>
      <translation>Zeilen enthalten</translation>
    </message>
    <message>
      <source>Rows of Find scenes.</source>
      <translation>Zeilen aus „Szenen suchen“.</translation>
    </message>
    <message>
      <source>Rows of another gas than methane are left out: {count}.</source>
      <translation>Zeilen eines anderen Gases als Methan werden ausgelassen: {count}.</translation>
    </message>
    <message>
      <source>Rows of one overpass were added, but may be versions of one plume. Give each row its scene or its position</source>
      <translation>Zeilen eines Überflugs wurden addiert, könnten aber Versionen einer Fahne sein. Geben Sie jeder Zeile ihre Szene oder Position</translation>
    </message>
    <message>
      <source>Rows of swir1 and swir2 (files), tau1 and tau2 (thresholds). Or a finished column c.</source>
      <translation>Zeilen mit swir1 und swir2 (Dateien), tau1 und tau2 (Schwellenwerte). Oder eine fertige Spalte c.</translation>
    </message>
    <message>
      <source>Rows of time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; and s_on2, s_off2.</source>
      <translation>Zeilen mit time, lat, lon, altitude, ground, s_on, s_off, e_on, e_off; und s_on2, s_off2.</translation>
    </message>
    <message>
      <source>Rows of u10 (m/s) and rate (kg/h), with mass (kg) and length (m) or else with a file.</source>
      <translation>Zeilen mit u10 (m/s) und rate (kg/h), dazu mass (kg) und length (m) oder aber file.</translation>
    </message>
    <message>
      <source>Rows that gave way to a newer one of the same overpass: {count}.</source>
      <translation>Zeilen, die einer neueren desselben Überflugs gewichen sind: {count}.</translation>
    </message>
    <message>
      <source>Rows with neither a site nor a position are left out: {count}.</source>
      <translation>Zeilen ohne Standort und ohne Position werden ausgelassen: {count}.</translation>
    </message>
    <message>
      <source>Rows within a minute are one overpass. Its plumes are added, and of two versions the newer counts. The overpasses of one day share that day's weight, and days are taken as independent.</source>
      <translation>Zeilen innerhalb einer Minute sind ein Überflug. Seine Fahnen werden addiert, und von zwei Versionen zählt die neuere. Die Überflüge eines Tages teilen sich dessen Gewicht, und die Tage gelten als unabhängig.</translation>
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of this length join them.</source>
      <translation>Zeilen ohne Standortnamen sind ein Standort, wenn Schritte dieser Länge sie verbinden.</translation>
    </message>
    <message>
      <source>Rows without a site's name are one site if steps of {metres:g} m join them. Plumes that are placed only to kilometres are grouped among themselves.</source>
      <translation>Zeilen ohne Standortnamen sind ein Standort, wenn Schritte von {metres:g} m sie verbinden. Nur auf Kilometer genau verortete Fahnen werden unter sich gruppiert.</translation>
    </message>
    <message>
      <source>SWIR1</source>
      <translation>SWIR1</translation>
    </message>
    <message>
      <source>SWIR1 and SWIR2 are both {file}'s same band. Give two.</source>
      <translation>SWIR1 und SWIR2 sind derselbe Kanal von {file}. Geben Sie zwei verschiedene an.</translation>
    </message>
    <message>
      <source>SWIR1 band</source>
      <translation>SWIR1-Kanal</translation>
    </message>
    <message>
      <source>SWIR1 over SWIR2 without methane. By default it is fitted.</source>
      <translation>SWIR1 durch SWIR2 ohne Methan. Standardmäßig wird es angepasst.</translation>
    </message>
    <message>
      <source>SWIR2</source>
      <translation>SWIR2</translation>
    </message>
    <message>
      <source>SWIR2 band</source>
      <translation>SWIR2-Kanal</translation>
    </message>
    <message>
      <source>Sample data</source>
      <translation>Beispieldaten</translation>
    </message>
    <message>
      <source>Sample of members</source>
      <translation>Stichprobe der Realisierungen</translation>
    </message>
    <message>
      <source>Saturation</source>
      <translation>Sättigung</translation>
    </message>
    <message>
      <source>Save the figure…</source>
      <translation>Abbildung speichern…</translation>
    </message>
    <message>
      <source>Saved as {file}.</source>
      <translation>Gespeichert als {file}.</translation>
    </message>
    <message>
      <source>Scafutto and Souza Filho found plumes in the MWIR only with {limits}. Your scene is outside that, so a plume may well be missed.</source>
      <translation>Scafutto und Souza Filho fanden Fahnen im MWIR nur unter diesen Bedingungen: {limits}. Ihre Szene liegt außerhalb davon, daher kann eine Fahne leicht übersehen werden.</translation>
    </message>
    <message>
      <source>Scan speed (m/s)</source>
      <translation>Abtastgeschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Scatter between legs</source>
      <translation>Streuung zwischen Flugabschnitten</translation>
    </message>
    <message>
      <source>Scatter of the background (%)</source>
      <translation>Streuung des Hintergrunds (%)</translation>
    </message>
    <message>
      <source>Scene</source>
      <translation>Szene</translation>
    </message>
    <message>
      <source>Scenes</source>
      <translation>Szenen</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Score</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <source>Search lists the candidates of the whole scene.</source>
      <translation>Suchen listet die Kandidaten der ganzen Szene auf.</translation>
    </message>
    <message>
      <source>Seconds after the first frame, each with a multiple of the main source's rate, as in: -60=1; -50=2.5. Straight lines join them. Not for planar weather.</source>
      <translation>Sekunden nach dem ersten Bild, jeweils mit einem Vielfachen der Rate der Hauptquelle, etwa: -60=1; -50=2.5. Dazwischen verläuft sie linear. Nicht für das Wetter planar.</translation>
    </message>
    <message>
      <source>Seconds since the gas was released</source>
      <translation>Sekunden seit dem Austritt des Gases</translation>
    </message>
    <message>
      <source>Section spacing (m)</source>
      <translation>Schnittabstand (m)</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Schnitte</translation>
    </message>
    <message>
      <source>Sections this far apart are independent. By default it is measured on the leg.</source>
      <translation>Schnitte in diesem Abstand sind unabhängig. Standardmäßig wird er am Flugabschnitt gemessen.</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensitivität</translation>
    </message>
    <message>
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <source>Sensor products</source>
      <translation>Sensorprodukte</translation>
    </message>
    <message>
      <source>Sentinel-2 L1C or Landsat 8 or 9 level 1: the folder, zip, tar or metadata file.</source>
      <translation>Sentinel-2 L1C oder Landsat 8 oder 9 Level 1: der Ordner, die zip-, tar- oder Metadatendatei.</translation>
    </message>
    <message>
      <source>Sentinel-2 or Landsat…</source>
      <translation>Sentinel-2 oder Landsat…</translation>
    </message>
    <message>
      <source>Separates temperature from emissivity. It takes ISAC's surface radiance, or radiance at the sensor, which it compensates first.</source>
      <translation>Trennt Temperatur und Emissivität. Eingabe ist die Oberflächenstrahldichte aus ISAC oder die Strahldichte am Sensor, die zuerst korrigiert wird.</translation>
    </message>
    <message>
      <source>Set Rate method to flux.</source>
      <translation>Setzen Sie die Ratenmethode auf flux.</translation>
    </message>
    <message>
      <source>Set Rate method to ime.</source>
      <translation>Setzen Sie „Ratenmethode“ auf ime.</translation>
    </message>
    <message>
      <source>Several plumes of one overpass were added</source>
      <translation>Mehrere Fahnen eines Überflugs wurden addiert</translation>
    </message>
    <message>
      <source>Several sources need Plume polygons, to tell their gas apart. Run Plume mask.</source>
      <translation>Mehrere Quellen brauchen Polygone als „Fahne“, um ihr Gas zu unterscheiden. Führen Sie „Fahnenmaske“ aus.</translation>
    </message>
    <message>
      <source>Share of members with no positive rate</source>
      <translation>Anteil der Realisierungen ohne positive Rate</translation>
    </message>
    <message>
      <source>Shared error (%)</source>
      <translation>Gemeinsamer Fehler (%)</translation>
    </message>
    <message>
      <source>Shared errors</source>
      <translation>Gemeinsame Fehler</translation>
    </message>
    <message>
      <source>Shortest reversal (m)</source>
      <translation>Kürzeste Umkehr (m)</translation>
    </message>
    <message>
      <source>Shortest wavelength (nm)</source>
      <translation>Kleinste Wellenlänge (nm)</translation>
    </message>
    <message>
      <source>Shows the table of all scenes, and the plots.</source>
      <translation>Zeigt die Tabelle aller Szenen und die Diagramme.</translation>
    </message>
    <message>
      <source>Shrinkage</source>
      <translation>Schrumpfung</translation>
    </message>
    <message>
      <source>Simulate a plume</source>
      <translation>Fahne simulieren</translation>
    </message>
    <message>
      <source>Simulated plumes</source>
      <translation>Simulierte Fahnen</translation>
    </message>
    <message>
      <source>Simulates a plume to try.</source>
      <translation>Simuliert eine Fahne zum Ausprobieren.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <source>Site total</source>
      <translation>Standortsumme</translation>
    </message>
    <message>
      <source>Site totals</source>
      <translation>Standortsummen</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Standorte</translation>
    </message>
    <message>
      <source>Sites: {count} of {all}.</source>
      <translation>Standorte: {count} von {all}.</translation>
    </message>
    <message>
      <source>Sites: {count}. With a plume: {seen}.</source>
      <translation>Standorte: {count}. Mit Fahne: {seen}.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Steigung</translation>
    </message>
    <message>
      <source>Smear every second frame</source>
      <translation>Jedes zweite Bild verwischen</translation>
    </message>
    <message>
      <source>Smooth a table</source>
      <translation>Tabelle glätten</translation>
    </message>
    <message>
      <source>Smoothing (s)</source>
      <translation>Glättung (s)</translation>
    </message>
    <message>
      <source>So near a pole, no map in longitude and latitude is true to scale.</source>
      <translation>So nah an einem Pol ist keine Karte in Länge und Breite maßstabstreu.</translation>
    </message>
    <message>
      <source>Solar zenith angle (degrees)</source>
      <translation>Sonnenzenitwinkel (Grad)</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Source height (m)</source>
      <translation>Quellhöhe (m)</translation>
    </message>
    <message>
      <source>Source is far outside the Plume polygon. Check its CRS.</source>
      <translation>„Quelle“ liegt weit außerhalb des Polygons „Fahne“. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <source>Source is not on the Earth. Give it as 'longitude,latitude [EPSG:4326]'.</source>
      <translation>„Quelle“ liegt nicht auf der Erde. Geben Sie sie als 'Länge,Breite [EPSG:4326]' an.</translation>
    </message>
    <message>
      <source>Source radius (m)</source>
      <translation>Quellradius (m)</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Quellen</translation>
    </message>
    <message>
      <source>Sources from a layer</source>
      <translation>Quellen aus einem Layer</translation>
    </message>
    <message>
      <source>Sources that lie far outside {scene} are left out, {count} in all: {names}.</source>
      <translation>Quellen weit außerhalb von {scene} bleiben unberücksichtigt, insgesamt {count}: {names}.</translation>
    </message>
    <message>
      <source>Spectra</source>
      <translation>Spektren</translation>
    </message>
    <message>
      <source>Spectra without a result: {causes}.</source>
      <translation>Spektren ohne Ergebnis: {causes}.</translation>
    </message>
    <message>
      <source>Spectral wavelet transform</source>
      <translation>Spektrale Wavelet-Transformation</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <source>Speed (m/s)</source>
      <translation>Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Split a flight line into views</source>
      <translation>Fluglinie in Ansichten teilen</translation>
    </message>
    <message>
      <source>Splits a track into legs at its turns, and sums column times the wind across each step through the plume. The points may be uneven, and the track may wander.</source>
      <translation>Teilt eine Flugspur an ihren Wenden in Flugabschnitte und summiert Säule mal Wind quer zu jedem Schritt durch die Fahne. Die Punkte dürfen ungleichmäßig liegen, und die Flugspur darf sich schlängeln.</translation>
    </message>
    <message>
      <source>Stack diameter (m)</source>
      <translation>Schornsteindurchmesser (m)</translation>
    </message>
    <message>
      <source>Stack flow (kg/h)</source>
      <translation>Schornsteindurchsatz (kg/h)</translation>
    </message>
    <message>
      <source>Stack height (m)</source>
      <translation>Schornsteinhöhe (m)</translation>
    </message>
    <message>
      <source>Standard deviation (kg/h)</source>
      <translation>Standardabweichung (kg/h)</translation>
    </message>
    <message>
      <source>Standard deviation ({unit})</source>
      <translation>Standardabweichung ({unit})</translation>
    </message>
    <message>
      <source>Standard deviation between images</source>
      <translation>Standardabweichung zwischen Bildern</translation>
    </message>
    <message>
      <source>Standard deviation of a pixel, new in every frame.</source>
      <translation>Standardabweichung eines Pixels, in jedem Bild neu.</translation>
    </message>
    <message>
      <source>Standard deviation of each component (m)</source>
      <translation>Standardabweichung jeder Komponente (m)</translation>
    </message>
    <message>
      <source>Standard deviation of each later frame's offset from the first.</source>
      <translation>Standardabweichung des Versatzes jedes späteren Bildes zum ersten.</translation>
    </message>
    <message>
      <source>Standard deviation of the false signal from the ground, the same in every frame.</source>
      <translation>Standardabweichung des Scheinsignals vom Boden, in jedem Bild gleich.</translation>
    </message>
    <message>
      <source>Standard deviation of the rate (kg/h)</source>
      <translation>Standardabweichung der Rate (kg/h)</translation>
    </message>
    <message>
      <source>Standard deviation of the residuals (m/s)</source>
      <translation>Standardabweichung der Residuen (m/s)</translation>
    </message>
    <message>
      <source>Standard deviation of the speed (m/s)</source>
      <translation>Standardabweichung der Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Startzeit</translation>
    </message>
    <message>
      <source>Statistics are by column.</source>
      <translation>Die Statistik wird je Spalte berechnet.</translation>
    </message>
    <message>
      <source>Statistics are by detector, through the GLT.</source>
      <translation>Die Statistik wird je Detektor berechnet, über die GLT.</translation>
    </message>
    <message>
      <source>Statistics are by scene.</source>
      <translation>Die Statistik wird je Szene berechnet.</translation>
    </message>
    <message>
      <source>Statistics by</source>
      <translation>Statistik je</translation>
    </message>
    <message>
      <source>Step (cm-1)</source>
      <translation>Schrittweite (cm-1)</translation>
    </message>
    <message>
      <source>Suggest</source>
      <translation>Vorschlagen</translation>
    </message>
    <message>
      <source>Suggest background areas</source>
      <translation>Hintergrundflächen vorschlagen</translation>
    </message>
    <message>
      <source>Sums column times wind through many sections across a plume, either parallel to a flight leg or along a curve from the source, with the error budget of Krautwurst et al. (2025).</source>
      <translation>Summiert Säule mal Wind durch viele Schnitte quer zu einer Fahne, entweder parallel zu einem Flugabschnitt oder entlang einer Kurve ab der Quelle, mit dem Fehlerbudget von Krautwurst et al. (2025).</translation>
    </message>
    <message>
      <source>Surface file</source>
      <translation>Bodendatei</translation>
    </message>
    <message>
      <source>Surface pressure (hPa)</source>
      <translation>Bodendruck (hPa)</translation>
    </message>
    <message>
      <source>Surface pressure for ppb (hPa)</source>
      <translation>Bodendruck für ppb (hPa)</translation>
    </message>
    <message>
      <source>Surface radiance</source>
      <translation>Oberflächenstrahldichte</translation>
    </message>
    <message>
      <source>Surface temperature</source>
      <translation>Oberflächentemperatur</translation>
    </message>
    <message>
      <source>Swath width (m)</source>
      <translation>Streifenbreite (m)</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Table of images</source>
      <translation>Tabelle der Bilder</translation>
    </message>
    <message>
      <source>Table of ratios</source>
      <translation>Tabelle der Verhältnisse</translation>
    </message>
    <message>
      <source>Table of winds</source>
      <translation>Tabelle der Winde</translation>
    </message>
    <message>
      <source>Tabulate absorption spectra (spectroscopy)</source>
      <translation>Absorptionsspektren tabellieren (Spektroskopie)</translation>
    </message>
    <message>
      <source>Take it off with Background shift.</source>
      <translation>Ziehen Sie es mit „Hintergrundverschiebung“ ab.</translation>
    </message>
    <message>
      <source>Takes a belt around the plume as background.</source>
      <translation>Nimmt einen Gürtel um die Fahne als Hintergrund.</translation>
    </message>
    <message>
      <source>Takes each row of a manifest, whether maps, frames or raw products, to a rate. A bad scene fails only its own row, and a run that was stopped resumes.</source>
      <translation>Berechnet für jede Zeile eines Manifests eine Rate, ob aus Karten, Bildern oder Rohprodukten. Bei einer fehlerhaften Szene scheitert nur ihre Zeile, und ein gestoppter Lauf wird fortgesetzt.</translation>
    </message>
    <message>
      <source>Takes the image's pixel under each point of a lidar's track, and gives both instruments' anomalies and fluxes along it.</source>
      <translation>Nimmt das Bildpixel unter jedem Punkt einer Lidar-Flugspur und liefert entlang dieser die Anomalien und Flüsse beider Instrumente.</translation>
    </message>
    <message>
      <source>Takes the noise and the continuum off each spectrum, with the second derivative of a Gaussian.</source>
      <translation>Entfernt Rauschen und Kontinuum aus jedem Spektrum, mit der zweiten Ableitung einer Gaußfunktion.</translation>
    </message>
    <message>
      <source>Target spectrum</source>
      <translation>Zielspektrum</translation>
    </message>
    <message>
      <source>Tells how large a source would have been found at one place in one scene. It adds simulated plumes to the map there, and searches for them as Quantify does.</source>
      <translation>Gibt an, wie groß eine Quelle sein müsste, um an einem Ort in einer Szene gefunden zu werden. Dazu werden der Karte dort simulierte Fahnen hinzugefügt und wie bei „Emissionsrate bestimmen“ gesucht.</translation>
    </message>
    <message>
      <source>Tells how often each site emits and how much in a year, with an interval. A non-detection counts by its detection limit, and each overpass counts once.</source>
      <translation>Gibt an, wie oft jeder Standort emittiert und wie viel im Jahr, mit einem Intervall. Ein Nichtnachweis zählt gemäß seiner Nachweisgrenze, und jeder Überflug zählt einmal.</translation>
    </message>
    <message>
      <source>Tells where to look for a faint plume, and which end of a plume is its origin.</source>
      <translation>Gibt an, wo nach einer schwachen Fahne zu suchen ist und welches Ende einer Fahne ihr Ursprung ist.</translation>
    </message>
    <message>
      <source>Temperature for ppm m (K)</source>
      <translation>Temperatur für ppm m (K)</translation>
    </message>
    <message>
      <source>That is nearly along the transect: use one across the wind, or check Wind from.</source>
      <translation>Das ist fast längs des Transekts: Verwenden Sie eines quer zum Wind oder prüfen Sie „Wind aus“.</translation>
    </message>
    <message>
      <source>That is outside its reach: check the place.</source>
      <translation>Das liegt außerhalb seiner Reichweite: Prüfen Sie den Ort.</translation>
    </message>
    <message>
      <source>That is significant at 95 %.</source>
      <translation>Das ist auf dem 95-%-Niveau signifikant.</translation>
    </message>
    <message>
      <source>That is too long to bridge: cut the image there.</source>
      <translation>Das ist zu lang zum Überbrücken: Teilen Sie das Bild dort.</translation>
    </message>
    <message>
      <source>That is {tonnes} t a year.</source>
      <translation>Das sind {tonnes} t pro Jahr.</translation>
    </message>
    <message>
      <source>That makes too many sections. Raise Section spacing, and check Swath width.</source>
      <translation>Das ergibt zu viele Schnitte. Erhöhen Sie „Schnittabstand“ und prüfen Sie „Streifenbreite“.</translation>
    </message>
    <message>
      <source>That may be chance.</source>
      <translation>Das kann Zufall sein.</translation>
    </message>
    <message>
      <source>That show the surface without methane.</source>
      <translation>Solche, die die Oberfläche ohne Methan zeigen.</translation>
    </message>
    <message>
      <source>The Area holds no pixel of {file}. Check its CRS. If the product does not say where its pixels lie, draw it on its own image.</source>
      <translation>Das Gebiet enthält kein Pixel von {file}. Prüfen Sie sein KBS. Wenn das Produkt nicht angibt, wo seine Pixel liegen, zeichnen Sie es auf dessen eigenem Bild.</translation>
    </message>
    <message>
      <source>The Background polygons hold too few clear pixels of {file}. Redraw them.</source>
      <translation>Die Polygone in „Hintergrund“ enthalten zu wenige ungestörte Pixel von {file}. Zeichnen Sie sie neu.</translation>
    </message>
    <message>
      <source>The Background polygons hold too few spectra of {file}. Redraw them, or give Location.</source>
      <translation>Die Polygone in „Hintergrund“ enthalten zu wenige Spektren von {file}. Zeichnen Sie sie neu oder geben Sie „Verortung“ an.</translation>
    </message>
    <message>
      <source>The DEM does not cover the swath of {file}. Give a larger one.</source>
      <translation>Das DHM deckt den Streifen von {file} nicht ab. Geben Sie ein größeres an.</translation>
    </message>
    <message>
      <source>The DEM does not cover {file}. Give a larger one.</source>
      <translation>Das DHM deckt {file} nicht ab. Geben Sie ein größeres an.</translation>
    </message>
    <message>
      <source>The DEM is used, and Ground height is not.</source>
      <translation>Das DHM wird verwendet, „Geländehöhe“ nicht.</translation>
    </message>
    <message>
      <source>The Dask scheduler needs the wheel of PlumeFlux {version}, as the workers do. Install it there, and restart the scheduler.</source>
      <translation>Der Dask-Scheduler braucht wie die Worker das Wheel von PlumeFlux {version}. Installieren Sie es dort und starten Sie den Scheduler neu.</translation>
    </message>
    <message>
      <source>The GLT in {file} is not that of its pixels, so it is not used.</source>
      <translation>Die GLT in {file} gehört nicht zu dessen Pixeln und wird nicht verwendet.</translation>
    </message>
    <message>
      <source>The GLT is {file}.</source>
      <translation>Die GLT ist {file}.</translation>
    </message>
    <message>
      <source>The GWP cannot be '{value}'. Give a number from 1 to 200, or one of: {words}.</source>
      <translation>Das GWP kann nicht '{value}' sein. Geben Sie eine Zahl von 1 bis 200 an oder eines von: {words}.</translation>
    </message>
    <message>
      <source>The Plume polygons hold no pixel of {file}. Check their CRS. If the product does not say where its pixels lie, draw them on its own image.</source>
      <translation>Die Polygone in „Fahne“ enthalten kein Pixel von {file}. Prüfen Sie ihr KBS. Gibt das Produkt die Lage seiner Pixel nicht an, zeichnen Sie sie auf dessen eigenem Bild.</translation>
    </message>
    <message>
      <source>The Plume polygons hold {count} pixels.</source>
      <translation>Die Polygone in „Fahne“ enthalten {count} Pixel.</translation>
    </message>
    <message>
      <source>The Python package pyproj cannot use its database, proj.db. If another program has set the variable PROJ_DATA or PROJ_LIB, remove that setting. Otherwise reinstall pyproj. Then restart QGIS.</source>
      <translation>Das Python-Paket pyproj kann seine Datenbank proj.db nicht nutzen. Hat ein anderes Programm die Variable PROJ_DATA oder PROJ_LIB gesetzt, entfernen Sie diese Einstellung. Installieren Sie sonst pyproj neu. Starten Sie dann QGIS neu.</translation>
    </message>
    <message>
      <source>The Python package {name} is installed, but does not work ({cause}). Usually pip has put another version of it, or of numpy, over QGIS's own. Uninstall that copy with QGIS's own Python, or reinstall QGIS and the package. Then restart QGIS.</source>
      <translation>Das Python-Paket {name} ist installiert, funktioniert aber nicht ({cause}). Meist hat pip eine andere Version davon oder von numpy über die von QGIS gelegt. Deinstallieren Sie diese Kopie mit dem Python von QGIS, oder installieren Sie QGIS und das Paket neu. Starten Sie dann QGIS neu.</translation>
    </message>
    <message>
      <source>The TLS settings for {address} are missing or wrong ({cause}). Begin the address with tls://, and in Dask's configuration set ca-file, client.cert and client.key under distributed.comm.tls. Then restart QGIS.</source>
      <translation>Die TLS-Einstellungen für {address} fehlen oder sind falsch ({cause}). Beginnen Sie die Adresse mit tls:// und setzen Sie in der Dask-Konfiguration ca-file, client.cert und client.key unter distributed.comm.tls. Starten Sie dann QGIS neu.</translation>
    </message>
    <message>
      <source>The absorption in each band used.</source>
      <translation>Die Absorption in jedem verwendeten Kanal.</translation>
    </message>
    <message>
      <source>The air mass is {air_mass:.2f}: sun {sun:.1f} and view {view:.1f} degrees from the zenith.</source>
      <translation>Die Luftmasse beträgt {air_mass:.2f}: Sonne {sun:.1f} und Blick {view:.1f} Grad vom Zenit.</translation>
    </message>
    <message>
      <source>The aircraft is below the ground at {height:.0f} m. Give its altitude above sea level.</source>
      <translation>Das Flugzeug liegt unter dem Gelände auf {height:.0f} m. Geben Sie seine Höhe über dem Meeresspiegel an.</translation>
    </message>
    <message>
      <source>The aircraft is outside the levels of {file}, or the ground's height is not in it. Give the levels around the flight, and the single-level file as Surface.</source>
      <translation>Das Flugzeug liegt außerhalb der Niveaus von {file}, oder die Geländehöhe fehlt darin. Geben Sie die Niveaus um den Flug an und die Single-Level-Datei als „Bodendatei“.</translation>
    </message>
    <message>
      <source>The angles in {file} seem to be in radians. Convert them to degrees, or end the names of their columns with _rad.</source>
      <translation>Die Winkel in {file} scheinen im Bogenmaß zu sein. Rechnen Sie sie in Grad um oder hängen Sie _rad an die Namen ihrer Spalten an.</translation>
    </message>
    <message>
      <source>The angles of the sun and the view are from {file}.</source>
      <translation>Sonnen- und Blickwinkel stammen aus {file}.</translation>
    </message>
    <message>
      <source>The answer of {host} is not laid out as PlumeFlux expects. Try again later, and report it if it stays so.</source>
      <translation>Die Antwort von {host} ist nicht so aufgebaut, wie PlumeFlux es erwartet. Versuchen Sie es später erneut und melden Sie es, wenn es so bleibt.</translation>
    </message>
    <message>
      <source>The area whose gas counts. Draw it wide enough for the faint edges.</source>
      <translation>Das Gebiet, dessen Gas zählt. Zeichnen Sie es breit genug für die schwachen Ränder.</translation>
    </message>
    <message>
      <source>The arrow in the corner flies with the wind.</source>
      <translation>Der Pfeil in der Ecke zeigt, wohin der Wind weht.</translation>
    </message>
    <message>
      <source>The atmosphere leaves the {low:g} to {high:g} {units} of {file}. Check its profile and units.</source>
      <translation>Die Atmosphäre verlässt den Bereich {low:g} bis {high:g} {units} von {file}. Prüfen Sie ihr Profil und die Einheiten.</translation>
    </message>
    <message>
      <source>The authentication {name} in QGIS is locked, or has no password. Give the master password, or edit the entry.</source>
      <translation>Die Authentifizierung {name} in QGIS ist gesperrt oder hat kein Passwort. Geben Sie das Hauptkennwort ein oder bearbeiten Sie den Eintrag.</translation>
    </message>
    <message>
      <source>The background around it is not zero, and was not taken off</source>
      <translation>Der Hintergrund um sie herum ist nicht null und wurde nicht abgezogen</translation>
    </message>
    <message>
      <source>The background shifts by {sigma:.3g}, as measured on the scene.</source>
      <translation>Der Hintergrund verschiebt sich um {sigma:.3g}, an der Szene gemessen.</translation>
    </message>
    <message>
      <source>The band with the methane column. 0 takes the only band, or the one named CH4.</source>
      <translation>Der Kanal mit der Methansäule. 0 nimmt den einzigen Kanal oder den namens CH4.</translation>
    </message>
    <message>
      <source>The bands lie {shift:+.3f} nm from their stated vacuum wavelengths.</source>
      <translation>Die Kanäle liegen {shift:+.3f} nm neben ihren angegebenen Vakuumwellenlängen.</translation>
    </message>
    <message>
      <source>The bands of {file} are too coarse for WFM-DOAS, which needs a resolution of {limit} nm or finer. Use the matched filter.</source>
      <translation>Die Kanäle von {file} sind zu grob für WFM-DOAS, das eine Auflösung von {limit} nm oder feiner braucht. Verwenden Sie den Matched Filter.</translation>
    </message>
    <message>
      <source>The bands of {file} are: {names}. Set SWIR{number} band to the one that is {sentinel} of Sentinel-2 or {landsat} of Landsat, and check Sensor.</source>
      <translation>Die Bänder von {file} sind: {names}. Setzen Sie das SWIR{number}-Band auf {sentinel} von Sentinel-2 oder {landsat} von Landsat und prüfen Sie den Sensor.</translation>
    </message>
    <message>
      <source>The bands of {file} seem to be swapped. SWIR1 is at 1.6 um (B11, or Landsat B6), and is the brighter over most ground. SWIR2 is at 2.2 um (B12 or B7).</source>
      <translation>Die Kanäle von {file} scheinen vertauscht zu sein. SWIR1 liegt bei 1.6 um (B11, bei Landsat B6) und ist über den meisten Böden der hellere. SWIR2 liegt bei 2.2 um (B12 oder B7).</translation>
    </message>
    <message>
      <source>The bands of {file}, {low:.0f} to {high:.0f} nm, miss the fit windows of 1590 to 1672.5 nm. Give spectra that cover them.</source>
      <translation>Die Kanäle von {file}, {low:.0f} bis {high:.0f} nm, verfehlen die Anpassungsfenster von 1590 bis 1672.5 nm. Geben Sie Spektren an, die sie abdecken.</translation>
    </message>
    <message>
      <source>The bands of {file}, {low:.2f} to {high:.2f} um, miss methane's at 3.3 and 7.7 um. Check its wavelengths.</source>
      <translation>Die Kanäle von {file}, {low:.2f} bis {high:.2f} um, verfehlen die Methanbanden bei 3.3 und 7.7 um. Prüfen Sie die Wellenlängen.</translation>
    </message>
    <message>
      <source>The bias that all overpasses may have in common. By default the rows' errors give it.</source>
      <translation>Die Abweichung, die alle Überflüge gemeinsam haben können. Ohne Angabe folgt sie aus den Fehlern der Zeilen.</translation>
    </message>
    <message>
      <source>The blue line is the plume's outline.</source>
      <translation>Die blaue Linie ist der Umriss der Fahne.</translation>
    </message>
    <message>
      <source>The cache, {folder}, has no room for {size:.3g} GB more. Raise the environment variable PLUMEFLUX_CACHE_GB.</source>
      <translation>Der Cache {folder} hat keinen Platz für weitere {size:.3g} GB. Erhöhen Sie die Umgebungsvariable PLUMEFLUX_CACHE_GB.</translation>
    </message>
    <message>
      <source>The calibration '{name}' was fitted with the {fitted} length, and gives a wrong rate with {length}. Set Plume length to {fitted}, or Calibration to none.</source>
      <translation>Die Kalibrierung '{name}' wurde mit der Länge {fitted} angepasst und ergibt mit {length} eine falsche Rate. Setzen Sie „Fahnenlänge“ auf {fitted} oder „Kalibrierung“ auf none.</translation>
    </message>
    <message>
      <source>The calibration takes the wind at 10 m: {speed:.2f} m/s.</source>
      <translation>Die Kalibrierung nimmt den Wind in 10 m Höhe: {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>The camera is unknown. Set Field of view, or View angles.</source>
      <translation>Die Kamera ist unbekannt. Setzen Sie „Sichtfeld“ oder „Blickwinkel“.</translation>
    </message>
    <message>
      <source>The catalogue has no file to download for {scene}.</source>
      <translation>Der Katalog hat für {scene} keine Datei zum Herunterladen.</translation>
    </message>
    <message>
      <source>The catalogue lacks the satellite, B11 or B12 of {scene}, or their scale and offset. Get the whole product from Copernicus.</source>
      <translation>Dem Katalog fehlen der Satellit, B11 oder B12 von {scene} oder deren Skala und Offset. Holen Sie das ganze Produkt von Copernicus.</translation>
    </message>
    <message>
      <source>The circle is the source.</source>
      <translation>Der Kreis ist die Quelle.</translation>
    </message>
    <message>
      <source>The cloud mask is from {file}.</source>
      <translation>Die Wolkenmaske stammt aus {file}.</translation>
    </message>
    <message>
      <source>The cloud mask is moved {lines:.0f} lines, from the VNIR's pixels to the SWIR's.</source>
      <translation>Die Wolkenmaske wird um {lines:.0f} Zeilen von den VNIR- auf die SWIR-Pixel verschoben.</translation>
    </message>
    <message>
      <source>The cluster failed ({cause}). Run again.</source>
      <translation>Der Cluster ist ausgefallen ({cause}). Starten Sie den Lauf erneut.</translation>
    </message>
    <message>
      <source>The cluster has no workers. Waiting for one.</source>
      <translation>Der Cluster hat keine Worker. Es wird auf einen gewartet.</translation>
    </message>
    <message>
      <source>The code page '{name}' of {file} is unknown. Name one such as 1250 or GBK.</source>
      <translation>Die Codepage '{name}' von {file} ist unbekannt. Nennen Sie eine wie 1250 oder GBK.</translation>
    </message>
    <message>
      <source>The colours saturate at {top}; the plume's peak is {peak}.</source>
      <translation>Die Farben sind ab {top} gesättigt; das Maximum der Fahne ist {peak}.</translation>
    </message>
    <message>
      <source>The column's mean.</source>
      <translation>Das Mittel der Säule.</translation>
    </message>
    <message>
      <source>The columns' remaining offset, in their units. By default 0.14 for percent, else 0.</source>
      <translation>Der verbleibende Versatz der Säulen, in ihrer Einheit. Standardmäßig 0.14 bei percent, sonst 0.</translation>
    </message>
    <message>
      <source>The conversion factor is {factor:.3f} and the precision {precision:.2f} %, of a column of {column:.4g} molecules/cm2.</source>
      <translation>Der Umrechnungsfaktor beträgt {factor:.3f} und die Präzision {precision:.2f} %, bezogen auf eine Säule von {column:.4g} molecules/cm2.</translation>
    </message>
    <message>
      <source>The counts are divided by the gains in {file}.</source>
      <translation>Die Zählwerte werden durch die Faktoren in {file} geteilt.</translation>
    </message>
    <message>
      <source>The counts of {file} get an offset of {offset:g}, as {metadata} states.</source>
      <translation>Die Zählwerte von {file} erhalten laut {metadata} einen Offset von {offset:g}.</translation>
    </message>
    <message>
      <source>The detector's limit. By default, a highest value that repeats.</source>
      <translation>Die Grenze des Detektors. Standardmäßig ein Höchstwert, der sich wiederholt.</translation>
    </message>
    <message>
      <source>The direction of flight, clockwise from true north.</source>
      <translation>Die Flugrichtung, im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
      <source>The distribution, and what drives it.</source>
      <translation>Die Verteilung und was sie bestimmt.</translation>
    </message>
    <message>
      <source>The dotted line marks the band that best shows the gas.</source>
      <translation>Die gepunktete Linie markiert den Kanal, der das Gas am besten zeigt.</translation>
    </message>
    <message>
      <source>The eddies' standard deviation over the wind speed, in planar weather.</source>
      <translation>Die Standardabweichung der Wirbel geteilt durch die Windgeschwindigkeit, beim Wetter planar.</translation>
    </message>
    <message>
      <source>The edge of the scene, saturation or no-data cuts the plume. The rate rests on the {share:.0f} % of its arcs that are seen across their width.</source>
      <translation>Der Szenenrand, Sättigung oder Leerwerte schneiden die Fahne. Die Rate beruht auf den {share:.0f} % ihrer Bögen, die in voller Breite zu sehen sind.</translation>
    </message>
    <message>
      <source>The edge of {files} cuts the plume. The mass is of the part that is seen. The rate is too low if the cut runs along the plume. If it runs across, the rate holds with the fetch or the centreline length, but not with a calibration.</source>
      <translation>Der Rand von {files} schneidet die Fahne. Die Masse gilt für den sichtbaren Teil. Verläuft der Schnitt längs der Fahne, ist die Rate zu niedrig. Verläuft er quer, gilt die Rate mit der Länge fetch oder centreline, aber nicht mit einer Kalibrierung.</translation>
    </message>
    <message>
      <source>The environment variable {name} must be a number above 0.</source>
      <translation>Die Umgebungsvariable {name} muss eine Zahl über 0 sein.</translation>
    </message>
    <message>
      <source>The field and its uncertainty at points spread evenly over the plume.</source>
      <translation>Das Feld und seine Unsicherheit an gleichmäßig über die Fahne verteilten Punkten.</translation>
    </message>
    <message>
      <source>The field c, for each image.</source>
      <translation>Das Feld c, für jedes Bild.</translation>
    </message>
    <message>
      <source>The field files of {file} is not as Find scenes wrote it. Run that again, into a GeoPackage: a shapefile cuts long text.</source>
      <translation>Das Feld files von {file} ist nicht so, wie „Szenen suchen“ es schrieb. Führen Sie das erneut aus, in ein GeoPackage: Ein Shapefile kürzt lange Texte.</translation>
    </message>
    <message>
      <source>The figure to compare the site with. Tonnes a year divided by 8.76 are kg/h.</source>
      <translation>Der Wert, mit dem der Standort verglichen wird. Tonnen pro Jahr geteilt durch 8,76 sind kg/h.</translation>
    </message>
    <message>
      <source>The file is a picture, whose values have no known scale</source>
      <translation>Die Datei ist ein Bild, dessen Werte keine bekannte Skala haben</translation>
    </message>
    <message>
      <source>The file is cut to a plume that lies elsewhere.</source>
      <translation>Die Datei ist auf eine Fahne zugeschnitten, die anderswo liegt.</translation>
    </message>
    <message>
      <source>The file of finished jobs, from which a run resumes. By default it is beside the results.</source>
      <translation>Die Datei der fertigen Aufträge, aus der ein Lauf fortgesetzt wird. Standardmäßig liegt sie neben den Ergebnissen.</translation>
    </message>
    <message>
      <source>The files that Monte Carlo writes as Overpass.</source>
      <translation>Die Dateien, die „Rate per Monte Carlo“ als „Überflug“ schreibt.</translation>
    </message>
    <message>
      <source>The first row is the result.</source>
      <translation>Die erste Zeile ist das Ergebnis.</translation>
    </message>
    <message>
      <source>The flux against distance, and the budget.</source>
      <translation>Der Fluss über dem Abstand, und das Fehlerbudget.</translation>
    </message>
    <message>
      <source>The flux against distance, by area.</source>
      <translation>Der Fluss über dem Abstand, nach Gebiet.</translation>
    </message>
    <message>
      <source>The flux is very sensitive to its direction.</source>
      <translation>Der Fluss hängt sehr stark von seiner Richtung ab.</translation>
    </message>
    <message>
      <source>The flux steps up at the dotted line.</source>
      <translation>An der gepunkteten Linie steigt der Fluss sprunghaft.</translation>
    </message>
    <message>
      <source>The flux steps up {distance:.0f} m from the source, as at another source or after a change of this one. The rate is taken before that.</source>
      <translation>Der Fluss steigt {distance:.0f} m von der Quelle sprunghaft an, wie an einer weiteren Quelle oder nach einer Änderung dieser. Die Rate wird davor bestimmt.</translation>
    </message>
    <message>
      <source>The flux through each arc in each frame, with its distance and its time of release.</source>
      <translation>Der Fluss durch jeden Bogen in jedem Bild, mit Abstand und Austrittszeit.</translation>
    </message>
    <message>
      <source>The flux through each arc. The level line is the rate by flux alone, with its 95 % interval. Gusts bunch the gas, so a steady source gives a wavy line too.</source>
      <translation>Der Fluss durch jeden Bogen. Die waagerechte Linie ist die Rate aus dem Fluss allein, mit ihrem 95-%-Intervall. Böen ballen das Gas, daher ergibt auch eine gleichmäßige Quelle eine wellige Linie.</translation>
    </message>
    <message>
      <source>The flux through each leg, with its budget.</source>
      <translation>Der Fluss durch jeden Flugabschnitt, mit Fehlerbudget.</translation>
    </message>
    <message>
      <source>The fluxes differ by {difference} on average.</source>
      <translation>Die Flüsse unterscheiden sich im Mittel um {difference}.</translation>
    </message>
    <message>
      <source>The folder {folder} holds {count} radiance products. Give the file itself.</source>
      <translation>Der Ordner {folder} enthält {count} Strahldichteprodukte. Geben Sie die Datei selbst an.</translation>
    </message>
    <message>
      <source>The frames give the platform's geometry but not the plume's height, so parallax is not corrected and only widens the interval. Each 10 m of height makes {speed:.2f} m/s. Set Plume height.</source>
      <translation>Die Bilder enthalten die Geometrie der Plattform, aber nicht die Höhe der Fahne; daher wird die Parallaxe nicht korrigiert und verbreitert nur das Intervall. Je 10 m Höhe ergeben {speed:.2f} m/s. Setzen Sie „Fahnenhöhe“.</translation>
    </message>
    <message>
      <source>The frames match only weakly</source>
      <translation>Die Bilder stimmen nur schwach überein</translation>
    </message>
    <message>
      <source>The frames match only weakly, so the velocity may be a chance likeness. Check the vectors against the frames.</source>
      <translation>Die Bilder stimmen nur schwach überein, daher kann die Geschwindigkeit auf zufälliger Ähnlichkeit beruhen. Prüfen Sie die Vektoren anhand der Bilder.</translation>
    </message>
    <message>
      <source>The frames were put in order of time.</source>
      <translation>Die Bilder wurden zeitlich sortiert.</translation>
    </message>
    <message>
      <source>The gain in mass makes up {storage} of {rate}. The flux alone gives {flux}; it weighs the arcs differently, so the two need not add up to the rate.</source>
      <translation>Der Massenzuwachs macht {storage} von {rate} aus. Der Fluss allein ergibt {flux}; er gewichtet die Bögen anders, daher muss die Summe beider nicht die Rate ergeben.</translation>
    </message>
    <message>
      <source>The gas ends about {distance:.0f} m from the source. Arcs beyond it are left out.</source>
      <translation>Das Gas endet etwa {distance:.0f} m von der Quelle. Bögen dahinter werden ausgelassen.</translation>
    </message>
    <message>
      <source>The gas has travelled for hours, which one wind does not describe</source>
      <translation>Das Gas ist seit Stunden unterwegs, was ein einzelner Wind nicht beschreibt</translation>
    </message>
    <message>
      <source>The grey band is one standard deviation of noise.</source>
      <translation>Das graue Band ist eine Standardabweichung des Rauschens.</translation>
    </message>
    <message>
      <source>The ground in {file} lies {east:.1f} m east and {north:.1f} m north of where the first frame has it. That misregistration is removed.</source>
      <translation>Der Boden liegt in {file} {east:.1f} m östlich und {north:.1f} m nördlich seiner Lage im ersten Bild. Dieser Lageversatz wird entfernt.</translation>
    </message>
    <message>
      <source>The ground in {file} shows too little pattern to check its registration.</source>
      <translation>Der Boden in {file} zeigt zu wenig Struktur, um die Lage zu prüfen.</translation>
    </message>
    <message>
      <source>The ground is unknown. Set DEM, or Ground height.</source>
      <translation>Das Gelände ist unbekannt. Setzen Sie „DHM“ oder „Geländehöhe“.</translation>
    </message>
    <message>
      <source>The ground is unknown. Set Ground height, DEM, or Location.</source>
      <translation>Das Gelände ist unbekannt. Setzen Sie „Geländehöhe“, „DHM“ oder „Verortung“.</translation>
    </message>
    <message>
      <source>The ground's height in metres, in any CRS.</source>
      <translation>Die Geländehöhe in Metern, in beliebigem KBS.</translation>
    </message>
    <message>
      <source>The header of {file} does not match its data: '{key}' must list one number for each of the {count} bands. Correct the header.</source>
      <translation>Der Header von {file} passt nicht zu den Daten: '{key}' muss für jeden der {count} Kanäle eine Zahl aufführen. Korrigieren Sie den Header.</translation>
    </message>
    <message>
      <source>The heading in {file} is {angle:.0f} degrees off the course over the ground. Check that it is in degrees, clockwise from true north.</source>
      <translation>Der Steuerkurs in {file} weicht um {angle:.0f} Grad vom Kurs über Grund ab. Prüfen Sie, ob er in Grad angegeben ist, im Uhrzeigersinn ab geografisch Nord.</translation>
    </message>
    <message>
      <source>The highest column over all overflights. The circle is the peak.</source>
      <translation>Die höchste Säule aller Überflüge. Der Kreis ist das Maximum.</translation>
    </message>
    <message>
      <source>The highest level stands for the rest.</source>
      <translation>Das höchste Niveau steht für den Rest.</translation>
    </message>
    <message>
      <source>The image's bands on a north-up grid.</source>
      <translation>Die Kanäle des Bildes auf einem genordeten Gitter.</translation>
    </message>
    <message>
      <source>The imager's mean flux on the same track (kg/h)</source>
      <translation>Mittlerer Fluss des Bildsensors auf derselben Flugspur (kg/h)</translation>
    </message>
    <message>
      <source>The inputs and rates of the first 10 000.</source>
      <translation>Die Eingaben und Raten der ersten 10 000.</translation>
    </message>
    <message>
      <source>The inventory has an error but no rate. Give its rate too.</source>
      <translation>Das Inventar hat einen Fehler, aber keine Rate. Geben Sie auch seine Rate an.</translation>
    </message>
    <message>
      <source>The leg's mean.</source>
      <translation>Das Mittel des Flugabschnitts.</translation>
    </message>
    <message>
      <source>The legs state no wind_speed, so no other wind can be compared.</source>
      <translation>Die Flugabschnitte nennen kein wind_speed, daher lässt sich kein anderer Wind vergleichen.</translation>
    </message>
    <message>
      <source>The levels of {file} end {reach:.0f} m up, in a boundary layer of {top:.0f} m.</source>
      <translation>Die Niveaus von {file} enden in {reach:.0f} m Höhe, bei einer Grenzschicht von {top:.0f} m.</translation>
    </message>
    <message>
      <source>The lidar's mean flux (kg/h)</source>
      <translation>Mittlerer Fluss des Lidars (kg/h)</translation>
    </message>
    <message>
      <source>The line and each residual, for use as a Calibration table.</source>
      <translation>Die Gerade und jedes Residuum, zur Verwendung als „Kalibriertabelle“.</translation>
    </message>
    <message>
      <source>The link to {host} is not encrypted, and is not followed.</source>
      <translation>Der Link zu {host} ist nicht verschlüsselt und wird nicht verfolgt.</translation>
    </message>
    <message>
      <source>The list has no plume within 1 km.</source>
      <translation>Die Liste hat keine Fahne im Umkreis von 1 km.</translation>
    </message>
    <message>
      <source>The long-run mean. Gusts make the plume's own mean differ a little; the truth has that.</source>
      <translation>Das langfristige Mittel. Durch Böen weicht das Mittel der Fahne selbst etwas ab; dieses steht in den wahren Werten.</translation>
    </message>
    <message>
      <source>The map has no image of the ground.</source>
      <translation>Die Karte hat kein Bild des Bodens.</translation>
    </message>
    <message>
      <source>The map is divided by it, unless it is from PlumeFlux's matched filter, which has done so. EMIT's CH4SENS is found beside the map.</source>
      <translation>Die Karte wird durch sie geteilt, außer sie stammt vom Matched Filter von PlumeFlux, der das schon getan hat. CH4SENS von EMIT wird neben der Karte gefunden.</translation>
    </message>
    <message>
      <source>The mass budget needs two or more frames. Add one, or set Rate method to flux.</source>
      <translation>Die Massenbilanz braucht mindestens zwei Bilder. Fügen Sie eines hinzu oder setzen Sie die Ratenmethode auf flux.</translation>
    </message>
    <message>
      <source>The mass inside the outline</source>
      <translation>Die Masse innerhalb des Umrisses</translation>
    </message>
    <message>
      <source>The mass, {mass}, does not stand clear of its noise. There may be no plume here.</source>
      <translation>Die Masse, {mass}, hebt sich nicht von ihrem Rauschen ab. Vielleicht gibt es hier keine Fahne.</translation>
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default nothing is.</source>
      <translation>Das Mittel in diesen Polygonen wird abgezogen. Standardmäßig wird nichts abgezogen.</translation>
    </message>
    <message>
      <source>The mean inside these polygons is subtracted. By default the ground beside the plume is.</source>
      <translation>Der Mittelwert in diesen Polygonen wird abgezogen, sonst der des Bodens neben der Fahne.</translation>
    </message>
    <message>
      <source>The members' rates in {unit} against each input, with their mean.</source>
      <translation>Die Raten der Realisierungen in {unit} über jeder Eingabe, mit ihrem Mittel.</translation>
    </message>
    <message>
      <source>The members' rates, coloured by the input that matters most.</source>
      <translation>Die Raten der Mitglieder, gefärbt nach der wichtigsten Eingabe.</translation>
    </message>
    <message>
      <source>The methane bands of {file} are empty, constant or marked as bad. Check that it holds radiance, and that the download is whole.</source>
      <translation>Die Methankanäle von {file} sind leer, konstant oder als fehlerhaft markiert. Prüfen Sie, ob die Datei Strahldichte enthält und der Download vollständig ist.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover the image line by line: it has {rows} rows for {lines} lines. Give one row for each line, or set Line times.</source>
      <translation>Die Navigation in {file} deckt das Bild nicht Zeile für Zeile ab: Sie hat {rows} Einträge für {lines} Zeilen. Geben Sie einen Eintrag je Zeile an oder setzen Sie „Zeilenzeiten“.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover the lines: it runs from {first} to {last}, and they from {start} to {end}. Check that both are of this flight and on one clock, or set Clock offset.</source>
      <translation>Die Navigation in {file} deckt die Zeilen nicht ab: Sie reicht von {first} bis {last}, die Zeilen von {start} bis {end}. Prüfen Sie, ob beide zu diesem Flug gehören und dieselbe Uhr nutzen, oder setzen Sie „Zeitversatz“.</translation>
    </message>
    <message>
      <source>The navigation in {file} does not cover {count} of the {lines} lines, at the start or the end.</source>
      <translation>Die Navigation in {file} deckt {count} der {lines} Zeilen am Anfang oder Ende nicht ab.</translation>
    </message>
    <message>
      <source>The navigation in {file} has a gap of {gap:.3g} {units} at image line {line}.</source>
      <translation>Die Navigation in {file} hat bei Bildzeile {line} eine Lücke von {gap:.3g} {units}.</translation>
    </message>
    <message>
      <source>The older {file} could not be put back. It is now {place}.</source>
      <translation>Die ältere Datei {file} ließ sich nicht zurücklegen. Sie liegt jetzt unter {place}.</translation>
    </message>
    <message>
      <source>The one inventory figure is compared with each site, not with their sum.</source>
      <translation>Der eine Inventarwert wird mit jedem Standort verglichen, nicht mit ihrer Summe.</translation>
    </message>
    <message>
      <source>The outline to keep clear of.</source>
      <translation>Der Umriss, zu dem Abstand gehalten wird.</translation>
    </message>
    <message>
      <source>The output of Geolocate, a LOC or IGM file, or the product that the image came from. By default the image's own positions, RPCs or GLT.</source>
      <translation>Die Ausgabe von „Fluglinie verorten“, eine LOC- oder IGM-Datei oder das Produkt, aus dem das Bild stammt. Standardmäßig die Positionen, RPCs oder GLT des Bildes selbst.</translation>
    </message>
    <message>
      <source>The output of Geolocate.</source>
      <translation>Die Ausgabe von „Fluglinie verorten“.</translation>
    </message>
    <message>
      <source>The overflights in which a pixel is hot.</source>
      <translation>Die Überflüge, in denen ein Pixel auffällig ist.</translation>
    </message>
    <message>
      <source>The overflights lie too far apart. Give those of one site.</source>
      <translation>Die Überflüge liegen zu weit auseinander. Geben Sie die eines Standorts an.</translation>
    </message>
    <message>
      <source>The overpasses give no rate.</source>
      <translation>Die Überflüge ergeben keine Rate.</translation>
    </message>
    <message>
      <source>The overpasses span less than half a year</source>
      <translation>Die Überflüge umfassen weniger als ein halbes Jahr</translation>
    </message>
    <message>
      <source>The overpasses, on one scale</source>
      <translation>Die Überflüge, auf einer Skala</translation>
    </message>
    <message>
      <source>The parallax correction also needs {names}. Give the whole set, or none of it.</source>
      <translation>Die Parallaxenkorrektur braucht außerdem {names}. Geben Sie alle Werte an oder keinen.</translation>
    </message>
    <message>
      <source>The parcel method finds no mixed layer in {file}: the air is stable, or the temperatures are missing or end too low. Set Boundary-layer height.</source>
      <translation>Die Paketmethode findet in {file} keine Mischungsschicht: Die Luft ist stabil, oder die Temperaturen fehlen oder enden zu tief. Setzen Sie „Grenzschichthöhe“.</translation>
    </message>
    <message>
      <source>The pixels that were weighed, with the rate and its budget.</source>
      <translation>Die Pixel, deren Masse bestimmt wurde, mit der Rate und ihrem Fehlerbudget.</translation>
    </message>
    <message>
      <source>The place that the scenes must show.</source>
      <translation>Der Ort, den die Szenen zeigen müssen.</translation>
    </message>
    <message>
      <source>The place whose limit is wanted.</source>
      <translation>Der Ort, dessen Nachweisgrenze gesucht ist.</translation>
    </message>
    <message>
      <source>The place. A mast's table needs none.</source>
      <translation>Der Ort. Für die Tabelle eines Masts nicht nötig.</translation>
    </message>
    <message>
      <source>The plume ({height:.0f} m) is not below the platform ({altitude:.0f} m). Give both heights in metres above the ground.</source>
      <translation>Die Fahne ({height:.0f} m) liegt nicht unter der Plattform ({altitude:.0f} m). Geben Sie beide Höhen in Metern über Grund an.</translation>
    </message>
    <message>
      <source>The plume covers nearly all of {file}, and the filter needs {fewest} pixels outside it to learn the ground from. Draw a smaller PLUME, or take more of the scene.</source>
      <translation>Die Fahne bedeckt fast ganz {file}, und der Filter braucht {fewest} Pixel außerhalb, um den Boden zu lernen. Zeichnen Sie PLUME kleiner, oder nehmen Sie mehr von der Szene.</translation>
    </message>
    <message>
      <source>The plume covers one pixel of {file}, so it has no length. Draw a larger one.</source>
      <translation>Die Fahne bedeckt ein Pixel von {file} und hat daher keine Länge. Zeichnen Sie eine größere.</translation>
    </message>
    <message>
      <source>The plume in each frame, with its source's rate and budget.</source>
      <translation>Die Fahne in jedem Bild, mit Rate und Fehlerbudget ihrer Quelle.</translation>
    </message>
    <message>
      <source>The plume is saturated in {files}. The velocity holds, but the mass and the rate are too low.</source>
      <translation>Die Fahne ist in {files} gesättigt. Die Geschwindigkeit stimmt, aber Masse und Rate sind zu niedrig.</translation>
    </message>
    <message>
      <source>The plume is too short for sections from {near:.0f} m on. Use IME.</source>
      <translation>Die Fahne ist zu kurz für Schnitte ab {near:.0f} m. Verwenden Sie IME.</translation>
    </message>
    <message>
      <source>The plume points toward {plume:.0f} degrees, but the wind ({name}) blows toward {wind:.0f}. That wind may not be the one that carries it: check its time and direction.</source>
      <translation>Die Fahne zeigt nach {plume:.0f} Grad, aber der Wind ({name}) weht nach {wind:.0f}. Vielleicht ist es nicht der Wind, der sie trägt: Prüfen Sie seine Zeit und Richtung.</translation>
    </message>
    <message>
      <source>The plume runs on for at least {distance:.0f} m upwind, about as strong, so this point is not its source. The rate is the passing plume's. Move Source to its start.</source>
      <translation>Die Fahne reicht etwa gleich stark mindestens {distance:.0f} m nach Luv, dieser Punkt ist also nicht ihre Quelle. Die Rate ist die der vorbeiziehenden Fahne. Setzen Sie die Quelle an ihren Anfang.</translation>
    </message>
    <message>
      <source>The plumes of {names} touch. They were parted along the gap between their cores, so their shares are less certain than their sum.</source>
      <translation>Die Fahnen von {names} berühren sich. Sie wurden entlang der Lücke zwischen ihren Kernen getrennt, daher sind ihre Anteile unsicherer als ihre Summe.</translation>
    </message>
    <message>
      <source>The positions are from {file}.</source>
      <translation>Die Positionen stammen aus {file}.</translation>
    </message>
    <message>
      <source>The positions in {file} do not make a map: they must be longitudes and latitudes in degrees, of at least two lines and two samples. Check that it is the location file.</source>
      <translation>Die Positionen in {file} ergeben keine Karte: Es müssen Längen und Breiten in Grad sein, für mindestens zwei Zeilen und zwei Spalten. Prüfen Sie, ob es die Verortungsdatei ist.</translation>
    </message>
    <message>
      <source>The probability of detection against the rate.</source>
      <translation>Die Nachweiswahrscheinlichkeit in Abhängigkeit von der Rate.</translation>
    </message>
    <message>
      <source>The product's bands, with their names and units.</source>
      <translation>Die Kanäle des Produkts, mit Namen und Einheiten.</translation>
    </message>
    <message>
      <source>The profiles and the spectra.</source>
      <translation>Die Profile und die Spektren.</translation>
    </message>
    <message>
      <source>The properties of {layer} make these values no-data: {values}.</source>
      <translation>Die Eigenschaften von {layer} machen diese Werte zu Leerwerten: {values}.</translation>
    </message>
    <message>
      <source>The properties of {layer} switch its file's no-data value off.</source>
      <translation>Die Eigenschaften von {layer} schalten den Leerwert der Datei ab.</translation>
    </message>
    <message>
      <source>The published score is a share of the scene's highest, so a clean scene has some too.</source>
      <translation>Der veröffentlichte Score ist ein Anteil am Höchstwert der Szene, daher zeigt auch eine fahnenfreie Szene Treffer.</translation>
    </message>
    <message>
      <source>The radiance that {file} was retrieved from is no longer at {path}.</source>
      <translation>Die Strahldichte, aus der {file} gewonnen wurde, liegt nicht mehr unter {path}.</translation>
    </message>
    <message>
      <source>The radiance's units are unknown, so no mask goes by a threshold.</source>
      <translation>Die Einheit der Strahldichte ist unbekannt, daher nutzt keine Maske einen Schwellenwert.</translation>
    </message>
    <message>
      <source>The raster to move.</source>
      <translation>Das zu verschiebende Raster.</translation>
    </message>
    <message>
      <source>The rate from each wind</source>
      <translation>Die Rate aus jedem Wind</translation>
    </message>
    <message>
      <source>The rate is by IME instead.</source>
      <translation>Die Rate wird stattdessen mit IME bestimmt.</translation>
    </message>
    <message>
      <source>The rate is the flux instead.</source>
      <translation>Die Rate ist stattdessen der Fluss.</translation>
    </message>
    <message>
      <source>The rate uses the plume's own velocity. The given wind is only compared.</source>
      <translation>Die Rate nutzt die Geschwindigkeit der Fahne selbst. Der angegebene Wind dient nur zum Vergleich.</translation>
    </message>
    <message>
      <source>The ratio fitted on {file} is {ratio:.4f}.</source>
      <translation>Das an {file} angepasste Verhältnis beträgt {ratio:.4f}.</translation>
    </message>
    <message>
      <source>The ratio is fitted here. By default on the whole scene.</source>
      <translation>Hier wird das Verhältnis angepasst. Standardmäßig an der ganzen Szene.</translation>
    </message>
    <message>
      <source>The ratio is {given:.4f} as given; the scene's own is {own:.4f}.</source>
      <translation>Das Verhältnis beträgt wie angegeben {given:.4f}; das der Szene ist {own:.4f}.</translation>
    </message>
    <message>
      <source>The ratio is {mean:.3f} ± {sigma:.3f} over {count} image(s).</source>
      <translation>Das Verhältnis beträgt {mean:.3f} ± {sigma:.3f} über {count} Bild(er).</translation>
    </message>
    <message>
      <source>The ratio of {file} is driven by a small bright part of the scene. If that is cloud, the ratio is wrong for the ground; if it lies under the plume, the fit hides the plume. Give Background polygons, or a Ratio from Calibrate ratio.</source>
      <translation>Das Verhältnis von {file} wird von einem kleinen hellen Teil der Szene bestimmt. Ist das eine Wolke, ist das Verhältnis für den Boden falsch; liegt er unter der Fahne, verbirgt die Anpassung die Fahne. Geben Sie Polygone als „Hintergrund“ an oder ein Verhältnis aus „Kanalverhältnis einer Oberfläche kalibrieren“.</translation>
    </message>
    <message>
      <source>The raw image's standard deviation. It is propagated, and added as a band.</source>
      <translation>Die Standardabweichung des Rohbilds. Sie wird fortgepflanzt und als Kanal hinzugefügt.</translation>
    </message>
    <message>
      <source>The reference is {level:.1f} ppb, and a point's precision {sigma:.1f} ppb.</source>
      <translation>Die Referenz beträgt {level:.1f} ppb, die Präzision eines Punkts {sigma:.1f} ppb.</translation>
    </message>
    <message>
      <source>The reference passes seem to hold gas too, so the rate is too low</source>
      <translation>Auch die Referenzüberflüge scheinen Gas zu enthalten, daher ist die Rate zu niedrig</translation>
    </message>
    <message>
      <source>The result beside the rate from each wind that is given.</source>
      <translation>Das Ergebnis neben der Rate aus jedem angegebenen Wind.</translation>
    </message>
    <message>
      <source>The result is moved {east:.2f} m east and {north:.2f} m north, give or take {sigma:.2f} m.</source>
      <translation>Das Ergebnis wird um {east:.2f} m nach Osten und {north:.2f} m nach Norden verschoben, auf {sigma:.2f} m genau.</translation>
    </message>
    <message>
      <source>The result is not this flux, but the IME.</source>
      <translation>Das Ergebnis ist nicht dieser Fluss, sondern die IME.</translation>
    </message>
    <message>
      <source>The result is not this flux, but the mass budget.</source>
      <translation>Das Ergebnis ist nicht dieser Fluss, sondern die Massenbilanz.</translation>
    </message>
    <message>
      <source>The rows hold only detections, so there is no persistence and no yearly total, and the rate is the mean while a plume is seen</source>
      <translation>Die Zeilen enthalten nur Nachweise; daher gibt es weder Persistenz noch Jahressumme, und die Rate ist das Mittel, während eine Fahne zu sehen ist</translation>
    </message>
    <message>
      <source>The run failed. See the log messages.</source>
      <translation>Der Lauf ist fehlgeschlagen. Siehe die Protokollmeldungen.</translation>
    </message>
    <message>
      <source>The same at 2.2 um. It may be the same file.</source>
      <translation>Dasselbe bei 2.2 um. Es darf dieselbe Datei sein.</translation>
    </message>
    <message>
      <source>The same place on a date without the plume. It takes out most of the ground.</source>
      <translation>Derselbe Ort an einem Tag ohne die Fahne. Das entfernt den Boden weitgehend.</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>Derselbe Startwert ergibt dasselbe Ergebnis.</translation>
    </message>
    <message>
      <source>The same values, in their new place.</source>
      <translation>Dieselben Werte, an ihrem neuen Ort.</translation>
    </message>
    <message>
      <source>The sample and line, from 1, in each cell.</source>
      <translation>Spalte und Zeile, ab 1, in jeder Zelle.</translation>
    </message>
    <message>
      <source>The satellite of {file} or its sun is unknown, or the sun is too low. Set SENSOR to one of {sensors}, and SOLAR_ZENITH to at most 85 degrees.</source>
      <translation>Der Satellit von {file} oder der Sonnenstand ist unbekannt, oder die Sonne steht zu tief. Setzen Sie SENSOR auf einen von {sensors} und SOLAR_ZENITH auf höchstens 85 Grad.</translation>
    </message>
    <message>
      <source>The saturation mask is from {file}.</source>
      <translation>Die Sättigungsmaske stammt aus {file}.</translation>
    </message>
    <message>
      <source>The scale of {file} is uncertain by {percent:.0f} %. Add that share of the wind to the calibration residual.</source>
      <translation>Die Skala von {file} ist um {percent:.0f} % unsicher. Addieren Sie diesen Anteil des Windes zum Kalibrierresiduum.</translation>
    </message>
    <message>
      <source>The scene does not lie on the Earth or spans more than 1500 km. Check that its CRS is the right one, or clip it to the plume.</source>
      <translation>Die Szene liegt nicht auf der Erde oder erstreckt sich über mehr als 1500 km. Prüfen Sie, ob ihr KBS stimmt, oder schneiden Sie sie auf die Fahne zu.</translation>
    </message>
    <message>
      <source>The scene is taken in {count} parts, each with its own statistics.</source>
      <translation>Die Szene wird in {count} Teilen verarbeitet, jeder mit eigener Statistik.</translation>
    </message>
    <message>
      <source>The scene is too large for a flight line, so none is written.</source>
      <translation>Die Szene ist zu groß für eine Fluglinie, daher wird keine geschrieben.</translation>
    </message>
    <message>
      <source>The scene is {cloud:.0f} % cloud, above Most cloud, and was not fetched.</source>
      <translation>Die Szene ist zu {cloud:.0f} % bewölkt, mehr als die höchste Bewölkung, und wurde nicht geholt.</translation>
    </message>
    <message>
      <source>The scene's edge or no-data hides a part of it</source>
      <translation>Der Szenenrand oder Leerwerte verdecken einen Teil von ihr</translation>
    </message>
    <message>
      <source>The series and its Allan deviation.</source>
      <translation>Die Messreihe und ihre Allan-Abweichung.</translation>
    </message>
    <message>
      <source>The share of clean pixels that robust may take for plume.</source>
      <translation>Der Anteil fahnenfreier Pixel, den robust für Fahne halten darf.</translation>
    </message>
    <message>
      <source>The share of the rate's variance that each input makes.</source>
      <translation>Der Anteil jeder Eingabe an der Varianz der Rate.</translation>
    </message>
    <message>
      <source>The side of the square around the place that is fetched.</source>
      <translation>Die Seite des Quadrats um den Ort, das abgerufen wird.</translation>
    </message>
    <message>
      <source>The signals in {file} give no plausible methane. Check that they are above zero, that on and off are not swapped, and the wavelengths.</source>
      <translation>Die Signale in {file} ergeben kein plausibles Methan. Prüfen Sie, ob sie über null liegen, ob on und off vertauscht sind und ob die Wellenlängen stimmen.</translation>
    </message>
    <message>
      <source>The single-level file, when the wind file holds levels.</source>
      <translation>Die Single-Level-Datei, wenn die Winddatei Niveaus enthält.</translation>
    </message>
    <message>
      <source>The site differs by {gap}, or {z:.1f} standard deviations.</source>
      <translation>Der Standort weicht um {gap} ab, also um {z:.1f} Standardabweichungen.</translation>
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} fits {scene} only as longitude and latitude, but has no CRS or another one. Give it as '{x:.10g},{y:.10g} [EPSG:4326]'.</source>
      <translation>Die Quelle bei {x:.10g}, {y:.10g} passt nur als Länge und Breite zu {scene}, hat aber kein oder ein anderes KBS. Geben Sie sie als '{x:.10g},{y:.10g} [EPSG:4326]' an.</translation>
    </message>
    <message>
      <source>The source at {x:.10g}, {y:.10g} is outside {scene}, whose centre is at longitude {lon:.5f}, latitude {lat:.5f}. Check the order of the coordinates and their CRS, as in 'longitude,latitude [EPSG:4326]'.</source>
      <translation>Die Quelle bei {x:.10g}, {y:.10g} liegt außerhalb von {scene} mit der Mitte bei Länge {lon:.5f}, Breite {lat:.5f}. Prüfen Sie die Reihenfolge der Koordinaten und ihr KBS, wie in 'Länge,Breite [EPSG:4326]'.</translation>
    </message>
    <message>
      <source>The source or the wind has changed much while this gas left it</source>
      <translation>Die Quelle oder der Wind hat sich stark geändert, während dieses Gas austrat</translation>
    </message>
    <message>
      <source>The source shows a plume, so the limit is that of the ground beside it.</source>
      <translation>Die Quelle zeigt eine Fahne, daher gilt die Nachweisgrenze für den Boden daneben.</translation>
    </message>
    <message>
      <source>The source, as a point parameter takes it</source>
      <translation>Die Quelle, im Format eines Punktparameters</translation>
    </message>
    <message>
      <source>The sources {names} share one plume, which is reported once.</source>
      <translation>Die Quellen {names} teilen sich eine Fahne, die nur einmal aufgeführt wird.</translation>
    </message>
    <message>
      <source>The spectra of {file} do not show the lines of CO2 and CH4. Check that they are radiance, and their wavelengths to 1 nm.</source>
      <translation>Die Spektren von {file} zeigen die Linien von CO2 und CH4 nicht. Prüfen Sie, ob es Strahldichten sind und die Wellenlängen auf 1 nm stimmen.</translation>
    </message>
    <message>
      <source>The spectra of {file} seem to have been resampled, which blurs methane's lines. The filter allows for that, at the cost of more noise. If you have the radiance in the sensor's own bands, use it.</source>
      <translation>Die Spektren von {file} scheinen neu abgetastet worden zu sein, was die Methanlinien verwischt. Der Filter berücksichtigt das, um den Preis von mehr Rauschen. Wenn Sie die Strahldichte in den eigenen Kanälen des Sensors haben, verwenden Sie diese.</translation>
    </message>
    <message>
      <source>The spectrometer's product, to check that a plume's spectrum is methane's. A map from PlumeFlux's matched filter finds its own.</source>
      <translation>Das Produkt des Spektrometers, um zu prüfen, ob das Spektrum einer Fahne das von Methan ist. Eine Karte vom Matched Filter von PlumeFlux findet ihres selbst.</translation>
    </message>
    <message>
      <source>The standard deviation of a Gaussian kernel on the aircraft's wind.</source>
      <translation>Die Standardabweichung eines Gaußkerns für den Flugzeugwind.</translation>
    </message>
    <message>
      <source>The strongest plume</source>
      <translation>Die stärkste Fahne</translation>
    </message>
    <message>
      <source>The strongest plume has a negative column. The gas is not at the given temperature.</source>
      <translation>Die stärkste Fahne hat eine negative Säule. Das Gas hat nicht die angegebene Temperatur.</translation>
    </message>
    <message>
      <source>The sum of the scales, for each band.</source>
      <translation>Die Summe der Skalen, für jeden Kanal.</translation>
    </message>
    <message>
      <source>The swath's mean.</source>
      <translation>Das Mittel des Streifens.</translation>
    </message>
    <message>
      <source>The target is from {file}, taken as absorption per {scale:g} ppm m. It is not adjusted for air mass or saturation.</source>
      <translation>Das Zielspektrum stammt aus {file} und gilt als Absorption pro {scale:g} ppm m. Es wird nicht an Luftmasse oder Sättigung angepasst.</translation>
    </message>
    <message>
      <source>The terms are taken as independent, and add in squares.</source>
      <translation>Die Terme gelten als unabhängig und addieren sich quadratisch.</translation>
    </message>
    <message>
      <source>The time of {files} is missing. Set Times, for example to 0,15,27 (seconds) or to ISO 8601 times.</source>
      <translation>Die Zeit von {files} fehlt. Setzen Sie „Zeiten“, zum Beispiel auf 0,15,27 (Sekunden) oder auf Zeiten in ISO 8601.</translation>
    </message>
    <message>
      <source>The time zone of {file} is not clear from '{text}'. Write its offset in the title of the time column, as in: time (UTC-7).</source>
      <translation>Die Zeitzone von {file} geht aus '{text}' nicht eindeutig hervor. Schreiben Sie ihren Versatz in die Überschrift der Zeitspalte, etwa: time (UTC-7).</translation>
    </message>
    <message>
      <source>The time {time} has no zone, and is taken as UTC.</source>
      <translation>Die Zeit {time} hat keine Zeitzone und gilt als UTC.</translation>
    </message>
    <message>
      <source>The time {time} is outside {file}, or in a long gap: its wind runs from {first} to {last}. Check both times' zones.</source>
      <translation>Die Zeit {time} liegt außerhalb von {file} oder in einer langen Lücke: Der Wind reicht dort von {first} bis {last}. Prüfen Sie die Zeitzonen beider Zeiten.</translation>
    </message>
    <message>
      <source>The time {time} is outside {file}, which has {count} step(s) from {first} to {last}. Check the time, which is in UTC, or download the hours around it.</source>
      <translation>Die Zeit {time} liegt außerhalb von {file} mit {count} Zeitschritt(en) von {first} bis {last}. Prüfen Sie die Zeit, die in UTC gilt, oder laden Sie die umliegenden Stunden herunter.</translation>
    </message>
    <message>
      <source>The times in {file} are in '{units}'. Save them as 'hours since 1900-01-01'.</source>
      <translation>Die Zeiten in {file} sind in '{units}' angegeben. Speichern Sie sie als 'hours since 1900-01-01'.</translation>
    </message>
    <message>
      <source>The times in {file} are in {zone}, so they need their dates. Add them.</source>
      <translation>Die Zeiten in {file} gelten in {zone} und brauchen daher ihr Datum. Ergänzen Sie es.</translation>
    </message>
    <message>
      <source>The times in {file} are in {zone}.</source>
      <translation>Die Zeiten in {file} gelten in {zone}.</translation>
    </message>
    <message>
      <source>The times in {file} have no zone, and are taken as UTC.</source>
      <translation>Die Zeiten in {file} haben keine Zeitzone und gelten als UTC.</translation>
    </message>
    <message>
      <source>The track does not cross the plume within {file}. Check both.</source>
      <translation>Die Flugspur kreuzt die Fahne nicht innerhalb von {file}. Prüfen Sie beide.</translation>
    </message>
    <message>
      <source>The transect meets too few pixels of {file}. Draw it again.</source>
      <translation>Das Transekt trifft zu wenige Pixel von {file}. Zeichnen Sie es neu.</translation>
    </message>
    <message>
      <source>The transform of {file} needs 8 bands with values, and a first scale that is not above the last.</source>
      <translation>Die Transformation von {file} braucht 8 Kanäle mit Werten und eine erste Skala, die nicht über der letzten liegt.</translation>
    </message>
    <message>
      <source>The uncertainty of each pixel is taken from {file}.</source>
      <translation>Die Unsicherheit jedes Pixels stammt aus {file}.</translation>
    </message>
    <message>
      <source>The upper limit of a site that was never seen holds unless it has rare plumes of over ten times its detection limit.</source>
      <translation>Die Obergrenze eines nie nachgewiesenen Standorts gilt, sofern er keine seltenen Fahnen von mehr als dem Zehnfachen seiner Nachweisgrenze hat.</translation>
    </message>
    <message>
      <source>The values of the background's pixels.</source>
      <translation>Die Werte der Hintergrundpixel.</translation>
    </message>
    <message>
      <source>The values of {file} seem to hold an offset, or the light of a thick haze. The map may then show about {share:.1f} times the true methane. If they are counts, convert them to radiance with their gain and offset, or give the original product.</source>
      <translation>Die Werte von {file} scheinen einen Offset oder das Licht dichten Dunstes zu enthalten. Die Karte kann dann etwa das {share:.1f}-Fache des wahren Methans zeigen. Sind es Zählwerte, rechnen Sie sie mit Verstärkung und Offset in Strahldichte um, oder geben Sie das Originalprodukt an.</translation>
    </message>
    <message>
      <source>The values of {file} would mean a ground temperature of {kelvin:.0f} K. Check that they are radiance, and set Radiance units.</source>
      <translation>Die Werte von {file} entsprächen einer Bodentemperatur von {kelvin:.0f} K. Prüfen Sie, ob es Strahldichten sind, und setzen Sie „Einheit der Strahldichte“.</translation>
    </message>
    <message>
      <source>The velocity and its interval between each frame and the next.</source>
      <translation>Die Geschwindigkeit und ihr Intervall zwischen jedem Bild und dem nächsten.</translation>
    </message>
    <message>
      <source>The whole scene was taken for the plume</source>
      <translation>Die ganze Szene wurde als Fahne genommen</translation>
    </message>
    <message>
      <source>The wind blows only {angle:.0f} degrees off {leg}.</source>
      <translation>Der Wind weicht nur {angle:.0f} Grad von der Längsrichtung ab ({leg}).</translation>
    </message>
    <message>
      <source>The wind in {file} ends {top:g} m up, and is carried to {height:g} m by a log profile.</source>
      <translation>Der Wind in {file} endet in {top:g} m Höhe und wird mit einem logarithmischen Profil auf {height:g} m übertragen.</translation>
    </message>
    <message>
      <source>The wind in {file} is read from: {columns}. {gaps} of {count} rows are gaps: blank, fill or impossible.</source>
      <translation>Der Wind in {file} wird gelesen aus: {columns}. {gaps} von {count} Zeilen sind Lücken: leer, Füllwert oder unmöglich.</translation>
    </message>
    <message>
      <source>The wind in {file} runs from {first} to {last}. It must cover the frames, which start at {time}, with no gap over ten minutes. Change Time or Times.</source>
      <translation>Der Wind in {file} reicht von {first} bis {last}. Er muss die Bilder, die um {time} beginnen, ohne Lücke über zehn Minuten abdecken. Ändern Sie Zeit oder Zeiten.</translation>
    </message>
    <message>
      <source>The wind in {file} was measured {km:.0f} km away.</source>
      <translation>Der Wind in {file} wurde {km:.0f} km entfernt gemessen.</translation>
    </message>
    <message>
      <source>The wind is from NOAA's HRRR, by way of its open data on AWS.</source>
      <translation>Der Wind stammt aus dem HRRR der NOAA, über deren offene Daten bei AWS.</translation>
    </message>
    <message>
      <source>The wind is nearly calm</source>
      <translation>Es ist fast windstill</translation>
    </message>
    <message>
      <source>The wind is that of {file}, taken as measured at {height:g} m. The first frame is at {time}.</source>
      <translation>Der Wind stammt aus {file} und gilt als in {height:g} m gemessen. Das erste Bild liegt bei {time}.</translation>
    </message>
    <message>
      <source>The wind of {given:.2f} m/s at {low:g} m is carried to the plume, about {high:.0f} m up: {speed:.2f} ± {sigma:.2f} m/s.</source>
      <translation>Der Wind von {given:.2f} m/s in {low:g} m wird auf die Fahne in etwa {high:.0f} m Höhe umgerechnet: {speed:.2f} ± {sigma:.2f} m/s.</translation>
    </message>
    <message>
      <source>The winds side by side.</source>
      <translation>Die Winde nebeneinander.</translation>
    </message>
    <message>
      <source>The worker on {machine} cannot see {file}, or sees another version of it. Give every worker the data under the same path, and run again.</source>
      <translation>Der Worker auf {machine} sieht {file} nicht oder sieht eine andere Fassung davon. Stellen Sie jedem Worker die Daten unter demselben Pfad bereit und starten Sie den Lauf erneut.</translation>
    </message>
    <message>
      <source>The workers cannot start ({cause}). Check that {python} can import numpy, scipy, GDAL and pyproj.</source>
      <translation>Die Worker können nicht starten ({cause}). Prüfen Sie, ob {python} numpy, scipy, GDAL und pyproj importieren kann.</translation>
    </message>
    <message>
      <source>The {gas} in {file} is far from what air holds. Give it in ppm, or write its unit in the column's title.</source>
      <translation>Der Gehalt an {gas} in {file} liegt weit entfernt von dem, was Luft enthält. Geben Sie ihn in ppm an, oder schreiben Sie seine Einheit in den Spaltentitel.</translation>
    </message>
    <message>
      <source>The {layer} polygons hold no valid pixel of {file}: they are outside it, on no-data, or smaller than a pixel. Check their position and their CRS.</source>
      <translation>Die Polygone in „{layer}“ enthalten kein gültiges Pixel von {file}: Sie liegen außerhalb, auf Leerwerten oder sind kleiner als ein Pixel. Prüfen Sie ihre Lage und ihr KBS.</translation>
    </message>
    <message>
      <source>Their rate, kg/h</source>
      <translation>Ihre Rate, kg/h</translation>
    </message>
    <message>
      <source>There are no days from {start} to {end}. Check both.</source>
      <translation>Von {start} bis {end} gibt es keine Tage. Prüfen Sie beide.</translation>
    </message>
    <message>
      <source>There are {count} plumes, one to a row; Mass and Rate are their totals. If the polygons are pieces of one plume, give its Source.</source>
      <translation>Es gibt {count} Fahnen, eine je Zeile; „Masse“ und „Rate“ sind ihre Summen. Sind die Polygone Teile einer Fahne, geben Sie deren Quelle an.</translation>
    </message>
    <message>
      <source>There are {rasters} rasters for {lines} transect(s). Give one raster for all, or one for each in the same order.</source>
      <translation>Es gibt {rasters} Raster für {lines} Transekt(e). Geben Sie ein Raster für alle an oder je eines in derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>There are {times} raster(s) of pixel times for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation>Es gibt {times} Raster mit Pixelzeiten für {frames} Bild(er). Geben Sie eines je Bild an, in derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>There is no parameter {name}, so it is ignored.</source>
      <translation>Es gibt keinen Parameter {name}, daher wird er ignoriert.</translation>
    </message>
    <message>
      <source>There is no plume in {file}: the enhancement inside the outline is nil. Check the band and the outline.</source>
      <translation>In {file} gibt es keine Fahne: Die Erhöhung im Umriss ist null. Prüfen Sie den Kanal und den Umriss.</translation>
    </message>
    <message>
      <source>There is no way from the CRS '{source}' to '{target}'. Assign each input a CRS that is tied to the Earth.</source>
      <translation>Es gibt keine Transformation vom KBS '{source}' nach '{target}'. Weisen Sie jeder Eingabe ein KBS mit Erdbezug zu.</translation>
    </message>
    <message>
      <source>There is no wind at {height:g} m above this place in {file}. Give the single-level file, or choose the boundary layer, or a pressure.</source>
      <translation>In {file} gibt es keinen Wind in {height:g} m Höhe über diesem Ort. Geben Sie die Single-Level-Datei an, oder wählen Sie die Grenzschicht oder einen Druck.</translation>
    </message>
    <message>
      <source>There is no wind at {pressure:.0f} hPa in {file}. Download the levels around it.</source>
      <translation>In {file} gibt es keinen Wind bei {pressure:.0f} hPa. Laden Sie die umliegenden Niveaus herunter.</translation>
    </message>
    <message>
      <source>There is no wind in {file}. It needs the columns speed and direction, or u and v. Name them so, or give the speed's column as Wind field.</source>
      <translation>In {file} gibt es keinen Wind. Nötig sind die Spalten speed und direction oder u und v. Benennen Sie sie so oder geben Sie die Spalte der Geschwindigkeit als „Windspalte“ an.</translation>
    </message>
    <message>
      <source>There is no wind in {file}. It needs u and v, at 10 m or on levels, with times and a latitude-longitude or GRIB grid. Download those variables.</source>
      <translation>In {file} gibt es keinen Wind. Nötig sind u und v, in 10 m Höhe oder auf Niveaus, mit Zeiten und einem geografischen oder GRIB-Gitter. Laden Sie diese Variablen herunter.</translation>
    </message>
    <message>
      <source>There is no wind on levels above the ground in {file}, so it gives no boundary-layer mean. Give the pressure or model levels, with the single-level file as Surface.</source>
      <translation>In {file} gibt es keinen Wind auf Niveaus über dem Boden und daher kein Grenzschichtmittel. Geben Sie die Druck- oder Modellniveaus an, mit der Single-Level-Datei als „Bodendatei“.</translation>
    </message>
    <message>
      <source>There is no yearly mean to compare it with.</source>
      <translation>Es gibt kein Jahresmittel zum Vergleich.</translation>
    </message>
    <message>
      <source>There is not enough memory for this scene. Clip it to the area of interest.</source>
      <translation>Der Arbeitsspeicher reicht für diese Szene nicht aus. Schneiden Sie sie auf das Untersuchungsgebiet zu.</translation>
    </message>
    <message>
      <source>There is nothing to track in {files}: {reason}. Check the frames and their times, or use one frame with a wind speed.</source>
      <translation>In {files} gibt es nichts zu verfolgen: {reason}. Prüfen Sie die Bilder und ihre Zeiten oder verwenden Sie ein Bild mit einer Windgeschwindigkeit.</translation>
    </message>
    <message>
      <source>There is room for only {count} pictures.</source>
      <translation>Es ist nur Platz für {count} Bilder.</translation>
    </message>
    <message>
      <source>There was nothing to check it against</source>
      <translation>Es gab nichts, woran sie sich prüfen ließ</translation>
    </message>
    <message>
      <source>Thermal contrast</source>
      <translation>Thermischer Kontrast</translation>
    </message>
    <message>
      <source>Thermal detection after Scafutto and Souza Filho (2018), Remote Sensing 10, 1237.</source>
      <translation>Thermaler Nachweis nach Scafutto und Souza Filho (2018), Remote Sensing 10, 1237.</translation>
    </message>
    <message>
      <source>Thermal imagery</source>
      <translation>Thermalbilder</translation>
    </message>
    <message>
      <source>Thermal radiance</source>
      <translation>Thermale Strahldichte</translation>
    </message>
    <message>
      <source>These are {shown} of {count} plumes here.</source>
      <translation>Dies sind {shown} von {count} Fahnen an diesem Ort.</translation>
    </message>
    <message>
      <source>These columns of {file} are not used: {names}. Check their spelling.</source>
      <translation>Diese Spalten von {file} werden nicht verwendet: {names}. Prüfen Sie ihre Schreibweise.</translation>
    </message>
    <message>
      <source>These sites of the inventory have no rows: {names}.</source>
      <translation>Diese Standorte des Inventars haben keine Zeilen: {names}.</translation>
    </message>
    <message>
      <source>They get no position.</source>
      <translation>Sie erhalten keine Position.</translation>
    </message>
    <message>
      <source>They take the nearest height.</source>
      <translation>Sie übernehmen die nächstgelegene Höhe.</translation>
    </message>
    <message>
      <source>This command cannot repeat it, because it lacks what is listed here. Save each such input as a file, with these settings applied, and name that file instead.</source>
      <translation>Dieser Befehl kann den Lauf nicht wiederholen, weil ihm das hier Aufgeführte fehlt. Speichern Sie jede solche Eingabe mit diesen Einstellungen als Datei und nennen Sie stattdessen diese Datei.</translation>
    </message>
    <message>
      <source>This command repeats it.</source>
      <translation>Dieser Befehl wiederholt den Lauf.</translation>
    </message>
    <message>
      <source>This figure needs the Python package matplotlib.</source>
      <translation>Diese Abbildung braucht das Python-Paket matplotlib.</translation>
    </message>
    <message>
      <source>This needs the Python package {name}, which QGIS cannot import. On Debian or Ubuntu run 'sudo apt install {apt}'. Elsewhere, with QGIS's own Python (on Windows, in the OSGeo4W Shell), run 'python -m pip install {pip} numpy==X', where X is the numpy version that QGIS already has, so that pip leaves it alone. Then restart QGIS.</source>
      <translation>Dafür ist das Python-Paket {name} nötig, das QGIS nicht importieren kann. Führen Sie unter Debian oder Ubuntu 'sudo apt install {apt}' aus. Sonst führen Sie mit dem Python von QGIS (unter Windows in der OSGeo4W Shell) 'python -m pip install {pip} numpy==X' aus; X ist die numpy-Version, die QGIS bereits hat, damit pip sie unverändert lässt. Starten Sie QGIS dann neu.</translation>
    </message>
    <message>
      <source>This plot is not available here.</source>
      <translation>Dieses Diagramm gibt es hier nicht.</translation>
    </message>
    <message>
      <source>This report claims conformity with no regulation or reporting standard.</source>
      <translation>Dieser Bericht beansprucht keine Konformität mit einer Vorschrift oder einem Berichtsstandard.</translation>
    </message>
    <message>
      <source>This source has no outline. Set a threshold, or draw one with Add.</source>
      <translation>Diese Quelle hat keinen Umriss. Setzen Sie einen Schwellenwert oder zeichnen Sie einen Umriss mit „Hinzufügen“.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Schwellenwert</translation>
    </message>
    <message>
      <source>Threshold, in the input's units</source>
      <translation>Schwellenwert, in der Einheit der Eingabe</translation>
    </message>
    <message>
      <source>Tick at least two frames.</source>
      <translation>Haken Sie mindestens zwei Bilder an.</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation>Zeit (UTC)</translation>
    </message>
    <message>
      <source>Time, UTC</source>
      <translation>Zeit, UTC</translation>
    </message>
    <message>
      <source>Time, s</source>
      <translation>Zeit, s</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Zeiten</translation>
    </message>
    <message>
      <source>Times holds {times} value(s) for {frames} frame(s). Give one time for each frame, in the same order. With decimal commas, separate them by semicolons.</source>
      <translation>„Zeiten“ enthält {times} Wert(e) für {frames} Bild(er). Geben Sie eine Zeit je Bild an, in derselben Reihenfolge. Trennen Sie sie bei Dezimalkommas durch Semikolons.</translation>
    </message>
    <message>
      <source>Times must rise, number from 1 to {most}, and span at most an hour. For example: 0,15,27.</source>
      <translation>Es müssen 1 bis {most} aufsteigende Zeiten sein, die höchstens eine Stunde umfassen. Zum Beispiel: 0,15,27.</translation>
    </message>
    <message>
      <source>Times per pixel</source>
      <translation>Zeiten je Pixel</translation>
    </message>
    <message>
      <source>Times per pixel are used, counted from each frame's own time.</source>
      <translation>Zeiten je Pixel werden verwendet, gezählt ab der Zeit des jeweiligen Bildes.</translation>
    </message>
    <message>
      <source>Times per pixel are used, on one clock for all frames.</source>
      <translation>Zeiten je Pixel werden verwendet, mit einer Uhr für alle Bilder.</translation>
    </message>
    <message>
      <source>Tolerance (m)</source>
      <translation>Toleranz (m)</translation>
    </message>
    <message>
      <source>Too few pixels together exceed the threshold of {threshold:.3g} {units}. Without a threshold, the search follows the noise and finds fainter plumes.</source>
      <translation>Zu wenige zusammenhängende Pixel überschreiten den Schwellenwert von {threshold:.3g} {units}. Ohne Schwellenwert richtet sich die Suche nach dem Rauschen und findet schwächere Fahnen.</translation>
    </message>
    <message>
      <source>Too few pulses of {file} are left. See the warnings.</source>
      <translation>Von {file} bleiben zu wenige Pulse übrig. Beachten Sie die Warnungen.</translation>
    </message>
    <message>
      <source>Traces each pixel's line of sight from the aircraft to the first point where it meets the terrain. The result goes into Orthorectify or Split views.</source>
      <translation>Verfolgt die Sichtlinie jedes Pixels vom Flugzeug bis zum ersten Schnittpunkt mit dem Gelände. Das Ergebnis geht in „Orthorektifizieren“ oder „Fluglinie in Ansichten teilen“ ein.</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Flugspur</translation>
    </message>
    <message>
      <source>Tracking method</source>
      <translation>Verfolgungsmethode</translation>
    </message>
    <message>
      <source>Transect</source>
      <translation>Transekt</translation>
    </message>
    <message>
      <source>Transect, gusts and all: {flux:.0f} kg/h.</source>
      <translation>Transekt, samt Böen: {flux:.0f} kg/h.</translation>
    </message>
    <message>
      <source>Transect: {reason}</source>
      <translation>Transekt: {reason}</translation>
    </message>
    <message>
      <source>Transects</source>
      <translation>Transekte</translation>
    </message>
    <message>
      <source>Transmittance</source>
      <translation>Transmission</translation>
    </message>
    <message>
      <source>Transmittance of the clearest band</source>
      <translation>Transmission des klarsten Kanals</translation>
    </message>
    <message>
      <source>Transmittance, upwelling and downwelling radiance for each band.</source>
      <translation>Transmission sowie aufwärts und abwärts gerichtete Strahldichte für jeden Kanal.</translation>
    </message>
    <message>
      <source>True colour</source>
      <translation>Echtfarben</translation>
    </message>
    <message>
      <source>True emission rate (kg/h)</source>
      <translation>Wahre Emissionsrate (kg/h)</translation>
    </message>
    <message>
      <source>True source</source>
      <translation>Wahre Quelle</translation>
    </message>
    <message>
      <source>True speed of the plume (m/s)</source>
      <translation>Wahre Geschwindigkeit der Fahne (m/s)</translation>
    </message>
    <message>
      <source>Turbulence</source>
      <translation>Turbulenz</translation>
    </message>
    <message>
      <source>Turns a published list of plumes into points with the same fields and units, whoever made it. They serve as sources, and for Site total. Some lists forbid commercial use.</source>
      <translation>Macht aus einer veröffentlichten Liste von Fahnen Punkte mit denselben Feldern und Einheiten, gleich von wem sie stammt. Sie dienen als Quellen und für die Standortsumme. Manche Listen verbieten die kommerzielle Nutzung.</translation>
    </message>
    <message>
      <source>Turns an imaging spectrometer's radiance, as downloaded, into methane enhancement in ppm m with its uncertainty. The target follows the sensor's bands and the sun's height.</source>
      <translation>Wandelt die Strahldichte eines abbildenden Spektrometers, wie heruntergeladen, in die Methanerhöhung in ppm m samt Unsicherheit um. Das Zielspektrum richtet sich nach den Kanälen des Sensors und dem Sonnenstand.</translation>
    </message>
    <message>
      <source>Turns the profiles of a mapped cube. By default they follow the plume.</source>
      <translation>Dreht die Profile eines kartierten Datenwürfels. Standardmäßig folgen sie der Fahne.</translation>
    </message>
    <message>
      <source>Turns the pulse energies of a lidar like CHARM-F into XCH4 below the aircraft and the anomaly of the whole column. The result goes into the rate along a lidar track.</source>
      <translation>Wandelt die Pulsenergien eines Lidars wie CHARM-F in XCH4 unter dem Flugzeug und die Anomalie der Gesamtsäule um. Das Ergebnis geht in „Rate entlang einer Lidar-Flugspur“ ein.</translation>
    </message>
    <message>
      <source>Type a source</source>
      <translation>Quelle eingeben</translation>
    </message>
    <message>
      <source>Type the wind speed.</source>
      <translation>Geben Sie die Windgeschwindigkeit ein.</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Eingegeben</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Unsicherheit</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Units of the track</source>
      <translation>Einheit der Flugspur</translation>
    </message>
    <message>
      <source>Upper 95 % limit of the rate (kg/h)</source>
      <translation>Obere 95-%-Grenze der Rate (kg/h)</translation>
    </message>
    <message>
      <source>Upper 95 % limit of the speed (m/s)</source>
      <translation>Obere 95-%-Grenze der Geschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Using {count} bands from {low:.0f} to {high:.0f} nm. Bad bands left out: {bad}.</source>
      <translation>Verwendet werden {count} Kanäle von {low:.0f} bis {high:.0f} nm. Ausgelassene fehlerhafte Kanäle: {bad}.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Velocity field</source>
      <translation>Geschwindigkeitsfeld</translation>
    </message>
    <message>
      <source>Velocity toward the east (m/s)</source>
      <translation>Geschwindigkeit nach Osten (m/s)</translation>
    </message>
    <message>
      <source>Velocity toward the north (m/s)</source>
      <translation>Geschwindigkeit nach Norden (m/s)</translation>
    </message>
    <message>
      <source>Velocity vectors</source>
      <translation>Geschwindigkeitsvektoren</translation>
    </message>
    <message>
      <source>Velocity: the {method} tracker, after Eastwood et al. 2025, PNAS 122, e2507350122.</source>
      <translation>Geschwindigkeit: Tracker {method}, nach Eastwood et al. 2025, PNAS 122, e2507350122.</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <source>Verdict: doubtful.</source>
      <translation>Urteil: zweifelhaft.</translation>
    </message>
    <message>
      <source>Verdict: good or doubtful</source>
      <translation>Urteil: good (gut) oder doubtful (zweifelhaft)</translation>
    </message>
    <message>
      <source>Verdict: good.</source>
      <translation>Urteil: gut.</translation>
    </message>
    <message>
      <source>View angles</source>
      <translation>Blickwinkel</translation>
    </message>
    <message>
      <source>View zenith angle (degrees)</source>
      <translation>Blickzenitwinkel (Grad)</translation>
    </message>
    <message>
      <source>Views of one plume, seconds apart. Their grids may differ.</source>
      <translation>Ansichten einer Fahne im Abstand von Sekunden. Die Gitter dürfen sich unterscheiden.</translation>
    </message>
    <message>
      <source>WIND_FROM is missing. Set Wind from, or give a wind file that has a direction.</source>
      <translation>WIND_FROM fehlt. Setzen Sie „Wind aus“ oder geben Sie eine Winddatei mit Richtung an.</translation>
    </message>
    <message>
      <source>WIND_SPEED is missing. Give it, or a table of winds.</source>
      <translation>WIND_SPEED fehlt. Geben Sie den Wert oder eine Tabelle der Winde an.</translation>
    </message>
    <message>
      <source>WIND_SPEED is missing. Set Wind speed, or give a wind file.</source>
      <translation>WIND_SPEED fehlt. Setzen Sie „Windgeschwindigkeit“ oder geben Sie eine Winddatei an.</translation>
    </message>
    <message>
      <source>WIND_SPEED must be above zero. Check it.</source>
      <translation>WIND_SPEED muss größer als null sein. Prüfen Sie den Wert.</translation>
    </message>
    <message>
      <source>Warnings: {count}.</source>
      <translation>Warnungen: {count}.</translation>
    </message>
    <message>
      <source>Wavelength (nm)</source>
      <translation>Wellenlänge (nm)</translation>
    </message>
    <message>
      <source>Wavelength (um)</source>
      <translation>Wellenlänge (um)</translation>
    </message>
    <message>
      <source>Wavelet transform</source>
      <translation>Wavelet-Transformation</translation>
    </message>
    <message>
      <source>Weather</source>
      <translation>Wetter</translation>
    </message>
    <message>
      <source>Weather data by Open-Meteo.com (CC BY 4.0), from ECMWF and Copernicus. Its free service is for non-commercial use only.</source>
      <translation>Wetterdaten von Open-Meteo.com (CC BY 4.0), aus ECMWF und Copernicus. Der kostenlose Dienst ist nur für nichtkommerzielle Nutzung.</translation>
    </message>
    <message>
      <source>Weighed plumes</source>
      <translation>Fahnen mit Masse</translation>
    </message>
    <message>
      <source>Weighs a plume, and gives its rate as effective wind times mass over length. The error budget keeps wind, noise, mask and calibration apart.</source>
      <translation>Bestimmt die Masse einer Fahne und liefert ihre Rate als effektiver Wind mal Masse durch Länge. Das Fehlerbudget trennt Wind, Rauschen, Maske und Kalibrierung.</translation>
    </message>
    <message>
      <source>What Combine overpasses needs.</source>
      <translation>Was „Überflüge kombinieren“ braucht.</translation>
    </message>
    <message>
      <source>What drives the spread</source>
      <translation>Was die Streuung bestimmt</translation>
    </message>
    <message>
      <source>What the error of its height does to the mean wind. A wind file gives its own.</source>
      <translation>Wie sich der Fehler ihrer Höhe auf den mittleren Wind auswirkt. Eine Winddatei liefert den Wert selbst.</translation>
    </message>
    <message>
      <source>What {host} sent for {file} has the wrong length, kind or checksum, and is not kept. Try again later.</source>
      <translation>Was {host} für {file} sandte, hat die falsche Länge, Art oder Prüfsumme und wird nicht behalten. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
      <source>When each pixel was seen, from Location.</source>
      <translation>Wann jedes Pixel aufgenommen wurde, aus „Verortung“.</translation>
    </message>
    <message>
      <source>When the map was made: {warning}</source>
      <translation>Beim Erstellen der Karte: {warning}</translation>
    </message>
    <message>
      <source>Where a plume covers all of a surface, as over sea foam, the scene cannot give that surface's ratio. This fits it in other images, such as ship trails.</source>
      <translation>Bedeckt eine Fahne eine Oberfläche ganz, etwa über Meeresschaum, kann die Szene deren Verhältnis nicht liefern. Hier wird es an anderen Bildern angepasst, etwa von Kielwasser.</translation>
    </message>
    <message>
      <source>Where each plume starts. It can serve as a layer of sources.</source>
      <translation>Wo jede Fahne beginnt. Kann als Quellenlayer dienen.</translation>
    </message>
    <message>
      <source>Where the dots leave the line, drift or real methane outweighs the noise.</source>
      <translation>Wo die Punkte die Linie verlassen, überwiegt Drift oder echtes Methan das Rauschen.</translation>
    </message>
    <message>
      <source>Where the gas is released, as in -111.785,32.82 [EPSG:4326].</source>
      <translation>Wo das Gas austritt, zum Beispiel -111.785,32.82 [EPSG:4326].</translation>
    </message>
    <message>
      <source>Where the score passes the threshold.</source>
      <translation>Wo der Score den Schwellenwert überschreitet.</translation>
    </message>
    <message>
      <source>Where the speed that carries the gas comes from.</source>
      <translation>Woher die Transportgeschwindigkeit des Gases stammt.</translation>
    </message>
    <message>
      <source>Where the typed wind was measured. Without it, that wind carries the gas.</source>
      <translation>Wo der eingegebene Wind gemessen wurde. Ohne Angabe trägt dieser Wind das Gas.</translation>
    </message>
    <message>
      <source>Where the wind was measured, such as 10. A flux carries it from there to the plume, and a calibration to 10 m. A wind file is read at this height, instead of Level.</source>
      <translation>Wo der Wind gemessen wurde, etwa 10. Ein Fluss rechnet ihn von dort auf die Fahne um, eine Kalibrierung auf 10 m. Eine Winddatei wird in dieser Höhe gelesen, statt auf dem Niveau.</translation>
    </message>
    <message>
      <source>Where there is no plume. By default it is found in the scene.</source>
      <translation>Wo keine Fahne ist. Standardmäßig wird er in der Szene gesucht.</translation>
    </message>
    <message>
      <source>While a site emits, its rate is log-normal. Until the overpasses show otherwise, it varies by a factor of about 1.8. Rare events far larger than any that was seen are not allowed for.</source>
      <translation>Solange ein Standort emittiert, ist seine Rate lognormal verteilt. Bis die Überflüge anderes zeigen, schwankt sie um etwa den Faktor 1,8. Seltene Ereignisse, die weit größer sind als alle gesehenen, sind nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>White noise</source>
      <translation>Weißes Rauschen</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Wind</translation>
    </message>
    <message>
      <source>Wind (m/s)</source>
      <translation>Wind (m/s)</translation>
    </message>
    <message>
      <source>Wind along the track</source>
      <translation>Wind entlang der Flugspur</translation>
    </message>
    <message>
      <source>Wind at a place and time</source>
      <translation>Wind an Ort und Zeitpunkt</translation>
    </message>
    <message>
      <source>Wind direction</source>
      <translation>Windrichtung</translation>
    </message>
    <message>
      <source>Wind direction uncertainty (degrees)</source>
      <translation>Unsicherheit der Windrichtung (Grad)</translation>
    </message>
    <message>
      <source>Wind error (m/s)</source>
      <translation>Windfehler (m/s)</translation>
    </message>
    <message>
      <source>Wind error from the boundary layer (m/s)</source>
      <translation>Windfehler durch die Grenzschicht (m/s)</translation>
    </message>
    <message>
      <source>Wind error: {error}. Calibration residual: {residual}.</source>
      <translation>Windfehler: {error}. Residuum der Kalibrierung: {residual}.</translation>
    </message>
    <message>
      <source>Wind field</source>
      <translation>Windspalte</translation>
    </message>
    <message>
      <source>Wind file</source>
      <translation>Winddatei</translation>
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation>Wind aus (Grad)</translation>
    </message>
    <message>
      <source>Wind height</source>
      <translation>Windhöhe</translation>
    </message>
    <message>
      <source>Wind height (m)</source>
      <translation>Windhöhe (m)</translation>
    </message>
    <message>
      <source>Wind in {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s</source>
      <translation>Wind in {file}, {level}: {speed:.2f} ± {sigma:.2f} m/s</translation>
    </message>
    <message>
      <source>Wind service</source>
      <translation>Winddienst</translation>
    </message>
    <message>
      <source>Wind shear</source>
      <translation>Windscherung</translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation>Windgeschwindigkeit</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>Windgeschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Wind speed for plume rise (m/s)</source>
      <translation>Windgeschwindigkeit für die Fahnenüberhöhung (m/s)</translation>
    </message>
    <message>
      <source>Wind speed or product (m/s)</source>
      <translation>Windgeschwindigkeit oder -produkt (m/s)</translation>
    </message>
    <message>
      <source>Wind speed uncertainty (m/s)</source>
      <translation>Unsicherheit der Windgeschwindigkeit (m/s)</translation>
    </message>
    <message>
      <source>Wind station</source>
      <translation>Windstation</translation>
    </message>
    <message>
      <source>Window</source>
      <translation>Fenster</translation>
    </message>
    <message>
      <source>Winds</source>
      <translation>Winde</translation>
    </message>
    <message>
      <source>Winds on the track</source>
      <translation>Winde auf der Flugspur</translation>
    </message>
    <message>
      <source>Winds to compare</source>
      <translation>Zu vergleichende Winde</translation>
    </message>
    <message>
      <source>With how often each was hot, and seen.</source>
      <translation>Mit der Angabe, wie oft jeder auffällig war und erfasst wurde.</translation>
    </message>
    <message>
      <source>With its diameter and flow, gives the plume's height by Briggs rise.</source>
      <translation>Ergibt mit Durchmesser und Durchsatz die Fahnenhöhe per Überhöhung nach Briggs.</translation>
    </message>
    <message>
      <source>With sqrt-area and no calibration, the wind speed is taken as the effective wind.</source>
      <translation>Mit sqrt-area und ohne Kalibrierung gilt die Windgeschwindigkeit als effektiver Wind.</translation>
    </message>
    <message>
      <source>With the column anomaly.</source>
      <translation>Mit der Anomalie der Säule.</translation>
    </message>
    <message>
      <source>With the doubtful plumes, kg/h</source>
      <translation>Mit den zweifelhaften Fahnen, kg/h</translation>
    </message>
    <message>
      <source>With the pressure, gives ppm m its mass. At the default, 0 C as JPL has it, a file's own is used if it states one.</source>
      <translation>Gibt mit dem Druck ppm m seine Masse. Bei der Vorgabe, 0 C wie beim JPL, gilt der Wert der Datei, falls sie einen angibt.</translation>
    </message>
    <message>
      <source>With the sqrt-area length and no calibration, the wind speed is taken as the effective wind. If it is a 10 m wind, the rate is about twice too high: choose the sensor's Calibration.</source>
      <translation>Mit der Länge sqrt-area und ohne Kalibrierung gilt die Windgeschwindigkeit als effektiver Wind. Ist es ein 10-m-Wind, ist die Rate etwa um den Faktor zwei zu hoch: Wählen Sie die Kalibrierung des Sensors.</translation>
    </message>
    <message>
      <source>With the temperature, gives ppm m its mass.</source>
      <translation>Ergibt mit der Temperatur die Masse zu ppm m.</translation>
    </message>
    <message>
      <source>Without NAVIGATION, {name} is not used.</source>
      <translation>Ohne NAVIGATION wird {name} nicht verwendet.</translation>
    </message>
    <message>
      <source>Without Navigation, the frames lack the platform's geometry for parallax.</source>
      <translation>Ohne „Navigation“ fehlt den Bildern die Geometrie der Plattform für die Parallaxe.</translation>
    </message>
    <message>
      <source>Without Plume polygons every pixel of {file} counts as plume, so the length is that of the scene. Run Plume mask first, unless the file is cut to the plume.</source>
      <translation>Ohne Polygone als „Fahne“ zählt jedes Pixel von {file} zur Fahne, die Länge ist also die der Szene. Führen Sie zuerst „Fahnenmaske“ aus, sofern die Datei nicht auf die Fahne zugeschnitten ist.</translation>
    </message>
    <message>
      <source>Without Plume polygons, noise anywhere in {file} can enter the mask.</source>
      <translation>Ohne Polygone als „Fahne“ kann Rauschen von überall in {file} in die Maske gelangen.</translation>
    </message>
    <message>
      <source>Without a direction, plumes of every direction are tried.</source>
      <translation>Ohne Richtung werden Fahnen aller Richtungen erprobt.</translation>
    </message>
    <message>
      <source>Without a height, it is the speed that carries the gas, or the 10 m wind with a calibration. A wind file serves instead.</source>
      <translation>Ohne Höhe ist es die Geschwindigkeit, die das Gas trägt, oder mit einer Kalibrierung der 10-m-Wind. Eine Winddatei kann sie ersetzen.</translation>
    </message>
    <message>
      <source>Without a transect, sections follow a curve from here. With one, distances start here.</source>
      <translation>Ohne Transekt folgen die Schnitte einer Kurve ab hier. Mit Transekt beginnen hier die Abstände.</translation>
    </message>
    <message>
      <source>Workers</source>
      <translation>Worker</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>In Arbeit…</translation>
    </message>
    <message>
      <source>Writes frames of a turbulent, meandering plume with a known rate and velocity, over fixed ground clutter and noise. The defaults look like the AVIRIS-3 frames of the Casa Grande release.</source>
      <translation>Schreibt Bilder einer turbulenten, mäandernden Fahne mit bekannter Rate und Geschwindigkeit, über festem Bodenstörsignal und Rauschen. Die Standardwerte ähneln den AVIRIS-3-Bildern der Freisetzung von Casa Grande.</translation>
    </message>
    <message>
      <source>XCH4 below the aircraft (ppb)</source>
      <translation>XCH4 unter dem Flugzeug (ppb)</translation>
    </message>
    <message>
      <source>Your own outline, for all frames. By default it is found.</source>
      <translation>Ihr eigener Umriss, für alle Bilder. Sonst wird er gesucht.</translation>
    </message>
    <message>
      <source>Your own wavelength, transmittance, upwelling and downwelling, in place of ISAC's.</source>
      <translation>Eigene Werte für wavelength, transmittance, upwelling und downwelling, statt derer von ISAC.</translation>
    </message>
    <message>
      <source>Your own, from Fit an effective-wind calibration. It replaces Calibration.</source>
      <translation>Ihre eigene, aus „Kalibrierung des effektiven Winds anpassen“. Sie ersetzt „Kalibrierung“.</translation>
    </message>
    <message>
      <source>a CRS set in the layer's properties</source>
      <translation>ein in den Layereigenschaften gesetztes KBS</translation>
    </message>
    <message>
      <source>a CRS such as EPSG:32612</source>
      <translation>ein KBS wie EPSG:32612</translation>
    </message>
    <message>
      <source>a CRS that has no code</source>
      <translation>ein KBS ohne Code</translation>
    </message>
    <message>
      <source>a day such as 2025-01-31</source>
      <translation>einen Tag wie 2025-01-31</translation>
    </message>
    <message>
      <source>a file</source>
      <translation>eine Datei</translation>
    </message>
    <message>
      <source>a file that exists</source>
      <translation>eine vorhandene Datei</translation>
    </message>
    <message>
      <source>a file that exists, or choose a Wind service</source>
      <translation>eine vorhandene Datei, oder wählen Sie einen Winddienst</translation>
    </message>
    <message>
      <source>a layer with lines in it</source>
      <translation>ein Layer mit Linien</translation>
    </message>
    <message>
      <source>a layer with points in it</source>
      <translation>ein Layer mit Punkten</translation>
    </message>
    <message>
      <source>a layer with polygons in it</source>
      <translation>ein Layer mit Polygonen</translation>
    </message>
    <message>
      <source>a limit or a filter on its features</source>
      <translation>eine Begrenzung oder ein Filter für die Objekte</translation>
    </message>
    <message>
      <source>a local time from 11:00 to 14:00</source>
      <translation>Ortszeit von 11:00 bis 14:00</translation>
    </message>
    <message>
      <source>a number above {low:g}</source>
      <translation>eine Zahl über {low:g}</translation>
    </message>
    <message>
      <source>a number, with a point as its decimal mark</source>
      <translation>eine Zahl mit Punkt als Dezimalzeichen</translation>
    </message>
    <message>
      <source>a point</source>
      <translation>einen Punkt</translation>
    </message>
    <message>
      <source>a point such as -111.785,32.82 [EPSG:4326]</source>
      <translation>ein Punkt wie -111.785,32.82 [EPSG:4326]</translation>
    </message>
    <message>
      <source>a projected grid from {west:.1f}, {north:.1f} to {east:.1f}, {south:.1f}</source>
      <translation>ein projiziertes Gitter von {west:.1f}, {north:.1f} bis {east:.1f}, {south:.1f}</translation>
    </message>
    <message>
      <source>a raster</source>
      <translation>ein Raster</translation>
    </message>
    <message>
      <source>a selection of features</source>
      <translation>eine Auswahl von Objekten</translation>
    </message>
    <message>
      <source>a table or a vector layer</source>
      <translation>eine Tabelle oder ein Vektorlayer</translation>
    </message>
    <message>
      <source>a table with rows in it</source>
      <translation>eine Tabelle mit Zeilen</translation>
    </message>
    <message>
      <source>a temporary layer</source>
      <translation>ein temporärer Layer</translation>
    </message>
    <message>
      <source>a vector layer that QGIS can open</source>
      <translation>ein Vektorlayer, den QGIS öffnen kann</translation>
    </message>
    <message>
      <source>a wavelength or a name for each band</source>
      <translation>eine Wellenlänge oder einen Namen für jeden Kanal</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>eine ganze Zahl</translation>
    </message>
    <message>
      <source>air above 25 C</source>
      <translation>Luft über 25 C</translation>
    </message>
    <message>
      <source>aircraft,airborne</source>
      <translation>Flugzeug,flugzeuggestützt</translation>
    </message>
    <message>
      <source>all legs</source>
      <translation>alle Flugabschnitte</translation>
    </message>
    <message>
      <source>all, none, or any of: ratio, background, mask, wind_speed, wind_error, calibration. The rest are independent.</source>
      <translation>all, none oder beliebige von: ratio, background, mask, wind_speed, wind_error, calibration. Die übrigen sind unabhängig.</translation>
    </message>
    <message>
      <source>an extent such as 15.39,15.42,54.87,54.89 [EPSG:4326]</source>
      <translation>eine Ausdehnung wie 15.39,15.42,54.87,54.89 [EPSG:4326]</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>wie angegeben</translation>
    </message>
    <message>
      <source>at least {low:g}</source>
      <translation>mindestens {low:g}</translation>
    </message>
    <message>
      <source>at most {high:g}</source>
      <translation>höchstens {high:g}</translation>
    </message>
    <message>
      <source>auto goes by detector column where that is known, joins columns when lines are few, and otherwise takes the whole scene.</source>
      <translation>auto geht nach Detektorspalte, wo diese bekannt ist, fasst bei wenigen Zeilen Spalten zusammen und nimmt sonst die ganze Szene.</translation>
    </message>
    <message>
      <source>auto is the calibration's own, or else fetch. centreline is not offered here.</source>
      <translation>auto ist die der Kalibrierung, sonst fetch. centreline wird hier nicht angeboten.</translation>
    </message>
    <message>
      <source>boundary-layer is the mean by mass of air. auto takes that if the file has levels.</source>
      <translation>boundary-layer ist das nach Luftmasse gewichtete Mittel. auto nimmt es, wenn die Datei Niveaus hat.</translation>
    </message>
    <message>
      <source>classic keeps the mass, and is the one for rates. sparse (Foote et al. 2020) gives a clean background but drops faint gas. lognormal works on the logarithm of radiance.</source>
      <translation>classic erhält die Masse und ist die Wahl für Raten. sparse (Foote et al. 2020) ergibt einen sauberen Hintergrund, verliert aber schwaches Gas. lognormal arbeitet mit dem Logarithmus der Strahldichte.</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>Wolke</translation>
    </message>
    <message>
      <source>cloudy or failed</source>
      <translation>bewölkt oder fehlgeschlagen</translation>
    </message>
    <message>
      <source>conservative weighs each pixel by the area that it shares with a cell, and keeps the mass.</source>
      <translation>conservative gewichtet jedes Pixel mit der Fläche, die es mit einer Zelle teilt, und erhält die Masse.</translation>
    </message>
    <message>
      <source>daod, xch4_ppb and anomaly_percent.</source>
      <translation>daod, xch4_ppb und anomaly_percent.</translation>
    </message>
    <message>
      <source>dead, dark or constant</source>
      <translation>defekt, dunkel oder konstant</translation>
    </message>
    <message>
      <source>doubtful</source>
      <translation>zweifelhaft</translation>
    </message>
    <message>
      <source>edits that are not saved</source>
      <translation>nicht gespeicherte Änderungen</translation>
    </message>
    <message>
      <source>emission,flux,leak</source>
      <translation>Emission,Fluss,Leck</translation>
    </message>
    <message>
      <source>failed</source>
      <translation>fehlgeschlagen</translation>
    </message>
    <message>
      <source>files that exist</source>
      <translation>vorhandene Dateien</translation>
    </message>
    <message>
      <source>flare</source>
      <translation>Fackel</translation>
    </message>
    <message>
      <source>flight is one raw, pitching flight line with its navigation and DEM. frames is a mapped cube for each frame. Either takes up to 1 kB for each pixel of the scene.</source>
      <translation>flight ist eine rohe Fluglinie mit Nickmanöver samt Navigation und DHM. frames ist ein kartierter Datenwürfel je Bild. Beides braucht bis zu 1 kB je Pixel der Szene.</translation>
    </message>
    <message>
      <source>frames {first} to {second}</source>
      <translation>Bilder {first} bis {second}</translation>
    </message>
    <message>
      <source>from {direction:.0f} degrees</source>
      <translation>aus {direction:.0f} Grad</translation>
    </message>
    <message>
      <source>given wind</source>
      <translation>angegebener Wind</translation>
    </message>
    <message>
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <source>has an unclear time zone, unlike UTC-6</source>
      <translation>hat eine unklare Zeitzone, anders als etwa UTC-6</translation>
    </message>
    <message>
      <source>has no valid date</source>
      <translation>enthält kein gültiges Datum</translation>
    </message>
    <message>
      <source>humidity below 25 %</source>
      <translation>Feuchte unter 25 %</translation>
    </message>
    <message>
      <source>hyperspectral,imaging spectrometer</source>
      <translation>hyperspektral,abbildendes Spektrometer</translation>
    </message>
    <message>
      <source>in columns with too few valid pixels</source>
      <translation>in Spalten mit zu wenigen gültigen Pixeln</translation>
    </message>
    <message>
      <source>in the file's values</source>
      <translation>in den Werten der Datei</translation>
    </message>
    <message>
      <source>is no angle below 90 degrees</source>
      <translation>ist kein Winkel unter 90 Grad</translation>
    </message>
    <message>
      <source>is no length convention</source>
      <translation>ist keine Längendefinition</translation>
    </message>
    <message>
      <source>is not a date with a time</source>
      <translation>ist kein Datum mit Uhrzeit</translation>
    </message>
    <message>
      <source>is not a number</source>
      <translation>ist keine Zahl</translation>
    </message>
    <message>
      <source>is not a time</source>
      <translation>ist keine Zeit</translation>
    </message>
    <message>
      <source>is not from {low:g} to {high:g}</source>
      <translation>liegt nicht im Bereich {low:g} bis {high:g}</translation>
    </message>
    <message>
      <source>is not one of: {words}</source>
      <translation>ist keines von: {words}</translation>
    </message>
    <message>
      <source>is the id of an earlier row</source>
      <translation>ist die id einer früheren Zeile</translation>
    </message>
    <message>
      <source>is the site of an earlier row</source>
      <translation>ist der Standort einer früheren Zeile</translation>
    </message>
    <message>
      <source>it covers {low:.0f} to {high:.0f} nm, which is not all of the window</source>
      <translation>die Datei deckt {low:.0f} bis {high:.0f} nm ab und damit nicht das ganze Fenster</translation>
    </message>
    <message>
      <source>it does not say whether it is in cm-1 or in nm</source>
      <translation>die Datei gibt nicht an, ob sie in cm-1 oder in nm vorliegt</translation>
    </message>
    <message>
      <source>it ends early</source>
      <translation>die Datei endet vorzeitig</translation>
    </message>
    <message>
      <source>it gave only a part of the answer</source>
      <translation>es kam nur ein Teil der Antwort</translation>
    </message>
    <message>
      <source>it has failed time after time</source>
      <translation>es schlug immer wieder fehl</translation>
    </message>
    <message>
      <source>it has only one column</source>
      <translation>die Datei hat nur eine Spalte</translation>
    </message>
    <message>
      <source>it is no EnMAP metadata</source>
      <translation>es sind keine EnMAP-Metadaten</translation>
    </message>
    <message>
      <source>it is not in HITRAN's .par format</source>
      <translation>die Datei hat nicht das .par-Format von HITRAN</translation>
    </message>
    <message>
      <source>it must have two or three columns, or a header that names them</source>
      <translation>die Datei braucht zwei oder drei Spalten oder eine Kopfzeile, die sie benennt</translation>
    </message>
    <message>
      <source>it redirects without end</source>
      <translation>endlose Weiterleitung</translation>
    </message>
    <message>
      <source>it shows no absorption</source>
      <translation>die Datei zeigt keine Absorption</translation>
    </message>
    <message>
      <source>it shows no absorption in the sensor's bands</source>
      <translation>die Datei zeigt keine Absorption in den Kanälen des Sensors</translation>
    </message>
    <message>
      <source>it stayed silent</source>
      <translation>es kam keine Antwort</translation>
    </message>
    <message>
      <source>its answer is not of the kind asked for</source>
      <translation>die Antwort ist nicht von der verlangten Art</translation>
    </message>
    <message>
      <source>its header</source>
      <translation>ihr Header</translation>
    </message>
    <message>
      <source>its numbers are compressed</source>
      <translation>ihre Zahlen sind komprimiert</translation>
    </message>
    <message>
      <source>its strongest value in the window is {peak:g}</source>
      <translation>ihr stärkster Wert im Fenster ist {peak:g}</translation>
    </message>
    <message>
      <source>joined or virtual fields</source>
      <translation>verknüpfte oder virtuelle Felder</translation>
    </message>
    <message>
      <source>leg {number}</source>
      <translation>Flugabschnitt {number}</translation>
    </message>
    <message>
      <source>limit unknown</source>
      <translation>Grenze unbekannt</translation>
    </message>
    <message>
      <source>limit {rate}</source>
      <translation>Grenze {rate}</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <source>lines</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <source>longitude {west:g} to {east:g} and latitude {south:g} to {north:g}</source>
      <translation>Länge {west:g} bis {east:g} und Breite {south:g} bis {north:g}</translation>
    </message>
    <message>
      <source>madrid is four legs of an imager and a lidar, and takes only the rate, the wind and the seed. lwir and mwir add a thermal cube for each frame.</source>
      <translation>madrid umfasst vier Flugabschnitte eines Bildsensors und eines Lidars und nutzt nur Rate, Wind und Zufallsstartwert. lwir und mwir ergänzen je Bild einen thermalen Datenwürfel.</translation>
    </message>
    <message>
      <source>may be a non-detection, which a column 'detected' must tell</source>
      <translation>könnte ein Nichtnachweis sein, was eine Spalte 'detected' angeben muss</translation>
    </message>
    <message>
      <source>methane</source>
      <translation>Methan</translation>
    </message>
    <message>
      <source>multispectral</source>
      <translation>multispektral</translation>
    </message>
    <message>
      <source>names no file</source>
      <translation>nennt keine Datei</translation>
    </message>
    <message>
      <source>narrow is 2122 to 2488 nm. wide is 500 to 2450 nm without the water bands, and slower.</source>
      <translation>narrow ist 2122 bis 2488 nm. wide ist 500 bis 2450 nm ohne die Wasserbanden, und langsamer.</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no data or not a number</source>
      <translation>Leerwert oder keine Zahl</translation>
    </message>
    <message>
      <source>no pattern in the plume moves from frame to frame. It stands still, is too smooth or faint, or changes too much between frames</source>
      <translation>kein Muster in der Fahne bewegt sich von Bild zu Bild. Sie steht still, ist zu glatt oder zu schwach oder ändert sich zwischen den Bildern zu stark</translation>
    </message>
    <message>
      <source>no plume</source>
      <translation>keine Fahne</translation>
    </message>
    <message>
      <source>no rate</source>
      <translation>keine Rate</translation>
    </message>
    <message>
      <source>no-data set in the layer's properties</source>
      <translation>in den Layereigenschaften gesetzte Leerwerte</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>nicht gesetzt</translation>
    </message>
    <message>
      <source>numbers, with semicolons between them</source>
      <translation>Zahlen, durch Semikolons getrennt</translation>
    </message>
    <message>
      <source>one of: {words}</source>
      <translation>eines von: {words}</translation>
    </message>
    <message>
      <source>one or more rasters</source>
      <translation>ein oder mehrere Raster</translation>
    </message>
    <message>
      <source>one value, or one for each image</source>
      <translation>ein Wert oder einer je Bild</translation>
    </message>
    <message>
      <source>only {moving} of {count} features move faster than 1 m/s</source>
      <translation>nur {moving} von {count} Merkmalen bewegen sich schneller als 1 m/s</translation>
    </message>
    <message>
      <source>overpass {number}</source>
      <translation>Überflug {number}</translation>
    </message>
    <message>
      <source>parcel lifts the air at the ground until it meets its own potential temperature.</source>
      <translation>parcel hebt die Luft am Boden, bis sie auf ihre eigene potenzielle Temperatur trifft.</translation>
    </message>
    <message>
      <source>planar has eddies and no height. The others are three-dimensional, and Wind speed is theirs at 10 m. eddies and gusts have the same wind at every height. calm has 0.3 m/s, whatever Wind speed says.</source>
      <translation>planar hat Wirbel und keine Höhe. Die anderen sind dreidimensional, und die Windgeschwindigkeit gilt für 10 m. eddies und gusts haben in jeder Höhe denselben Wind. calm hat 0.3 m/s, unabhängig von der Windgeschwindigkeit.</translation>
    </message>
    <message>
      <source>plume velocity</source>
      <translation>Fahnengeschwindigkeit</translation>
    </message>
    <message>
      <source>ppb is of the dry column above this pressure.</source>
      <translation>ppb bezieht sich auf die trockene Säule über diesem Druck.</translation>
    </message>
    <message>
      <source>rejected</source>
      <translation>verworfen</translation>
    </message>
    <message>
      <source>robust finds warm and cold plumes at a known false-alarm rate. wavelet is the chain of Scafutto and Souza Filho (2018).</source>
      <translation>robust findet warme und kalte Fahnen bei bekannter Fehlalarmrate. wavelet ist die Verarbeitungskette von Scafutto und Souza Filho (2018).</translation>
    </message>
    <message>
      <source>saturated</source>
      <translation>gesättigt</translation>
    </message>
    <message>
      <source>source {number}</source>
      <translation>Quelle {number}</translation>
    </message>
    <message>
      <source>sums up the rows above it, and is no leg</source>
      <translation>fasst die Zeilen darüber zusammen und ist kein Flugabschnitt</translation>
    </message>
    <message>
      <source>the bands that its metadata lists</source>
      <translation>die in den Metadaten genannten Bänder</translation>
    </message>
    <message>
      <source>the centreline</source>
      <translation>Mittellinie</translation>
    </message>
    <message>
      <source>the connection broke</source>
      <translation>die Verbindung brach ab</translation>
    </message>
    <message>
      <source>the files' own, or 0,15,27</source>
      <translation>aus den Dateien, oder 0,15,27</translation>
    </message>
    <message>
      <source>the first frame has no features</source>
      <translation>das erste Bild hat keine Merkmale</translation>
    </message>
    <message>
      <source>the ground</source>
      <translation>den Boden</translation>
    </message>
    <message>
      <source>the header does not match the data file: it describes {expected:,} bytes, and the file has {size:,}</source>
      <translation>der Header passt nicht zur Datendatei: Er beschreibt {expected:,} Bytes, die Datei hat {size:,}</translation>
    </message>
    <message>
      <source>the id of an authentication that is stored in QGIS</source>
      <translation>die Kennung einer in QGIS gespeicherten Authentifizierung</translation>
    </message>
    <message>
      <source>the layer's own</source>
      <translation>aus dem Layer</translation>
    </message>
    <message>
      <source>the name of a field</source>
      <translation>der Name eines Feldes</translation>
    </message>
    <message>
      <source>the plume's motion is smaller than its own error</source>
      <translation>die Bewegung der Fahne ist kleiner als ihr eigener Fehler</translation>
    </message>
    <message>
      <source>the source</source>
      <translation>die Quelle</translation>
    </message>
    <message>
      <source>thermal,infrared</source>
      <translation>thermisch,Infrarot</translation>
    </message>
    <message>
      <source>this format does not hold all of the table</source>
      <translation>dieses Format fasst nicht die ganze Tabelle</translation>
    </message>
    <message>
      <source>transect {number}</source>
      <translation>Transekt {number}</translation>
    </message>
    <message>
      <source>two SWIR bands on one grid</source>
      <translation>zwei SWIR-Kanäle auf einem Gitter</translation>
    </message>
    <message>
      <source>two or more distances</source>
      <translation>zwei oder mehr Abstände</translation>
    </message>
    <message>
      <source>two or more files</source>
      <translation>zwei oder mehr Dateien</translation>
    </message>
    <message>
      <source>two quite different velocities fit about equally</source>
      <translation>zwei recht verschiedene Geschwindigkeiten passen etwa gleich gut</translation>
    </message>
    <message>
      <source>under {limit}</source>
      <translation>unter {limit}</translation>
    </message>
    <message>
      <source>up to {height:.0f} m</source>
      <translation>bis {height:.0f} m</translation>
    </message>
    <message>
      <source>water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <source>weather model,reanalysis</source>
      <translation>Wettermodell,Reanalyse</translation>
    </message>
    <message>
      <source>whole metadata</source>
      <translation>vollständige Metadaten</translation>
    </message>
    <message>
      <source>wind below 2.8 m/s</source>
      <translation>Wind unter 2.8 m/s</translation>
    </message>
    <message>
      <source>wind {n}</source>
      <translation>Wind {n}</translation>
    </message>
    <message>
      <source>wind {speed:.1f} m/s</source>
      <translation>Wind {speed:.1f} m/s</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{address} answers, but ends the connection. If the scheduler uses TLS, begin the address with tls://. Otherwise check the port.</source>
      <translation>{address} antwortet, beendet aber die Verbindung. Nutzt der Scheduler TLS, beginnen Sie die Adresse mit tls://. Prüfen Sie sonst den Port.</translation>
    </message>
    <message>
      <source>{area} has one leg, so the scatter between legs is unknown.</source>
      <translation>{area}: Es gibt nur einen Flugabschnitt, daher ist die Streuung zwischen Flugabschnitten unbekannt.</translation>
    </message>
    <message>
      <source>{area}: the legs in rows {rows} lie far above the others. They may cross a puff, or the gas of another source. Without them the rate is {rate}.</source>
      <translation>{area}: Die Flugabschnitte in den Zeilen {rows} liegen weit über den anderen. Sie kreuzen vielleicht eine Gaswolke oder das Gas einer anderen Quelle. Ohne sie beträgt die Rate {rate}.</translation>
    </message>
    <message>
      <source>{count:,} members, after Dogniaux et al. Negative rates are kept.</source>
      <translation>{count:,} Realisierungen, nach Dogniaux et al. Negative Raten bleiben erhalten.</translation>
    </message>
    <message>
      <source>{count} feature(s) lie on a plume or above the threshold</source>
      <translation>{count} Merkmal(e) liegen auf einer Fahne oder über dem Schwellenwert</translation>
    </message>
    <message>
      <source>{count} leg(s) belong to no area, and are left out.</source>
      <translation>{count} Flugabschnitt(e) gehören zu keinem Gebiet und werden ausgelassen.</translation>
    </message>
    <message>
      <source>{count} pixels look more than 80 degrees from straight down.</source>
      <translation>{count} Pixel blicken mehr als 80 Grad vom Nadir weg.</translation>
    </message>
    <message>
      <source>{count} pixels of {file} are left out: their sensitivity is unknown, or below {least:g}.</source>
      <translation>{count} Pixel von {file} entfallen: Ihre Sensitivität ist unbekannt oder unter {least:g}.</translation>
    </message>
    <message>
      <source>{count} plume(s) above {threshold:.3g} {units}; one pixel's noise is {noise:.3g}.</source>
      <translation>{count} Fahne(n) über {threshold:.3g} {units}; das Rauschen eines Pixels beträgt {noise:.3g}.</translation>
    </message>
    <message>
      <source>{count} plume(s) have no mass in their mask, and are left out.</source>
      <translation>{count} Fahne(n) haben keine Masse in ihrer Maske und werden ausgelassen.</translation>
    </message>
    <message>
      <source>{count} plumes</source>
      <translation>{count} Fahnen</translation>
    </message>
    <message>
      <source>{count} polygons are nearest to one source, and are weighed as one plume.</source>
      <translation>{count} Polygone liegen derselben Quelle am nächsten und werden als eine Fahne ausgewertet.</translation>
    </message>
    <message>
      <source>{count} values from {low:.3g} to {high:.3g}</source>
      <translation>{count} Werte von {low:.3g} bis {high:.3g}</translation>
    </message>
    <message>
      <source>{degrees}°E</source>
      <translation>{degrees}°O</translation>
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
      <translation>{degrees}°W</translation>
    </message>
    <message>
      <source>{detections} with a plume, {clear} without. Not counted: {doubtful} doubtful, {failed} cloudy or failed</source>
      <translation>{detections} mit Fahne, {clear} ohne. Nicht gezählt: {doubtful} zweifelhaft, {failed} bewölkt oder fehlgeschlagen</translation>
    </message>
    <message>
      <source>{file} cannot serve as the signature: {cause}. Give JCAMP-DX as NIST does, HITRAN lines, or two columns headed cm-1, um or nm, and absorbance or transmittance.</source>
      <translation>{file} eignet sich nicht als Signatur: {cause}. Geben Sie JCAMP-DX wie beim NIST an, HITRAN-Linien oder zwei Spalten mit den Überschriften cm-1, um oder nm und absorbance oder transmittance.</translation>
    </message>
    <message>
      <source>{file} cannot serve as the target: {cause}. Give wavelength in nm, and d ln L per ppm m or per 100 000 ppm m.</source>
      <translation>{file} eignet sich nicht als Zielspektrum: {cause}. Geben Sie die Wellenlänge in nm und d ln L pro ppm m oder pro 100 000 ppm m an.</translation>
    </message>
    <message>
      <source>{file} cannot take a layer by name. Leave the name out, or use a GeoPackage.</source>
      <translation>{file} kann keinen benannten Layer aufnehmen. Lassen Sie den Namen weg oder verwenden Sie ein GeoPackage.</translation>
    </message>
    <message>
      <source>{file} claims more than {bands} bands, {side} lines or samples, or a billion pixels. Check its header, or cut it into parts.</source>
      <translation>{file} gibt mehr als {bands} Kanäle, {side} Zeilen oder Spalten oder eine Milliarde Pixel an. Prüfen Sie den Header oder teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <source>{file} comes without the sun's angle, so the air mass is taken as {air_mass:.2f}. Under a low sun that overstates the methane: set SOLAR_ZENITH.</source>
      <translation>{file} enthält keinen Sonnenwinkel, daher wird die Luftmasse mit {air_mass:.2f} angenommen. Bei tiefer Sonne überschätzt das das Methan: Setzen Sie SOLAR_ZENITH.</translation>
    </message>
    <message>
      <source>{file} does not cover all of the swath: {count} pixels fall on its no-data.</source>
      <translation>{file} deckt nicht den ganzen Streifen ab: {count} Pixel fallen auf Leerwerte.</translation>
    </message>
    <message>
      <source>{file} does not cover all the {minutes:.0f} min that the gas has travelled, so a turn of the wind may go unseen.</source>
      <translation>{file} deckt nicht die ganzen {minutes:.0f} min ab, die das Gas unterwegs war; eine Winddrehung kann daher unbemerkt bleiben.</translation>
    </message>
    <message>
      <source>{file} does not cover the swath, for example at longitude {lon:.5f}, latitude {lat:.5f}. Give a larger DEM. Check its CRS, and that the navigation is in degrees.</source>
      <translation>{file} deckt den Streifen nicht ab, zum Beispiel bei Länge {lon:.5f}, Breite {lat:.5f}. Geben Sie ein größeres DHM an. Prüfen Sie sein KBS und ob die Navigation in Grad vorliegt.</translation>
    </message>
    <message>
      <source>{file} does not exist. Check the path.</source>
      <translation>{file} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <source>{file} does not fit on a map in this CRS at this pixel size. Choose a CRS that suits the place or a larger pixel, and check the file for stray positions.</source>
      <translation>{file} passt in diesem KBS bei dieser Pixelgröße nicht auf eine Karte. Wählen Sie ein zum Ort passendes KBS oder größere Pixel, und prüfen Sie die Datei auf Ausreißer in den Positionen.</translation>
    </message>
    <message>
      <source>{file} does not overlap the area asked for. Check it, and each CRS.</source>
      <translation>{file} überlappt das angeforderte Gebiet nicht. Prüfen Sie es und jedes KBS.</translation>
    </message>
    <message>
      <source>{file} does not overlap the frames before it, starting with {first}. Give views of the same ground, and check each one's CRS.</source>
      <translation>{file} überlappt die vorigen Bilder ab {first} nicht. Geben Sie Ansichten desselben Geländes an und prüfen Sie jeweils das KBS.</translation>
    </message>
    <message>
      <source>{file} does not put the aircraft above the ground. Give both in metres above sea level.</source>
      <translation>Laut {file} liegt das Flugzeug nicht über dem Gelände. Geben Sie beide Höhen in Metern über dem Meeresspiegel an.</translation>
    </message>
    <message>
      <source>{file} does not say when each line was seen. Give Navigation with times in it.</source>
      <translation>{file} gibt nicht an, wann jede Zeile aufgenommen wurde. Geben Sie eine Navigation mit Zeiten an.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, and cannot be matched to those of {map}. Put it on the map with Orthorectify.</source>
      <translation>{file} gibt die Lage seiner Pixel nicht an und lässt sich denen von {map} nicht zuordnen. Bringen Sie es mit „Orthorektifizieren“ auf die Karte.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so it cannot be put on the map. Put its GLT or LOC file beside it. Or run the matched filter without MAPPED, and geolocate the result.</source>
      <translation>{file} gibt nicht an, wo die Pixel liegen, und lässt sich daher nicht auf die Karte bringen. Legen Sie die GLT- oder LOC-Datei daneben. Oder führen Sie den Matched Filter ohne MAPPED aus und verorten Sie das Ergebnis.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the copy is not on the map. Put its GLT or LOC file beside it, or assign a CRS.</source>
      <translation>{file} gibt die Lage der Pixel nicht an, daher ist die Kopie nicht georeferenziert. Legen Sie die GLT- oder LOC-Datei daneben oder weisen Sie ein KBS zu.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie, so the result is not on the map. Put its GLT or LOC file beside it, or geolocate it.</source>
      <translation>{file} gibt nicht an, wo die Pixel liegen, daher liegt das Ergebnis nicht auf der Karte. Legen Sie die GLT- oder LOC-Datei daneben oder georeferenzieren Sie es.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie. It has the size of {map}, so it is taken to have the same pixels.</source>
      <translation>{file} gibt die Lage seiner Pixel nicht an. Es hat die Größe von {map}, daher gelten die Pixel als dieselben.</translation>
    </message>
    <message>
      <source>{file} does not say where its pixels lie. Set Location to the output of Geolocate or to the product that it came from, or set GLT.</source>
      <translation>{file} gibt die Lage der Pixel nicht an. Setzen Sie „Verortung“ auf die Ausgabe von „Fluglinie verorten“ oder auf das Ursprungsprodukt, oder setzen Sie „GLT“.</translation>
    </message>
    <message>
      <source>{file} does not say where the ground is, so it is taken at sea level. On high ground that is wrong: give the single-level file as Surface.</source>
      <translation>{file} gibt die Geländehöhe nicht an, daher wird Meereshöhe angenommen. In hohem Gelände ist das falsch: Geben Sie die Single-Level-Datei als „Bodendatei“ an.</translation>
    </message>
    <message>
      <source>{file} does not say whether its counts hold Sentinel-2's offset of 1000, which would hide most of the methane. Set Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones. Of Landsat, give the product itself.</source>
      <translation>{file} gibt nicht an, ob die Zählwerte den Sentinel-2-Offset von 1000 enthalten, der das meiste Methan verbergen würde. Setzen Sie den Reflektanz-Offset ab Baseline 04.00 auf -1000, für ältere und die harmonisierten Produkte der Earth Engine auf 0. Geben Sie bei Landsat das Produkt selbst an.</translation>
    </message>
    <message>
      <source>{file} does not say whether latitude or longitude comes first. Name its bands in its header.</source>
      <translation>{file} gibt nicht an, ob Breite oder Länge zuerst kommt. Benennen Sie die Bänder im Header.</translation>
    </message>
    <message>
      <source>{file} does not say which air its {units} refer to, and the site's air in {weather} is not the one assumed. If its producer meant the site's, the rate is off by {excess:+.0f} %: then set {settings}.</source>
      <translation>{file} gibt nicht an, auf welche Luft sich {units} bezieht, und die Luft am Standort in {weather} ist nicht die angenommene. Meinte der Hersteller die des Standorts, weicht die Rate um {excess:+.0f} % ab: Setzen Sie dann {settings}.</translation>
    </message>
    <message>
      <source>{file} does not state its units. Set Units, for example to ppm m.</source>
      <translation>{file} gibt keine Einheit an. Setzen Sie „Einheit“, zum Beispiel auf ppm m.</translation>
    </message>
    <message>
      <source>{file} does not state the height of its wind, so it is used as it is. If it is a mast's, give the height.</source>
      <translation>{file} gibt die Höhe des Windes nicht an, daher wird er unverändert verwendet. Stammt er von einem Mast, geben Sie die Höhe an.</translation>
    </message>
    <message>
      <source>{file} does not state the unit of source_rate. Give the file as it was downloaded, with its own column names.</source>
      <translation>{file} nennt die Einheit von source_rate nicht. Geben Sie die Datei wie heruntergeladen an, mit ihren eigenen Spaltennamen.</translation>
    </message>
    <message>
      <source>{file} does not state the units of {field}. Set Units, for example to percent.</source>
      <translation>{file} gibt die Einheit von {field} nicht an. Setzen Sie „Einheit“, zum Beispiel auf percent.</translation>
    </message>
    <message>
      <source>{file} does not state when it was acquired.</source>
      <translation>{file} gibt keine Aufnahmezeit an.</translation>
    </message>
    <message>
      <source>{file} ends at {end:.0f} nm, so it is a reflective cube and not a thermal one. Use the matched filter. If those are cm-1, say so in its header.</source>
      <translation>{file} endet bei {end:.0f} nm, ist also ein reflektiver und kein thermaler Datenwürfel. Verwenden Sie den Matched Filter. Falls es cm-1 sind, geben Sie das im Header an.</translation>
    </message>
    <message>
      <source>{file} gives different winds for the same time. If they are of several stations or heights, add a column 'station' or 'height'.</source>
      <translation>{file} nennt verschiedene Winde für dieselbe Zeit. Stammen sie von mehreren Stationen oder Höhen, ergänzen Sie eine Spalte 'station' oder 'height'.</translation>
    </message>
    <message>
      <source>{file} gives the column '{column}' several units: {units}. Keep the right one.</source>
      <translation>{file} nennt für die Spalte '{column}' mehrere Einheiten: {units}. Behalten Sie die richtige.</translation>
    </message>
    <message>
      <source>{file} gives the speed without a direction.</source>
      <translation>{file} gibt die Geschwindigkeit ohne Richtung an.</translation>
    </message>
    <message>
      <source>{file} has a CRS but no position or pixel size. Georeference it first.</source>
      <translation>{file} hat ein KBS, aber keine Lage oder Pixelgröße. Georeferenzieren Sie die Datei zuerst.</translation>
    </message>
    <message>
      <source>{file} has a dead calm there and then. Check it, or type a wind.</source>
      <translation>{file} zeigt dort zu dieser Zeit Windstille. Prüfen Sie die Datei oder geben Sie einen Wind ein.</translation>
    </message>
    <message>
      <source>{file} has areas of exact zeros, which are taken as no-data.</source>
      <translation>{file} enthält Flächen aus exakten Nullen, die als Leerwerte gelten.</translation>
    </message>
    <message>
      <source>{file} has lines from {low:.1f} to {high:.1f} nm. Choose a range within that, of 10 to a million steps.</source>
      <translation>{file} hat Linien von {low:.1f} bis {high:.1f} nm. Wählen Sie darin einen Bereich mit 10 bis zu einer Million Schritten.</translation>
    </message>
    <message>
      <source>{file} has no CH4SENS file beside it, so it is not divided by its sensitivity. Over dark ground that gives too little methane. Put that file there, with the rest of its name alike, or set Sensitivity.</source>
      <translation>Neben {file} liegt keine CH4SENS-Datei, daher wird nicht durch die Sensitivität geteilt. Über dunklem Boden ergibt das zu wenig Methan. Legen Sie die Datei mit sonst gleichem Namen dorthin, oder setzen Sie „Sensitivität“.</translation>
    </message>
    <message>
      <source>{file} has no CRS, so the size of its pixels on the ground is unknown. Assign one, for example with 'Assign projection'.</source>
      <translation>{file} hat kein KBS, daher ist die Pixelgröße am Boden unbekannt. Weisen Sie eines zu, zum Beispiel mit 'Projektion zuweisen'.</translation>
    </message>
    <message>
      <source>{file} has no CRS. Assign one first.</source>
      <translation>{file} hat kein KBS. Weisen Sie zuerst eines zu.</translation>
    </message>
    <message>
      <source>{file} has no background pixels around the plume on which to measure the noise. The noise term assumes independent pixels of {sigma:.3g} {units}, and is probably too small. To measure it, give a wider scene and the plume's outline.</source>
      <translation>{file} hat um die Fahne keine Hintergrundpixel, an denen sich das Rauschen messen ließe. Der Rauschterm nimmt unabhängige Pixel mit {sigma:.3g} {units} an und ist wahrscheinlich zu klein. Um ihn zu messen, geben Sie eine größere Szene und den Umriss der Fahne an.</translation>
    </message>
    <message>
      <source>{file} has no background to measure. Set Background shift.</source>
      <translation>{file} hat keinen messbaren Hintergrund. Setzen Sie „Hintergrundverschiebung“.</translation>
    </message>
    <message>
      <source>{file} has no band in that range. Choose one within {low:.0f} to {high:.0f} nm.</source>
      <translation>{file} hat keinen Kanal in diesem Bereich. Wählen Sie einen innerhalb von {low:.0f} bis {high:.0f} nm.</translation>
    </message>
    <message>
      <source>{file} has no boundary-layer height, so the parcel method gives it.</source>
      <translation>{file} enthält keine Grenzschichthöhe, daher wird sie mit der Paketmethode bestimmt.</translation>
    </message>
    <message>
      <source>{file} has no clear ground at or near the source to try plumes on. Check the source's position, or give a wider scene.</source>
      <translation>{file} hat an oder nahe der Quelle keinen ungestörten Boden, auf dem sich Fahnen erproben lassen. Prüfen Sie die Position der Quelle oder geben Sie eine größere Szene an.</translation>
    </message>
    <message>
      <source>{file} has no clear ground beside the plume. Give a wider scene.</source>
      <translation>{file} hat keinen fahnenfreien Boden neben der Fahne. Geben Sie eine größere Szene an.</translation>
    </message>
    <message>
      <source>{file} has no column 'time', so line times and a clock offset cannot be used. Add that column, or give one row for each line and neither of those.</source>
      <translation>{file} hat keine Spalte 'time', daher sind Zeilenzeiten und Zeitversatz nicht verwendbar. Ergänzen Sie diese Spalte, oder geben Sie einen Eintrag je Bildzeile und keines von beiden an.</translation>
    </message>
    <message>
      <source>{file} has no column err_{term}, so that term is left out.</source>
      <translation>{file} hat keine Spalte err_{term}, daher wird dieser Term ausgelassen.</translation>
    </message>
    <message>
      <source>{file} has no column for: {missing}. Give it a header line with: {all}.</source>
      <translation>{file} hat keine Spalte für: {missing}. Ergänzen Sie eine Kopfzeile mit: {all}.</translation>
    </message>
    <message>
      <source>{file} has no pixel with a qa_value above 0.5 here. Choose another overpass.</source>
      <translation>{file} hat hier kein Pixel mit einem qa_value über 0.5. Wählen Sie einen anderen Überflug.</translation>
    </message>
    <message>
      <source>{file} has no whole row. Check it.</source>
      <translation>{file} hat keine vollständige Zeile. Prüfen Sie die Datei.</translation>
    </message>
    <message>
      <source>{file} has no whole spectrum above zero in the two windows. Check it for dead bands, and list them in 'bbl'.</source>
      <translation>{file} hat in den beiden Fenstern kein vollständiges Spektrum über null. Prüfen Sie die Datei auf defekte Kanäle und führen Sie diese in 'bbl' auf.</translation>
    </message>
    <message>
      <source>{file} has no {side} of its own, so the retrieval's uncertainty is not known.</source>
      <translation>{file} hat keine eigene Datei {side}, daher ist die Unsicherheit der Auswertung unbekannt.</translation>
    </message>
    <message>
      <source>{file} has that time of day more than once. Give dates, both in the file and in Time.</source>
      <translation>{file} enthält diese Uhrzeit mehrmals. Geben Sie das Datum an, in der Datei und unter Zeit.</translation>
    </message>
    <message>
      <source>{file} has the sun at {sun:.0f} and the sensor at {view:.0f} degrees from the zenith, beyond the limit of {limit:.0f}. If that is wrong, set SOLAR_ZENITH and VIEW_ZENITH.</source>
      <translation>In {file} steht die Sonne {sun:.0f} und der Sensor {view:.0f} Grad vom Zenit, jenseits der Grenze von {limit:.0f}. Ist das falsch, setzen Sie SOLAR_ZENITH und VIEW_ZENITH.</translation>
    </message>
    <message>
      <source>{file} has the target's own time, so any plume cancels.</source>
      <translation>{file} hat dieselbe Zeit wie die Zielszene, daher hebt sich jede Fahne auf.</translation>
    </message>
    <message>
      <source>{file} has too few methane bands: its bands span {low:.0f} to {high:.0f} nm, and {count} lie in the window. The filter needs {fewest} that take in 2200 to 2420 nm or 1620 to 1700 nm. Give the SWIR radiance, or widen the window.</source>
      <translation>{file} hat zu wenige Methankanäle: Die Kanäle reichen von {low:.0f} bis {high:.0f} nm, und {count} liegen im Fenster. Der Filter braucht {fewest}, die 2200 bis 2420 nm oder 1620 bis 1700 nm einschließen. Geben Sie die SWIR-Strahldichte an oder erweitern Sie das Fenster.</translation>
    </message>
    <message>
      <source>{file} has too few pixels between its thresholds, and is left out.</source>
      <translation>{file} hat zu wenige Pixel zwischen den Schwellenwerten und wird ausgelassen.</translation>
    </message>
    <message>
      <source>{file} has too few pixels to learn its background from. Give at least {count}.</source>
      <translation>{file} hat zu wenige Pixel, um den Hintergrund zu schätzen. Geben Sie mindestens {count} an.</translation>
    </message>
    <message>
      <source>{file} has too few plumes. Give at least {count}, over a range of winds.</source>
      <translation>{file} hat zu wenige Fahnen. Geben Sie mindestens {count} an, bei verschiedenen Winden.</translation>
    </message>
    <message>
      <source>{file} has too many pixels for one plume. Set Plume or Area.</source>
      <translation>{file} hat zu viele Pixel für eine Fahne. Setzen Sie „Fahne“ oder „Gebiet“.</translation>
    </message>
    <message>
      <source>{file} has two columns that could be meant: '{first}' and '{second}'.</source>
      <translation>{file} hat zwei Spalten, die gemeint sein könnten: '{first}' und '{second}'.</translation>
    </message>
    <message>
      <source>{file} has under 8 working bands in the MWIR or the LWIR. Give a hyperspectral cube.</source>
      <translation>{file} hat weniger als 8 funktionierende Kanäle im MWIR oder LWIR. Geben Sie einen hyperspektralen Datenwürfel an.</translation>
    </message>
    <message>
      <source>{file} has wind from {low:g} to {high:g} m, which stands in for {wanted:g} m.</source>
      <translation>{file} enthält Wind von {low:g} bis {high:g} m, der ersatzweise für {wanted:g} m gilt.</translation>
    </message>
    <message>
      <source>{file} has {count:,} pixels, above the limit of {limit:,}. Clip it to the area of interest.</source>
      <translation>{file} hat {count:,} Pixel, mehr als die Grenze von {limit:,}. Schneiden Sie die Datei auf das Untersuchungsgebiet zu.</translation>
    </message>
    <message>
      <source>{file} has {count} band(s). Set Band to the one with the methane column.</source>
      <translation>{file} hat {count} Kanal/Kanäle. Setzen Sie „Kanal“ auf den mit der Methansäule.</translation>
    </message>
    <message>
      <source>{file} has {count} bands, and their names do not tell which is the {what}. Give a raster of that band alone.</source>
      <translation>{file} hat {count} Kanäle, und ihre Namen verraten nicht, welcher {what} ist. Geben Sie ein Raster mit nur diesem Kanal an.</translation>
    </message>
    <message>
      <source>{file} holds a list of points, which PlumeFlux does not read as a grid. Save one point as a table, or download a grid.</source>
      <translation>{file} enthält eine Punktliste, die PlumeFlux nicht als Gitter liest. Speichern Sie einen Punkt als Tabelle oder laden Sie ein Gitter herunter.</translation>
    </message>
    <message>
      <source>{file} holds fill values ({value:g}) that it does not declare. They are taken as no-data.</source>
      <translation>{file} enthält nicht deklarierte Füllwerte ({value:g}). Sie gelten als Leerwerte.</translation>
    </message>
    <message>
      <source>{file} holds many negative values, so it is not a standard deviation. Give the map's uncertainty.</source>
      <translation>{file} enthält viele negative Werte und ist daher keine Standardabweichung. Geben Sie die Unsicherheit der Karte an.</translation>
    </message>
    <message>
      <source>{file} holds no gusts. Give a table from an anemometer or a lidar.</source>
      <translation>{file} enthält keine Böen. Geben Sie eine Tabelle von einem Anemometer oder Lidar an.</translation>
    </message>
    <message>
      <source>{file} holds no pixel times for its frame (its units are '{units}'). Give seconds, over the same ground as the frame.</source>
      <translation>{file} enthält keine Pixelzeiten für das zugehörige Bild (die Einheit ist '{units}'). Geben Sie Sekunden an, über demselben Gelände wie das Bild.</translation>
    </message>
    <message>
      <source>{file} holds no product that PlumeFlux reads from an archive. Unpack it, and give the product inside.</source>
      <translation>{file} enthält kein Produkt, das PlumeFlux aus einem Archiv liest. Entpacken Sie es und geben Sie das Produkt darin an.</translation>
    </message>
    <message>
      <source>{file} holds no row for methane. Give one whose gas is CH4.</source>
      <translation>{file} enthält keine Zeile für Methan. Geben Sie eine Datei an, deren Gas CH4 ist.</translation>
    </message>
    <message>
      <source>{file} holds no table with rows in it. Save it as CSV or plain text.</source>
      <translation>{file} enthält keine Tabelle mit Zeilen. Speichern Sie die Datei als CSV oder reinen Text.</translation>
    </message>
    <message>
      <source>{file} holds no valid positions. Give latitude and longitude in degrees, and check that they are not swapped.</source>
      <translation>{file} enthält keine gültigen Positionen. Geben Sie Breite und Länge in Grad an und prüfen Sie, ob sie vertauscht sind.</translation>
    </message>
    <message>
      <source>{file} holds only no-data in the area asked for. Check its no-data value and the area.</source>
      <translation>{file} enthält im angeforderten Gebiet nur Leerwerte. Prüfen Sie den Leerwert und das Gebiet.</translation>
    </message>
    <message>
      <source>{file} holds raw counts (median {median:.0f}), not reflectance from 0 to 1. Give the product itself. Or for Sentinel-2 set Reflectance scale to 0.0001, and Reflectance offset to -1000 for baseline 04.00 or later, or to 0 for older products and Earth Engine's harmonized ones.</source>
      <translation>{file} enthält rohe Zählwerte (Median {median:.0f}), keine Reflektanz von 0 bis 1. Geben Sie das Produkt selbst an. Oder setzen Sie für Sentinel-2 den Reflektanzfaktor auf 0.0001 und den Reflektanz-Offset ab Baseline 04.00 auf -1000, für ältere und die harmonisierten Produkte der Earth Engine auf 0.</translation>
    </message>
    <message>
      <source>{file} holds several tables. Unpack it, and give one.</source>
      <translation>{file} enthält mehrere Tabellen. Entpacken Sie die Datei und geben Sie eine an.</translation>
    </message>
    <message>
      <source>{file} holds several variables. Give the one with the methane column: {names}.</source>
      <translation>{file} enthält mehrere Variablen. Geben Sie die mit der Methansäule an: {names}.</translation>
    </message>
    <message>
      <source>{file} holds the whole column and not an enhancement. To weigh a plume, give a Background.</source>
      <translation>{file} enthält die ganze Säule und keine Erhöhung. Geben Sie zum Wiegen einer Fahne einen Hintergrund an.</translation>
    </message>
    <message>
      <source>{file} holds the winds of these stations: {names}. Choose one as Wind station (WIND_STATION).</source>
      <translation>{file} enthält die Winde dieser Stationen: {names}. Wählen Sie eine als Windstation (WIND_STATION).</translation>
    </message>
    <message>
      <source>{file} holds {count} plumes from {publisher}, of which {unrated} have no rate.</source>
      <translation>{file} enthält {count} Fahnen von {publisher}, davon {unrated} ohne Rate.</translation>
    </message>
    <message>
      <source>{file} holds {count} products. Give one of them.</source>
      <translation>{file} enthält {count} Produkte. Geben Sie eines davon an.</translation>
    </message>
    <message>
      <source>{file} holds {what}, which PlumeFlux does not read. Give level 1 radiance or a methane map.</source>
      <translation>{file} enthält {what}, was PlumeFlux nicht liest. Geben Sie Level-1-Strahldichte oder eine Methankarte an.</translation>
    </message>
    <message>
      <source>{file} is Level-2 surface reflectance. Its atmospheric correction rescales each band for an assumed atmosphere, pixel by pixel, which can bend the ratio that shows methane. The tables are for the top of the atmosphere: prefer Level 1.</source>
      <translation>{file} ist Level-2-Oberflächenreflektanz. Die Atmosphärenkorrektur skaliert jeden Kanal Pixel für Pixel für eine angenommene Atmosphäre, was das Verhältnis verfälschen kann, das Methan anzeigt. Die Tabellen gelten für den Oberrand der Atmosphäre: Bevorzugen Sie Level 1.</translation>
    </message>
    <message>
      <source>{file} is a folder, or is named for two outputs. Give each output a file of its own.</source>
      <translation>{file} ist ein Ordner oder für zwei Ausgaben angegeben. Geben Sie jeder Ausgabe eine eigene Datei.</translation>
    </message>
    <message>
      <source>{file} is a header with no data file beside it. Keep the two together.</source>
      <translation>{file} ist ein Header ohne Datendatei daneben. Halten Sie beide zusammen.</translation>
    </message>
    <message>
      <source>{file} is a model's grid. Give Source, and Time with its date.</source>
      <translation>{file} ist ein Modellgitter. Geben Sie „Quelle“ und „Zeit“ mit Datum an.</translation>
    </message>
    <message>
      <source>{file} is a picture with no stated scale: its values are shades or colours, not amounts of methane. For a rate, get the map that it was made from.</source>
      <translation>{file} ist ein Bild ohne angegebene Skala: Seine Werte sind Graustufen oder Farben, keine Methanmengen. Besorgen Sie für eine Rate die Karte, aus der es erstellt wurde.</translation>
    </message>
    <message>
      <source>{file} is a swath and not yet a map. Run 'Import a product' on it first.</source>
      <translation>{file} ist ein Aufnahmestreifen und noch keine Karte. Führen Sie zuerst 'Produkt importieren' aus.</translation>
    </message>
    <message>
      <source>{file} is a table or a vector layer. Give a raster here.</source>
      <translation>{file} ist eine Tabelle oder ein Vektorlayer. Geben Sie hier ein Raster an.</translation>
    </message>
    <message>
      <source>{file} is all cloud here. Choose another date, or switch Mask cloud off if the mask has taken bright ground for cloud.</source>
      <translation>{file} ist hier ganz bewölkt. Wählen Sie ein anderes Datum oder schalten Sie „Wolken maskieren“ ab, falls die Maske hellen Boden für Wolken gehalten hat.</translation>
    </message>
    <message>
      <source>{file} is already cut to a plume, so its outline is the mask.</source>
      <translation>{file} ist bereits auf eine Fahne zugeschnitten, daher ist ihr Umriss die Maske.</translation>
    </message>
    <message>
      <source>{file} is an ICARTT file, but {where} is cut short or damaged. Download it again.</source>
      <translation>{file} ist eine ICARTT-Datei, aber {where} ist abgeschnitten oder beschädigt. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
      <source>{file} is an input, and an output could overwrite what is read from it. Choose another file, or name a new layer, as in {file}|layername=results.</source>
      <translation>{file} ist eine Eingabe, und eine Ausgabe könnte das daraus Gelesene überschreiben. Wählen Sie eine andere Datei oder nennen Sie einen neuen Layer, etwa {file}|layername=results.</translation>
    </message>
    <message>
      <source>{file} is an input, or a part of one, and an output would overwrite it. Give the output another name.</source>
      <translation>{file} ist eine Eingabe oder Teil einer Eingabe und würde von einer Ausgabe überschrieben. Geben Sie der Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
      <source>{file} is compensated already, so Atmosphere is not used.</source>
      <translation>{file} ist bereits kompensiert, daher wird Atmosphäre nicht verwendet.</translation>
    </message>
    <message>
      <source>{file} is divided by the sensitivity in {other}.</source>
      <translation>{file} wird durch die Sensitivität in {other} geteilt.</translation>
    </message>
    <message>
      <source>{file} is from another mission than the target, or has another sun or view. Less of the ground will cancel.</source>
      <translation>{file} stammt von einer anderen Mission als die Zielszene oder hat einen anderen Sonnenstand oder Blickwinkel. Das Bodensignal hebt sich weniger gut auf.</translation>
    </message>
    <message>
      <source>{file} is from another overpass than {map}. Give the product that the map was retrieved from, or leave Radiance out.</source>
      <translation>{file} stammt von einem anderen Überflug als {map}. Geben Sie das Produkt an, aus dem die Karte gewonnen wurde, oder lassen Sie „Strahldichte“ leer.</translation>
    </message>
    <message>
      <source>{file} is from this failed run. Delete it.</source>
      <translation>{file} stammt aus diesem fehlgeschlagenen Lauf. Löschen Sie die Datei.</translation>
    </message>
    <message>
      <source>{file} is from {own}, so Sensor is ignored.</source>
      <translation>{file} stammt von {own}, daher wird „Sensor“ ignoriert.</translation>
    </message>
    <message>
      <source>{file} is from {satellite}. Give Landsat 8 or 9.</source>
      <translation>{file} stammt von {satellite}. Geben Sie Landsat 8 oder 9 an.</translation>
    </message>
    <message>
      <source>{file} is moved {east:.1f} m east and {north:.1f} m north.</source>
      <translation>{file} wird um {east:.1f} m nach Osten und {north:.1f} m nach Norden verschoben.</translation>
    </message>
    <message>
      <source>{file} is no Sentinel-2 or Landsat product. Give the folder, zip or tar as it was downloaded, or give layers as SWIR1 and SWIR2.</source>
      <translation>{file} ist kein Sentinel-2- oder Landsat-Produkt. Geben Sie den Ordner, die zip- oder tar-Datei wie heruntergeladen an, oder Layer als SWIR1 und SWIR2.</translation>
    </message>
    <message>
      <source>{file} is not Unicode, so code page 1252 is assumed. If names look wrong, save it as UTF-8.</source>
      <translation>{file} ist nicht in Unicode, daher wird Codepage 1252 angenommen. Sehen Namen falsch aus, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <source>{file} is not a GLT for {image}. That is a georeferenced raster of two bands: the sample (1 to {samples}) and the line (1 to {lines}).</source>
      <translation>{file} ist keine GLT für {image}. Diese ist ein georeferenziertes Raster mit zwei Kanälen: Spalte (1 bis {samples}) und Zeile (1 bis {lines}).</translation>
    </message>
    <message>
      <source>{file} is not a campaign's journal. Choose another Journal.</source>
      <translation>{file} ist kein Journal einer Kampagne. Wählen Sie ein anderes Journal.</translation>
    </message>
    <message>
      <source>{file} is not a kind of raster that PlumeFlux reads. Give the image itself, with its header if it has one, or export it as GeoTIFF.</source>
      <translation>{file} ist keine Rasterart, die PlumeFlux liest. Geben Sie das Bild selbst an, gegebenenfalls mit seinem Header, oder exportieren Sie es als GeoTIFF.</translation>
    </message>
    <message>
      <source>{file} is not a list of plumes from any of: {names}. Give the file as it was downloaded, with its own column names.</source>
      <translation>{file} ist keine Fahnenliste von: {names}. Geben Sie die Datei wie heruntergeladen an, mit ihren eigenen Spaltennamen.</translation>
    </message>
    <message>
      <source>{file} is not a product that PlumeFlux knows. Export its radiance as ENVI or GeoTIFF, with wavelengths.</source>
      <translation>{file} ist kein Produkt, das PlumeFlux kennt. Exportieren Sie die Strahldichte als ENVI oder GeoTIFF, mit Wellenlängen.</translation>
    </message>
    <message>
      <source>{file} is not a profile of the atmosphere. Give altitude in m above sea level, pressure in hPa that falls with it, and temperature in K.</source>
      <translation>{file} ist kein Atmosphärenprofil. Geben Sie altitude in m über dem Meeresspiegel, pressure in hPa (mit der Höhe fallend) und temperature in K an.</translation>
    </message>
    <message>
      <source>{file} is not a sensitivity, which has no units and lies around 1. Give the map's own, such as EMIT's CH4SENS.</source>
      <translation>{file} ist keine Sensitivität: Diese hat keine Einheit und liegt um 1. Geben Sie die der Karte an, etwa CH4SENS von EMIT.</translation>
    </message>
    <message>
      <source>{file} is not a table of cross-sections that this version can read. Build it again.</source>
      <translation>{file} ist keine Tabelle von Absorptionsquerschnitten, die diese Version lesen kann. Berechnen Sie sie neu.</translation>
    </message>
    <message>
      <source>{file} is not a whole SBET file of 136-byte records. Export or download it again.</source>
      <translation>{file} ist keine vollständige SBET-Datei aus Datensätzen zu 136 Bytes. Exportieren oder laden Sie sie erneut.</translation>
    </message>
    <message>
      <source>{file} is not an ordinary file. Give a path in a folder on a disk.</source>
      <translation>{file} ist keine gewöhnliche Datei. Geben Sie einen Pfad in einem Ordner auf einem Datenträger an.</translation>
    </message>
    <message>
      <source>{file} is not an overpass that this version can read. Run Monte Carlo again.</source>
      <translation>{file} ist kein Überflug, den diese Version lesen kann. Führen Sie „Rate per Monte Carlo“ erneut aus.</translation>
    </message>
    <message>
      <source>{file} is not divided by {other}: PlumeFlux's matched filter has divided its maps already.</source>
      <translation>{file} wird nicht durch {other} geteilt: Der Matched Filter von PlumeFlux hat seine Karten schon geteilt.</translation>
    </message>
    <message>
      <source>{file} is not on a map, so the DEM must have its size. Or give Location.</source>
      <translation>{file} ist nicht georeferenziert, daher muss das DHM dieselbe Größe haben. Oder geben Sie „Verortung“ an.</translation>
    </message>
    <message>
      <source>{file} is not the location of {image}: that needs bands of longitude and latitude, {lines} lines by {samples} samples. Run Geolocate on the image.</source>
      <translation>{file} ist nicht die Verortung von {image}: Diese braucht Kanäle für Länge und Breite, mit {lines} Zeilen zu {samples} Spalten. Führen Sie „Fluglinie verorten“ für das Bild aus.</translation>
    </message>
    <message>
      <source>{file} is not the size of {image}. Give the uncertainty of that same image.</source>
      <translation>{file} hat nicht die Größe von {image}. Geben Sie die Unsicherheit genau dieses Bildes an.</translation>
    </message>
    <message>
      <source>{file} is not the size that its metadata states. Its positions are right only if it still begins at the first line and sample.</source>
      <translation>{file} hat nicht die in den Metadaten genannte Größe. Die Positionen stimmen nur, wenn es noch mit der ersten Zeile und Spalte beginnt.</translation>
    </message>
    <message>
      <source>{file} is on HRRR's grid but lacks HRRR's flag for winds along that grid, which GDAL drops. They are still turned to true north. If that was done before, give the original file.</source>
      <translation>{file} liegt auf dem HRRR-Gitter, doch es fehlt das HRRR-Flag für gitterbezogene Winde, das GDAL verwirft. Sie werden dennoch auf geografisch Nord gedreht. Ist das schon geschehen, geben Sie die Originaldatei an.</translation>
    </message>
    <message>
      <source>{file} is on a map and has no GLT beside it, so its columns may not be the detector's.</source>
      <translation>{file} ist georeferenziert und hat keine GLT daneben, daher sind die Spalten vielleicht nicht die des Detektors.</translation>
    </message>
    <message>
      <source>{file} is read as {sensor}: {lines} lines of {samples} samples.</source>
      <translation>{file} wird als {sensor} gelesen: {lines} Zeilen zu {samples} Spalten.</translation>
    </message>
    <message>
      <source>{file} is sunlit in the MWIR, where the thermal contrast does not give the column. Leave the column out, or use the LWIR.</source>
      <translation>{file} ist im MWIR sonnenbeschienen, wo der thermische Kontrast die Säule nicht liefert. Lassen Sie die Säule weg oder verwenden Sie das LWIR.</translation>
    </message>
    <message>
      <source>{file} is taken to be in {units}.</source>
      <translation>Für {file} wird die Einheit {units} angenommen.</translation>
    </message>
    <message>
      <source>{file} is too dark to hold an offset of 1000.</source>
      <translation>{file} ist zu dunkel, um einen Offset von 1000 zu enthalten.</translation>
    </message>
    <message>
      <source>{file} is too fine for a swath this wide. Resample it to about the size of the image's pixels.</source>
      <translation>{file} ist für einen so breiten Streifen zu fein. Tasten Sie es etwa auf die Pixelgröße des Bildes neu ab.</translation>
    </message>
    <message>
      <source>{file} is too large to take whole. Set Area.</source>
      <translation>{file} ist zu groß, um ganz verarbeitet zu werden. Setzen Sie „Gebiet“.</translation>
    </message>
    <message>
      <source>{file} is too uniform or too small for in-scene compensation, which needs 100 pixels and dark surfaces at different temperatures. Give a larger part of the flight line.</source>
      <translation>{file} ist zu gleichförmig oder zu klein für die szenenbasierte Korrektur, die 100 Pixel und dunkle Oberflächen mit verschiedenen Temperaturen braucht. Geben Sie einen größeren Teil der Fluglinie an.</translation>
    </message>
    <message>
      <source>{file} is, or unpacks to, more than the limit for such a file. Check the path. If it is a sound archive, unpack it first.</source>
      <translation>{file} überschreitet, gepackt oder entpackt, die Größengrenze für eine solche Datei. Prüfen Sie den Pfad. Ist es ein intaktes Archiv, entpacken Sie es zuerst.</translation>
    </message>
    <message>
      <source>{file} lacks {lacking}. Give the product as its producer delivers it, with its files together.</source>
      <translation>In {file} fehlt: {lacking}. Geben Sie das Produkt so an, wie der Hersteller es liefert, mit allen Dateien beisammen.</translation>
    </message>
    <message>
      <source>{file} must cover {low:.2f} to {high:.2f} um, with transmittance from 0 to 1.</source>
      <translation>{file} muss {low:.2f} bis {high:.2f} um abdecken, mit einer Transmission von 0 bis 1.</translation>
    </message>
    <message>
      <source>{file} must have a column 'across' with one row for each of the image's {samples} samples: degrees to the right. A column 'along' may give degrees forward.</source>
      <translation>{file} braucht eine Spalte 'across' mit einer Zeile für jede der {samples} Bildspalten: Grad nach rechts. Eine Spalte 'along' kann Grad nach vorn angeben.</translation>
    </message>
    <message>
      <source>{file} must have dated times, lat, lon, pressure or altitude, and wind with its direction. Add what is missing.</source>
      <translation>{file} braucht Zeiten mit Datum, lat, lon, pressure oder altitude und Wind mit Richtung. Ergänzen Sie, was fehlt.</translation>
    </message>
    <message>
      <source>{file} must hold the lines of one gas: H2O, CO2 or CH4. Export them apart.</source>
      <translation>{file} muss die Linien eines einzigen Gases enthalten: H2O, CO2 oder CH4. Exportieren Sie sie getrennt.</translation>
    </message>
    <message>
      <source>{file} must list one time for each of the image's {lines} lines, each later than the last. It has {count}. Name their column 'time'.</source>
      <translation>{file} muss für jede der {lines} Bildzeilen eine Zeit aufführen, jede später als die vorige. Es sind {count}. Nennen Sie ihre Spalte 'time'.</translation>
    </message>
    <message>
      <source>{file} names no vector format. End the name with .gpkg, for example.</source>
      <translation>{file} nennt kein Vektorformat. Lassen Sie den Namen zum Beispiel auf .gpkg enden.</translation>
    </message>
    <message>
      <source>{file} needs the columns time, detected and rate, and either site or lon and lat. Add them, or give a campaign's results or a published list.</source>
      <translation>{file} braucht die Spalten time, detected und rate sowie site oder lon und lat. Ergänzen Sie sie, oder geben Sie die Ergebnisse einer Kampagne oder eine veröffentlichte Liste an.</translation>
    </message>
    <message>
      <source>{file} needs {side} to be divided by its sensitivity. Keep the two together, or set Sensitivity.</source>
      <translation>{file} braucht {side}, um durch die Sensitivität geteilt zu werden. Lassen Sie beide beisammen, oder setzen Sie „Sensitivität“.</translation>
    </message>
    <message>
      <source>{file} puts the aircraft {depth:.0f} m below the ground at line {line}. Give its altitude in metres above sea level, and check Geoid offset.</source>
      <translation>Laut {file} liegt das Flugzeug bei Zeile {line} um {depth:.0f} m unter dem Gelände. Geben Sie seine Höhe in Metern über dem Meeresspiegel an und prüfen Sie „Geoidversatz“.</translation>
    </message>
    <message>
      <source>{file} says nothing of {name}: most pixels around it have no data, as under a cloud or beyond the edge.</source>
      <translation>{file} sagt nichts über {name} aus: Die meisten Pixel ringsum haben keine Daten, wie unter einer Wolke oder jenseits des Randes.</translation>
    </message>
    <message>
      <source>{file} sees {what} only once: the scan does not reverse over it. Use Orthorectify for a level flight line.</source>
      <translation>{file} erfasst {what} nur einmal: Die Abtastung kehrt dort nicht um. Verwenden Sie „Orthorektifizieren“ für eine Fluglinie ohne Nickmanöver.</translation>
    </message>
    <message>
      <source>{file} shows too little pattern to check its registration.</source>
      <translation>{file} zeigt zu wenig Struktur, um die Lage zu prüfen.</translation>
    </message>
    <message>
      <source>{file} states its units as '{stated}', so it is not the uncertainty of a methane column. Give a standard deviation in one of: {known}.</source>
      <translation>{file} nennt als Einheit „{stated}“ und ist daher nicht die Unsicherheit einer Methansäule. Geben Sie eine Standardabweichung in einer dieser Einheiten an: {known}.</translation>
    </message>
    <message>
      <source>{file} states its units as '{stated}', which is not a methane column that PlumeFlux knows. Set Units to one of: {known}.</source>
      <translation>{file} gibt die Einheit '{stated}' an, die PlumeFlux nicht als Methansäule kennt. Setzen Sie „Einheit“ auf eine von: {known}.</translation>
    </message>
    <message>
      <source>{file} states its units as {own}, but is read as {units} because Units says so.</source>
      <translation>{file} gibt die Einheit {own} an, wird aber als {units} gelesen, weil „Einheit“ es so vorgibt.</translation>
    </message>
    <message>
      <source>{file} states its {tag} as '{value}', which is not understood, and is not used.</source>
      <translation>{file} gibt {tag} als '{value}' an. Das ist unverständlich und wird nicht verwendet.</translation>
    </message>
    <message>
      <source>{file} states no amount of gas, so it is scaled to methane's band.</source>
      <translation>{file} gibt keine Gasmenge an und wird daher auf die Methanbande skaliert.</translation>
    </message>
    <message>
      <source>{file} states no band widths, so they are taken as {width:.1f} nm from the spacing. Add 'fwhm' to its header for a better target.</source>
      <translation>{file} gibt keine Kanalbreiten an, daher werden aus dem Abstand {width:.1f} nm angenommen. Ergänzen Sie 'fwhm' im Header für ein besseres Zielspektrum.</translation>
    </message>
    <message>
      <source>{file} states no band widths. Set Resolution.</source>
      <translation>{file} gibt keine Kanalbreiten an. Setzen Sie „Auflösung“.</translation>
    </message>
    <message>
      <source>{file} states no wavelengths, so it is not radiance. Give the spectrometer's product that {map} was retrieved from.</source>
      <translation>{file} nennt keine Wellenlängen und ist daher keine Strahldichte. Geben Sie das Produkt des Spektrometers an, aus dem {map} gewonnen wurde.</translation>
    </message>
    <message>
      <source>{file} states no wavelengths. Give the radiance product itself, or add 'wavelength' and 'fwhm' to its ENVI header or its bands' metadata.</source>
      <translation>{file} gibt keine Wellenlängen an. Geben Sie das Strahldichteprodukt selbst an oder ergänzen Sie 'wavelength' und 'fwhm' im ENVI-Header oder in den Metadaten der Kanäle.</translation>
    </message>
    <message>
      <source>{file} states {tag} as '{text}', which is not a number from {low:g} to {high:g}. Correct that tag, or remove it.</source>
      <translation>{file} gibt {tag} als '{text}' an, was keine Zahl von {low:g} bis {high:g} ist. Korrigieren oder entfernen Sie diesen Eintrag.</translation>
    </message>
    <message>
      <source>{file} states {tag} as {own:g}, but is read with {given:g} because you set that.</source>
      <translation>{file} gibt {tag} als {own:g} an, wird aber mit {given:g} gelesen, weil Sie das so gesetzt haben.</translation>
    </message>
    <message>
      <source>{file} was resampled to the grid of {first}.</source>
      <translation>{file} wurde auf das Gitter von {first} neu abgetastet.</translation>
    </message>
    <message>
      <source>{file}, line {line}, column {column}: '{cell}' {fault}. Correct it, or remove the line.</source>
      <translation>{file}, Zeile {line}, Spalte {column}: '{cell}' {fault}. Korrigieren Sie das oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <source>{file}, line {line}, has more cells than the {count} columns above it. With decimal commas, separate the columns by semicolons.</source>
      <translation>{file}, Zeile {line}, hat mehr Zellen als die {count} Spalten darüber. Trennen Sie die Spalten bei Dezimalkommas durch Semikolons.</translation>
    </message>
    <message>
      <source>{file}: rasters are written as GeoTIFF. End the name with .tif.</source>
      <translation>{file}: Raster werden als GeoTIFF geschrieben. Lassen Sie den Namen auf .tif enden.</translation>
    </message>
    <message>
      <source>{file}: {count} line(s) among the rows are remarks, from line {line} on.</source>
      <translation>{file}: {count} Zeile(n) zwischen den Daten sind Anmerkungen, ab Zeile {line}.</translation>
    </message>
    <message>
      <source>{file}: {sensor}, sun {sun:.2f} and view {view:.2f} degrees from the zenith, air mass {path:.3f}.</source>
      <translation>{file}: {sensor}, Sonne {sun:.2f} und Blick {view:.2f} Grad vom Zenit, Luftmasse {path:.3f}.</translation>
    </message>
    <message>
      <source>{file}: {variable} is taken, without {count} pixels whose qa_value is 0.5 or less.</source>
      <translation>{file}: {variable} wird verwendet, ohne {count} Pixel mit einem qa_value von höchstens 0.5.</translation>
    </message>
    <message>
      <source>{first} and {second} have the same time, and a repeated time gives no velocity. Give each frame its own time in Times, for example 0,15,27.</source>
      <translation>{first} und {second} haben dieselbe Zeit, und eine wiederholte Zeit ergibt keine Geschwindigkeit. Geben Sie jedem Bild unter „Zeiten“ eine eigene Zeit, zum Beispiel 0,15,27.</translation>
    </message>
    <message>
      <source>{host} does not serve parts of a file. Try again later.</source>
      <translation>{host} liefert keine Teile einer Datei. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
      <source>{host} gave no whole answer ({cause}). Check the connection and the proxy, and run again: what has arrived is kept.</source>
      <translation>{host} gab keine vollständige Antwort ({cause}). Prüfen Sie Verbindung und Proxy und starten Sie erneut: Was angekommen ist, bleibt erhalten.</translation>
    </message>
    <message>
      <source>{host} listed only a part of the scenes. Try again, or ask for fewer days.</source>
      <translation>{host} nannte nur einen Teil der Szenen. Versuchen Sie es erneut oder fragen Sie nach weniger Tagen.</translation>
    </message>
    <message>
      <source>{host} refused the request (HTTP {status}). Check the place and the dates.</source>
      <translation>{host} lehnte die Anfrage ab (HTTP {status}). Prüfen Sie den Ort und die Tage.</translation>
    </message>
    <message>
      <source>{host} sent a web page instead of data. Check the network's login.</source>
      <translation>{host} sandte eine Webseite statt Daten. Prüfen Sie die Anmeldung am Netz.</translation>
    </message>
    <message>
      <source>{host} wants an Earthdata login. Make a token at urs.earthdata.nasa.gov, accept LP DAAC's terms there, and give the token as Earthdata login or in the environment variable EARTHDATA_TOKEN. If you have done so, it may have expired.</source>
      <translation>{host} verlangt eine Earthdata-Anmeldung. Erzeugen Sie auf urs.earthdata.nasa.gov ein Token, akzeptieren Sie dort die Bedingungen des LP DAAC und geben Sie das Token als Earthdata-Anmeldung oder in der Umgebungsvariable EARTHDATA_TOKEN an. Falls schon geschehen, ist es vielleicht abgelaufen.</translation>
    </message>
    <message>
      <source>{layer} has no CRS, so it is taken to be in the raster's.</source>
      <translation>{layer} hat kein KBS, daher wird das des Rasters angenommen.</translation>
    </message>
    <message>
      <source>{layer} in {file} is a raster. Give the output another layer name.</source>
      <translation>{layer} in {file} ist ein Raster. Geben Sie der Ausgabe einen anderen Layernamen.</translation>
    </message>
    <message>
      <source>{layer} is not a file that holds values. Export it as a GeoTIFF.</source>
      <translation>{layer} ist keine Datei, die Werte enthält. Exportieren Sie den Layer als GeoTIFF.</translation>
    </message>
    <message>
      <source>{leg} does not cross the Plume polygon. Check both.</source>
      <translation>{leg} kreuzt das Polygon „Fahne“ nicht. Prüfen Sie beide.</translation>
    </message>
    <message>
      <source>{leg} ends inside the Plume polygon, so it may miss some of the gas.</source>
      <translation>{leg} endet innerhalb des Polygons „Fahne“ und verfehlt daher vielleicht einen Teil des Gases.</translation>
    </message>
    <message>
      <source>{leg} has a gap in the plume, or ends in it. A gap is filled only between valid data, up to {share:.0f} % of the plume's width. Move the leg, or redraw Plume.</source>
      <translation>{leg} hat eine Lücke in der Fahne oder endet darin. Eine Lücke wird nur zwischen gültigen Daten gefüllt, bis zu {share:.0f} % der Fahnenbreite. Verschieben Sie den Flugabschnitt oder zeichnen Sie „Fahne“ neu.</translation>
    </message>
    <message>
      <source>{leg} has background on one side only, so its line is extrapolated.</source>
      <translation>{leg} hat nur auf einer Seite Hintergrund, daher wird die Gerade extrapoliert.</translation>
    </message>
    <message>
      <source>{leg} has no length on the map. Check its CRS.</source>
      <translation>{leg} hat auf der Karte keine Länge. Prüfen Sie das KBS.</translation>
    </message>
    <message>
      <source>{leg} has too little background to fit a line to. Draw Background over more valid data, on both sides of the plume.</source>
      <translation>{leg} hat zu wenig Hintergrund, um eine Gerade anzupassen. Zeichnen Sie „Hintergrund“ über mehr gültige Daten, auf beiden Seiten der Fahne.</translation>
    </message>
    <message>
      <source>{leg}: gaps inside the plume are filled by linear interpolation.</source>
      <translation>{leg}: Lücken in der Fahne werden durch lineare Interpolation gefüllt.</translation>
    </message>
    <message>
      <source>{leg}: imager {a}, lidar {b}</source>
      <translation>{leg}: Spektrometer {a}, Lidar {b}</translation>
    </message>
    <message>
      <source>{leg}: of {count} sections, {gap} are left out for a gap in the plume, and {bare} for too little background.</source>
      <translation>{leg}: Von {count} Schnitten werden {gap} wegen einer Lücke in der Fahne ausgelassen und {bare} wegen zu wenig Hintergrund.</translation>
    </message>
    <message>
      <source>{lost} of {count} pixels have no result: {causes}.</source>
      <translation>{lost} von {count} Pixeln haben kein Ergebnis: {causes}.</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <source>{mask} does not cover the pixels of {file}, so it is not used.</source>
      <translation>{mask} deckt die Pixel von {file} nicht ab und wird nicht verwendet.</translation>
    </message>
    <message>
      <source>{method}, at {speed:.2f} m/s.</source>
      <translation>{method}, bei {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>{method}: mass {mass}, length {length:.0f} m, wind {speed:.2f} m/s.</source>
      <translation>{method}: Masse {mass}, Länge {length:.0f} m, Wind {speed:.2f} m/s.</translation>
    </message>
    <message>
      <source>{name} ({label}) cannot be '{value}'. Give {wanted}.</source>
      <translation>{name} ({label}) kann nicht '{value}' sein. Erwartet: {wanted}.</translation>
    </message>
    <message>
      <source>{name} ({label}) is missing. Give {wanted}.</source>
      <translation>{name} ({label}) fehlt. Erwartet: {wanted}.</translation>
    </message>
    <message>
      <source>{name} cannot be '{text}'. Give a number (1.96), a list (4.1;6.6), a mean and its error (1.96+-0.23), uniform(low,high), lognormal(median,sigma) or triangular(low,mode,high).</source>
      <translation>{name} kann nicht '{text}' sein. Erwartet: eine Zahl (1.96), eine Liste (4.1;6.6), ein Mittelwert mit Fehler (1.96+-0.23), uniform(low,high), lognormal(median,sigma) oder triangular(low,mode,high).</translation>
    </message>
    <message>
      <source>{name} does not apply: a map takes THRESHOLD, and a band pair MASK_SWIR1.</source>
      <translation>{name} gilt hier nicht: Eine Karte nutzt THRESHOLD, ein Kanalpaar MASK_SWIR1.</translation>
    </message>
    <message>
      <source>{name} holds {count} raster(s) for {frames} frame(s). Give one for each frame, in the same order.</source>
      <translation>{name} enthält {count} Raster für {frames} Bild(er). Geben Sie eines je Bild an, in derselben Reihenfolge.</translation>
    </message>
    <message>
      <source>{name} is left out. {reason}</source>
      <translation>{name} wird ausgelassen. {reason}</translation>
    </message>
    <message>
      <source>{name} is missing. Give a path, or TEMPORARY_OUTPUT.</source>
      <translation>{name} fehlt. Geben Sie einen Pfad oder TEMPORARY_OUTPUT an.</translation>
    </message>
    <message>
      <source>{name}: lines {first} to {last}, from {start} to {end}.</source>
      <translation>{name}: Zeilen {first} bis {last}, von {start} bis {end}.</translation>
    </message>
    <message>
      <source>{other} covers only {share:.0f} % of {file}.</source>
      <translation>{other} deckt nur {share:.0f} % von {file} ab.</translation>
    </message>
    <message>
      <source>{other} does not cover {file}. Give the file of that same scene, and check each one's CRS.</source>
      <translation>{other} deckt {file} nicht ab. Geben Sie die Datei derselben Szene an, und prüfen Sie das KBS beider.</translation>
    </message>
    <message>
      <source>{other} was found beside {file}.</source>
      <translation>{other} wurde neben {file} gefunden.</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the pixels have too little contrast for a column.</source>
      <translation>{percent:.0f} % der Pixel haben zu wenig Kontrast für eine Säule.</translation>
    </message>
    <message>
      <source>{percent:.0f} % of the plume's mass stands still between the frames. It is taken for the ground, and removed.</source>
      <translation>{percent:.0f} % der Masse der Fahne stehen zwischen den Bildern still. Dieser Anteil gilt als Untergrund und wird entfernt.</translation>
    </message>
    <message>
      <source>{rate} {unit} (95 %: {low} to {high})</source>
      <translation>{rate} {unit} (95 %: {low} bis {high})</translation>
    </message>
    <message>
      <source>{reference} does not overlap {file}. Check each one's CRS.</source>
      <translation>{reference} überlappt {file} nicht. Prüfen Sie jeweils das KBS.</translation>
    </message>
    <message>
      <source>{second} less {first}</source>
      <translation>{second} minus {first}</translation>
    </message>
    <message>
      <source>{service} gives only the wind near the ground. Set Level to 10m, or give a wind file with levels.</source>
      <translation>{service} liefert nur den bodennahen Wind. Setzen Sie das Niveau auf 10m oder geben Sie eine Winddatei mit Höhenstufen an.</translation>
    </message>
    <message>
      <source>{service} has no wind for {time}. If that is recent, try again later. Otherwise choose another service, or give a wind file.</source>
      <translation>{service} hat keinen Wind für {time}. Ist das erst kurz her, versuchen Sie es später erneut. Wählen Sie sonst einen anderen Dienst oder geben Sie eine Winddatei an.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the members have a negative wind, and are kept.</source>
      <translation>{share:.1f} % der Realisierungen haben einen negativen Wind und bleiben erhalten.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the members have an empty mask, and count as no emission.</source>
      <translation>{share:.1f} % der Realisierungen haben eine leere Maske und zählen als keine Emission.</translation>
    </message>
    <message>
      <source>{share:.1f} % of the pixels lie outside {low:.1f} to {high:.1f} mol/m2, where the table is extrapolated. QUALITY marks them.</source>
      <translation>{share:.1f} % der Pixel liegen außerhalb von {low:.1f} bis {high:.1f} mol/m2, wo die Tabelle extrapoliert wird. QUALITY markiert sie.</translation>
    </message>
    <message>
      <source>{speed} from {degrees:.0f}°</source>
      <translation>{speed} aus {degrees:.0f}°</translation>
    </message>
    <message>
      <source>{time}, {cloud:.0f} % cloud</source>
      <translation>{time}, {cloud:.0f} % Wolken</translation>
    </message>
    <message>
      <source>{used} takes the place of {other}, which is also given.</source>
      <translation>{used} tritt an die Stelle von {other}, das ebenfalls angegeben ist.</translation>
    </message>
    <message>
      <source>{where}, the model differs from the aircraft by {speed:+.2f} m/s (RMS {rms:.2f}) and {direction:+.1f} degrees.</source>
      <translation>{where} weicht das Modell um {speed:+.2f} m/s (RMS {rms:.2f}) und {direction:+.1f} Grad vom Flugzeug ab.</translation>
    </message>
    <message>
      <source>{wind}, by IME</source>
      <translation>{wind}, nach IME</translation>
    </message>
    <message>
      <source>{wind}, by flux</source>
      <translation>{wind}, nach Fluss</translation>
    </message>
  </context>
</TS>

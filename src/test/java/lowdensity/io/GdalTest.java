package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lowdensity.testing.Folders;
import lowdensity.testing.Programs;
import lowdensity.track.Coordinates;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GIS files as GDAL writes them. Skipped without it. */
class GdalTest {
  private static final String LINES =
      """
      name,WKT
      Zoë,"MULTILINESTRING ((0 1, 2 3), (4 5, 6.5 7))"
      none,
      ring,"MULTILINESTRING ((0 0, 0 1, 1 0, 0 0))"
      """;
  private static final String POINTS =
      """
      track_id,date,WKT
      7,2020-02-01,POINT (2 3)
      8,2020-01-01,POINT (5 5)
      7,2020-01-02,POINT (0 1)
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.shp, -a_srs EPSG:4269, DEGREES",
    "a.shp, -a_srs EPSG:26910 -dim XYZM -lco ENCODING=UTF-8, PLANE",
    "a.shp.zip, -a_srs EPSG:4326 -dim XYM -nlt PROMOTE_TO_MULTI, DEGREES",
    "a.gpkg, -a_srs EPSG:4979 -dim XYZM, DEGREES",
    "a.gpkg, -a_srs EPSG:9057 -nlt PROMOTE_TO_MULTI, DEGREES",
    "a.gpkg, -a_srs EPSG:7405 -dim XYZ, PLANE",
    "a.geojson, -a_srs EPSG:4674, DEGREES",
    "a.geojsons, -a_srs EPSG:4326, DEGREES"
  })
  void linesAndPoints(String file, String options, Coordinates expected)
      throws IOException, InterruptedException {
    Folders.write(folder, "lines.csv", LINES);
    Folders.write(folder, "points.csv", POINTS);
    Folders.write(folder, "points.csvt", "Real,Date,WKT\n");
    for (String layer : new String[] {"lines", "points"}) {
      Programs.run(
          folder,
          "ogr2ogr -oo KEEP_GEOM_COLUMNS=NO %s %s-%s %2$s.csv".formatted(options, layer, file));
    }
    Read read = Read.files(folder.resolve("lines-" + file), folder.resolve("points-" + file));
    // In GeoJSON an id is the text that the file has, which for a real number is 7.0.
    assertThat(file.contains("json") ? read.shape().replace(".0:", ":") : read.shape())
        .isEqualTo("Zoë: 0 1, 2 3 | 4 5, 6.5 7; ring: 0 0, 0 1, 1 0, 0 0; 7: 0 1, 2 3; 8: 5 5");
    assertThat(read.tracks()).allMatch(track -> track.coordinates() == expected);
  }

  @ParameterizedTest
  @CsvSource({"a.shp", "a.gpkg"})
  void thePolygonsRingsAreOneCurve(String file) throws IOException, InterruptedException {
    Folders.write(
        folder, "a.csv", "id,WKT\np,\"POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))\"\n");
    Programs.run(folder, "ogr2ogr " + file + " a.csv");
    assertThat(Read.files(folder.resolve(file)).shape())
        .isEqualTo("p: 0 0, 0 9, 9 0, 0 0 | 1 1, 2 1, 1 2, 1 1");
  }
}

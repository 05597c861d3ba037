package lowdensity.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.testing.Databases;
import lowdensity.testing.Shapefiles;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reading a synthetic file of a GIS format, {@code method}, that has {@code input} rows. */
@State(Scope.Benchmark)
public class GisWorkload {
  private static final List<String> FORMATS =
      List.of("Shapefile", "GeoPackage", "GeoParquet", "Parquet", "GTFS");

  /** A curve of a table has this many rows. */
  private static final int RUN = 1_000;

  /** Unused: the files are synthetic. */
  @Param("")
  public String data;

  @Param("1000")
  public String input;

  @Param("Shapefile")
  public String method;

  private Path folder;

  /** Ten times the rows may take 12 times the time and the memory. */
  static void addTo(Targets targets) {
    for (String format : FORMATS) {
      Case large = new Case(GisWorkload.class, "100000", format, Case.Effort.REPEATED);
      Case small = new Case(GisWorkload.class, "10000", format, Case.Effort.REPEATED);
      targets.time("Synthetic, ten times the rows: time to read " + format, large, small, 12);
      targets.memory("Synthetic, ten times the rows: memory to read " + format, large, small, 12);
    }
  }

  @Setup
  public void write() throws IOException, SQLException {
    folder = Files.createTempDirectory("bench");
    int rows = Integer.parseInt(input);
    String line = "LINESTRING (0.25 0.5, 1.25 0.5, 1.5 1.75, 2.5 1.125)";
    String numbers = " FROM range(" + rows + ") r(i)";
    switch (method) {
      case "Shapefile" -> writeShapefile(rows);
      case "GeoPackage" ->
          Databases.geoPackage(
              folder.resolve("a.gpkg"),
              "roads",
              "LINESTRING",
              3857,
              "WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM r LIMIT %d) SELECT i AS id, %s AS geom FROM r"
                  .formatted(rows, Databases.blob(line)));
      case "GeoParquet" ->
          Databases.parquet(
              folder.resolve("a.parquet"),
              "SELECT i AS id, unhex('" + Databases.hex(line) + "') AS geom" + numbers,
              Databases.geo("\"encoding\":\"WKB\""));
      case "Parquet" ->
          Databases.parquet(
              folder.resolve("a.parquet"),
              "SELECT i // "
                  + RUN
                  + " AS track_id, TIMESTAMP '2020-01-01' + INTERVAL (i) SECOND AS time,"
                  + " sin(i / 99) AS lon, cos(i / 70) AS lat"
                  + numbers,
              "");
      default -> writeFeed(rows);
    }
  }

  private void writeShapefile(int rows) throws IOException {
    List<byte[]> shapes = new ArrayList<>();
    List<List<String>> table = new ArrayList<>(List.of(List.of("id")));
    for (int i = 0; i < rows; i++) {
      shapes.add(Shapefiles.line(new double[] {i, 0, i, 1, i + 0.5, 2, i, 3}));
      table.add(List.of(String.valueOf(i)));
    }
    Shapefiles.write(folder, "roads", shapes, table);
  }

  private void writeFeed(int rows) throws IOException {
    Files.writeString(folder.resolve("agency.txt"), "agency_name\nSynthetic\n");
    try (Writer out = Files.newBufferedWriter(folder.resolve("shapes.txt"))) {
      out.write("shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n");
      for (int i = 0; i < rows; i++) {
        out.write(i / RUN + "," + Math.sin(i / 99.0) + "," + Math.cos(i / 70.0) + "," + i + "\n");
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Benchmark
  public long read() {
    AtomicLong points = new AtomicLong();
    new Loader(ReadOptions.DEFAULT)
        .read(List.of(folder), track -> points.addAndGet(track.points().size()));
    if (points.get() < Integer.parseInt(input)) {
      throw new IllegalStateException("rows were lost");
    }
    return points.get();
  }
}

package lowdensity.io.format.gis;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lowdensity.io.format.FeatureLayer;
import lowdensity.io.format.ForeignFormats;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Layers;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.ReferenceSystem;
import lowdensity.io.reading.ReferenceSystems;
import lowdensity.io.source.Shell;
import lowdensity.track.BadInputException;
import lowdensity.track.Coordinates;

/** GeoPackage: an SQLite database with a table for each layer. */
public final class GeoPackageReader implements FormatReader {
  private record Table(String name, String column, String type, String system)
      implements Layers.Layer {
    @Override
    public boolean mayHoldLines() {
      return !type.matches(".*(POINT|POLYGON|SURFACE)");
    }
  }

  @Override
  public boolean reads(Format stated) {
    return stated == Format.GEOPACKAGE;
  }

  @Override
  public boolean claimsBytes(Input input) {
    return input.start().startsWith("SQLite format 3\0");
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    if (!claimsBytes(input)) {
      throw reading.fault("this is no GeoPackage; if it is something else, leave out --format");
    }
    try (Sqlite database = new Sqlite(input.file())) {
      Table table = Layers.choose(layers(database, input, reading), reading);
      boolean onlyPoints = table.type().equals("POINT");
      String query = "SELECT * FROM " + Sqlite.quote(table.name());
      if (!onlyPoints) {
        try (ResultSet rows = database.query(query)) {
          onlyPoints = new GeoPackageRows(rows, table.column(), reading).holdOnlyPoints();
        }
      }
      try (ResultSet rows = database.query(query)) {
        new FeatureLayer(
                Format.GEOPACKAGE,
                new GeoPackageRows(rows, table.column(), reading),
                system(database, table, reading),
                reading)
            .read(onlyPoints);
      }
      reading.describe(reading.description() + ", layer " + Reading.quote(table.name()));
    } catch (SQLException e) {
      throw Sqlite.fault(e);
    }
  }

  /** Empty layers, which converters leave behind, count only when they are asked for. */
  private static List<Table> layers(Sqlite database, Input input, Reading reading)
      throws SQLException {
    List<String> tables =
        database.all("SELECT name FROM sqlite_master WHERE type = 'table'").stream()
            .map(row -> row.getOrDefault("name", ""))
            .filter(name -> !name.matches("(?i)(sqlite|gpkg|rtree)_.*"))
            .toList();
    List<Table> layers = new ArrayList<>();
    if (database.has("gpkg_geometry_columns")) {
      for (Map<String, String> row :
          database.all("SELECT * FROM gpkg_geometry_columns ORDER BY table_name")) {
        String name = row.getOrDefault("table_name", "");
        if (name.equals(reading.options().selection().layer())
            || !database.all("SELECT 1 FROM " + Sqlite.quote(name) + " LIMIT 1").isEmpty()) {
          layers.add(
              new Table(
                  name,
                  row.getOrDefault("column_name", ""),
                  row.getOrDefault("geometry_type_name", "").toUpperCase(Locale.ROOT),
                  row.getOrDefault("srs_id", "")));
        }
      }
    }
    if (layers.isEmpty()) {
      throw withoutFeatures(tables, database.has("gpkg_contents"), input, reading);
    }
    return layers;
  }

  private static BadInputException withoutFeatures(
      List<String> tables, boolean geoPackage, Input input, Reading reading) {
    if (geoPackage) {
      return reading.fault("the GeoPackage has no layer with features");
    } else if (tables.isEmpty()) {
      return reading.fault("this is an SQLite database without tables");
    } else if (tables.contains("geometry_columns")) {
      return ForeignFormats.refusal(
          "a SpatiaLite database", ForeignFormats.BY_GDAL, input, reading);
    }
    return ForeignFormats.refusal(
        "an SQLite database with the tables " + Layers.quoted(tables) + ", and no GeoPackage",
        "export a table with: sqlite3 -header -csv {} "
            + Shell.quote("SELECT * FROM " + Sqlite.quote(tables.get(0).replaceAll("\\p{Cc}", "?")))
            + " > converted.csv",
        input,
        reading);
  }

  /**
   * The systems 0 and -1 are "undefined geographic" and "undefined Cartesian". GDAL long wrote the
   * first for any layer without a system, and now writes 99999; so none of them declares anything.
   */
  private static ReferenceSystem system(Sqlite database, Table table, Reading reading)
      throws SQLException {
    if (List.of("0", "-1", "99999").contains(table.system())) {
      return ReferenceSystems.undeclared(Coordinates.PLANE, reading);
    }
    Map<String, String> row =
        database.all("SELECT * FROM gpkg_spatial_ref_sys").stream()
            .filter(system -> table.system().equals(system.get("srs_id")))
            .findFirst()
            .orElse(Map.of());
    String code =
        row.getOrDefault("organization", "srs_id")
            + ":"
            + row.getOrDefault("organization_coordsys_id", table.system());
    return ReferenceSystems.resolve(
        Stream.of("definition", "definition_12_063")
            .map(column -> row.getOrDefault(column, ""))
            .filter(definition -> ReferenceSystems.find(definition).isPresent())
            .findFirst()
            .orElse(code),
        reading);
  }
}

package lowdensity.testing;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Properties;
import org.duckdb.DuckDBConnection;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes GeoPackages with SQLite, and Parquet files with DuckDB. */
public final class Databases {
  /** The tables that describe a GeoPackage, as far as they are read. */
  private static final String CATALOGUE =
      """
      CREATE TABLE IF NOT EXISTS gpkg_contents (table_name);
      CREATE TABLE IF NOT EXISTS gpkg_geometry_columns
        (table_name, column_name, geometry_type_name, srs_id);
      CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys
        (srs_id, organization, organization_coordsys_id, definition);
      """;

  /** One empty database serves all tests, since it takes longer to start than to write a file. */
  private static final class DuckDb {
    static final DuckDBConnection SHARED = open();

    private static DuckDBConnection open() {
      Properties offline = new Properties();
      offline.setProperty("autoinstall_known_extensions", "false");
      offline.setProperty("autoload_known_extensions", "false");
      try {
        return DriverManager.getConnection("jdbc:duckdb:", offline).unwrap(DuckDBConnection.class);
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private Databases() {}

  public static Path sqlite(Path file, String script) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate("PRAGMA synchronous = OFF;" + script);
    }
    return file;
  }

  /** Adds a layer: the rows of a query, with their geometries in the column geom. */
  public static Path geoPackage(Path file, String layer, String type, int epsg, String query)
      throws SQLException {
    return sqlite(
        file,
        CATALOGUE
            + """
            CREATE TABLE "%1$s" AS %4$s;
            INSERT INTO gpkg_geometry_columns VALUES ('%1$s', 'geom', '%2$s', %3$d);
            INSERT INTO gpkg_spatial_ref_sys VALUES (%3$d, 'EPSG', %3$d, 'undefined');
            """
                .formatted(layer, type, epsg, query));
  }

  /** A geometry as a literal of SQLite, with GeoPackage's header and an envelope of zeros. */
  public static String blob(String wkt) {
    return "x'"
        + HexFormat.of().formatHex(ByteBuffer.allocate(40).putInt(0x47500002).array())
        + hex(wkt)
        + "'";
  }

  /** Well-known binary. */
  public static String hex(String wkt) {
    try {
      return WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(wkt)));
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Writes the rows of a query, with further options of DuckDB's COPY, each after a comma. */
  public static Path parquet(Path file, String query, String options) throws SQLException {
    try (Connection connection = DuckDb.SHARED.duplicate();
        Statement statement = connection.createStatement()) {
      statement.execute("COPY (%s) TO '%s' (FORMAT parquet%s)".formatted(query, file, options));
    }
    return file;
  }

  /** The option that declares the column geom, with these members of its JSON object. */
  public static String geo(String members) {
    return ", KV_METADATA {geo: '{\"version\":\"1.1.0\",\"primary_column\":\"geom\","
        + "\"columns\":{\"geom\":{"
        + members
        + "}}}'}";
  }
}

package lowdensity.io.format.gis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;

/**
 * An SQLite database that is only read. A view in it is a program, so the size of a value and the
 * work of a query are bounded by the size of the file.
 */
final class Sqlite implements AutoCloseable {
  /** Reading a table takes less than one of SQLite's steps for each byte. */
  private static final int STEPS_PER_BYTE = 100;

  private static final int STEPS_PER_CHECK = 10_000;

  /** Far more than the tables that describe a GeoPackage have. */
  private static final int MOST_ROWS = 100_000;

  private static final int SMALLEST_PAGE = 512;

  private final SQLiteConnection connection;

  Sqlite(Path file) throws SQLException {
    // SQLite notices missing pages, but fills up a last page that is cut with zeros.
    if (file.toFile().length() % SMALLEST_PAGE != 0) {
      throw new SQLException("it ends within a page");
    }
    // Unless a journal holds changes, SQLite need neither lock the file nor write beside it.
    long pending = new File(file + "-wal").length() + new File(file + "-journal").length();
    long size = file.toFile().length() + pending;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    connection =
        (SQLiteConnection)
            config.createConnection(
                "jdbc:sqlite:" + file.toUri() + (pending == 0 ? "?immutable=1" : ""));
    connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Math.min(size, Integer.MAX_VALUE));
    ProgressHandler.setHandler(
        connection,
        STEPS_PER_CHECK,
        new ProgressHandler() {
          private long steps;

          @Override
          protected int progress() {
            steps += STEPS_PER_CHECK;
            return steps > STEPS_PER_BYTE * size ? 1 : 0;
          }
        });
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Closing the rows closes their statement. */
  ResultSet query(String sql) throws SQLException {
    Statement statement = connection.createStatement();
    statement.closeOnCompletion();
    return statement.executeQuery(sql);
  }

  boolean has(String table) throws SQLException {
    return all("SELECT name FROM sqlite_master").stream()
        .anyMatch(row -> table.equalsIgnoreCase(row.get("name")));
  }

  /** A small result, each row by its column names in lower case, without the null values. */
  List<Map<String, String>> all(String sql) throws SQLException {
    List<Map<String, String>> all = new ArrayList<>();
    try (ResultSet rows = query(sql)) {
      while (rows.next()) {
        Map<String, String> row = new HashMap<>();
        for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
          if (rows.getString(i) != null) {
            row.put(
                rows.getMetaData().getColumnName(i).toLowerCase(Locale.ROOT), rows.getString(i));
          }
        }
        all.add(row);
        if (all.size() > MOST_ROWS) {
          throw new SQLException("its catalogue has over " + MOST_ROWS + " rows");
        }
      }
    }
    return all;
  }

  static IOException fault(SQLException e) {
    if (e.getCause() != null && e.getErrorCode() == 0) {
      return new IOException("SQLite cannot be started here: " + e.getCause().getMessage(), e);
    }
    return new IOException(
        e.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code
            ? "a view in the database takes far more work than a file of its size can need"
            : "the database is cut short or damaged ("
                + String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?")
                + ")",
        e);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}

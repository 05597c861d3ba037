package lowdensity.io.format.graph;

import java.io.BufferedReader;
import java.io.IOException;
import lowdensity.io.reading.Numbers;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The lines of DIMACS and TNTP files, split at white space and semicolons, without the blank ones.
 * These formats have no quoting, and their comments may hold any quotes.
 */
final class Words {
  private final Text text;
  private final Reading reading;
  private final Row row = new Row();
  private final BufferedReader lines;
  private long line;

  Words(Text text, Reading reading) {
    this.text = text;
    this.reading = reading;
    lines = new BufferedReader(text);
  }

  /** The next line, which is valid until this is called again; null at the end. */
  @Nullable Row next() throws IOException {
    for (String next = lines.readLine(); next != null; next = lines.readLine()) {
      line++;
      split(next.toCharArray());
      text.progress();
      if (row.size() > 0) {
        return row;
      }
    }
    return null;
  }

  /** Adds the vertex whose id and position are in these columns of the present line. */
  void addVertex(VertexList vertices, int id, int x, int y) {
    vertices.add(vertices.keys().enter(row, id), number(x), number(y), line);
  }

  private double number(int column) {
    try {
      return Numbers.plain(row.chars(), row.from(column), row.to(column));
    } catch (NumberFormatException e) {
      throw GraphRows.fault(reading, row, column, "is not a number");
    }
  }

  private void split(char[] chars) {
    row.start(chars, line);
    int start = 0;
    for (int i = 0; i <= chars.length; i++) {
      if (i == chars.length || chars[i] <= ' ' || chars[i] == ';') {
        if (i > start) {
          row.add(start, i);
        }
        start = i + 1;
      }
    }
  }
}

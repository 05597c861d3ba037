package lowdensity.io.format.delimited;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Text;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The rows of delimited text, without the blank ones.
 *
 * <p>A plain row, whose quotes if any just enclose a field, is cut by {@link PlainLines}. From the
 * first row that is not plain, {@link QuotedRows} reads the rest. Both give the same fields.
 */
public final class DelimitedRows implements Rows {
  /** Only a longer text is worth the buffers and threads of {@link Blocks}. */
  private static final int LINES_BEFORE_BLOCKS = 20_000;

  private final Text text;
  private final Reading reading;
  private final char delimiter;
  private final Row row = new Row();
  private final PlainLines plain;
  private long line;
  private @Nullable QuotedRows quoted;
  private long linesBeforeQuoted;

  /** Starts after the first {@code skip} lines. */
  public DelimitedRows(Text text, Reading reading, char delimiter, int skip) throws IOException {
    this.text = text;
    this.reading = reading;
    this.delimiter = delimiter;
    plain = new PlainLines(delimiter, reading.limits().field(), new char[1 << 14]);
    text.skipLines(skip);
    line = skip;
    if (delimiter == Table.SPACE) {
      text.readTabsAsSpaces();
    }
  }

  /** The fields of one line; none if it is blank or its quotes are broken. */
  public static List<String> split(String line, char delimiter) {
    List<List<String>> rows = first(1, List.of(line), delimiter);
    return rows.isEmpty() ? List.of() : rows.get(0);
  }

  /** Up to {@code most} rows from these lines, as far as their quotes are whole. */
  public static List<List<String>> first(int most, List<String> lines, char delimiter) {
    String text = String.join("\n", lines);
    List<List<String>> rows = new ArrayList<>();
    try {
      QuotedRows source =
          new QuotedRows(
              new StringReader(delimiter == Table.SPACE ? text.replace('\t', Table.SPACE) : text),
              delimiter,
              text);
      List<String> row;
      while (rows.size() < most && (row = source.next()) != null) {
        if (!row.isEmpty()) {
          rows.add(row);
        }
      }
      return rows;
    } catch (IOException brokenFromHere) {
      return rows;
    }
  }

  @Override
  public @Nullable Row next() {
    try {
      while (quoted == null) {
        if (plain.isAtEnd()) {
          return null;
        }
        switch (plain.cut(row, line + 1)) {
          case ROW -> {
            line++;
            text.progress();
            return row;
          }
          case BLANK -> {
            line++;
            text.progress();
          }
          case UNFINISHED -> plain.readToLineEnd(text);
          case NOT_PLAIN -> {
            String rest = plain.takeRest();
            text.unread(rest);
            linesBeforeQuoted = line;
            quoted = new QuotedRows(text, delimiter, rest);
          }
        }
      }
      return nextQuoted(quoted);
    } catch (IOException e) {
      throw reading.fault(line + 1, e);
    }
  }

  @Override
  public void forEach(Supplier<Consumer<Row>> preparers, Consumer<Row> inOrder) {
    Rows start = () -> line < LINES_BEFORE_BLOCKS || plain.isWithinABreak() ? next() : null;
    start.forEach(preparers, inOrder);
    // Blocks would let a row pass that is beyond so low a limit.
    if (quoted == null && !plain.isAtEnd() && reading.limits().field() >= Blocks.CHARS) {
      text.unread(plain.takeRest());
      line = new Blocks(text, delimiter, line, reading, inOrder).read(preparers);
    }
    Rows.super.forEach(preparers, inOrder);
  }

  private @Nullable Row nextQuoted(QuotedRows source) throws IOException {
    for (List<String> fields = source.next(); fields != null; fields = source.next()) {
      line = linesBeforeQuoted + source.lines();
      text.progress();
      if (fields.stream().anyMatch(field -> field.length() > reading.limits().field())) {
        throw reading.fault(line, reading.limits().fieldExceeded());
      }
      if (!fields.isEmpty()) {
        Row next = Row.of(fields, line);
        if (text.isExhausted() && !text.endsInLineBreak()) {
          next.markCutOff();
        }
        return next;
      }
    }
    return null;
  }
}

package lowdensity.io.format.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.io.format.FormatReader;
import lowdensity.io.format.Input;
import lowdensity.io.format.Tables;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Layout;
import lowdensity.io.table.LayoutFinder;
import lowdensity.io.table.Row;
import lowdensity.io.table.Rows;
import lowdensity.io.table.Sample;
import lowdensity.io.table.Table;
import lowdensity.io.table.TableReader;
import lowdensity.track.BadInputException;

/** Tables in delimited text, with or without a header. It claims whatever no other reader does. */
public final class DelimitedReader implements FormatReader {
  @Override
  public boolean reads(Format stated) {
    return stated.isDelimited();
  }

  @Override
  public boolean claims(Input input) {
    return true;
  }

  @Override
  public void read(Input input, Reading reading) throws IOException {
    Table table = DelimitedText.open(input, reading.options().format(), reading);
    Tables.read(table, () -> layout(table, reading), reading);
  }

  /** Reads a table of points, and hands on each fix as soon as it arrives. */
  public void follow(Input input, Reading reading, TableReader.Follower follower)
      throws IOException {
    Table table = DelimitedText.open(input, reading.options().format(), reading);
    Layout layout = layout(table, reading);
    List<List<String>> seen = new ArrayList<>();
    // These rows come one by one, and so are never held back for a block.
    Rows watched =
        () -> {
          Row row = table.rows().next();
          if (table.header().isEmpty() && seen.size() < Thresholds.SAMPLE_ROWS) {
            if (row != null && row.size() > 1) {
              seen.add(row.fields());
            }
            if (row == null || seen.size() == Thresholds.SAMPLE_ROWS) {
              reconsider(
                  layout,
                  new Table(List.of(), new Sample(seen), () -> null, table.delimiter(), true),
                  reading);
            }
          }
          return row;
        };
    TableReader reader =
        Tables.reader(
            new Table(table.header(), table.sample(), watched, table.delimiter(), true),
            layout,
            reading);
    if (!reader.holdsPoints()) {
      throw notLive(reading);
    }
    reader.follow(follower);
  }

  /** Without a header, one row may suggest another layout than many do. */
  private static void reconsider(Layout chosen, Table longer, Reading reading) {
    Layout better = layout(longer, reading);
    if (better.format() != chosen.format()) {
      reading.warn(
          Warning.of(
                  Warning.Kind.POSITION,
                  "its first row was read as %s, but the later ones look like %s"
                      .formatted(chosen.format(), better.format()))
              .when("", Setting.of("format", better.format()))
              .when("", Setting.of("format", chosen.format())));
    } else if (!better.position().equals(chosen.position())) {
      reading.warn(
          Warning.of(
                  Warning.Kind.POSITION,
                  "its later rows look like " + better.describe() + ", unlike the first")
              .when("to name the columns by number", Setting.named("x"), Setting.named("y")));
    }
  }

  public static BadInputException notLive(Reading reading) {
    return reading.fault(
        "only a table of points can be read as it arrives; give other formats as a file");
  }

  private static Layout layout(Table table, Reading reading) {
    LayoutFinder finder = new LayoutFinder(table, reading);
    if (!table.header().isEmpty()) {
      return finder.byNames(Format.CSV);
    }
    Optional<Layout> known =
        reading.options().columns().x() == null
            ? PaperLayouts.find(table.sample(), reading)
            : Optional.empty();
    return known
        .map(finder::withOptions)
        .orElseGet(() -> finder.byValues(reading.options().format()));
  }
}

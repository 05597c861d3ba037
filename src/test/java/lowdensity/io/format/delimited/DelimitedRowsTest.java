package lowdensity.io.format.delimited;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Limits;
import lowdensity.io.source.Sources;
import lowdensity.io.source.Text;
import lowdensity.io.table.Rows;
import lowdensity.testing.Trickle;
import lowdensity.track.BadInputException;
import lowdensity.track.Drops;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows that are cut in place are the rows that Commons CSV finds. */
class DelimitedRowsTest {
  private static final Pattern PADDING = Pattern.compile("\\A[ \t\u00a0\0]+|[ \t\u00a0\0]+\\z");
  private static final List<String> PLAIN =
      List.of(
          "a",
          "1.5",
          "é",
          " ",
          " ",
          "\t",
          ",",
          ",",
          ";",
          "\n",
          "\n",
          "\r",
          "\r\n",
          "\u00a0",
          "\u2003",
          "\u000b",
          "\0",
          "#",
          ",\"q ,\",",
          "\n\"\"\n");

  @Property(tries = 3000, seed = "8")
  void anyTextGivesTheSameRowsOnTheSameLinesOrTheSameRefusal(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    char delimiter = ",,,;\t ".charAt(random.nextInt(6));
    int quotes = random.nextBoolean() ? 12 : 100_000;
    StringBuilder text = new StringBuilder("abcd");
    // Some texts pass the head and several buffers.
    for (int left = random.nextInt(100) == 0 ? 40_000 : random.nextInt(40); left > 0; left--) {
      text.append(
          random.nextInt(quotes) == 0
              ? "\""
              : PLAIN.get(random.nextInt(PLAIN.size())).replace(',', delimiter));
    }
    assertThat(ours(text.toString(), delimiter, random))
        .as("%s", text)
        .isEqualTo(commons(text.toString(), delimiter));
  }

  /** Long enough for several blocks, in one of which a quote may end the plain lines. */
  @Property(tries = 8, seed = "9")
  void aLongTextGivesThemOnAnyNumberOfThreads(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("abcd");
    String odd = List.of("", "\n\"a\nb\"\n", "\n\"a\"\"b\"\n", "\n\"a\"b").get(random.nextInt(4));
    for (int left = 330_000, oddAt = random.nextInt(200_000); left > 0; left--) {
      text.append(left == oddAt ? odd : PLAIN.get(random.nextInt(PLAIN.size() - 2)));
    }
    assertThat(ours(text.toString(), ',', random).equals(commons(text.toString(), ',')))
        .as("the rows of seed %d agree", seed)
        .isTrue();
  }

  private static List<String> ours(String text, char delimiter, SplittableRandom random)
      throws IOException {
    InputStream trickle = Trickle.of(text, () -> 1 + random.nextInt(50));
    Reading reading;
    try (Sources sources = new Sources(Limits.DEFAULT, new Drops(), false)) {
      sources.addStream("t", InputStream.nullInputStream());
      reading = new Reading(sources.list().get(0), ReadOptions.DEFAULT, 1 + random.nextInt(4));
    }
    Rows rows =
        new DelimitedRows(
            new Text(trickle, "t", Limits.DEFAULT, null, false), reading, delimiter, 0);
    List<String> found = new ArrayList<>();
    try {
      rows.forEach(
          () -> row -> {}, row -> found.add(String.join("|", row.fields()) + " @" + row.line()));
    } catch (BadInputException e) {
      found.add("refused");
    }
    return found;
  }

  private static List<String> commons(String text, char delimiter) throws IOException {
    List<String> found = new ArrayList<>();
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser =
        CSVParser.parse(delimiter == ' ' ? text.replace('\t', ' ') : text, format)) {
      for (CSVRecord record : parser) {
        List<String> fields =
            record.stream()
                .map(value -> PADDING.matcher(value).replaceAll(""))
                .filter(value -> delimiter != ' ' || !value.isEmpty())
                .toList();
        if (!String.join("", fields).isEmpty()) {
          found.add(String.join("|", fields) + " @" + parser.getCurrentLineNumber());
        }
      }
    } catch (UncheckedIOException e) {
      found.add("refused");
    }
    return found;
  }
}

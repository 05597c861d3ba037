package lowdensity.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lowdensity.io.Loader;
import lowdensity.measure.Meter;
import lowdensity.measure.Totals;
import lowdensity.storage.Bundled;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.storage.FormatVersion;
import lowdensity.storage.Json;
import lowdensity.track.BadInputException;

/** Answers as CSV and JSON, and back. */
public final class AnswerFile {
  /** The JSON output. */
  record Document(
      int formatVersion,
      String programVersion,
      List<Map<String, Object>> results,
      List<Map<String, Object>> summary,
      List<String> formats,
      Map<String, Long> dropped,
      List<String> errors,
      List<String> warnings) {}

  /** As much of it as is read back. */
  record Saved(List<Map<String, Object>> results) {}

  private AnswerFile() {}

  /** Hands on the header and then each row, with their line ends. */
  public static void csv(Answers answers, boolean withLengthRatio, Consumer<String> lines) {
    lines.accept(Csv.line(List.copyOf(answers.rows().get(0).fields(withLengthRatio).keySet())));
    for (Answer row : answers.rows()) {
      Map<String, Object> fields = row.fields(withLengthRatio);
      fields.replaceAll((name, value) -> value instanceof Double x ? Decimals.exact(x) : value);
      lines.accept(Csv.line(List.copyOf(fields.values())));
    }
  }

  public static String json(
      Answers answers, boolean withLengthRatio, Loader loader, List<String> errors) {
    return Json.write(
        new Document(
            FormatVersion.CURRENT,
            Bundled.version(),
            answers.rows().stream().map(row -> row.fields(withLengthRatio)).toList(),
            answers.meters().stream().map(meter -> summary(meter, answers.totals(meter))).toList(),
            loader.descriptions(),
            loader.drops().byKey(),
            errors,
            Stream.concat(loader.warnings().stream(), answers.warnings().stream()).toList()));
  }

  private static Map<String, Object> summary(Meter meter, Totals totals) {
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("method", meter.name());
    summary.put("curves", totals.count());
    summary.put("max_" + meter.quantity().key(), meter.quantity().number(totals.max()));
    summary.put("median_" + meter.quantity().key(), totals.median());
    return summary;
  }

  /** Reads either form. */
  public static List<Answer> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (!new String(in.readNBytes(64), UTF_8).stripLeading().startsWith("{")) {
        return Csv.read(file, Answer::parse);
      }
    }
    try {
      return Json.read(file, Saved.class).results.stream()
          .map(row -> Answer.parse(name -> member(row, name)))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(file + ": not as this program writes it: " + e.getMessage(), e);
    }
  }

  private static String member(Map<String, Object> row, String name) {
    Object value = row.get(name);
    if (value == null) {
      throw new IllegalArgumentException("a result has no " + name);
    }
    return value.toString();
  }
}

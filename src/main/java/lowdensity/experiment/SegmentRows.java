package lowdensity.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.geometry.Segments;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;
import lowdensity.track.BadInputException;

/** Segments as rows of CSV, with all their digits. */
public final class SegmentRows {
  public static final String COLUMNS = "x1,y1,x2,y2";

  private SegmentRows() {}

  /** Each row starts with the cells of the key, and has no line end. */
  public static Stream<String> of(Segments set, String... key) {
    String line = key.length == 0 ? "" : Csv.line(List.of(key)).replaceFirst("\n\\z", ",");
    return IntStream.range(0, set.size())
        .mapToObj(i -> DoubleStream.of(set.x1(i), set.y1(i), set.x2(i), set.y2(i)))
        .map(ends -> ends.mapToObj(Decimals::exact).collect(Collectors.joining(",", line, "")));
  }

  /**
   * Writes the curves that the source hands on, each with its name, as {@code segments} prints
   * them.
   */
  static void write(Path file, String dataset, Consumer<BiConsumer<String, Segments>> source) {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print("dataset,curve," + COLUMNS + "\n");
      source.accept((name, set) -> of(set, dataset, name).forEach(row -> out.print(row + "\n")));
      if (out.checkError()) {
        throw new IOException("it cannot be written");
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}

package lowdensity.experiment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.geometry.Segments;
import lowdensity.storage.Csv;
import lowdensity.storage.Decimals;

/** Segments as rows of CSV, with all their digits. */
public final class SegmentRows {
  public static final String COLUMNS = "x1,y1,x2,y2";

  static final String HEADER = "dataset,curve," + COLUMNS;

  private SegmentRows() {}

  /** Each row starts with the cells of the key, and has no line end. */
  public static Stream<String> of(Segments set, String... key) {
    String line = key.length == 0 ? "" : Csv.line(List.of(key)).replaceFirst("\n\\z", ",");
    return IntStream.range(0, set.size())
        .mapToObj(i -> DoubleStream.of(set.x1(i), set.y1(i), set.x2(i), set.y2(i)))
        .map(ends -> ends.mapToObj(Decimals::exact).collect(Collectors.joining(",", line, "")));
  }
}

package lowdensity.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Warning;
import lowdensity.io.reading.Warning.Kind;

/** Warns where other columns than the pair that the names chose may be the position. */
record OtherPositions(Header header, Sample sample, Position.Pair pair, Reading reading) {
  void check() {
    int counter = sample.numbersRows(pair.x()) ? pair.x() : pair.y();
    boolean counts = sample.numbersRows(counter) && sample.content(counter) == Content.COUNTER;
    int other = counts ? measure(i -> true) : -1;
    if (other >= 0) {
      Position.Pair better =
          counter == pair.x()
              ? new Position.Pair(other, pair.y())
              : new Position.Pair(pair.x(), other);
      String seen = " was taken as a coordinate, but only numbers the rows";
      reading.warn(
          Warning.of(Kind.POSITION, "column " + header.label(counter) + seen)
              .when("if another is meant", header.settings(better, false))
              .when("if not", header.settings(pair, false)));
    }
    // Two coordinates beside a line are mostly its middle, and no track.
    int shape = PositionColumns.shape(header, sample, null).map(Position.Shape::column).orElse(-1);
    if (shape >= 0
        && sample
            .geometry(shape, reading)
            .filter(g -> g.geometry().getDimension() > 0)
            .isPresent()) {
      String seen = "its rows were taken as points, but column " + header.label(shape);
      offer(seen + " holds lines", List.of(header.setting("geometry", List.of(shape))), "if not");
    }
    // As in a file with the x and y of each of an animal's body parts.
    Position.Pair twins = new Position.Pair(twinOf(pair.x()), twinOf(pair.y()));
    if (!twins.columns().contains(-1)) {
      String both = "columns " + header.label(twins.x()) + " and " + header.label(twins.y());
      String seen = both + " hold further positions, which were not measured";
      offer(seen, header.settings(twins, isInDegrees()), "to keep the first");
    }
  }

  private int twinOf(int column) {
    return measure(i -> header.name(i).replaceFirst("\\d$", "").equals(header.name(column)));
  }

  /** The first such column of measurements beside the pair, or -1. */
  private int measure(Predicate<Integer> such) {
    Stream<Integer> others = header.columns().filter(i -> !pair.columns().contains(i)).filter(such);
    return others.filter(i -> sample.content(i) == Content.MEASURE).findFirst().orElse(-1);
  }

  private boolean isInDegrees() {
    return PositionColumns.isGeographic(header, pair);
  }

  private void offer(String seen, List<Setting> other, String otherwise) {
    Warning warning = Warning.of(Kind.POSITION, seen).when("to measure those", other);
    reading.warn(warning.when(otherwise, header.settings(pair, isInDegrees())));
  }
}

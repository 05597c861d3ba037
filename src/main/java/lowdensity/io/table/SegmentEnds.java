package lowdensity.io.table;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions.Rule;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import org.locationtech.jts.geom.Coordinate;

/** What the first rows of a table of segments say of their being segments, and of their curves. */
record SegmentEnds(TableSetup setup, Header header, Sample sample, Position.Ends ends) {
  static SegmentEnds of(TableSetup setup) {
    Position.Ends ends = (Position.Ends) setup.layout().position();
    return new SegmentEnds(setup, setup.header(), setup.table().sample(), ends);
  }

  /** Warns if the columns may be those of tracks, with a row for each moment. */
  void questionPositions() {
    boolean stated = setup.options().format() != Format.AUTO || setup.options().has(Rule.NETWORK);
    if (stated || setup.reading().wasMeasured()) {
      return;
    }
    // Bare columns may also hold a track between two others.
    Position.Pair other =
        setup.hasHeader()
            ? new Position.Pair(third(ends.x1()), third(ends.y1()))
            : new Position.Pair(1, 2);
    List<Position.Pair> pairs =
        Stream.of(ends.first(), ends.second(), other)
            .filter(pair -> !pair.columns().contains(-1))
            .toList();
    boolean third = setup.hasHeader() && pairs.contains(other);
    // Several pairs of movers may take turns.
    Sample ofOneId = sample.likeTheFirst(new IdColumns(header).find(sample::spread));
    if (third || move(pairs) || new SegmentEnds(setup, header, ofOneId, ends).move(pairs)) {
      String why = third ? "each has a third position" : "their ends move like tracks";
      Warning warning =
          Warning.of(Warning.Kind.POSITION, "its rows were read as segments, but " + why);
      for (Position.Pair pair : pairs) {
        List<Setting> columns = header.settings(pair, setup.layout().coordinates().isGeographic());
        warning = warning.when(pair.equals(ends.first()) ? "for a track" : "", columns);
      }
      Setting format = Setting.of("format", setup.layout().format());
      setup.reading().warn(warning.when("to confirm the segments", format));
    }
  }

  private int third(int first) {
    return header.find(header.name(first).replace('1', '3'));
  }

  private boolean move(List<Position.Pair> pairs) {
    List<Gain> gains = pairs.stream().map(this::points).map(Gain::ofOrder).toList();
    // Any segments that are sorted by a coordinate seem to move at that end, but not at the other.
    boolean sorted =
        setup.hasHeader()
            && ends.columns().stream().anyMatch(sample::rises)
            && gains.stream().anyMatch(gain -> gain.lead() < Thresholds.A_TIE);
    List<Coordinate> from = points(ends.first());
    List<Coordinate> to = points(ends.second());
    return gains.stream().anyMatch(Gain::isLarge)
        && !sorted
        && !meet(from, to)
        && !isDrawn(from, to);
  }

  /** Whether many start where another ends, as in chains and networks. */
  private boolean meet(List<Coordinate> from, List<Coordinate> to) {
    IntPredicate joins =
        i ->
            from.get(i).distance(to.get(i - 1))
                < Thresholds.JOINED_ENDS * from.get(i).distance(to.get(i));
    IntStream met = IntStream.range(1, from.size()).filter(joins.or(i -> to.contains(from.get(i))));
    return met.count() > Thresholds.JOINED_LINES * sample.size();
  }

  /** A figure such as a ladder has even steps and even lengths, and no clock. */
  private boolean isDrawn(List<Coordinate> from, List<Coordinate> to) {
    return isEven(i -> from.get(i).distance(from.get(i - 1)))
        && isEven(i -> from.get(i).distance(to.get(i)))
        && TimeColumns.find(header, sample, warning -> {}).isEmpty()
        && TimeColumns.sequence(header, sample).isEmpty();
  }

  private boolean isEven(IntToDoubleFunction of) {
    long alike =
        IntStream.range(2, sample.size())
            .mapToDouble(i -> of.applyAsDouble(i) / of.applyAsDouble(i - 1))
            .filter(ratio -> Math.abs(ratio - 1) < Thresholds.EVEN_STEP)
            .count();
    return alike >= Thresholds.REGULAR_STEPS * (sample.size() - 2);
  }

  /** By its name. A plain name is a street's only if the segments have junctions. */
  boolean namesStreets(int column) {
    List<Coordinate> all =
        Stream.concat(points(ends.first()).stream(), points(ends.second()).stream()).toList();
    return header.name(column).matches(".*(way|osm|edge|link|street|road).*")
        || (header.name(column).contains("name")
            && all.stream().anyMatch(end -> Collections.frequency(all, end) > 2));
  }

  /** Warns of a column that is named like an id, since sets of segments need not be chains. */
  void questionId() {
    List<Integer> id = new IdColumns(header).find(sample::spread);
    if (!id.equals(setup.layout().id())
        && sample.spread(id.get(0)).repeats()
        && !namesStreets(id.get(0))) {
      String seen = "its segments were measured as one set, but column " + header.label(id.get(0));
      Warning warning =
          Warning.of(Warning.Kind.ID, seen + " may name curves")
              .when("if it does", header.setting("id", id))
              .when("if not", header.setting("id", List.of()));
      setup.reading().warn(warning);
    }
  }

  private List<Coordinate> points(Position.Pair pair) {
    double[] x = sample.numbers(pair.x());
    double[] y = sample.numbers(pair.y());
    return IntStream.range(0, x.length).mapToObj(i -> new Coordinate(x[i], y[i])).toList();
  }
}

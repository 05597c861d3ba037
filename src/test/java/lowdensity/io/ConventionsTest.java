package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lowdensity.storage.Decimals;
import lowdensity.testing.Walk;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;

/**
 * Known synthetic tracks under random mixes of conventions are read right, or doubted, or refused.
 */
class ConventionsTest {
  private static final int ROUNDS = Integer.getInteger("conventions.rounds", 400);
  private static final List<String> IDS =
      List.of(
          "id",
          "track_id",
          "collar",
          "Tier",
          "who",
          "unit",
          "label",
          "obj",
          "bird_id",
          "serial",
          "code");
  private static final List<String> ORDERS =
      List.of(
          "time", "timestamp", "frame", "n", "Zeit", "tick", "step", "when", "elapsed", "fix_no");

  private record Fix(int track, int index) {}

  private record Column(String name, BiFunction<Fix, Integer, String> value) {}

  /**
   * The three further seeds give tracks that lie close together, or a flag in the place of an id.
   */
  @Test
  void noTableIsReadDifferentlyInSilenceAndMostAreReadRight() {
    int right = 0;
    int rightWithoutDoubt = 0;
    for (int seed :
        IntStream.concat(IntStream.range(0, ROUNDS), IntStream.of(8216, 17_927, 19_281))
            .toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      double apart = pick(random, List.of(100.0, 1000.0, 20_000.0));
      Walk[] walks = new Walk[1 + random.nextInt(4)];
      Arrays.setAll(
          walks,
          k ->
              Walk.from(
                  apart * random.nextDouble(),
                  apart * random.nextDouble(),
                  12 + random.nextInt(pick(random, List.of(20, 100, 300))),
                  random.nextLong()));
      boolean degrees = random.nextBoolean();
      String text = write(walks, degrees, random);
      Read read = Read.text(text);
      boolean same =
          read.faults().isEmpty()
              && curves(read).equals(curves(Read.text(Walk.plainTable(degrees, walks))));
      assertThat(same || !read.warnings().isEmpty() || !read.faults().isEmpty())
          .as("seed %d:%n%s", seed, text.lines().limit(6).toList())
          .isTrue();
      assertThat(read.warnings()).allMatch(doubt -> doubt.contains(" --"));
      right += same ? 1 : 0;
      rightWithoutDoubt += same && read.warnings().isEmpty() ? 1 : 0;
    }
    assertThat(right).isGreaterThan(ROUNDS * 3 / 4);
    assertThat(rightWithoutDoubt).isGreaterThan(ROUNDS / 2);
  }

  /** Each curve in a form that is the same backwards and, in the plane, with x and y swapped. */
  private static List<String> curves(Read read) {
    List<String> curves = new ArrayList<>();
    for (Track track : read.tracks()) {
      Points p = track.points();
      boolean plane = track.coordinates() == Coordinates.PLANE;
      IntFunction<String> point =
          i ->
              plane
                  ? Math.min(p.x(i), p.y(i)) + " " + Math.max(p.x(i), p.y(i))
                  : p.x(i) + "E" + p.y(i);
      curves.add(
          IntStream.range(1, p.size())
              .filter(i -> !p.startsLine(i))
              .mapToObj(i -> new TreeSet<>(List.of(point.apply(i - 1), point.apply(i))).toString())
              .sorted()
              .toList()
              .toString());
    }
    return curves.stream().sorted().toList();
  }

  private static String write(Walk[] walks, boolean degrees, SplittableRandom random) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            degrees ? "lon" : "x",
            (fix, row) ->
                degrees
                    ? walks[fix.track].lon(fix.index)
                    : String.valueOf(walks[fix.track].x(fix.index))));
    columns.add(
        new Column(
            degrees ? "lat" : "y",
            (fix, row) ->
                degrees
                    ? walks[fix.track].lat(fix.index)
                    : String.valueOf(walks[fix.track].y(fix.index))));
    if (walks.length > 1 || random.nextBoolean()) {
      String prefix = pick(random, List.of("", "10", "w"));
      int first = random.nextInt(5);
      columns.add(
          new Column(pick(random, IDS), (fix, row) -> prefix + (first + 3 * fix.track) % 5));
    }
    List<Fix> fixes = new ArrayList<>();
    for (int k = 0; k < walks.length; k++) {
      for (int i = 0; i < walks[k].size(); i++) {
        fixes.add(new Fix(k, i));
      }
    }
    boolean ordered = random.nextInt(4) > 0;
    if (ordered) {
      int offset = pick(random, List.of(0, 7, 1000));
      IntFunction<String> clock =
          pick(
              random,
              List.of(
                  String::valueOf,
                  Walk::time,
                  i -> String.valueOf(1_700_000_000 + 30 * i),
                  i -> String.valueOf(0.25 * i)));
      columns.add(
          new Column(
              pick(random, ORDERS), (fix, row) -> clock.apply(fix.index + offset * fix.track)));
    }
    Random shuffler = new Random(random.nextLong());
    switch (random.nextInt(ordered ? 5 : 2)) {
      case 1 -> fixes.sort(Comparator.comparingInt(Fix::index));
      case 2 -> Collections.shuffle(fixes, shuffler);
      case 3 -> Collections.reverse(fixes);
      case 4 -> fixes.sort(Comparator.comparing(fix -> fix.track + " " + fix.index));
      default -> {}
    }
    List<Column> extras =
        List.of(
            new Column(
                pick(random, List.of("", "X", "OBJECTID", "index")),
                (fix, row) -> String.valueOf(row + 1)),
            new Column("speed", (fix, row) -> Decimals.fixed(30 * random.nextDouble(), 2)),
            new Column("sats", (fix, row) -> String.valueOf(4 + random.nextInt(8))),
            new Column("ok", (fix, row) -> random.nextInt(10) == 0 ? "0" : "1"),
            new Column("sex", (fix, row) -> fix.track % 2 == 0 ? "f" : "m"),
            new Column("site", (fix, row) -> "north"));
    extras.stream().filter(extra -> random.nextInt(4) == 0).forEach(columns::add);
    Collections.shuffle(columns, shuffler);
    String delimiter = pick(random, List.of(",", ",", ";", "\t"));
    StringBuilder text =
        new StringBuilder(
            random.nextInt(6) == 0
                ? ""
                : columns.stream()
                    .map(Column::name)
                    .collect(Collectors.joining(delimiter, "", "\n")));
    for (int row = 0; row < fixes.size(); row++) {
      int at = row;
      text.append(
          columns.stream()
              .map(column -> column.value.apply(fixes.get(at), at))
              .collect(Collectors.joining(delimiter, "", "\n")));
    }
    return text.toString();
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

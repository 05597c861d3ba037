package lowdensity.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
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
import java.util.stream.Stream;
import lowdensity.cli.Outcome;
import lowdensity.io.reading.ReadOptions;
import lowdensity.storage.Decimals;
import lowdensity.testing.Folders;
import lowdensity.testing.Walk;
import lowdensity.track.Coordinates;
import lowdensity.track.Points;
import lowdensity.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  /** For a heading, a flag or a counter. */
  private static final List<String> MISLEADING =
      List.of("track", "TAG", "device", "cell_id", "trip");

  private record Fix(int track, int index) {}

  private record Column(String name, BiFunction<Fix, Integer, String> value) {}

  /**
   * The further seeds give shuffled clocks with offsets, and a heading or a flag in the place of an
   * id.
   */
  @Test
  void noTableIsReadDifferentlyInSilenceAndMostAreReadRight(@TempDir Path folder)
      throws IOException {
    List<String> silent = new ArrayList<>();
    int right = 0;
    int rightWithoutDoubt = 0;
    for (int seed :
        IntStream.concat(
                IntStream.range(0, ROUNDS),
                IntStream.of(
                    3340, 8272, 11_639, 11_682, 14_962, 15_065, 16_931, 17_226, 17_673, 19_281))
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

      Read read =
          random.nextInt(8) == 0
              ? inFiles(text, folder.resolve("table" + seed), random)
              : Read.text(text);
      boolean same =
          read.faults().isEmpty()
              && curves(read).equals(curves(Read.text(Walk.plainTable(degrees, walks))));
      if (!same && read.warnings().isEmpty() && read.faults().isEmpty()) {
        silent.add("seed " + seed + ": " + text.lines().limit(4).toList());
      }
      assertThat(read.warnings()).allMatch(doubt -> doubt.contains(" --"));
      right += same ? 1 : 0;
      rightWithoutDoubt += same && read.warnings().isEmpty() ? 1 : 0;
    }
    assertThat(silent).isEmpty();

    assertThat(right).isGreaterThan(ROUNDS * 3 / 4);
    assertThat(rightWithoutDoubt).isGreaterThan(ROUNDS / 2);
  }

  /** Tracks that only a file's structure keeps apart, or that it dresses up as something else. */
  @Test
  void noStructureIsIgnoredInSilence(@TempDir Path folder) throws IOException {
    List<String> silent = new ArrayList<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Walk[] walks = new Walk[2 + random.nextInt(3)];
      Walk last = Walk.from(0, 0, 1, 0);
      int size = 12 + random.nextInt(pick(random, List.of(20, 100, 300)));
      for (int k = 0; k < walks.length; k++) {
        // Only a jump can show that a blank row is a break.
        double angle = random.nextDouble(7);
        double jump = random.nextDouble(150, 2000);
        double x = last.x(last.size() - 1) + jump * Math.cos(angle);
        double y = last.y(last.size() - 1) + jump * Math.sin(angle);
        walks[k] = last = Walk.from(x, y, size, random.nextLong());
      }
      Read read = structured(walks, folder.resolve("seed" + seed), random);
      boolean same = curves(read).equals(curves(Read.text(Walk.plainTable(false, walks))));
      if (!same && read.warnings().isEmpty() && read.faults().isEmpty()) {
        silent.add("seed " + seed + ": " + read.tracks().size() + " of " + walks.length);
      }
    }
    assertThat(silent).isEmpty();
  }

  private static Read structured(Walk[] walks, Path folder, SplittableRandom random)
      throws IOException {
    String gap = pick(random, List.of(",", " ", "\t", ";"));
    boolean headed = random.nextBoolean();
    int n = walks[0].size();
    List<String> lines = new ArrayList<>();
    switch (random.nextInt(5)) {
      case 0 -> {
        String between = pick(random, List.of("", "NaN,NaN", ">", "# next", headed ? "x,y" : "\n"));
        lines.add(headed ? "x,y" : "");
        for (Walk walk : walks) {
          lines.addAll(walk.rows(walk::at));
          lines.add(between);
        }
      }
      case 1 -> {
        int movers = headed ? walks.length : 2;
        lines.add(headed ? "x1,y1,x2,y2,x3,y3,x4,y4".substring(0, 6 * movers - 1) : "");
        lines.addAll(
            walks[0].rows(
                i ->
                    Stream.of(walks)
                        .limit(movers)
                        .map(walk -> walk.at(i))
                        .collect(Collectors.joining(","))));
      }
      case 2 -> {
        lines.add("x1,y1,x2,y2," + pick(random, IDS));
        boolean inTurn = random.nextBoolean();
        for (int row = 0; row < walks.length * (n - 1); row++) {
          int k = inTurn ? row % walks.length : row / (n - 1);
          int i = inTurn ? row / walks.length : row % (n - 1);
          lines.add(walks[k].at(i) + "," + walks[k].at(i + 1) + "," + k);
        }
      }
      case 3 -> {
        for (int k = 0; k < walks.length; k++) {
          String name = (headed ? "run=1/" : "run=" + k / 2 + "/") + "walk" + k + ".csv";
          Folders.write(folder, name, Outcome.table("x,y", walks[k].rows(walks[k]::at)));
        }
        return Read.files(folder);
      }
      default -> {
        return asGraphs(walks, gap, folder, random);
      }
    }
    return Read.text(String.join("\n", lines).replace(",", gap) + "\n");
  }

  /** Each walk as a graph in a file of its own. */
  private static Read asGraphs(Walk[] walks, String gap, Path folder, SplittableRandom random)
      throws IOException {
    boolean ids = random.nextBoolean();
    int first = random.nextInt(2);
    String between = pick(random, List.of(",", "\n"));
    String weight = pick(random, List.of("", ",2.5"));
    for (int k = 0; k < walks.length; k++) {
      Walk walk = walks[k];
      List<String> lines =
          new ArrayList<>(walk.rows(i -> (ids ? first + i + "," : "") + walk.at(i)));
      lines.addAll(
          walk.rows(i -> (first + i - 1) + "," + (first + i) + weight).subList(1, walk.size()));
      String counts = walk.size() + between + (walk.size() - 1);
      Folders.write(folder, k + ".txt", Outcome.table(counts, lines).replace(",", gap));
    }
    return Read.files(folder);
  }

  /** The rows in order over some part files, or over other files that the user joins. */
  private static Read inFiles(String text, Path folder, SplittableRandom random)
      throws IOException {
    List<String> lines = text.lines().toList();
    int header = lines.get(0).matches("(.*\\W)?(x|lon)(\\W.*)?") ? 1 : 0;
    boolean parts = random.nextBoolean();
    int files = 2 + random.nextInt(3);
    int rows = lines.size() - header;
    for (int k = 0; k < files; k++) {
      List<String> some = new ArrayList<>(lines.subList(0, header));
      some.addAll(lines.subList(header + k * rows / files, header + (k + 1) * rows / files));
      Folders.write(
          folder, (parts ? "part-0" : "day") + k + ".csv", String.join("\n", some) + "\n");
    }
    return Read.of(
        new Loader(parts ? ReadOptions.DEFAULT : Read.with(ReadOptions.Rule.JOIN_FILES)), folder);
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
    switch (random.nextInt(ordered ? 6 : 2)) {
      case 1 -> fixes.sort(Comparator.comparingInt(Fix::index));
      case 2 -> Collections.shuffle(fixes, shuffler);
      case 3 -> Collections.reverse(fixes);
      case 4 -> fixes.sort(Comparator.comparing(fix -> fix.track + " " + fix.index));
      case 5 ->
          Collections.shuffle(
              fixes.subList(fixes.size() - Math.max(6, fixes.size() / 20), fixes.size()), shuffler);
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
    if (random.nextInt(4) == 0) {
      columns.add(
          new Column(
              pick(random, MISLEADING),
              pick(
                  random,
                  List.<BiFunction<Fix, Integer, String>>of(
                      (fix, row) -> heading(walks[fix.track], fix.index),
                      (fix, row) -> fix.index % 7 == 3 ? "C" : "T",
                      (fix, row) -> String.valueOf(fix.index)))));
    }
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

  /** In steps of ten degrees. */
  private static String heading(Walk walk, int index) {
    int to = Math.max(1, index);
    return String.valueOf(
        180
            + 10
                * Math.round(
                    Math.toDegrees(
                            Math.atan2(walk.x(to) - walk.x(to - 1), walk.y(to) - walk.y(to - 1)))
                        / 10));
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

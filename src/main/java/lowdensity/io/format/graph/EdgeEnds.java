package lowdensity.io.format.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.io.reading.Reading;
import lowdensity.io.reading.Setting;
import lowdensity.io.reading.Thresholds;
import lowdensity.io.reading.Warning;
import lowdensity.io.table.Header;

/** The two columns of an edge table that hold vertices. */
record EdgeEnds(int from, int to) {
  /** The words in which the names of the two columns differ, as in {@code from_node, to_node}. */
  private static final List<List<String>> WORDS =
      Stream.of(
              "from to",
              "source target",
              "start end",
              "src dst",
              "src dest",
              "source destination",
              "source dest",
              "init term",
              "tail head",
              "begin end",
              "origin destination")
          .map(Header::words)
          .toList();

  /** Single letters count only alone, or beside a word for a vertex. */
  private static final List<List<String>> LETTERS =
      Stream.of("u v", "a b", "i j", "f t", "s t", "1 2").map(Header::words).toList();

  private static final String VERTEX = "(node|vertex|junction|jnct|v|n)?(id|no)?";

  /** How many columns are tried. */
  private static final int WIDEST = 20;

  /**
   * How well two columns fit the first rows.
   *
   * @param known the share of rows in which both are vertices
   * @param length the median length of those edges, with a loop or a repeat as infinite
   * @param enough whether the rows are enough for the length to mean something
   */
  private record Fit(EdgeEnds ends, double known, double length, boolean enough) {
    /** One unknown vertex is a fault in the file, and no sign of another layout. */
    boolean isPossible() {
      return known >= Thresholds.KNOWN_ENDS;
    }

    boolean isSound() {
      return known == 1 && length < Double.POSITIVE_INFINITY;
    }

    boolean isFarShorterThan(Fit other) {
      return enough
          && known >= other.known - Thresholds.SAME_SHARE
          && Thresholds.FALSE_EDGE_LENGTH * length < other.length;
    }
  }

  private record Choice(Fit chosen, Optional<Fit> rival) {}

  static boolean areNamedIn(List<String> names, List<String> asked) {
    Header header = new Header(names);
    return named(header).findAny().isPresent()
        || (!asked.isEmpty()
            && asked.stream().allMatch(name -> !name.matches("\\d++") && header.named(name) >= 0));
  }

  /** The pairs of columns whose names say so, best first. */
  private static Stream<EdgeEnds> named(Header header) {
    return Stream.concat(
        WORDS.stream().flatMap(words -> twins(header, words, ".*")),
        LETTERS.stream().flatMap(letters -> twins(header, letters, VERTEX)));
  }

  private static Stream<EdgeEnds> twins(Header header, List<String> words, String rest) {
    String start = words.get(0);
    return header
        .columns()
        .filter(i -> header.name(i).contains(start))
        .filter(i -> header.name(i).replaceFirst(start, "").matches(rest))
        .sorted(Comparator.comparing(i -> !header.name(i).replaceFirst(start, "").matches(VERTEX)))
        .map(
            i ->
                new EdgeEnds(
                    i, header.find(List.of(header.name(i).replaceFirst(start, words.get(1))))))
        .filter(ends -> ends.to >= 0);
  }

  /**
   * What the user says, or else what the names say if the values fit, or else what the values say.
   *
   * @param drawn whether the edges have geometries, so that their ends hardly matter
   */
  static EdgeEnds find(GraphTable table, GraphBuilder graph, boolean drawn, Reading reading) {
    Header header = new Header(table.header());
    List<String> asked = reading.options().selection().ends();
    if (!asked.isEmpty()) {
      EdgeEnds ends = new EdgeEnds(header.named(asked.get(0)), header.named(asked.get(1)));
      if (ends.from < 0 || ends.to < 0) {
        throw reading.fault("--ends " + String.join(",", asked) + " names no two columns");
      }
      return ends;
    }
    List<Fit> adjacent =
        IntStream.range(0, Math.max(1, Math.min(table.width(), WIDEST) - 1))
            .mapToObj(from -> new EdgeEnds(from, from + 1).fit(table, graph))
            .toList();
    List<Fit> possible = adjacent.stream().filter(Fit::isPossible).toList();
    List<Fit> named = named(header).map(ends -> ends.fit(table, graph)).toList();
    Choice choice;
    if (!named.isEmpty()) {
      Fit fit = named.stream().filter(Fit::isPossible).findFirst().orElse(named.get(0));
      choice =
          new Choice(
              fit, possible.stream().filter(other -> other.isFarShorterThan(fit)).findFirst());
    } else if (reading.source().fileName().contains(".cedge") && table.width() == 4) {
      return adjacent.get(1).ends;
    } else if (possible.isEmpty()) {
      // The first row that does not fit will say so.
      return adjacent.get(adjacent.size() > 1 && table.isUnique(0) ? 1 : 0).ends;
    } else {
      choice = byValues(possible, table.isUnique(0));
    }
    EdgeEnds ends = choice.chosen.ends;
    if (!drawn) {
      choice.rival.ifPresent(rival -> reading.warn(ends.warningOf(rival.ends)));
    }
    return ends;
  }

  private Warning warningOf(EdgeEnds rival) {
    String layout = from == 1 && to == 2 ? "id,from,to" : "from,to in columns " + option();
    String seen = "its edges were read as " + layout + ", but other columns could hold their ends";
    return Warning.of(Warning.Kind.POSITION, seen)
        .when("", new Setting("ends", option()))
        .when("", new Setting("ends", rival.option()));
  }

  /**
   * Ids, weights and flags can all pass for vertices, but they make edges that are long, loops or
   * repeats. Where that does not tell, a first column without a repeat is the edges' id.
   */
  private static Choice byValues(List<Fit> possible, boolean firstIsUnique) {
    List<Fit> likely =
        possible.stream()
            .filter(fit -> possible.stream().noneMatch(other -> other.isFarShorterThan(fit)))
            .toList();
    boolean numbered = firstIsUnique && likely.size() > 1 && likely.get(0).ends.from == 0;
    Fit chosen = likely.get(numbered ? 1 : 0);
    // Ends further to the right are so rare that their being short does not settle it.
    Predicate<Fit> rivals =
        chosen.ends.from > 1
            ? Fit::isSound
            : other -> chosen.enough ? other.length < chosen.length : numbered && other.isSound();
    return new Choice(
        chosen,
        possible.stream().filter(other -> !other.equals(chosen)).filter(rivals).findFirst());
  }

  private String option() {
    return (from + 1) + "," + (to + 1);
  }

  private Fit fit(GraphTable table, GraphBuilder graph) {
    Set<List<String>> seen = new HashSet<>();
    List<Double> lengths = new ArrayList<>();
    for (List<String> row : table.sample().rows()) {
      if (row.size() > Math.max(from, to)) {
        double length = graph.distance(row.get(from), row.get(to));
        boolean fresh = seen.add(List.of(row.get(from), row.get(to)));
        if (!Double.isNaN(length)) {
          lengths.add(fresh && length > 0 ? length : Double.POSITIVE_INFINITY);
        }
      }
    }
    Collections.sort(lengths);
    return new Fit(
        this,
        (double) lengths.size() / Math.max(1, table.sample().size()),
        lengths.isEmpty() ? Double.POSITIVE_INFINITY : lengths.get((lengths.size() - 1) / 2),
        table.sample().size() >= Thresholds.EDGES_FOR_A_LENGTH);
  }
}

package lowdensity.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;
import lowdensity.measure.Quantity;
import lowdensity.storage.Decimals;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/** Checks saved answers against the tracks of their input, by the definition alone. */
public final class Verification {
  /** The rows not yet checked, by curve and source. */
  private final Map<String, Map<String, List<Answer>>> open = new LinkedHashMap<>();

  private final long methods;
  private final Consumer<String> failures;
  private int confirmed;
  private int curves;
  private final List<String> uncovered = new ArrayList<>();

  /** Each failure is told as one line. */
  public Verification(List<Answer> answers, Consumer<String> failures) {
    this.failures = failures;
    methods = methodsOf(answers);
    answers.forEach(
        answer ->
            open.computeIfAbsent(answer.curve(), name -> new LinkedHashMap<>())
                .computeIfAbsent(answer.source(), source -> new ArrayList<>())
                .add(answer));
  }

  private static long methodsOf(List<Answer> answers) {
    return answers.stream().map(answer -> answer.meter().name()).distinct().count();
  }

  /** Also hands on each curve with those of its rows that were confirmed. */
  public void check(Track track, BiConsumer<Curve, List<Answer>> further) {
    List<Answer> rows = take(track);
    curves++;
    if (methodsOf(rows) < methods) {
      uncovered.add(track.name());
    }
    Map<Projection, List<Answer>> byProjection =
        rows.stream()
            .collect(Collectors.groupingBy(Answer::projection, TreeMap::new, Collectors.toList()));
    byProjection.forEach(
        (projection, answers) -> {
          Curve curve = new Curve(track, projection);
          List<Answer> sound = new ArrayList<>();
          for (Answer answer : answers) {
            faultOf(answer, curve)
                .ifPresentOrElse(why -> fail(answer, why), () -> sound.add(answer));
          }
          confirmed += sound.size();
          further.accept(curve, sound);
        });
  }

  /** Fails the rows for which no track came. */
  public void finish() {
    open.values().stream()
        .flatMap(sources -> sources.values().stream())
        .flatMap(List::stream)
        .forEach(answer -> fail(answer, "this curve is not in the input"));
  }

  public int confirmed() {
    return confirmed;
  }

  /** How many curves the input has. */
  public int curves() {
    return curves;
  }

  /** The names of those that lack a row, for some method of the result or for all. */
  public List<String> uncovered() {
    return uncovered;
  }

  /** The rows of a track. The input may have moved, so the source that ends most alike is taken. */
  private List<Answer> take(Track track) {
    Map<String, List<Answer>> sources = open.getOrDefault(track.name(), new HashMap<>());
    Optional<String> source =
        sources.containsKey(track.source())
            ? Optional.of(track.source())
            : sources.keySet().stream()
                .max(Comparator.comparingInt(other -> sharedEnding(other, track.source())))
                .filter(
                    other ->
                        sharedEnding(other, track.source()) > 0
                            || other.equals("stdin")
                            || track.source().equals("stdin"));
    return source.map(sources::remove).orElse(List.of());
  }

  /** How many folder and file names two paths share at their ends. */
  private static int sharedEnding(String a, String b) {
    String[] first = a.split("!?/", -1);
    String[] second = b.split("!?/", -1);
    int shared = 0;
    while (shared < Math.min(first.length, second.length)
        && first[first.length - 1 - shared].equals(second[second.length - 1 - shared])) {
      shared++;
    }
    return shared;
  }

  private static Optional<String> faultOf(Answer answer, Curve curve) {
    Segments segments = curve.segments();
    if (segments.size() != answer.segments()) {
      return Optional.of(
          "the result says " + answer.segments() + " segments, the input has " + segments.size());
    }
    double value;
    double tolerance;
    try {
      Ball ball = curve.toPlane(answer.ball());
      value = answer.meter().remeasure(segments, ball);
      tolerance = answer.meter().tolerance(segments, ball);
    } catch (IllegalArgumentException | org.locationtech.proj4j.Proj4jException e) {
      return Optional.of("the witness is no ball: " + e.getMessage());
    }
    Quantity quantity = answer.meter().quantity();
    if (!(Math.abs(value - answer.value()) <= tolerance)) {
      String verb = quantity == Quantity.DENSITY ? "counts" : "measures";
      return Optional.of(
          "the result says %s, its ball %s %s"
              .formatted(quantity.number(answer.value()), verb, Decimals.exact(value)));
    }
    return answer.upperBound() >= answer.value()
        ? Optional.empty()
        : Optional.of(
            "the upper bound %s is below the value %s"
                .formatted(quantity.number(answer.upperBound()), Decimals.exact(value)));
  }

  private void fail(Answer answer, String why) {
    failures.accept(
        "FAILED %s, curve %s, %s: %s"
            .formatted(answer.source(), answer.curve(), answer.meter().name(), why));
  }
}

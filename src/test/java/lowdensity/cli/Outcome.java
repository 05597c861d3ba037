package lowdensity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code density} makes of a text.
 *
 * @param curves each as its segments, λ, radius and projection, sorted
 */
public record Outcome(
    String text,
    List<String> options,
    int status,
    List<String> curves,
    List<String> doubts,
    String err) {
  /** A run of options in a message, each with its value if it takes one. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(?:--(?:(?:id|time|x|y|lon|lat|geometry|format|coordinates|date-order|decimal|where)"
              + " (?!with\\b|and\\b|or\\b)[\\w+.!=-]*\\w|[a-z-]*[a-z])(?: (?=--))?)+");

  public static Outcome of(String text, String... options) {
    Run run =
        Run.withInput(
            text,
            Stream.concat(
                    Stream.of("density", "--threads", "1", "--output-format", "csv", "-"),
                    Stream.of(options))
                .toArray());
    try {
      List<String> curves =
          run.out().isEmpty()
              ? List.of()
              : run.columns("segments", "lambda", "ball_radius", "projection").stream()
                  .sorted()
                  .toList();
      return new Outcome(
          text,
          List.of(options),
          run.status(),
          curves,
          run.err().lines().filter(line -> line.startsWith("warning:")).toList(),
          run.err());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The runs of options in a message that can be given as they stand. */
  static List<String> adviceIn(String message) {
    return ADVICE
        .matcher(message)
        .results()
        .map(advice -> advice.group().strip())
        .filter(advice -> !advice.matches("--(id|time|x|y|lon|lat|format|geometry)|--time A\\+B"))
        .toList();
  }

  /** The text of a header and rows. */
  public static String table(String header, List<String> rows) {
    return (header.isEmpty() ? "" : header + "\n") + String.join("\n", rows) + "\n";
  }

  /** Checks that the text was read as the plain table is, with no doubt. */
  public Outcome isRight(String plain) {
    assertThat(status).as(err).isZero();
    assertThat(doubts).isEmpty();
    assertThat(curves).as(err).isEqualTo(of(plain).curves);
    return this;
  }

  /**
   * Checks that there is one doubt or a refusal, that each option it offers gives a result without
   * that doubt, and that one of them gives the plain table's result with no doubt at all.
   */
  public Outcome isSettledByItsAdvice(String plain, String... seen) {
    String message = status == 0 ? String.join("\n", doubts) : err;
    assertThat(message).contains(seen).containsOnlyOnce(status == 0 ? "warning:" : "error:");
    List<Outcome> followed =
        adviceIn(message).stream()
            .map(
                advice ->
                    of(
                        text,
                        Stream.concat(options.stream(), Stream.of(advice.split(" ", -1)))
                            .toArray(String[]::new)))
            .toList();
    for (Outcome outcome : followed) {
      assertThat(outcome.status).as(outcome.options + outcome.err).isZero();
      assertThat(String.join("\n", outcome.doubts))
          .as("%s", outcome.options)
          .doesNotContain(seen[0]);
    }
    assertThat(followed)
        .as(message)
        .filteredOn(outcome -> outcome.doubts.isEmpty())
        .extracting(Outcome::curves)
        .contains(of(plain).curves);
    return this;
  }
}

package lowdensity.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import lowdensity.answers.Answer;
import lowdensity.answers.Answers;
import lowdensity.measure.DensityMeter;
import lowdensity.measure.Meter;
import lowdensity.measure.Quantity;
import lowdensity.measure.Totals;
import lowdensity.results.FamilyMethod;
import lowdensity.storage.Decimals;
import lowdensity.track.Projection;

/** A measuring command's output for people: aligned rows, then a summary. */
final class AnswerTable {
  private static final int PLACES = 4;

  private record Column(String heading, boolean numeric, Function<Answer, Object> value) {}

  private AnswerTable() {}

  static void print(Terminal terminal, Answers all) {
    List<Answer> answers = all.rows();
    List<Column> columns = new ArrayList<>();
    if (answers.stream().map(Answer::source).distinct().count() > 1) {
      String first = answers.get(0).source();
      int shared =
          answers.stream()
              .mapToInt(
                  answer -> Arrays.mismatch(first.toCharArray(), answer.source().toCharArray()))
              .filter(at -> at >= 0)
              .min()
              .orElse(0);
      String folder = first.substring(0, first.lastIndexOf('/', shared - 1) + 1);
      if (!folder.isEmpty()) {
        terminal.print("In " + Terminal.printable(folder));
      }
      columns.add(
          new Column("source", false, answer -> answer.source().substring(folder.length())));
    }
    columns.add(new Column("curve", false, Answer::curve));
    columns.add(new Column("points", true, Answer::points));
    columns.add(new Column("segments", true, Answer::segments));
    columns.add(new Column("method", false, answer -> answer.meter().name()));
    columns.add(
        new Column(
            all.quantity().symbol(),
            true,
            answer -> shown(all, answer.value(), RoundingMode.FLOOR)));
    if (answers.stream().anyMatch(answer -> answer.value() < answer.upperBound())) {
      columns.add(
          new Column(
              "at most", true, answer -> shown(all, answer.upperBound(), RoundingMode.CEILING)));
    }
    columns.add(
        new Column(
            "ball centre",
            false,
            answer ->
                answer.segments() == 0
                    ? "-"
                    : Decimals.significant(answer.ball().x(), 9)
                        + ", "
                        + Decimals.significant(answer.ball().y(), 9)));
    columns.add(
        new Column(
            "radius",
            true,
            answer ->
                answer.segments() == 0
                    ? "-"
                    : Decimals.significant(answer.ball().radius(), 4)
                        + (answer.projection() == Projection.LOCAL ? " m" : "")));
    List<List<String>> rows =
        new ArrayList<>(List.of(columns.stream().map(Column::heading).toList()));
    for (Answer answer : answers) {
      rows.add(
          columns.stream()
              .map(
                  column ->
                      Terminal.printable(column.value.apply(answer).toString()).replace('\n', ' '))
              .toList());
    }
    // One very long name should not push every row off the screen.
    int[] widths =
        IntStream.range(0, columns.size())
            .map(
                i ->
                    Math.min(
                        80, rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0)))
            .toArray();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - row.get(i).length()));
        line.add(columns.get(i).numeric ? padding + row.get(i) : row.get(i) + padding);
      }
      terminal.print(line.toString().stripTrailing());
    }
    summary(terminal, all);
  }

  /** Bounds on c are rounded outwards, so that what is printed still holds. */
  private static String shown(Answers answers, double value, RoundingMode rounding) {
    return answers.quantity() == Quantity.DENSITY
        ? Decimals.exact(value)
        : BigDecimal.valueOf(value).setScale(PLACES, rounding).toPlainString();
  }

  private static void summary(Terminal terminal, Answers answers) {
    int measured = answers.totals(answers.meters().get(0)).count();
    int empty = answers.rows().size() / answers.meters().size() - measured;
    terminal.print(
        "\nCurves: " + measured + (empty == 0 ? "" : ", and " + empty + " without a segment"));
    for (Meter meter : answers.meters()) {
      Totals totals = answers.totals(meter);
      String ratio =
          meter instanceof DensityMeter density && density.lengthRatio() != 1
              ? ", length ratio " + Decimals.exact(density.lengthRatio())
              : "";
      answers
          .measured(meter)
          .filter(answer -> answer.value() == totals.max())
          .findFirst()
          .ifPresent(
              greatest ->
                  terminal.print(
                      answers.quantity().symbol()
                          + " ("
                          + meter.name()
                          + ratio
                          + (Double.isInfinite(meter.factor())
                              ? ", " + FamilyMethod.NO_GUARANTEE
                              : "")
                          + "): max "
                          + shown(answers, totals.max(), RoundingMode.FLOOR)
                          + " ("
                          + Terminal.printable(greatest.curve())
                          + "), median "
                          + shown(answers, totals.median(), RoundingMode.FLOOR)));
    }
  }
}

package lowdensity.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import lowdensity.answers.Answer;
import lowdensity.answers.Answers;
import lowdensity.geometry.Ball;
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

  private record Column(String heading, boolean numeric, Function<Answer, Object> value) {
    /** The heading and then a cell for each answer, all padded to one width. */
    List<String> padded(List<Answer> answers) {
      List<String> cells = new ArrayList<>(List.of(heading));
      for (Answer answer : answers) {
        cells.add(Terminal.printable(value.apply(answer).toString()).replace('\n', ' '));
      }
      // One very long name should not push every row off the screen.
      int width = Math.min(80, cells.stream().mapToInt(String::length).max().orElseThrow());
      cells.replaceAll(
          cell -> {
            String padding = " ".repeat(Math.max(0, width - cell.length()));
            return numeric ? padding + cell : cell + padding;
          });
      return cells;
    }
  }

  private AnswerTable() {}

  static void print(Terminal terminal, Answers all) {
    List<Answer> answers = all.rows();
    List<Column> columns = new ArrayList<>();
    if (answers.stream().map(Answer::source).distinct().count() > 1) {
      String folder = sharedFolder(answers);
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
    columns.add(new Column("ball centre", false, AnswerTable::centre));
    columns.add(new Column("radius", true, AnswerTable::radius));
    printAligned(terminal, columns, answers);
    summary(terminal, all);
  }

  /** The folder that holds all sources, with its last slash; empty if there is none. */
  private static String sharedFolder(List<Answer> answers) {
    String first = answers.get(0).source();
    int slash = first.lastIndexOf('/');
    for (Answer answer : answers) {
      while (!answer.source().regionMatches(0, first, 0, slash + 1)) {
        slash = first.lastIndexOf('/', slash - 1);
      }
    }
    return first.substring(0, slash + 1);
  }

  private static String centre(Answer answer) {
    Ball ball = answer.ball();
    return answer.segments() == 0
        ? "-"
        : Decimals.significant(ball.x(), 9) + ", " + Decimals.significant(ball.y(), 9);
  }

  private static String radius(Answer answer) {
    String unit = answer.projection() == Projection.LOCAL ? " m" : "";
    return answer.segments() == 0 ? "-" : Decimals.significant(answer.ball().radius(), 4) + unit;
  }

  private static void printAligned(Terminal terminal, List<Column> columns, List<Answer> answers) {
    List<List<String>> cells = columns.stream().map(column -> column.padded(answers)).toList();
    for (int row = 0; row <= answers.size(); row++) {
      StringJoiner line = new StringJoiner("  ");
      for (List<String> column : cells) {
        line.add(column.get(row));
      }
      terminal.print(line.toString().stripTrailing());
    }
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
      String caveat = Double.isInfinite(meter.factor()) ? ", " + FamilyMethod.NO_GUARANTEE : "";
      Optional<Answer> greatest =
          answers.measured(meter).filter(answer -> answer.value() == totals.max()).findFirst();
      if (greatest.isPresent()) {
        terminal.print(
            "%s (%s): max %s (%s), median %s"
                .formatted(
                    answers.quantity().symbol(),
                    meter.name() + ratio + caveat,
                    shown(answers, totals.max(), RoundingMode.FLOOR),
                    Terminal.printable(greatest.get().curve()),
                    shown(answers, totals.median(), RoundingMode.FLOOR)));
      }
    }
  }
}

package lowdensity.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import lowdensity.density.Method;
import lowdensity.storage.Decimals;
import lowdensity.track.Projection;

/** The density command's output for people: aligned rows, then a summary. */
final class AnswerTable {
  private record Column(String heading, boolean numeric, Function<Answer, Object> value) {}

  private AnswerTable() {}

  static void print(Terminal terminal, List<Answer> answers, List<Method> methods) {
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
    columns.add(new Column("method", false, Answer::method));
    columns.add(new Column("λ", true, Answer::lambda));
    if (answers.stream().anyMatch(answer -> answer.lambda() < answer.upperBound())) {
      columns.add(new Column("at most", true, Answer::upperBound));
    }
    columns.add(
        new Column(
            "ball centre",
            false,
            answer ->
                answer.segments() == 0
                    ? "-"
                    : Decimals.significant(answer.ballX(), 9)
                        + ", "
                        + Decimals.significant(answer.ballY(), 9)));
    columns.add(
        new Column(
            "radius",
            true,
            answer ->
                answer.segments() == 0
                    ? "-"
                    : Decimals.significant(answer.ballRadius(), 4)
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
    summary(terminal, answers, methods);
  }

  private static void summary(Terminal terminal, List<Answer> answers, List<Method> methods) {
    int measured = Answer.MethodSummary.of(methods.get(0), answers).curves();
    int empty = answers.size() / methods.size() - measured;
    terminal.print(
        "\nCurves: " + measured + (empty == 0 ? "" : ", and " + empty + " without a segment"));
    for (Method method : methods) {
      Answer.MethodSummary totals = Answer.MethodSummary.of(method, answers);
      answers.stream()
          .filter(
              answer ->
                  answer.method() == method
                      && answer.segments() > 0
                      && answer.lambda() == totals.maxLambda())
          .findFirst()
          .ifPresent(
              densest ->
                  terminal.print(
                      "λ ("
                          + method
                          + "): max "
                          + totals.maxLambda()
                          + " ("
                          + Terminal.printable(densest.curve())
                          + "), median "
                          + Decimals.exact(totals.medianLambda())));
    }
  }
}

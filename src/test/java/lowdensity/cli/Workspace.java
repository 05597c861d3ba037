package lowdensity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lowdensity.testing.Folders;

/** A folder with descriptors, data and results, for tests of the commands that run experiments. */
record Workspace(Path folder) {
  static final String STAND_IN =
"""
[stand_in]
movement = 'grazing'
layout = 'movebank'
curves = 12
points = 30
longitude = 5
latitude = 60
step = 10
interval = 60
""";

  /** A [published] table with these figures of the paper's Tables 1 and 2. */
  static String published(int curves, double points, int max, double median, double ratio) {
    return String.join(
        "\n",
        "[published]",
        "source_curves = " + curves,
        "mean_points = " + points,
        "curves = " + curves,
        "max_curve_size = 9",
        "max_lambda = " + max,
        "median_lambda = " + median,
        "median_ratio = " + ratio,
        "");
  }

  /** Rows of a synthetic curve that passes over one segment so many times, which is its λ. */
  static String shuttle(int id, int passes) {
    return IntStream.rangeClosed(0, passes)
        .mapToObj(i -> id + "," + (1000 + 10 * (i % 2)) + "," + (1000 + id) + "\n")
        .collect(Collectors.joining());
  }

  /** A table of shuttles, each with as many passes as its id says. */
  static String shuttles(int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(id -> shuttle(id, id))
        .collect(Collectors.joining("", "id,x,y\n", ""));
  }

  Path write(String name, String content) throws IOException {
    return Folders.write(folder, name, content);
  }

  /** Writes a descriptor, and makes sure of the data folder. */
  void describe(String name, String toml) throws IOException {
    write("descriptors/" + name + ".toml", "format_version = 1\n" + toml);
    Files.createDirectories(folder.resolve("data"));
  }

  Path experiment(String toml) throws IOException {
    return write("trial.toml", "format_version = 1\n" + toml);
  }

  Path out() {
    return folder.resolve("out");
  }

  Run reproduce(Object... more) {
    return reproduceInto(out(), more);
  }

  Run reproduceInto(Path target, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "reproduce",
                    "--descriptors",
                    folder.resolve("descriptors"),
                    "--data",
                    folder.resolve("data"),
                    "--out",
                    target),
                Stream.of(more))
            .toArray());
  }

  Run data(Object... more) {
    return Run.of(dataCommand(more));
  }

  Object[] dataCommand(Object... more) {
    return Stream.concat(
            Stream.of(
                "data",
                "--descriptors",
                folder.resolve("descriptors"),
                "--data",
                folder.resolve("data")),
            Stream.of(more))
        .toArray();
  }

  String result(String file) throws IOException {
    return Files.readString(out().resolve(file));
  }

  List<String> columns(String file, String... names) throws IOException {
    return Folders.columns(result(file), names);
  }
}

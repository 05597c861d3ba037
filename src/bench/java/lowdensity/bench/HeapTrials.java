package lowdensity.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lowdensity.cli.Main;
import lowdensity.geometry.Segments;
import lowdensity.storage.Decimals;
import lowdensity.synthetic.Workloads;

/** Runs the command itself on large synthetic inputs in a small heap. */
final class HeapTrials {
  private static final int ARCHIVE_POINTS = 25_000_000;

  private static final int FLEET_SHIPS = 2_000;
  private static final int FLEET_FIXES = 10_000;

  private HeapTrials() {}

  /** A place for a generated input. */
  static Path input(String name) throws IOException {
    return Files.createDirectories(Path.of("target", "bench", "inputs")).resolve(name);
  }

  /** One curve of a million segments, as CSV. */
  static Path millionSegments() throws IOException {
    return csv("million.csv", "x,y", Workloads.repeated(1_000_000), true);
  }

  /** A row for each point of a curve, or else for each segment. */
  static Path csv(String name, String header, Segments set, boolean isCurve) throws IOException {
    Path file = input(name);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "\n");
      for (int i = 0; i < set.size(); i++) {
        out.write(isCurve && i > 0 ? "" : set.x1(i) + "," + set.y1(i) + (isCurve ? "\n" : ","));
        out.write(set.x2(i) + "," + set.y2(i) + "\n");
      }
    }
    return file;
  }

  /** As many points as GeoLife, in its layout: files of 1,300 points, and some of 90,000. */
  static Path largeArchive() throws IOException {
    Path file = input("large.zip");
    byte[] usual = plt(1_300);
    byte[] large = plt(90_000);
    try (ZipOutputStream zip =
        new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(1);
      for (int k = 0, points = 0; points < ARCHIVE_POINTS; k++) {
        zip.putNextEntry(new ZipEntry("Data/synthetic/Trajectory/" + k + ".plt"));
        zip.write(k % 2_000 == 0 ? large : usual);
        points += k % 2_000 == 0 ? 90_000 : 1_300;
      }
    }
    return file;
  }

  /** 2,000 ships with 10,000 fixes each, in the order of time, over so many files. */
  static Path fleet(int files) throws IOException {
    Path folder = Files.createTempDirectory(input(""), "fleet");
    folder.toFile().deleteOnExit();
    Segments path = Workloads.repeated(FLEET_FIXES);
    for (int k = 0; k < files; k++) {
      Path file = folder.resolve("day" + k + ".csv");
      file.toFile().deleteOnExit();
      try (Writer out = Files.newBufferedWriter(file)) {
        out.write("id,time,x,y\n");
        for (int fix = k * FLEET_FIXES / files; fix < (k + 1) * FLEET_FIXES / files; fix++) {
          String rest =
              ","
                  + Instant.ofEpochSecond(1_700_000_000L + 60L * fix)
                  + ","
                  + Math.round(100 * path.x1(fix))
                  + ",";
          for (int ship = 0; ship < FLEET_SHIPS; ship++) {
            out.write(ship + rest + (100_000L * ship + Math.round(100 * path.y1(fix))) + "\n");
          }
        }
      }
    }
    return folder;
  }

  private static byte[] plt(int points) {
    Segments path = Workloads.repeated(points);
    StringBuilder text =
        new StringBuilder("Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0\n0\n");
    for (int i = 0; i < points; i++) {
      text.append(Decimals.fixed(40 + 1e-4 * path.y1(i), 6))
          .append(',')
          .append(Decimals.fixed(116 + 1e-4 * path.x1(i), 6))
          .append(",0,0,43831,2020-01-01,00:00:00\n");
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Whether a command succeeds on the input with this heap. */
  static Row command(String heap, Path input, String... command)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(Commands.java("-Xmx" + heap, Main.class.getName()));
    line.addAll(List.of(command));
    line.add(input.toString());
    Process process =
        new ProcessBuilder(line)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return Row.heap(heap, process.waitFor() == 0);
  }
}

package lowdensity.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lowdensity.results.OutsideMethod;
import lowdensity.storage.Decimals;
import lowdensity.track.BadInputException;

/** One run of an outside method's command. It works on files, so that no pipe can fill up. */
record OutsideProgram(OutsideMethod method, Path input) {
  private static final int LAST_BYTES = 400;

  /**
   * Returns the seconds from its start to its end.
   *
   * @throws BadInputException if it crashes, or takes too long
   */
  double runIn(Path folder) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(method.command()).directory(folder.toFile());
    builder.redirectInput(input.toFile()).redirectOutput(output().toFile());
    String mark = UUID.randomUUID().toString();
    builder.redirectError(errors().toFile()).environment().put("LOWDENSITY_RUN", mark);
    long start = System.nanoTime();
    Process process = builder.start();
    Thread onInterruption = new Thread(() -> stop(process, mark));
    Runtime.getRuntime().addShutdownHook(onInterruption);
    try {
      long limit = method.timeout() > 0 ? (long) (method.timeout() * 1e9) : Long.MAX_VALUE;
      if (!process.waitFor(limit, TimeUnit.NANOSECONDS)) {
        throw new BadInputException("timed out after " + Decimals.exact(method.timeout()) + " s");
      } else if (process.exitValue() != 0) {
        throw new BadInputException("exit status " + process.exitValue());
      }
      return (double) (System.nanoTime() - start) / 1e9;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      stop(process, mark);
      Runtime.getRuntime().removeShutdownHook(onInterruption);
    }
  }

  /** An orphan is no longer a descendant, but Linux shows the mark that it inherited. */
  private static void stop(Process process, String mark) {
    Stream.of(
            Stream.of(process.toHandle()),
            process.descendants(),
            ProcessHandle.allProcesses().filter(other -> hasMark(other, mark)))
        .flatMap(some -> some)
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
  }

  private static boolean hasMark(ProcessHandle process, String mark) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid(), "environ"), ISO_8859_1)
          .contains(mark);
    } catch (IOException notOursToSee) {
      return false;
    }
  }

  Path output() {
    return input.resolveSibling("output");
  }

  private Path errors() {
    return input.resolveSibling("errors");
  }

  /** Why it failed, with the end of its error output, on one line. */
  String account(Exception failure) {
    String cause = String.valueOf(failure.getMessage()).replace(output().toString(), "its output");
    try (InputStream in = Files.newInputStream(errors())) {
      in.skipNBytes(Math.max(0, Files.size(errors()) - LAST_BYTES));
      String end = new String(in.readNBytes(LAST_BYTES), UTF_8).replaceAll("\\s+", " ").strip();
      return cause + (end.isEmpty() ? "" : "; its error output ends: " + end);
    } catch (IOException neverStarted) {
      return cause;
    }
  }
}

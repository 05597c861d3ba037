package lowdensity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lowdensity.results.FamilyMethod;

/**
 * The world outside a command, so that a test can supply its own.
 *
 * @param interactive whether a person can answer a question
 * @param showsProgress whether standard error is a terminal
 */
record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean interactive,
    boolean showsProgress) {
  static Terminal system() {
    return new Terminal(
        System.in,
        writer(
            new PipeGuard(
                new java.io.FileOutputStream(java.io.FileDescriptor.out),
                linkOf(1).startsWith("pipe:"))),
        writer(new java.io.FileOutputStream(java.io.FileDescriptor.err)),
        System.getenv(),
        isTerminal(0),
        isTerminal(2));
  }

  static PrintWriter writer(OutputStream out) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
  }

  /**
   * Java's console is absent once standard output is redirected, which is when progress matters.
   */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private static boolean isTerminal(int descriptor) {
    String link = linkOf(descriptor);
    return link.isEmpty() ? System.console() != null : link.matches("/dev/(pts/|tty).*");
  }

  /** What a descriptor is open on; empty where the system does not say. */
  private static String linkOf(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException e) {
      return "";
    }
  }

  /** Writes a line of results. Lines end the same way on every system. */
  void print(String line) {
    out.print(line + "\n");
  }

  /** Writes a line to standard error, over the progress bar if there is one. */
  void say(String line) {
    out.flush();
    clearBar();
    err.print(printable(line) + "\n");
    err.flush();
  }

  void warn(String warning) {
    say("warning: " + warning);
  }

  /** Says what was proved of each family. One without a guarantee is a warning. */
  void tellOf(List<FamilyMethod> families) {
    families.forEach(family -> say((family.factor() == 0 ? "warning: " : "") + family.account()));
  }

  void clearBar() {
    if (showsProgress) {
      err.print("\r\u001b[K");
      err.flush();
    }
  }

  /** Names come from files, and must not be able to steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }
}

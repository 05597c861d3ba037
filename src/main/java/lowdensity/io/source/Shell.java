package lowdensity.io.source;

/** For commands in messages, which have to work when they are pasted. */
public final class Shell {
  private Shell() {}

  /** A path as one word of a POSIX shell, which no program takes for an option. */
  public static String quote(String path) {
    String word = path.startsWith("-") ? "./" + path : path;
    return word.matches("[\\w./:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}

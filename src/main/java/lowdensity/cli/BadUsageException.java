package lowdensity.cli;

/** Options that a command cannot take as given. {@link Main} reports it like a fault of parsing. */
final class BadUsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadUsageException(String why) {
    super(why);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new BadUsageException(otherwise);
    }
  }
}

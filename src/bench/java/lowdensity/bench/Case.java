package lowdensity.bench;

/**
 * Something to time.
 *
 * @param benchmark a JMH class with one benchmark, and the parameters {@code data}, {@code input}
 *     and {@code method}
 */
record Case(Class<?> benchmark, String input, String method, Effort effort) {
  enum Effort {
    /** Warmed up, and then repeated, in each round. */
    REPEATED,
    /** One pass in each round, for what takes seconds. */
    ONE_PASS,
    /** One pass in all, for what is far from its target. */
    ONCE
  }

  /** A method of {@link Workload} on one of its inputs. */
  static Case of(String input, String method) {
    return new Case(Workload.class, input, method, Effort.REPEATED);
  }

  Case with(Effort other) {
    return new Case(benchmark, input, method, other);
  }
}

package lowdensity.bench;

import lowdensity.storage.Decimals;

/** What was measured for one target, as the cells of the table. */
record Row(String measured, String target, boolean met, String from) {

  static Row atLeast(double above, double below, String unit, double target) {
    return ratio(above, below, unit, "≥ " + Decimals.exact(target), above / below >= target);
  }

  static Row atMost(double above, double below, String unit, double target) {
    return ratio(above, below, unit, "≤ " + Decimals.exact(target), above / below <= target);
  }

  /** Whether something ran in a heap such as {@code 512m}. */
  static Row heap(String heap, boolean fits) {
    return new Row(fits ? "runs" : "fails", "-Xmx" + heap, fits, "");
  }

  private static Row ratio(double above, double below, String unit, String target, boolean met) {
    return new Row(
        Decimals.significant(above / below, 3) + "×",
        target + "×",
        met,
        Decimals.significant(above, 3) + " ÷ " + Decimals.significant(below, 3) + " " + unit);
  }
}

package lowdensity.judging;

import java.util.Locale;
import lowdensity.catalogue.Published;
import lowdensity.results.Summary;
import lowdensity.storage.Decimals;

/** The three figures of a row of the paper's Table 2. */
public enum Statistic {
  MAX("max λ"),
  MEDIAN("median λ"),
  RATIO("median λ/n");

  /** The guarantee of the paper's approximation. */
  public static final int FACTOR = 4;

  private final String label;

  Statistic(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double of(Published paper) {
    return pick(paper.maxLambda(), paper.medianLambda(), paper.medianRatio());
  }

  public double of(Summary summary) {
    return pick(summary.maxLambda(), summary.medianLambda(), summary.medianRatio());
  }

  double pick(double max, double median, double ratio) {
    return switch (this) {
      case MAX -> max;
      case MEDIAN -> median;
      case RATIO -> ratio;
    };
  }

  /** As the paper prints it: the ratio has three places. */
  public String format(double value) {
    return this == RATIO ? Decimals.fixed(value, 3) : Decimals.exact(value);
  }

  boolean isConsistent(Published paper, double exact) {
    double printed = Double.parseDouble(format(exact));
    return of(paper) <= printed && printed <= FACTOR * of(paper);
  }
}

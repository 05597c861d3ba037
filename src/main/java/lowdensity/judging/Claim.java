package lowdensity.judging;

import lowdensity.catalogue.Published;
import lowdensity.results.Summary;

/** The two claims that the paper draws from its Table 2. */
public enum Claim {
  SMALL_MEDIAN("median λ < 51"),
  SMALL_RATIO("median λ/n < 0.04");

  /** A median below this is small. */
  public static final int SMALL = 51;

  private final String text;

  Claim(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  public boolean holds(Summary summary) {
    return summary.curves() > 0 && holds(summary.medianLambda(), summary.medianRatio());
  }

  public boolean holds(Published paper) {
    return holds(paper.medianLambda(), paper.medianRatio());
  }

  private boolean holds(double medianLambda, double medianRatio) {
    return this == SMALL_MEDIAN ? medianLambda < SMALL : medianRatio < 0.04;
  }
}

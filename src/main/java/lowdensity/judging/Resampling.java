package lowdensity.judging;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Published;
import lowdensity.measure.Totals;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.Results;

/**
 * A published row that is for an unknown sample of a set, against seeded samples of its size from
 * our exact values.
 *
 * @param curves how many the samples were drawn from
 */
public record Resampling(DatasetEntry set, Published paper, int curves, List<Draw> draws) {
  public static final int SAMPLES = 1_000;

  /** A row is plausible if at least this share of the samples is consistent with it. */
  public static final double PLAUSIBLE = 0.05;

  /** The share of the samples that a range leaves out on each side. */
  private static final double TAIL = 0.025;

  /** The figures of one sample. */
  public record Draw(double max, double median, double ratio) {
    double of(Statistic statistic) {
      return statistic.pick(max, median, ratio);
    }
  }

  /** Empty where there is nothing to compare; samples of a small known part would mislead. */
  public static Optional<Resampling> of(DatasetEntry set, Results results) {
    Published paper = set.published();
    if (paper == null
        || !paper.sample()
        || paper.curves() == 0
        || set.sampled()
        || !Verdict.mayBeThePapers(set)
        || !Verdict.hasThePapersSettings(results.settings())
        || (set.origin() == Origin.PART && !SizeCheck.isNearlyWhole(set, results))) {
      return Optional.empty();
    }
    List<CurveRow> rows = results.measured(set, Experiment.EXACT);
    return rows.size() <= paper.curves()
        ? Optional.empty()
        : Optional.of(
            new Resampling(
                set, paper, rows.size(), draw(rows, paper.curves(), results.settings().seed())));
  }

  /**
   * Without replacement. The curves are sorted by value, so their order and names do not matter.
   */
  static List<Draw> draw(List<CurveRow> rows, int size, int seed) {
    List<CurveRow> pool = new ArrayList<>(rows);
    pool.sort(Comparator.comparingInt(CurveRow::lambda).thenComparingInt(CurveRow::points));
    double[] lambdas = pool.stream().mapToDouble(CurveRow::lambda).toArray();
    double[] ratios = pool.stream().mapToDouble(row -> row.value() / row.size()).toArray();
    Random random = new Random(seed);
    List<Draw> draws = new ArrayList<>();
    for (int k = 0; k < SAMPLES; k++) {
      for (int i = 0; i < size; i++) {
        int other = i + random.nextInt(pool.size() - i);
        DoubleArrays.swap(lambdas, i, other);
        DoubleArrays.swap(ratios, i, other);
      }
      Totals lambda = Totals.of(Arrays.stream(lambdas, 0, size));
      draws.add(
          new Draw(
              lambda.max(), lambda.median(), Totals.of(Arrays.stream(ratios, 0, size)).median()));
    }
    return draws;
  }

  /** The lower end of the range that holds 95% of the samples. */
  public double low(Statistic statistic) {
    return sorted(statistic)[(int) (TAIL * draws.size())];
  }

  public double high(Statistic statistic) {
    return sorted(statistic)[draws.size() - 1 - (int) (TAIL * draws.size())];
  }

  private double[] sorted(Statistic statistic) {
    return draws.stream().mapToDouble(draw -> draw.of(statistic)).sorted().toArray();
  }

  /** The share of the samples that are consistent with the published row in this figure. */
  public double consistent(Statistic statistic) {
    return share(draw -> statistic.isConsistent(paper, draw.of(statistic)));
  }

  /** The share that are consistent in all three. */
  public double consistent() {
    return share(
        draw ->
            Arrays.stream(Statistic.values())
                .allMatch(statistic -> statistic.isConsistent(paper, draw.of(statistic))));
  }

  private double share(Predicate<Draw> holds) {
    return (double) draws.stream().filter(holds).count() / draws.size();
  }

  public boolean isPlausible() {
    return consistent() >= PLAUSIBLE;
  }

  String verdict() {
    return isPlausible() ? "plausible sample" : "implausible sample";
  }
}

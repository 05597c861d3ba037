package lowdensity.judging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lowdensity.results.CurveRow;
import lowdensity.results.DatasetEntry;
import lowdensity.results.Experiment;
import lowdensity.results.OutsideMethod;
import lowdensity.results.Results;
import lowdensity.storage.Csv;

/** What is wrong with the values of the outside methods, curve by curve. */
public final class OutsideCheck {
  public static final String FILE = "outside-findings.csv";

  /** In the order of their weight. */
  public enum Kind {
    FAILED,
    ABOVE_LAMBDA,
    BELOW_FACTOR,
    REPEATED,
    UNKNOWN,
    MISSING
  }

  /** The value and λ are empty where there is none. A failure has its cause as the value. */
  public record Finding(
      String method, Kind kind, String dataset, String curve, String value, String lambda) {}

  private OutsideCheck() {}

  public static List<Finding> of(Results results) {
    List<Finding> findings = new ArrayList<>();
    Set<OutsideMethod.Unmatched> unmatched = Set.copyOf(results.manifest().unmatched());
    for (OutsideMethod.Unmatched one : unmatched) {
      Kind kind =
          one.repeated() ? Kind.REPEATED : one.failure().isEmpty() ? Kind.UNKNOWN : Kind.FAILED;
      findings.add(new Finding(one.method(), kind, one.dataset(), one.curve(), one.failure(), ""));
    }
    String variant = results.settings().baseline().name();
    for (OutsideMethod method : results.settings().outside()) {
      for (DatasetEntry set : results.sets()) {
        Map<String, Integer> values =
            results.rows(set, variant, method.name()).stream()
                .collect(Collectors.toMap(CurveRow::curve, CurveRow::lambda));
        for (CurveRow exact : results.rows(set, variant, Experiment.EXACT)) {
          Integer value = values.get(exact.curve());
          boolean repeated =
              unmatched.contains(
                  new OutsideMethod.Unmatched(method.name(), set.name(), exact.curve(), true, ""));
          Optional<Kind> kind =
              value == null
                  ? Optional.of(Kind.MISSING).filter(missing -> exact.segments() > 0 && !repeated)
                  : judge(value, exact, method.factor());
          if (kind.isPresent()) {
            String given = Objects.toString(value, "");
            String lambda = String.valueOf(exact.lambda());
            findings.add(
                new Finding(method.name(), kind.get(), set.name(), exact.curve(), given, lambda));
          }
        }
      }
    }
    findings.sort(
        Comparator.comparing(Finding::method)
            .thenComparing(Finding::kind)
            .thenComparing(Finding::dataset)
            .thenComparing(Finding::curve));
    return findings;
  }

  /** Each side is tested against the bound on λ that is certain. In decimal, 1.1 × 50 is 55. */
  private static Optional<Kind> judge(int value, CurveRow exact, double factor) {
    if (value > exact.upperBound()) {
      return Optional.of(Kind.ABOVE_LAMBDA);
    }
    BigDecimal allowed = BigDecimal.valueOf(factor).multiply(BigDecimal.valueOf(value));
    return factor > 0 && allowed.compareTo(BigDecimal.valueOf(exact.lambda())) < 0
        ? Optional.of(Kind.BELOW_FACTOR)
        : Optional.empty();
  }

  public static String toCsv(List<Finding> findings) {
    StringBuilder text = new StringBuilder("method,finding,dataset,curve,value,exact_lambda\n");
    for (Finding f : findings) {
      String kind = f.kind.name().toLowerCase(Locale.ROOT);
      text.append(Csv.line(List.of(f.method, kind, f.dataset, f.curve, f.value, f.lambda)));
    }
    return text.toString();
  }
}

package lowdensity.results;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lowdensity.track.BadInputException;

/**
 * Holds stored rows against each other and against their manifest, so that no table is made from a
 * file that was cut or edited.
 *
 * @param curves the rows of each curve, by the names of its set and of itself
 */
record RowAudit(Path folder, Results results, Map<String, Map<String, List<CurveRow>>> curves) {
  RowAudit(Path folder, Results results) {
    this(
        folder,
        results,
        results.rows().stream()
            .collect(
                Collectors.groupingBy(
                    CurveRow::dataset,
                    Collectors.groupingBy(
                        CurveRow::curve, LinkedHashMap::new, Collectors.toList()))));
  }

  /**
   * Checks that every curve is there, with all its rows.
   *
   * @throws BadInputException if not
   */
  void checkCurves() {
    for (DatasetEntry set : results.sets()) {
      byCurve(set).forEach(rows -> checkComplete(set, rows));
      Optional<String> fault = countFault(set, byCurve(set).size());
      if (fault.isPresent()) {
        throw refusal(set.name() + " has " + fault.get() + "; is the file cut short, or edited?");
      }
    }
  }

  private Collection<List<CurveRow>> byCurve(DatasetEntry set) {
    return curves.getOrDefault(set.name(), Map.of()).values();
  }

  private void checkComplete(DatasetEntry set, List<CurveRow> ofCurve) {
    Experiment settings = results.settings();
    long ours = ofCurve.stream().filter(this::isOurs).count();
    if (ours
        != (long) (settings.methods().size() - settings.outside().size())
            * settings.variants().size()) {
      throw refusal(
          "rows of curve "
              + ofCurve.get(0).curve()
              + " of "
              + set.name()
              + " are missing or repeated; is the file cut short?");
    }
  }

  /** An outside method may lack a curve, and be wrong on one. The tally still guards its rows. */
  private boolean isOurs(CurveRow row) {
    return results.settings().outside(row.method()).isEmpty();
  }

  private void checkAgreement(List<CurveRow> ofCurve) {
    for (CurveRow row : ofCurve) {
      for (CurveRow other : ofCurve) {
        if (row.variant().equals(other.variant())
            && ((row.lambda() > other.upperBound() && isOurs(row))
                || row.points() != other.points()
                || row.segments() != other.segments())) {
          throw refusal(
              "the rows of curve "
                  + row.curve()
                  + " of "
                  + row.dataset()
                  + " contradict each other");
        }
      }
    }
  }

  private Optional<String> countFault(DatasetEntry set, int curves) {
    if (results.measured(set, results.settings().bestMethod()).isEmpty()) {
      return Optional.of("no curve with a segment");
    } else if (results.manifest().formatVersion() == 1) {
      return FormatOne.fault(folder, results, set);
    }
    Tally tally = results.manifest().tallies().get(set.name());
    int expected = tally == null ? 0 : tally.curves();
    return curves == expected
        ? Optional.empty()
        : Optional.of(curves + " curves, but the manifest counts " + expected);
  }

  /**
   * Checks that the methods agree, and that the values are the run's where the manifest can tell.
   *
   * @param tallied the same results with tallies made from their rows
   * @throws BadInputException if not
   */
  void checkValues(Results tallied) {
    results.sets().forEach(set -> byCurve(set).forEach(this::checkAgreement));
    for (Map.Entry<String, Tally> stored : results.manifest().tallies().entrySet()) {
      if (!stored.getValue().equals(tallied.manifest().tallies().get(stored.getKey()))) {
        throw refusal(
            "the values of "
                + stored.getKey()
                + " are not those that the run wrote, by the manifest's checksum");
      }
    }
  }

  private BadInputException refusal(String why) {
    List<String> files = RowFiles.names(results.settings());
    return new BadInputException(
        folder.resolve(files.get(0))
            + (files.size() > 1 ? " or " + files.get(1) : "")
            + ": "
            + why);
  }
}

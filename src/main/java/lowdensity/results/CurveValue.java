package lowdensity.results;

import java.util.List;

/** One quantity of one curve. The data set and the curve's name are its key. */
public sealed interface CurveValue permits CurveRow, PackednessRow {
  String dataset();

  String curve();

  int points();

  int segments();

  double value();

  /** What a {@link Tally} hashes. Manifests store that hash, so this must never change. */
  List<?> tallied();

  /** The paper's n: points − 1, repeats included. */
  default int size() {
    return points() - 1;
  }
}

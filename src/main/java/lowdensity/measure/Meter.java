package lowdensity.measure;

import lowdensity.geometry.Segments;

/** One quantity by one method, with the settings of its search. */
public sealed interface Meter permits DensityMeter {
  /** The method's name, as results give it. */
  String name();

  /** Among meters of one quantity, the one with the least factor gives the best guarantee. */
  double factor();

  Bounds measure(Segments segments);
}

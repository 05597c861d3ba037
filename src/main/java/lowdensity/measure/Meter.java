package lowdensity.measure;

import java.util.function.DoubleConsumer;
import lowdensity.geometry.Ball;
import lowdensity.geometry.Segments;

/** One quantity by one method, with the settings of its search. */
public sealed interface Meter permits DensityMeter, PackednessMeter {
  Quantity quantity();

  /** The method's name, as results give it. */
  String name();

  /** Among meters of one quantity, the one with the least factor gives the best guarantee. */
  double factor();

  /** Searches, and tells the share that is done as it goes. */
  Bounds measure(Segments segments, DoubleConsumer progress);

  /** The value of one witness, by the definition alone. */
  double remeasure(Segments segments, Ball witness);

  /** How far rounding may take that from the value that the search reported. */
  double tolerance(Segments segments, Ball witness);
}

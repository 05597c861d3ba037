/**
 * The catalogue of data sets, their downloads and synthetic stand-ins, the running of experiments,
 * and stored results with their summaries. Internal.
 */
@NullMarked
package lowdensity.experiment;

import org.jspecify.annotations.NullMarked;

/** Charts, drawn by XChart, and the figures that hold them. Internal. */
@NullMarked
package lowdensity.report.chart;

import org.jspecify.annotations.NullMarked;

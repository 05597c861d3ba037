/** Tables, charts, pictures and the HTML page, all made from stored results. Internal. */
@NullMarked
package lowdensity.report;

import org.jspecify.annotations.NullMarked;

/** The HTML page, and the parts that every kind of report has. Internal. */
@NullMarked
package lowdensity.report.page;

import org.jspecify.annotations.NullMarked;

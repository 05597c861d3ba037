/** Tables as CSV, Markdown and LaTeX. Internal. */
@NullMarked
package lowdensity.report.table;

import org.jspecify.annotations.NullMarked;

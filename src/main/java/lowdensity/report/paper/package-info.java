/** The paper's own tables and claims, for our data. Internal. */
@NullMarked
package lowdensity.report.paper;

import org.jspecify.annotations.NullMarked;

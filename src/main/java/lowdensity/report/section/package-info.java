/** The sections of the reports that go beyond the paper. Internal. */
@NullMarked
package lowdensity.report.section;

import org.jspecify.annotations.NullMarked;

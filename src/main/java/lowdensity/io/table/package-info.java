/** From rows to curves: the roles of columns, grouping and order. Internal. */
@NullMarked
package lowdensity.io.table;

import org.jspecify.annotations.NullMarked;

/**
 * What the readers of several formats share. Each family of formats has a package below this one.
 * Internal.
 */
@NullMarked
package lowdensity.io.format;

import org.jspecify.annotations.NullMarked;

/**
 * From files to tracks: {@link lowdensity.io.Loader} chooses the readers and collects their
 * warnings. Internal.
 */
@NullMarked
package lowdensity.io;

import org.jspecify.annotations.NullMarked;

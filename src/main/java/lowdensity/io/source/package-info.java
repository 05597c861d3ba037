/** Where bytes come from: files, folders, archives, compression and encodings. Internal. */
@NullMarked
package lowdensity.io.source;

import org.jspecify.annotations.NullMarked;

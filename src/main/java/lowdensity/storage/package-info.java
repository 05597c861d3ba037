/**
 * The program's own files: CSV, JSON and TOML, numbers as text, and the format version. Internal.
 */
@NullMarked
package lowdensity.storage;

import org.jspecify.annotations.NullMarked;

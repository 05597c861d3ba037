/** Result folders and manifests, and the summaries and verdicts that follow from them. Internal. */
@NullMarked
package lowdensity.results;

import org.jspecify.annotations.NullMarked;

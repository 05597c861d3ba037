package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
import lowdensity.catalogue.Published;
import org.jspecify.annotations.Nullable;

/**
 * What the manifest says of one data set: all that the tables need, so that they can be rebuilt
 * without the data and without the descriptor.
 *
 * @param sampled whether only a sample of the curves read was measured
 * @param read the descriptor's reading options
 * @param formats how the files were understood
 * @param dropped what reading dropped, by reason
 */
public record DatasetEntry(
    String name,
    String title,
    Origin origin,
    Provenance provenance,
    @JsonSetter(nulls = Nulls.SET) @Nullable Published published,
    boolean sampled,
    List<LocalData.Input> inputs,
    List<String> unusedFiles,
    Map<String, String> read,
    List<String> formats,
    Map<String, Long> dropped) {

  /** The title with the origin, as every figure shows it. */
  public String label() {
    return title + " (" + origin + (sampled ? ", sample)" : ")");
  }
}

package lowdensity.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.catalogue.Origin;
import lowdensity.catalogue.Provenance;
import lowdensity.catalogue.Published;
import lowdensity.catalogue.Recognition;
import org.jspecify.annotations.Nullable;

/**
 * What the manifest says of one data set: all that the tables need, so that they can be rebuilt
 * without the data and without the descriptor.
 *
 * @param sampled whether only a sample of the curves read was measured
 * @param read the descriptor's reading options
 * @param formats how the files were understood
 * @param dropped what reading dropped, by reason
 * @param doubts the warnings about the choice of files, about reading them, and about wide bounds
 * @param upperBounds null unless the experiment asked for their check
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
    Map<String, Long> dropped,
    Identity identity,
    List<String> doubts,
    @JsonSetter(nulls = Nulls.SET) @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable UpperCheck upperBounds) {
  /**
   * Which data this is.
   *
   * @param descriptor its name, which the cuts of one set share, like the title
   * @param fingerprint of the curves read; empty in a run that was stored without one
   */
  public record Identity(
      String descriptor,
      String title,
      String group,
      Recognition recognisedBy,
      String fingerprint) {}

  /** Among the formats of a set that has no longitudes and latitudes. */
  public static final String PLANE = "plane coordinates";

  /** Whether it is known that no projection changes this set. */
  @JsonIgnore
  public boolean isPlane() {
    return formats.contains(PLANE);
  }

  /** The origin with what qualifies it. */
  public String standing() {
    return provenance.qualify(origin)
        + (identity.recognisedBy == Recognition.VOUCHED ? ", vouched" : "")
        + (sampled ? ", sample" : "");
  }

  /** The title with the origin, as every figure shows it. */
  public String label() {
    return isOwn() && !sampled ? title : title + " (" + standing() + ")";
  }

  /** Whether it is a user's real data, which claims to be none of our sets and so needs no mark. */
  @JsonIgnore
  public boolean isOwn() {
    return published == null
        && !isNetwork()
        && (origin == Origin.KNOWN || origin == Origin.UNRECOGNISED)
        && !provenance.hasReservation();
  }

  /** Whether an experiment cut the curves in its own way, so that they are not the descriptor's. */
  @JsonIgnore
  public boolean isCut() {
    return !name.equals(identity.descriptor);
  }

  @JsonIgnore
  public boolean isNetwork() {
    return Dataset.isOfNetworks(identity.group);
  }

  /** Whether it was made to be hard, and so must not be pooled with any other kind. */
  @JsonIgnore
  public boolean isHard() {
    return identity.group.equals(Dataset.HARD) && origin == Origin.SYNTHETIC;
  }

  /**
   * The size n of one of its curves. A network's points are its vertices, so its segments count.
   */
  public int sizeOf(CurveValue row) {
    return isNetwork() ? row.segments() : row.size();
  }

  /** Whether both were read from the same bytes in the same way. */
  public boolean hasInputOf(DatasetEntry other) {
    return name.equals(other.name)
        && read.equals(other.read)
        && checksums().equals(other.checksums());
  }

  /** Whether reading in the same way gave both the same curves, from whatever bytes. */
  public boolean hasCurvesOf(DatasetEntry other) {
    return name.equals(other.name)
        && read.equals(other.read)
        && isPlane() == other.isPlane()
        && !identity.fingerprint.isEmpty()
        && identity.fingerprint.equals(other.identity.fingerprint);
  }

  private List<String> checksums() {
    return inputs.stream().map(LocalData.Input::sha256).sorted().toList();
  }
}

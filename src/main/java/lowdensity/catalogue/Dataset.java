package lowdensity.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lowdensity.io.reading.ReadOptions;
import lowdensity.storage.Toml;
import lowdensity.synthetic.StandIn;
import lowdensity.track.Splitting;

/**
 * A descriptor from {@code datasets/}, with what the user's descriptors of that name add to it.
 *
 * @param name the descriptor's file name, and the name of the folder with the data
 * @param group a name by which an experiment can take several sets
 * @param position its row in the tables
 * @param ofUnknownFiles whom to credit for files that are not recognised
 * @param obtain how to get the data by hand
 * @param replaced what a later descriptor gives otherwise than an earlier one
 */
public record Dataset(
    String name,
    String title,
    String group,
    int position,
    Provenance provenance,
    Provenance ofUnknownFiles,
    String obtain,
    ReadKeys readKeys,
    Optional<Published> published,
    List<Edition> editions,
    Optional<StandIn> standIn,
    List<String> replaced) {
  /** The group of the paper's twelve sets, and of any descriptor that names none. */
  public static final String TRAJECTORIES = "trajectories";

  public static final String NETWORKS = "networks";

  /** The group of the synthetic sets that ship as files, and stand in for nothing. */
  public static final String HARD = "hard";

  /** A second copy of a network has a group of its own, so that the network counts once. */
  public static boolean isOfNetworks(String group) {
    return group.equals(NETWORKS) || group.equals("network-copies");
  }

  /** Reads a descriptor. */
  public static Dataset read(Path file) {
    return Toml.read(file, toml -> blank(Toml.nameOf(file)).with(toml, file));
  }

  private static Dataset blank(String name) {
    return new Dataset(
        name,
        name,
        TRAJECTORIES,
        Integer.MAX_VALUE,
        new Provenance("", "not stated", "not stated", false, ""),
        Provenance.USER_SUPPLIED,
        "",
        ReadKeys.NONE,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of());
  }

  /**
   * Adds a descriptor's known files to these. Each other key or table that it has replaces ours.
   */
  Dataset with(Path file) {
    Dataset next = Toml.read(file, toml -> with(toml, file));
    return next.renamed(
        name,
        next.title,
        next.readKeys,
        Stream.concat(replaced.stream(), differences(next).stream()).toList());
  }

  private Dataset with(Toml toml, Path file) {
    Provenance ofSet = Provenance.of(toml, provenance);
    ReadKeys keys = toml.has("read") ? ReadKeys.of(toml.table("read")) : readKeys;
    // A stand-in is written in one layout, which a reading of other columns would refuse.
    boolean sameLayout =
        keys.options().columns().equals(read().columns())
            && keys.options().format() == read().format();
    // Such a descriptor's credit is for certain data, which an unknown file need not be.
    boolean describesKnownData = toml.has("published") || toml.has("file");
    return new Dataset(
        name,
        toml.text("title", title),
        toml.text("group", group),
        toml.whole("position", position),
        ofSet,
        describesKnownData ? ofUnknownFiles : Provenance.of(toml, ofUnknownFiles),
        toml.text("obtain", obtain),
        keys,
        toml.has("published") ? Optional.of(Published.of(toml.table("published"))) : published,
        Stream.concat(Edition.of(toml.tables("file"), ofSet, file).stream(), editions.stream())
            .distinct()
            .toList(),
        toml.has("stand_in")
            ? Optional.of(StandIn.of(toml.table("stand_in")))
            : standIn.filter(earlier -> sameLayout),
        replaced);
  }

  private List<String> differences(Dataset next) {
    return Stream.of(
            title.equals(next.title) ? "" : "the title",
            group.equals(next.group) ? "" : "the group",
            position == next.position ? "" : "the position",
            provenance.equals(next.provenance) ? "" : "the description or credit",
            obtain.equals(next.obtain) ? "" : "obtain",
            readKeys.asWritten().equals(next.readKeys.asWritten())
                ? ""
                : "[read], which was " + readKeys.asWritten(),
            published.equals(next.published) ? "" : "[published]",
            standIn.equals(next.standIn) ? "" : "[stand_in]")
        .filter(difference -> !difference.isEmpty())
        .toList();
  }

  /** The sentence that tells what is {@link #replaced}, if anything is. */
  public Optional<String> replacementNotice() {
    return replaced.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "your " + name + ".toml replaces, of the shipped one: " + String.join("; ", replaced));
  }

  public ReadOptions read() {
    return readKeys.options();
  }

  /** The same with the reading options that these files need. */
  public Dataset forFiles(LocalData local) {
    return renamed(name, title, readKeys.with(local.read()), replaced);
  }

  /** The same data under another name, with its tracks cut in another way. */
  public Dataset cut(String cutName, String cutTitle, Splitting splitting) {
    return renamed(cutName, cutTitle, readKeys.with(splitting), replaced);
  }

  private Dataset renamed(String newName, String newTitle, ReadKeys keys, List<String> changes) {
    return new Dataset(
        newName,
        newTitle,
        group,
        position,
        provenance,
        ofUnknownFiles,
        obtain,
        keys,
        published,
        editions,
        standIn,
        changes);
  }
}

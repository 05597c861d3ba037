package lowdensity.io;

import java.util.Optional;
import lowdensity.track.Drops;
import lowdensity.track.Network;
import lowdensity.track.Track;
import org.jspecify.annotations.Nullable;

/** Makes one network of the tracks of all sources, as {@code --network} asks. */
final class NetworkUnion {
  private Network network = new Network();

  /** The first track, which is kept as it is in case it is the only one and a network already. */
  private @Nullable Track first;

  private boolean several;
  private boolean oneSource = true;

  void add(Track track) {
    if (first == null) {
      first = track;
      return;
    }
    first.requireSameCoordinates(track);
    if (!several) {
      network.add(first.points());
      several = true;
    }
    oneSource &= track.source().equals(first.source());
    network.add(track.points());
  }

  boolean isEmpty() {
    return first == null;
  }

  /** The network, unless there was no segment. */
  Optional<Track> finish(Drops drops) {
    if (first == null || (!several && first.network())) {
      return Optional.ofNullable(first);
    } else if (!several) {
      network.add(first.points());
    }
    Track all =
        network.toTrack(
            oneSource ? first.source() : Track.ALL_SOURCES, "all", first.coordinates(), drops);
    boolean any = network.size() > 0;
    // The search that follows needs the room that these take.
    network = new Network();
    first = null;
    return any ? Optional.of(all) : Optional.empty();
  }
}

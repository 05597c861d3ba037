package lowdensity.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.catalogue.Dataset;
import lowdensity.catalogue.LocalData;
import lowdensity.geometry.Segments;
import lowdensity.io.Loader;
import lowdensity.storage.Bundled;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/**
 * The data sets for the benchmarks: real where they are present, else their synthetic stand-ins.
 */
public final class BenchData {
  private final Dataset dataset;
  private final LocalData local;

  /** An empty folder name means the usual folder. */
  public BenchData(String folder, String name) throws IOException {
    dataset = Dataset.read(Bundled.path("datasets/" + name + ".toml"));
    Optional<LocalData> real =
        LocalData.find(dataset, Path.of(folder.isEmpty() ? "datasets/raw" : folder, name));
    local =
        real.isPresent()
            ? real.get()
            : LocalData.synthetic(
                dataset,
                dataset.standIn().orElseThrow(),
                1,
                Files.createTempDirectory(Path.of("target"), name));
  }

  public String label() {
    return dataset.title() + " (" + local.origin() + ")";
  }

  public List<Path> files() {
    return local.files();
  }

  public List<Track> tracks() {
    List<Track> tracks = new ArrayList<>();
    new Loader(dataset.read()).read(local.files(), tracks::add);
    return tracks;
  }

  public List<Segments> curves() {
    return tracks().stream().map(track -> new Curve(track, Projection.NONE).segments()).toList();
  }
}

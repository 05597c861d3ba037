package lowdensity.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lowdensity.geometry.Segments;
import lowdensity.io.Loader;
import lowdensity.track.Curve;
import lowdensity.track.Projection;
import lowdensity.track.Track;

/**
 * The data sets for the benchmarks: real where they are present, else their synthetic stand-ins.
 */
public final class BenchData {
  private final Dataset dataset;
  private final Holding holding;

  /** An empty folder name means the usual folder. */
  public BenchData(String folder, String name) throws IOException {
    dataset = Dataset.read(Bundled.path("datasets/" + name + ".toml"));
    Optional<Holding> real =
        Holding.find(dataset, Path.of(folder.isEmpty() ? "datasets/raw" : folder, name));
    holding =
        real.isPresent()
            ? real.get()
            : dataset
                .standIn()
                .orElseThrow()
                .write(dataset, 1, Files.createTempDirectory(Path.of("target"), name));
  }

  public String label() {
    return dataset.title() + " (" + holding.origin() + ")";
  }

  public List<Track> tracks() {
    List<Track> tracks = new ArrayList<>();
    read(tracks::add);
    return tracks;
  }

  public void read(Loader.Listener listener) {
    new Loader(dataset.read()).read(holding.files(), listener);
  }

  public List<Segments> curves() {
    return tracks().stream().map(track -> new Curve(track, Projection.NONE).segments()).toList();
  }
}

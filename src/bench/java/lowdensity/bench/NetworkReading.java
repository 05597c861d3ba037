package lowdensity.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lowdensity.io.Loader;
import lowdensity.io.reading.ReadOptions;
import lowdensity.track.Track;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark of reading synthetic {@link Streets}. */
@State(Scope.Benchmark)
public class NetworkReading {
  @Param("")
  public String data = "";

  /** The number of edges. */
  @Param("50000")
  public String input = "";

  /** A format of {@link StreetFiles}. */
  @Param("pbf")
  public String method = "";

  private Path folder = Path.of("");

  /** Reads a little first, so that a few passes of a large input are enough to warm up. */
  @Setup
  public void write() throws IOException {
    folder = StreetFiles.of(method, Integer.parseInt(input));
    for (int pass = 0; pass < 10; pass++) {
      read(StreetFiles.of(method, 5_000));
    }
  }

  @Benchmark
  public Track read() {
    return read(folder);
  }

  static Track read(Path folder) {
    List<Track> tracks = new ArrayList<>();
    new Loader(ReadOptions.DEFAULT).read(List.of(folder), tracks::add);
    return tracks.get(0);
  }
}

package lowdensity.io.format;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import lowdensity.io.reading.Format;
import lowdensity.io.reading.ReadOptions;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;

/**
 * Reads one format. The loader asks each reader in turn, and the first to claim a source reads it.
 */
public interface FormatReader {
  /** Whether {@code --format} with this name asks for this reader. */
  boolean reads(Format stated);

  /**
   * Whether the source is in this binary format, by {@link Input#start} or its name. Every reader
   * is asked this before anything is decoded as text.
   */
  default boolean claimsBytes(Input input) throws IOException {
    return false;
  }

  /** Whether the text is in this format, by its name or its beginning. */
  default boolean claims(Input input) throws IOException {
    return false;
  }

  /** Adds the source's tracks to the reading, and describes how it was understood. */
  void read(Input input, Reading reading) throws IOException;

  /**
   * For a format of several files: those of the sources that belong together, by their names. This
   * reader reads each key, with its values as {@link Input#companions}, and none of them is offered
   * to another reader.
   */
  default Map<Source, List<Source>> bundles(List<Source> sources, ReadOptions options) {
    return Map.of();
  }
}

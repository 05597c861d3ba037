package lowdensity.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Lookahead;
import lowdensity.io.source.Source;
import lowdensity.io.source.TemporaryCopy;
import lowdensity.io.source.Text;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** An open source, whose beginning readers can look at before one of them takes it. */
public final class Input implements AutoCloseable {
  /** How many bytes {@link #start} shows. */
  private static final int START = 512;

  /** More than the head of a text takes in any encoding. */
  private static final int HEAD_BYTES = 1 << 18;

  private final Reading reading;
  private final List<Source> companions;
  private final boolean live;
  private final Lookahead bytes;
  private final byte[] start;
  private @Nullable TemporaryCopy copy;
  private @Nullable Text text;

  /** If {@code live}, nothing is read ahead of the first row. */
  public Input(Reading reading, List<Source> companions, boolean live) throws IOException {
    this.reading = reading;
    this.companions = companions;
    this.live = live;
    bytes = new Lookahead(reading.source().open(live), HEAD_BYTES);
    try {
      start = bytes.start(START, live);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  public Source source() {
    return reading.source();
  }

  /** The other files of this source's bundle. */
  public List<Source> companions() {
    return companions;
  }

  /** Whether rows arrive one by one, and must not be waited for. */
  public boolean isLive() {
    return live;
  }

  /** Whether the source holds nothing but white space. */
  public boolean isBlank() throws IOException {
    for (byte b : start) {
      if (b > ' ') {
        return false;
      }
    }
    return text().isBlank();
  }

  /** The first 512 bytes, each as one character; of a live input only its first line. */
  public String start() {
    return new String(start, ISO_8859_1);
  }

  /** All the bytes, in place of the text, of which no more than the head may have been taken. */
  public InputStream bytes() {
    bytes.rewind();
    text = null;
    return bytes;
  }

  /**
   * The bytes as a file, in place of the text. Unless the source is a plain file this is a copy,
   * which lasts until the input is closed.
   */
  public Path file() throws IOException {
    Optional<Path> file = source().plainFile();
    if (file.isPresent()) {
      text = null;
      return file.get();
    }
    if (copy == null) {
      copy = TemporaryCopy.of(bytes());
    }
    return copy.file();
  }

  public Text text() throws IOException {
    if (text == null) {
      text =
          new Text(
              bytes,
              source().name(),
              reading.limits(),
              reading.options().spelling().encoding(),
              live);
    }
    return text;
  }

  /** The beginning of the text, without leading white space. */
  public String head() throws IOException {
    return text().head().stripLeading();
  }

  /** Whether the source was read as text, some of which was taken as Windows-1252. */
  public boolean hasGuessedEncoding() {
    return text != null && text.hasGuessedEncoding();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(bytes, copy);
  }
}

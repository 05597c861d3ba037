package lowdensity.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import lowdensity.io.reading.Reading;
import lowdensity.io.source.Source;
import lowdensity.io.source.Text;
import org.jspecify.annotations.Nullable;

/** An open source, whose beginning readers can look at before one of them takes it. */
public final class Input implements AutoCloseable {
  private final Reading reading;
  private final List<Source> companions;
  private final boolean live;
  private final InputStream bytes;
  private @Nullable Text text;

  /** If {@code live}, nothing is read ahead of the first row. */
  public Input(Reading reading, List<Source> companions, boolean live) throws IOException {
    this.reading = reading;
    this.companions = companions;
    this.live = live;
    bytes = reading.source().opener().open();
  }

  public Source source() {
    return reading.source();
  }

  /** The other files of this source's bundle. */
  public List<Source> companions() {
    return companions;
  }

  /** Whether rows arrive one by one, and must not be waited for. */
  boolean isLive() {
    return live;
  }

  /** Whether the source holds nothing but white space. */
  public boolean isBlank() throws IOException {
    return text().isBlank();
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
    bytes.close();
  }
}

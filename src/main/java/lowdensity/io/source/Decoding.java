package lowdensity.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters: the one place that knows about encodings.
 *
 * <p>A byte-order mark decides, then the user's word or an XML declaration, then the zero bytes of
 * UTF-16. Anything else is UTF-8, in which a byte that is no UTF-8 is read as Windows-1252. A read
 * returns as soon as it has anything, so a live stream is not held up.
 */
public final class Decoding extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int DECLARATION = 100;
  private static final Pattern ENCODING =
      Pattern.compile(
          "(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|ucs|us-ascii|iso-8859-1\\b)([a-z][\\w.-]*)");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private boolean ended;
  private boolean guessed;

  public Decoding(InputStream in, @Nullable Charset stated) throws IOException {
    this.in = in;
    byte[] start = in.readNBytes(4);
    bytes.put(start);
    if (new String(start, UTF_8).equals("<?xm")) {
      bytes.put(in.readNBytes(DECLARATION));
    }
    decoder =
        charsetOf(
                HexFormat.of().formatHex(start),
                stated == null
                    ? declared(new String(bytes.array(), 0, bytes.position(), UTF_8))
                    : stated)
            .newDecoder();
    bytes.flip();
    if (fill() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
  }

  /**
   * What an XML declaration names. One that is legible byte by byte cannot be UTF-16 as it may say.
   */
  private static @Nullable Charset declared(String start) {
    Matcher name = ENCODING.matcher(start);
    return name.lookingAt() && Charset.isSupported(name.group(1))
        ? Charset.forName(name.group(1))
        : null;
  }

  /** Whether some bytes were no UTF-8, so that their code page had to be assumed. */
  boolean hasGuessed() {
    return guessed;
  }

  private static Charset charsetOf(String hex, @Nullable Charset stated) {
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return java.nio.charset.StandardCharsets.UTF_16;
    } else if (hex.startsWith("efbbbf")) {
      return UTF_8;
    } else if (stated != null) {
      return stated;
    } else if (hex.length() == 8 && hex.startsWith("00", 2) && hex.startsWith("00", 6)) {
      return java.nio.charset.StandardCharsets.UTF_16LE;
    } else if (hex.length() == 8 && hex.startsWith("00") && hex.startsWith("00", 4)) {
      return java.nio.charset.StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        if (!decoder.charset().equals(UTF_8)) {
          throw new IOException("the text is cut short, or is not " + decoder.charset());
        }
        guessed = true;
        chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
      } else if (chars.position() > 0 || ended) {
        return chars.flip().hasRemaining();
      } else {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

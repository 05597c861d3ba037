package lowdensity.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lowdensity.track.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a source. Its beginning can be looked at before it is read, and a parser that
 * reads on and on without finishing a row or a token is stopped at the field limit.
 */
public final class Text extends Reader {
  private static final int HEAD = 1 << 15;

  /** Parsers read ahead of the token that they report, by no more than this. */
  private static final int CHUNK = 1 << 13;

  /**
   * A whole line with two numbers that is neither a comment nor a title: the first row of a live
   * stream.
   */
  private static final Pattern DATA_LINE =
      Pattern.compile(
          "(?m)^(?!#|\\p{L}{2}[^,;|\\t\\r\\n]* \\p{L}{2}[^,;|\\t\\r\\n]*+$)"
              + "[^\\r\\n]*?(?<![\\w.])\\d[\\d.]*+"
              + "[^\\r\\n]*?(?<![\\w.])\\d"
              + "[^\\r\\n]*+[\\r\\n]");

  private final Decoding in;
  private final String name;
  private final Limits limits;
  private final String head;
  private final boolean whole;

  /** What is to be read before any more is decoded, from the position on. */
  private String pending;

  private int position;
  private long sinceProgress;
  private char last = '\n';
  private boolean exhausted;
  private boolean tabsAreSpaces;

  /** What {@link #fill} met after the pending characters. */
  private @Nullable Exception failure;

  /** Looks at the first 32,768 characters or, if {@code live}, only up to the first row of data. */
  public Text(
      InputStream bytes, String name, Limits limits, @Nullable Charset encoding, boolean live)
      throws IOException {
    this.name = name;
    this.limits = limits;
    in = new Decoding(bytes, encoding);
    StringBuilder start = new StringBuilder();
    char[] buffer = new char[CHUNK];
    int count = 0;
    while (count >= 0 && start.length() < HEAD && !(live && DATA_LINE.matcher(start).find())) {
      count = in.read(buffer, 0, Math.min(CHUNK, HEAD - start.length()));
      start.append(buffer, 0, Math.max(0, count));
    }
    pending = start.toString();
    // What else has arrived by now is chance, and must decide nothing.
    Matcher row = DATA_LINE.matcher(pending);
    head = live && row.find() ? pending.substring(0, row.end()) : pending;
    whole = count < 0;
  }

  /** Whether some bytes read so far were taken as Windows-1252. */
  public boolean hasGuessedEncoding() {
    return in.hasGuessed();
  }

  public String head() {
    return head;
  }

  /** Whether the source holds nothing but white space. */
  public boolean isBlank() {
    return whole && head.isBlank();
  }

  /**
   * The whole lines of the head.
   *
   * @throws BadInputException if it has none, for then the source is no table
   */
  public List<String> lines() throws IOException {
    List<String> lines = head.lines().toList();
    if (whole || head.endsWith("\n") || head.endsWith("\r")) {
      return lines;
    }
    if (lines.size() == 1) {
      skipLines(1);
      throw new BadInputException(
          name
              + ", line 1: the first line is over "
              + HEAD
              + " characters long, so it is no header or row");
    }
    return lines.subList(0, lines.size() - 1);
  }

  /** Skips lines as {@link #lines} counts them. */
  public void skipLines(int count) throws IOException {
    for (int skipped = 0; skipped < count; skipped++) {
      int c;
      do {
        c = read();
      } while (c >= 0 && c != '\n' && c != '\r');
      if (c == '\r' && pending.startsWith("\n", position)) {
        position++;
      }
      progress();
    }
  }

  /** Skips white space at the very start, and returns how many lines that was. */
  public int skipLeadingSpace() {
    position = head.length() - head.stripLeading().length();
    return (int) head.chars().limit(position).filter(c -> c == '\n').count();
  }

  /** Puts back the characters that were read last. */
  public void unread(String chars) {
    pending = chars + pending.substring(position);
    position = 0;
    progress();
  }

  public void readTabsAsSpaces() {
    tabsAreSpaces = true;
  }

  /** Tells that the parser has finished a row or a token. */
  public void progress() {
    sinceProgress = 0;
  }

  /** Whether a parser has asked for more than there is. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Whether the last character read ended a line. */
  public boolean endsInLineBreak() {
    return last == '\n' || last == '\r';
  }

  /**
   * Reads until the buffer is full or the text ends, and returns how much it got. A fault ends it
   * too, and is kept for the read that gets so far: the rows before it may have a fault of their
   * own.
   */
  public int fill(char[] buffer) {
    int filled = 0;
    try {
      for (int count = 0; count >= 0 && filled < buffer.length; filled += Math.max(0, count)) {
        progress();
        count = read(buffer, filled, buffer.length - filled);
      }
    } catch (IOException | BadInputException e) {
      failure = e;
    }
    return filled;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (sinceProgress > (long) limits.field() + CHUNK) {
      throw new IOException(limits.fieldExceeded());
    }
    int count = Math.min(length, CHUNK);
    if (position < pending.length()) {
      count = Math.min(count, pending.length() - position);
      pending.getChars(position, position + count, buffer, offset);
      position += count;
    } else if (failure instanceof IOException e) {
      throw e;
    } else if (failure instanceof BadInputException e) {
      throw e;
    } else {
      count = whole ? -1 : in.read(buffer, offset, count);
    }
    exhausted = count < 0;
    if (count > 0) {
      sinceProgress += count;
      last = buffer[offset + count - 1];
    }
    for (int i = offset; tabsAreSpaces && i < offset + count; i++) {
      buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
    }
    return count;
  }

  /** The bytes belong to whoever opened them. */
  @Override
  public void close() {}
}

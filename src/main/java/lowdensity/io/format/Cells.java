package lowdensity.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.HexFormat;

/** The typed values of binary formats, as the text that a table would hold. */
public final class Cells {
  private Cells() {}

  /** With the digits that give the same number back, and no exponent for one such as a time. */
  public static String of(double value) {
    if (Double.isNaN(value)) {
      return "";
    } else if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return Math.abs(value) >= 1e7 && Math.abs(value) < 1e18
        ? new BigDecimal(text).toPlainString()
        : text;
  }

  /** Bytes of unknown meaning: text if they are that, else hexadecimal, as a geometry would be. */
  public static String of(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.chars().anyMatch(c -> c < '\t' || c == 0xfffd)
        ? HexFormat.of().formatHex(bytes)
        : text;
  }
}

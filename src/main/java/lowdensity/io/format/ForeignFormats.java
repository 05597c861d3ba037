package lowdensity.io.format;

import lowdensity.io.reading.Reading;

/** The formats that are known and not read. */
public final class ForeignFormats {
  private ForeignFormats() {}

  /** Refuses a binary format that no reader has claimed, if it is known. */
  public static void refuseBinary(Input input, Reading reading) {
    if (input.source().fileName().matches("(?s).*\\.(xls[xm]?|ods|numbers)")) {
      throw reading.fault("a spreadsheet cannot be read; save it as CSV");
    }
  }
}

package lowdensity.track;

import java.util.Locale;

/**
 * Why something in the input is no part of a curve. Cleaning changes λ, so all of it is counted.
 */
public enum Drop {
  OUTLIER("rows marked visible=false", true),
  NO_COORDINATES("rows without coordinates", true),
  NO_ID("rows without an id", true),
  NO_TIME("rows without a time", true),
  IMPOSSIBLE_POSITION("rows with an impossible position", true),
  REPEATED_POSITION("repeated positions (no segment)", false),
  MISSING_NODE("references to nodes that the file lacks", false),
  MERGED_EDGE("edges listed again (merged)", false),
  AT_ZERO("fixes at 0, 0", false),
  STATION("AIS rows of base stations and buoys", false),
  AT_STOP("fixes during stops", false),
  SHORT_PIECE("fixes of pieces with too few points", false),
  SHORT_STEP("fixes within the minimum step", false),
  NOT_A_LINE("waypoints, points and empty geometries", false),
  NOT_DATA("title, unit, comment and repeated header lines", false),
  NOT_CHOSEN("rows that were not chosen by their value", false),
  OTHER_SET("curves that the descriptor skips", false),
  EMPTY_FILE("empty files", false),
  DOCUMENT("documents and side files", false);

  private final String phrase;
  private final boolean lostRow;

  Drop(String phrase, boolean lostRow) {
    this.phrase = phrase;
    this.lostRow = lostRow;
  }

  public String phrase() {
    return phrase;
  }

  /** Whether a row of data was lost without the user asking: what strict reading refuses. */
  public boolean isLostRow() {
    return lostRow;
  }

  /** The name in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}

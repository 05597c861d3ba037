package lowdensity.io.reading;

/** Every number by which reading tells one kind of file from another, with its reason. */
public final class Thresholds {
  // How much is looked at.

  /** Rows from which the columns of a table are recognised: enough to show what each holds. */
  public static final int SAMPLE_ROWS = 200;

  /**
   * Lines in which a header or the first row is sought. Loggers write dozens of lines of settings.
   */
  public static final int TOP_LINES = 60;

  /** Rows of a live stream that are tried and audited, since it may never end. */
  public static final int LIVE_ROWS = 1000;

  /**
   * Points or lines of which a share or a typical step is taken: its error is then a few percent.
   */
  public static final int SURVEYED = 10_000;

  // What a column holds.

  /** In fewer values than this, even steps or a handful of values may be chance. */
  public static final int VALUES_FOR_A_PATTERN = 8;

  /** So few rows say nothing against a layout without a header. */
  public static final int ROWS_WITHOUT_A_PATTERN = 4;

  /**
   * The share of a counter's steps that are alike, or go one way. The rest allows for gaps and
   * restarts.
   */
  public static final double REGULAR_STEPS = 0.8;

  /** Steps that differ by less than this share are alike: a clock is written with few decimals. */
  public static final double EVEN_STEP = 1e-3;

  /** Seconds since 1970 in the years 1990 and 2040, between which a number is likely a time. */
  public static final double FIRST_EPOCH = 6.3e8;

  public static final double LAST_EPOCH = 2.2e9;

  /** With fewer rows, an id that never repeats may be chance. */
  public static final int ROWS_FOR_A_REPEAT = 10;

  /**
   * A column with a greater share of distinct values numbers the rows, even if some were saved
   * twice.
   */
  public static final double ROW_NUMBERS = 0.9;

  /** With so many values that hardly repeat, a column is no longer kept as a possible id. */
  public static final int ROW_NAMES = 1_000_000;

  // The audit.

  /** Something seen this often is no accident. */
  public static final int A_HABIT = 3;

  /** Two ids on one clock make every second step take no time. This share allows for gaps. */
  public static final double INSTANT_STEPS = 0.4;

  /** Even a mostly one-way network lists this share of its segments twice; routes seldom do. */
  public static final double TWO_WAY_SEGMENTS = 0.02;

  /**
   * The share of lines that meet others at both ends, in a network. Trips from a depot share one.
   */
  public static final double JOINED_LINES = 1.0 / 3;

  /** Degrees have more decimals than this; metres and pixels seldom do. */
  public static final int DECIMALS_OF_METRES = 2;

  /** Local coordinates start within so many of their own diagonals from the origin. */
  public static final double DIAGONALS_FROM_ORIGIN = 3;

  /** A region or a city spans at most this many degrees, and lies further than that from 0, 0. */
  public static final double REGION_DEGREES = 5;

  /** A traveller's usual step is below this many degrees, which is 11 km. */
  public static final double STEP_DEGREES = 0.1;

  /** Fixes at 0, 0 are strays if no other is within so many usual steps... */
  public static final double STEPS_TO_A_STRAY = 5;

  /** ...or so many, for a single visit in the plane, where a track may well start at its origin. */
  public static final double STEPS_TO_A_LONE_STRAY = 100;

  /** No taxi of T-Drive that has a fix is further from Beijing, in degrees. */
  public static final double AROUND_BEIJING = 20;

  // Road graphs in two tables.

  /** A graph in the plane starts within so many of its own widths from the origin. */
  public static final double WIDTHS_FROM_ORIGIN = 10;

  /** Edges between the wrong columns are at least this many times as long as roads. */
  public static final double FALSE_EDGE_LENGTH = 3;

  /** Fewer edges than this say nothing by their lengths. */
  public static final int EDGES_FOR_A_LENGTH = 10;

  /**
   * Two columns hold the ends if this share of their rows names vertices; an extract lacks some.
   */
  public static final double KNOWN_ENDS = 0.5;

  /** Shares of known ends that differ by less than this are equal: a few rows may be damaged. */
  public static final double SAME_SHARE = 0.01;

  /** With fewer rows than this, the values alone do not make a table a list of edges. */
  public static final int ROWS_FOR_A_GRAPH = 20;

  /** The share of the rows of such a list that join two different vertices, and come once. */
  public static final double PROPER_EDGES = 0.95;

  /**
   * A junction has at most about this many edges, and one vertex in so many is at both ends of
   * edges.
   */
  public static final int EDGES_AT_A_VERTEX = 5;

  /** An edge's two numbers differ by at most so many times what they change from row to row. */
  public static final int NEIGHBOURING_NUMBERS = 4;

  private Thresholds() {}
}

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

  /** Two columns whose difference varies by less than this differ only by rounding and origin. */
  public static final double SAME_SHIFT = 0.003;

  /** Segments join if they are within this share of a length, as after rounding to floats. */
  public static final double JOINED_ENDS = 0.05;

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

  // The trial of ids and orders. A gain is in natural logarithms of step lengths: 0.7 is a halving.

  /**
   * After this many rows, the readings that have clearly lost are given up, to save time and
   * memory.
   */
  public static final int SCREENED_ROWS = 50_000;

  /**
   * A column that changes in a smaller share of the rows costs next to nothing, and is always kept.
   */
  public static final double SELDOM_CHANGES = 0.05;

  /**
   * Steps below this share of the usual one all cost the same, so that noise at a stop has no say.
   */
  public static final double SHORTEST_STEP = 0.5;

  /**
   * The price of a break. It is below {@link #GAIN_PER_STEP}, so that breaks alone never refute an
   * id.
   */
  public static final double BREAK = 0.3;

  /** A step of this many times those beside it is a jump, and a longer one no more so. */
  public static final double FULL_JUMP = 10;

  /** The price of a curve of one row: a column that mostly makes those only numbers the rows. */
  public static final double LONE_ROW = 1;

  /** The price of being in two places at one time. Under a coarse clock all readings pay it. */
  public static final double NO_TIME_TO_MOVE = 0.7;

  /** A clear win gains this much for each step that changes: steps that are 30% shorter... */
  public static final double GAIN_PER_STEP = 0.35;

  /**
   * ...plus this times the root of the number of new steps, which is two standard errors of
   * chance...
   */
  public static final double CHANCE = 2;

  /** ...plus this, so that one step that is somewhat long is no jump. */
  public static final double LEAST_GAIN = 1;

  /** This share of a clear win is enough against a reading that no name speaks for. */
  public static final double WITHOUT_A_NAME = 0.5;

  /** A loss of under this share of a clear one may be chance. */
  public static final double A_TIE = 0.3;

  /** A clear win is beyond question if it gains this much for each step that changes. */
  public static final double DECISIVE_GAIN = 0.9;

  /** Blocks of fewer rows than this are a value that drifts, and no curves. */
  public static final int ROWS_IN_A_BLOCK = 4;

  /** A step is a pause if it takes this many times as long as those beside it. */
  public static final double PAUSE = 3;

  /** A clock with some rows out of order still goes one way in this share of its steps. */
  public static final double MOSTLY_ONE_WAY = 0.6;

  /** Shuffled numbers step by a third of their range, and a height by far less than this share. */
  public static final double SHUFFLED_STEP = 0.2;

  /** An id goes on in the next file if the time between is within so many of its longest steps. */
  public static final double STEPS_BETWEEN_FILES = 2;

  /**
   * Files are parts of one record if this share of the ids that recur go on. Episodes seldom touch.
   */
  public static final double IDS_THAT_GO_ON = 0.2;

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

  /** A track's second x is within this share of its first, unless that is a count of vertices. */
  public static final double FAR_FROM_COUNT = 0.1;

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

package lowdensity.bench;

/**
 * A synthetic road network of any size, computed vertex by vertex. Its junctions form a warped
 * lattice, so that blocks range from a few metres to a kilometre, and each street has three bends.
 * One square where many streets meet stands out, as one does in a real network.
 */
record Streets(int side) {
  /** Vertices in a street, and in each cell of the lattice: its junction and two streets' bends. */
  private static final int STREET = 5;

  private static final int CELL = 7;
  private static final int SPOKES = 40;

  /** In units of 1e-7 degrees. */
  private static final double BLOCK = 50_000;

  /** With at least this many edges, and hardly more. */
  static Streets of(int edges) {
    return new Streets(1 + (int) Math.ceil(Math.sqrt(edges / 8.0)));
  }

  int vertices() {
    return CELL * side * side + SPOKES;
  }

  int streets() {
    return 2 * side * side + SPOKES;
  }

  /** The vertices along a street; none at the rim. */
  int[] street(int street) {
    int cell = street / 2;
    if (cell >= side * side) {
      return new int[] {0, CELL * side * side + street - 2 * side * side};
    }
    boolean east = street % 2 == 0;
    if ((east ? cell % side : cell / side) == side - 1) {
      return new int[0];
    }
    int bend = CELL * cell + (east ? 1 : 4);
    return new int[] {CELL * cell, bend, bend + 1, bend + 2, CELL * (cell + (east ? 1 : side))};
  }

  int edges() {
    return 2 * side * (side - 1) * (STREET - 1) + SPOKES;
  }

  /** Longitude (axis 0) or latitude (axis 1), in units of 1e-7 degrees. */
  long coordinate(int vertex, int axis) {
    int cell = vertex / CELL;
    if (cell >= side * side) {
      double angle = 2 * Math.PI * (vertex % SPOKES) / SPOKES;
      return coordinate(0, axis)
          + Math.round(900 * (axis == 0 ? Math.cos(angle) : Math.sin(angle)));
    }
    int part = vertex % CELL;
    boolean along = part > 0 && (part < 4) == (axis == 0);
    double at = (axis == 0 ? cell % side : cell / side) + (along ? (1 + (part - 1) % 3) / 4.0 : 0);
    long noise = (2L * vertex + axis + 1) * 0x9E3779B97F4A7C15L;
    at += (((noise ^ (noise >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 40) * 0x1p-24 / 5;
    return (axis == 0 ? 60_000_000 : 450_000_000)
        + Math.round(BLOCK * (at + 9.7 * Math.sin(at / 10)));
  }
}

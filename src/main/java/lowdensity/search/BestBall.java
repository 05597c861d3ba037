package lowdensity.search;

import lowdensity.geometry.Ball;

/** The best ball that a search for λ has found, its count, and a count that no ball exceeds. */
public record BestBall(int value, int upperBound, Ball witness) {
  public static final BestBall NONE = new BestBall(0, 0, new Ball(0, 0, 0));

  public boolean isExact() {
    return value == upperBound;
  }
}

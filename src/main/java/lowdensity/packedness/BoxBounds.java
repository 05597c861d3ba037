package lowdensity.packedness;

import static lowdensity.packedness.Clipping.ROUNDOFF;
import static lowdensity.packedness.RunTree.positive;

import java.util.Arrays;

/** Derives a box's list and bound from the list of its parent. */
final class BoxBounds {
  static final double LONG_RUN = 1;
  static final double LARGE_RUN = 0.5;
  static final double BENT_RUN = 0.5;
  static final double LEAST_DEPTH = 0.4;
  static final double CORNER_WEIGHT = 0.5;
  private static final double DIAGONAL = Math.sqrt(2);

  private final RunTree tree;
  int[] stack = new int[256];
  int top;
  long tests;
  private final int[] pending = new int[64];

  BoxBounds(RunTree tree) {
    this.tree = tree;
  }

  void pushAll(int[] list, int from, int to) {
    if (top + to - from > stack.length) {
      stack = Arrays.copyOf(stack, top + to - from);
    }
    System.arraycopy(list, from, stack, top, to - from);
    top += to - from;
  }

  private void push(int run) {
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, top + top / 2);
    }
    stack[top++] = run;
  }

  void derive(DiscBox parent, DiscBox box) {
    box.from = top;
    box.inside = parent.inside;
    long before = tests;
    double bound = box.lo == 0 ? byCaps(parent, box) : byTangents(parent, box);
    box.to = top;
    box.bound = Math.min(parent.bound, bound);
    if (box.runs() == parent.runs() && tests - before == parent.runs()) {
      top = box.from;
      box.from = parent.from;
      box.to = parent.to;
    }
  }

  private double byCaps(DiscBox parent, DiscBox box) {
    double spread = DIAGONAL * box.half;
    double reach = (box.hi + spread) * (1 + 32 * ROUNDOFF);
    double sum = 0;
    int waiting = 0;
    for (int k = parent.from; waiting > 0 || k < parent.to; ) {
      int run = waiting > 0 ? pending[--waiting] : stack[k++];
      tests++;
      double beyond = positive(Math.abs(tree.along(run, box.x, box.y)) - tree.halfChord(run));
      double across = tree.across(run, box.x, box.y);
      double outer = reach + tree.stray(run);
      double squared = beyond * beyond + across * across;
      if (squared > outer * outer) {
        continue;
      }
      if (!tree.isSegment(run) && tree.length(run) > LONG_RUN * box.half) {
        pending[waiting++] = tree.secondHalf(run);
        pending[waiting++] = tree.firstHalf(run);
        continue;
      }
      push(run);
      sum += tree.cap(run);
    }
    return sum;
  }

  private double byTangents(DiscBox parent, DiscBox box) {
    double x = box.x;
    double y = box.y;
    double s = box.half;
    double rounding = 64 * ROUNDOFF * (box.hi + s);
    double spread = DIAGONAL * s + rounding;
    double middle = box.middleRadius();
    double range = (box.hi - box.lo) / 2;
    double inside = box.inside;
    double flat = 0;
    double caps = 0;
    double l0 = 0, l1 = 0, l2 = 0, l3 = 0, h0 = 0, h1 = 0, h2 = 0, h3 = 0;
    int waiting = 0;
    for (int k = parent.from; waiting > 0 || k < parent.to; ) {
      int run = waiting > 0 ? pending[--waiting] : stack[k++];
      tests++;
      double t = tree.along(run, x, y);
      double d = tree.across(run, x, y);
      double half = tree.halfChord(run);
      double stray = tree.stray(run);
      double near = half - Math.abs(t);
      double far = half + Math.abs(t);
      double beyond = positive(-near);
      double outer = box.hi + spread + stray;
      if (beyond * beyond + d * d > outer * outer) {
        continue;
      }
      double inner = box.lo - spread - stray;
      double length = tree.length(run);
      if (far * far + d * d < inner * Math.abs(inner)) {
        inside += length;
        continue;
      }
      double excess = length - 2 * half;
      if (stray + excess > BENT_RUN * s && half + stray > LARGE_RUN * s && !tree.isSegment(run)) {
        pending[waiting++] = tree.secondHalf(run);
        pending[waiting++] = tree.firstHalf(run);
        continue;
      }
      double ux = tree.ux(run);
      double uy = tree.uy(run);
      double radius = middle + stray + rounding;
      double gap = radius - Math.abs(d);
      double widest = gap + range + s * (Math.abs(ux) + Math.abs(uy));
      if (widest < 0) {
        continue;
      }
      push(run);
      caps += tree.cap(run);
      double depth = Math.min(1, Math.max(gap, LEAST_DEPTH * widest) / radius + 1e-12);
      double sine = 1 - depth;
      double secant = 1 / Math.sqrt((1 - sine) * (1 + sine));
      double w = (radius - Math.abs(d) * sine) * secant;
      double tangent = Math.copySign(sine * secant, d);
      double value;
      double gx;
      double gy;
      double gr;
      if (far < w) {
        flat += length;
        continue;
      } else if (near < w) {
        double sign = Math.copySign(1, t);
        value = near + w;
        gx = s * (-tangent * uy - sign * ux);
        gy = s * (tangent * ux - sign * uy);
        gr = range * secant;
      } else {
        value = 2 * w;
        gx = -2 * s * tangent * uy;
        gy = 2 * s * tangent * ux;
        gr = 2 * range * secant;
      }
      double low = value - gr;
      double high = value + gr;
      if (low + CORNER_WEIGHT * (Math.abs(gx) + Math.abs(gy)) > 2 * half) {
        flat += length;
        continue;
      }
      flat += excess;
      double p = gx + gy;
      double q = gx - gy;
      l0 += positive(low + p);
      l1 += positive(low - p);
      l2 += positive(low + q);
      l3 += positive(low - q);
      h0 += positive(high + p);
      h1 += positive(high - p);
      h2 += positive(high + q);
      h3 += positive(high - q);
    }
    box.inside = inside;
    double atLo = (inside + flat + Math.max(Math.max(l0, l1), Math.max(l2, l3))) / box.lo;
    double atHi = (inside + flat + Math.max(Math.max(h0, h1), Math.max(h2, h3))) / box.hi;
    return Math.min(Math.max(atLo, atHi), inside / box.lo + caps);
  }
}

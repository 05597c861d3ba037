package lowdensity.bench;

import java.util.ArrayList;
import java.util.List;
import lowdensity.geometry.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What a user would write today: the balls of approx4 with JTS and an STRtree. It queries once for
 * a segment, drops the short candidates before its 49 balls, allocates nothing for a ball, and
 * skips a segment with no more candidates than the best count.
 */
final class JtsBaseline {
  private record Item(LineSegment segment, double length) {}

  private JtsBaseline() {}

  static int approx4(Segments set) {
    STRtree tree = new STRtree();
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < set.size(); i++) {
      LineSegment segment = new LineSegment(set.x1(i), set.y1(i), set.x2(i), set.y2(i));
      items.add(new Item(segment, segment.getLength()));
      tree.insert(new Envelope(segment.p0, segment.p1), items.get(i));
    }
    List<LineSegment> candidates = new ArrayList<>();
    Coordinate centre = new Coordinate();
    int best = 0;
    for (Item item : items) {
      double radius = item.length;
      Coordinate middle = item.segment.midPoint();
      double tolerance =
          Math.max(1e-9 * radius, 4 * Math.ulp(Math.max(Math.abs(middle.x), Math.abs(middle.y))));
      Envelope around = new Envelope(middle);
      around.expandBy(3 * radius + tolerance);
      candidates.clear();
      tree.query(
          around,
          found -> {
            if (((Item) found).length >= radius - tolerance) {
              candidates.add(((Item) found).segment);
            }
          });
      for (int ball = 0; ball < 49 && candidates.size() > best; ball++) {
        int row = ball / 7;
        centre.x = middle.x + (ball % 7 - 3) * radius * 2 / 3;
        centre.y = middle.y + (row - 3) * radius * 2 / 3;
        int count = 0;
        for (LineSegment candidate : candidates) {
          count += candidate.distance(centre) <= radius + tolerance ? 1 : 0;
        }
        best = Math.max(best, count);
      }
    }
    return best;
  }
}

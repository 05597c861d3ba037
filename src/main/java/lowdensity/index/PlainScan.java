package lowdensity.index;

import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;

/** The paper's Algorithm 1: looks at every segment for every segment, in O(n²) time in all. */
public record PlainScan(SegmentTable table) implements CandidateIndex {
  @Override
  public int bound(int row) {
    return table.size();
  }

  @Override
  public void gather(int row, double distance, RowStack out) {
    double x = table.midX(row);
    double y = table.midY(row);
    double length = table.length(row);
    int size = table.size();
    for (int other = 0; other < size; other++) {
      if ((table.longEnough(other, length) & table.near(other, x, y, distance)) != 0) {
        out.push(other);
      }
    }
  }
}

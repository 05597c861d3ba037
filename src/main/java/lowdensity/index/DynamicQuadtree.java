package lowdensity.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import lowdensity.geometry.RowStack;
import lowdensity.geometry.SegmentTable;
import org.jspecify.annotations.Nullable;

/**
 * The paper's appendix: a compressed quadtree kept in Z-order in a balanced search tree, under
 * insertion and also deletion of segments. It needs no bounding box. Not thread-safe.
 *
 * <p>A node lists the segments of its level and above that meet its square. What a list holds
 * depends on the square alone, never on the segment that first asked for it, so a shorter segment
 * can share the square later.
 */
public final class DynamicQuadtree implements CandidateIndex {
  private static final class Node {
    final Square square;
    final @Nullable Node[] children = new Node[4];
    final IntList meeting = new IntList();

    /** The segments whose neighbourhood this square helps to cover. */
    final IntList associated = new IntList();

    @Nullable Node parent;

    /** How many segments enter the tree here. */
    int entries;

    Node(Square square) {
      this.square = square;
    }
  }

  private record Placement(List<Node> neighbourhood, List<Node> entries) {}

  private final SegmentTable table;
  private final double reach;
  private final ListUnion union;
  private final NavigableMap<Square, Node> zOrder = new TreeMap<>();
  private final List<@Nullable Placement> placements = new ArrayList<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  /** An empty tree over a table that the caller fills. */
  public DynamicQuadtree(SegmentTable table, double reach) {
    this.reach = reach;
    this.table = table;
    union = new ListUnion(table, 0);
    zOrder.put(Square.PLANE, new Node(Square.PLANE));
  }

  /**
   * Inserts a row of the table.
   *
   * @param reached told of every earlier segment that gains this one as a candidate, perhaps more
   *     than once, and of some that do not
   */
  public void insert(int row, IntConsumer reached) {
    union.admit(row);
    while (placements.size() <= row) {
      placements.add(null);
    }
    Placement placement =
        new Placement(
            nodesFor(Covering.ofNeighbourhood(table, row, reach)),
            nodesFor(Covering.ofSegment(table, row, reach)));
    placements.set(row, placement);
    for (Node node : placement.entries) {
      node.entries++;
      pending.push(node);
    }
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      node.meeting.add(row);
      for (int k = 0; k < node.associated.size(); k++) {
        reached.accept(node.associated.get(k));
      }
      descend(node, row, 0);
    }
    for (Node node : placement.neighbourhood) {
      node.associated.add(row);
    }
  }

  /** Removes a row, and the nodes that only it needed. */
  public void delete(int row) {
    Placement placement = requireNonNull(placements.set(row, null));
    placement.entries.forEach(pending::push);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      node.meeting.remove(row);
      // A node may have come between a list and its old parent: rounding must not hide that list.
      descend(node, row, table.slack(row));
    }
    for (Node node : placement.entries) {
      node.entries--;
      prune(node);
    }
    for (Node node : placement.neighbourhood) {
      node.associated.remove(row);
      prune(node);
    }
  }

  private void descend(Node node, int row, double margin) {
    for (Node child : node.children) {
      if (child != null && meets(row, child.square, margin)) {
        pending.push(child);
      }
    }
  }

  private boolean meets(int row, Square square, double margin) {
    return table.near(row, square.centreX(), square.centreY(), square.radius() + margin) != 0;
  }

  private List<Node> nodesFor(Covering covering) {
    List<Node> nodes = new ArrayList<>(4);
    for (Square square : covering.squares()) {
      nodes.add(nodeFor(square));
    }
    return nodes;
  }

  /** Finds or makes a node in O(log n + λ) time: its neighbours in Z-order say where it hangs. */
  private Node nodeFor(Square square) {
    Map.Entry<Square, Node> next = zOrder.ceilingEntry(square);
    if (next != null && square.contains(next.getKey())) {
      Node inner = next.getValue();
      if (inner.square.level() == square.level()) {
        return inner;
      }
      Node node = create(square, requireNonNull(inner.parent));
      attach(node, inner);
      return node;
    }
    Square fork = square.commonAncestor(requireNonNull(zOrder.lowerKey(square)));
    if (next != null) {
      Square other = square.commonAncestor(next.getKey());
      fork = other.level() < fork.level() ? other : fork;
    }
    return create(square, nodeFor(fork));
  }

  private Node create(Square square, Node parent) {
    Node node = new Node(square);
    for (int k = 0; k < parent.meeting.size(); k++) {
      if (meets(parent.meeting.get(k), square, 0)) {
        node.meeting.add(parent.meeting.get(k));
      }
    }
    attach(parent, node);
    zOrder.put(square, node);
    return node;
  }

  private static void attach(Node parent, Node child) {
    parent.children[parent.square.quarterOf(child.square)] = child;
    child.parent = parent;
  }

  /**
   * Removes a node that no segment uses and where no paths part; then its parent, if that follows.
   */
  private void prune(Node node) {
    Node parent = node.parent;
    if (parent == null || node.entries > 0 || node.associated.size() > 0) {
      return;
    }
    Node only = null;
    for (Node child : node.children) {
      if (child != null) {
        if (only != null) {
          return;
        }
        only = child;
      }
    }
    zOrder.remove(node.square);
    node.parent = null;
    if (only != null) {
      attach(parent, only);
    } else {
      parent.children[parent.square.quarterOf(node.square)] = null;
      prune(parent);
    }
  }

  @Override
  public int bound(int row) {
    int bound = 0;
    for (Node node : requireNonNull(placements.get(row)).neighbourhood) {
      bound += node.meeting.size();
    }
    return bound;
  }

  @Override
  public void gather(int row, double distance, RowStack out) {
    union.start(row);
    for (Node node : requireNonNull(placements.get(row)).neighbourhood) {
      union.add(node.meeting.array(), 0, node.meeting.size());
    }
    union.finish(distance, out);
  }

  /**
   * Checks that the links form the minimal compressed quadtree and that no list holds a deleted
   * segment.
   *
   * @return the number of nodes
   * @throws IllegalStateException at the first fault
   */
  int audit() {
    Iterator<Node> expected = zOrder.values().iterator();
    pending.push(requireNonNull(zOrder.get(Square.PLANE)));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      boolean sound = expected.hasNext() && expected.next() == node;
      int children = 0;
      for (int quarter = 3; quarter >= 0; quarter--) {
        Node child = node.children[quarter];
        if (child != null) {
          sound &=
              child.parent == node
                  && node.square.contains(child.square)
                  && node.square.quarterOf(child.square) == quarter;
          pending.push(child);
          children++;
        }
      }
      for (int k = 0; k < node.meeting.size(); k++) {
        sound &= placements.get(node.meeting.get(k)) != null;
      }
      if (!sound
          || !(node.square.isPlane()
              || children > 1
              || node.entries + node.associated.size() > 0)) {
        throw new IllegalStateException("broken or needless node " + node.square);
      }
    }
    if (expected.hasNext()) {
      throw new IllegalStateException("unreachable node " + expected.next().square);
    }
    return zOrder.size();
  }
}

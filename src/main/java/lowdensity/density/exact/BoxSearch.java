package lowdensity.density.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import lowdensity.geometry.RowStack;

/**
 * Branch and bound over boxes of balls, the highest bound first. That order opens the fewest boxes,
 * but keeps the lists of all that wait. So when they have filled their room, each waiting box is
 * searched to the end on its own, in the same way.
 */
final class BoxSearch {
  /** Room for the lists of waiting boxes: this many rows, and twice the first list. */
  private static final long LEAST_ROOM = 1 << 16;

  private final RowStack stack;
  private final BoxSplitter splitter;

  BoxSearch(SearchState state) {
    this.stack = state.stack;
    this.splitter = new BoxSplitter(state);
  }

  /** Searches the whole box. */
  void search(Box whole) {
    int mark = stack.top();
    long full = mark + LEAST_ROOM + 2L * whole.undecided();
    BoxQueue waiting = new BoxQueue(whole.bound());
    Consumer<Box> parts = waiting::add;
    waiting.add(whole);
    // The order alone would meet no small box, and so no good ball, until late.
    long steps = 0;
    long nextDive = 0;
    for (Box box = waiting.poll(); box != null; box = waiting.poll()) {
      // A box takes room even if it shares its list.
      full--;
      if (stack.top() > full) {
        search(box);
      } else if (++steps >= nextDive) {
        nextDive = 2 * steps + 1;
        dive(box, waiting);
      } else {
        splitter.split(box, parts);
      }
    }
    stack.popTo(mark);
  }

  /** Follows the highest part to the bottom, where the good balls are. The other parts wait. */
  private void dive(Box from, BoxQueue waiting) {
    List<Box> parts = new ArrayList<>(List.of(from));
    while (!parts.isEmpty()) {
      Box highest = Collections.max(parts, Comparator.comparingInt(Box::bound));
      parts.remove(highest);
      parts.forEach(waiting::add);
      parts.clear();
      splitter.split(highest, parts::add);
    }
  }
}

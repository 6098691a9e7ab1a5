package vdash.explain;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vdash.deriv.Line;

/** Each line's place among an item's lines, and the first line that cites it. */
final class LineIndex {
  private final IdentityHashMap<Line, Integer> positions = new IdentityHashMap<>();
  private final IdentityHashMap<Line, Line> parents = new IdentityHashMap<>();
  private final Set<Line> shared = Collections.newSetFromMap(new IdentityHashMap<>());

  LineIndex(List<Line> lines) {
    for (Line line : lines) {
      positions.put(line, positions.size());
      for (Line premise : line.premises()) {
        if (parents.putIfAbsent(premise, line) != null) {
          shared.add(premise);
        }
      }
    }
  }

  int position(Line line) {
    return requireNonNull(positions.get(line));
  }

  boolean isShared(Line line) {
    return shared.contains(line);
  }

  @Nullable Line parent(Line line) {
    return parents.get(line);
  }
}

package vdash.explain;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vdash.deriv.Line;

/** Each line's place among an item's lines, and the first line that cites it. */
final class LineIndex {
  private final IdentityHashMap<Line, Integer> positions = new IdentityHashMap<>();
  private final IdentityHashMap<Line, Line> parents = new IdentityHashMap<>();

  LineIndex(List<Line> lines) {
    for (Line line : lines) {
      positions.put(line, positions.size());
      line.premises().forEach(premise -> parents.putIfAbsent(premise, line));
    }
  }

  int position(Line line) {
    return requireNonNull(positions.get(line));
  }

  @Nullable Line parent(Line line) {
    return parents.get(line);
  }
}

package vdash.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Numbers parts in the order in which a reader meets them. Those that look alike share one. */
final class PartNumbers {
  private final List<Box.Part> distinct = new ArrayList<>();
  private final Map<Integer, Integer> numberOfLook = new HashMap<>();
  private final Map<List<Object>, Integer> looks = new HashMap<>();
  private final IdentityHashMap<Box, Integer> lookOf = new IdentityHashMap<>();

  private PartNumbers() {}

  /** Returns the parts that must be drawn. */
  static List<Box.Part> assign(Box main) {
    PartNumbers numbers = new PartNumbers();
    numbers.visit(main);
    for (int i = 0; i < numbers.distinct.size(); i++) {
      numbers.visit(numbers.distinct.get(i).box());
    }
    return numbers.distinct;
  }

  private void visit(Box box) {
    for (List<Box.Part> row : box.parts()) {
      for (Box.Part part : row) {
        part.number(numberOfLook.computeIfAbsent(look(part.box()), any -> distinct.size() + 1));
        if (part.number() > distinct.size()) {
          distinct.add(part);
        }
      }
    }
    box.premises().forEach(this::visit);
  }

  /** The same for two boxes just when they, and the parts that they name, are drawn alike. */
  private int look(Box box) {
    Integer look = lookOf.get(box);
    if (look == null) {
      List<Integer> above = new ArrayList<>();
      box.premises().forEach(premise -> above.add(look(premise)));
      box.parts().forEach(row -> row.forEach(part -> above.add(look(part.box()))));
      List<Object> key = List.of(box.top(), box.lines(), box.label(), box.isWrong(), above);
      look = looks.computeIfAbsent(key, any -> looks.size());
      lookOf.put(box, look);
    }
    return look;
  }
}

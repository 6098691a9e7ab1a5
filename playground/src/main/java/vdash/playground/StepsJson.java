package vdash.playground;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import vdash.api.ItemResult;
import vdash.api.ProofStep;
import vdash.api.ProofStep.Role;
import vdash.api.ProofStep.Symbol;
import vdash.api.VdashException;

/**
 * An item's steps as a flat list, nearest the conclusion first, as far as a page can use them. A
 * step names its premises by their places in the list.
 */
final class StepsJson {
  private static final int MOST_STEPS = 2_000;
  private static final int MOST_SYMBOLS = 200_000;
  private static final int LONGEST_FORMULA = 600;

  private final int header;
  private int symbols;

  private StepsJson(int header) {
    this.header = header;
  }

  /** Adds {@code steps}, and their {@code size} had none been left out. */
  static Json addTo(Json json, ItemResult item) {
    List<ProofStep> roots = item.tree().map(List::of).orElseGet(item::sequence);
    return json.with("size", roots.stream().mapToInt(ProofStep::size).sum())
        .with("steps", new StepsJson(item.line()).steps(roots));
  }

  private List<Json> steps(List<ProofStep> roots) {
    List<Json> all = new ArrayList<>();
    List<ProofStep> queue = new ArrayList<>();
    for (ProofStep root : roots) {
      if (hasRoom(all)) {
        queue.add(root);
        all.add(step(root));
      }
    }
    for (int at = 0; at < queue.size(); at++) {
      List<Integer> places = new ArrayList<>();
      for (ProofStep premise : hasRoom(all) ? queue.get(at).premises() : List.<ProofStep>of()) {
        places.add(all.size());
        queue.add(premise);
        all.add(step(premise));
      }
      all.get(at).with("premises", places);
    }
    return all;
  }

  private boolean hasRoom(List<Json> all) {
    return all.size() < MOST_STEPS && symbols < MOST_SYMBOLS;
  }

  private Json step(ProofStep step) {
    return new Json()
        .with("kind", word(step.kind()))
        .with("rule", step.rule())
        // Counted from the header, so that an edit above an item does not change its answer.
        .with("offset", step.line() - header)
        .with("size", step.size())
        .with("inferred", step.isInferred())
        .with("ruleInferred", step.isRuleInferred())
        .with("wrong", step.isWrong())
        .with("formula", formula(step));
  }

  private List<List<Object>> formula(ProofStep step) {
    List<Symbol> shown;
    try {
      shown = step.formula();
      symbols += shown.size();
    } catch (VdashException tooLarge) {
      shown = List.of(new Symbol(Role.VERBATIM, "too large to show", false));
      symbols = MOST_SYMBOLS;
    }
    if (shown.size() > LONGEST_FORMULA) {
      // The context comes first and the type last, so the middle is what goes.
      List<Symbol> ends = new ArrayList<>(shown.subList(0, LONGEST_FORMULA / 2));
      ends.add(new Symbol(Role.PUNCTUATION, " … ", false));
      ends.addAll(shown.subList(shown.size() - LONGEST_FORMULA / 2, shown.size()));
      shown = ends;
    }
    return shown.stream()
        .map(symbol -> List.<Object>of(word(symbol.role()), symbol.text(), symbol.filled()))
        .toList();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

package vdash.api;

import java.util.ArrayList;
import java.util.List;
import vdash.latex.Latex;
import vdash.proof.Derivation;

/** Writes checked items as LaTeX. It is immutable: each {@code with} method returns a new one. */
public final class Typesetter {
  private final boolean standalone;

  private Typesetter(boolean standalone) {
    this.standalone = standalone;
  }

  /** {@return a typesetter of fragments in the ebproof style} */
  public static Typesetter create() {
    return new Typesetter(false);
  }

  /**
   * Chooses between a whole document and a fragment to {@code \input}.
   *
   * @param whole true for a document
   * @return a typesetter with that choice
   */
  public Typesetter withStandalone(boolean whole) {
    return new Typesetter(whole);
  }

  /**
   * Typesets items.
   *
   * @param items at least one
   * @return LaTeX source
   * @throws VdashException if one of them has no checked derivation
   */
  public String latex(List<ItemResult> items) {
    List<Latex.Entry> entries = new ArrayList<>();
    for (ItemResult item : items) {
      Derivation derivation = item.derivation();
      entries.add(new Latex.Entry(item.name(), item.outcome().calculus(), derivation));
    }
    return items.get(0).guarded(() -> Latex.write(entries, standalone));
  }
}

package vdash.infer;

import vdash.elaborate.Inference;
import vdash.rules.Calculus;

/** Picks the way in which a system's derivations are found. */
public final class Inferences {
  private Inferences() {}

  public static Inference of(Calculus calculus) {
    return new RuleSearch();
  }
}

package vdash.translate;

import java.util.function.Supplier;
import vdash.proof.Derivation;
import vdash.tree.Judgment;
import vdash.tree.Node;
import vdash.tree.Ops;
import vdash.tree.Tree;
import vdash.tree.Trees;

/** Ariola, Herbelin and Sabry, Fig. 6. The top level takes the type ⊥. */
final class GriffinToToplevel implements Translation {
  private final Clauses clauses =
      new Clauses("griffin", "toplevel")
          .annotations(Typings.types(type -> type))
          .constants(Typings.constants(Typings.types(type -> type)))
          .define("A M  =  A- ⟦M⟧", "C M  =  C-(\\k. tp (⟦M⟧ (\\y. throw k y)))");

  @Override
  public Tree term(Tree term) {
    return clauses.of(term);
  }

  @Override
  public Judgment judgment(Judgment conclusion, Supplier<Derivation> derivation) {
    return new Judgment(
        conclusion.context(),
        Node.of(Ops.HAS_ANSWER, term(conclusion.subject()), conclusion.type(), Trees.base("bot")));
  }
}

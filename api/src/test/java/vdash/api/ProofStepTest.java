package vdash.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProofStepTest {
  private static ItemResult item(String text) {
    return Vdash.create().check("test.deriv", text).items().get(0);
  }

  private static ProofStep tree(String lines) {
    return item("system stlc\nderivation d:\n" + lines).tree().orElseThrow();
  }

  /** The formula, with what was filled in between braces. */
  private static String text(ProofStep step) {
    return step.formula().stream()
        .map(symbol -> symbol.filled() ? "{" + symbol.text() + "}" : symbol.text())
        .collect(joining())
        .replace("}{", "");
  }

  @Test
  void tellsWrittenStepsFromInferredOnes() {
    ProofStep root = tree("  |- \\x. x : A -> A  by auto");
    assertThat(text(root)).isEqualTo("⊢ λx. x : A → A");
    assertThat(root.rule()).isEqualTo("→i");
    assertThat(root.isInferred()).isFalse();
    assertThat(root.isRuleInferred()).isTrue();
    ProofStep premise = root.premises().get(0);
    assertThat(premise.isInferred()).isTrue();
    assertThat(premise.line()).isEqualTo(3);
  }

  @Test
  void marksWhatFillsAHole() {
    assertThat(text(tree("  |- \\f x. f x : ? -> A -> ?  by auto")))
        .isEqualTo("⊢ λf. λx. f x : {(A → T1)} → A → {T1}");
  }

  @Test
  void marksAContextThatIsLeftOut() {
    ProofStep root = tree("  y : B |- \\x. x : A -> A  by ->i\n    ..., x : A |- x : A  by Ax");
    assertThat(text(root.premises().get(0))).isEqualTo("{y : B}, x : A ⊢ x : A");
    root = tree("  |- \\x. x : A -> A  by ->i\n    x : A  by Ax");
    assertThat(text(root.premises().get(0))).isEqualTo("{x : A} ⊢ x : A");
  }

  @Test
  void marksTheWrongStepAndKeepsAnUnreadableLine() {
    ProofStep root = tree("  |- \\x. x : A -> A  by ->i\n    x : A |- x : -> by Ax");
    assertThat(root.isWrong()).isFalse();
    assertThat(root.premises().get(0).isWrong()).isTrue();
    assertThat(text(root.premises().get(0))).isEqualTo("x : A |- x : ->");
  }

  @Test
  void doesNotWriteSharedLinesOut() {
    StringBuilder text = new StringBuilder("system stlc\nterm t0 = 1\n");
    StringBuilder lines = new StringBuilder("derivation d:\n  1. |- t0 : int  by Const\n");
    for (int i = 1; i <= 20; i++) {
      text.append("term t%d = t%d + t%d\n".formatted(i, i - 1, i - 1));
      lines.append("  %d. |- t%d : int  by op %d, %d\n".formatted(i + 1, i, i, i));
    }
    ProofStep root = item(text.append(lines).toString()).tree().orElseThrow();
    assertThat(root.size()).isEqualTo((1 << 21) - 1);
    assertThat(root.premises()).extracting(ProofStep::line).containsExactly(43, 43);
  }

  @Test
  void givesReductionsAndRefutations() {
    ItemResult reduction = item("system stlc\nreduction r:\n  (\\x. x) 1\n  -> 2");
    List<ProofStep> lines = reduction.sequence();
    assertThat(reduction.tree()).isEmpty();
    assertThat(lines).extracting(ProofStepTest::text).containsExactly("(λx. x) 1", "→ 2");
    assertThat(lines).extracting(ProofStep::isWrong).containsExactly(false, true);
    ProofStep refuted = item("system stlc\nrefute r:\n  |- \\x. x x : ?").tree().orElseThrow();
    assertThat(refuted.kind()).isEqualTo(ProofStep.Kind.REFUTED);
    assertThat(text(refuted)).isEqualTo("⊢ λx. x x : ?a");
  }

  @Test
  void hasNoTreeWithoutASystem() {
    ItemResult item = item("system nonesuch\nderivation d:\n  |- 1 : int  by Const");
    assertThat(item.tree()).isEmpty();
  }
}

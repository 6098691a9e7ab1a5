package vdash.api;

import vdash.print.RulesText;
import vdash.rules.Calculus;

/** A bundled system, or a user's. */
public final class TypeSystem {
  private final Calculus calculus;
  private final boolean ascii;

  TypeSystem(Calculus calculus, boolean ascii) {
    this.calculus = calculus;
    this.ascii = ascii;
  }

  Calculus calculus() {
    return calculus;
  }

  /** {@return its name, such as {@code griffin}} */
  public String name() {
    return calculus.name();
  }

  /** {@return one line on what it is; empty if its file has no title} */
  public String title() {
    return calculus.title();
  }

  /** {@return whether it has typing judgments} */
  public boolean isTyped() {
    return calculus.isTyped();
  }

  /** {@return its syntax and rules, as a page of text} */
  public String rules() {
    return RulesText.of(calculus, ascii);
  }
}

package vdash.deriv;

import vdash.source.Span;

/**
 * What follows a line's {@code by}.
 *
 * @param name of the rule, or of the derivation that is used
 * @param span where the name stands; an empty place after the judgment if there is no {@code by}
 */
public record By(Kind kind, String name, Span span) {
  /** The kinds of justification. */
  public enum Kind {
    RULE,
    /** No {@code by}, or {@code by ?}. */
    OMITTED,
    AUTO,
    WEAKEN,
    USE,
    SORRY,
    /** It has a syntax error, so the step is not checked. */
    UNREADABLE
  }
}

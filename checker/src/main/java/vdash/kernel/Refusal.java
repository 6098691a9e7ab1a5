package vdash.kernel;

import org.jspecify.annotations.Nullable;
import vdash.tree.Meta;

/** The kernel's no. It carries the reason as data; wording it is left to others. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Which check failed. */
  public enum Reason {
    /** A rule, an equation or a theorem belongs to another system. */
    FOREIGN,
    /** A metavariable has no value, or one with a hole, or one of the wrong sort. */
    SORT,
    ANNOTATION,
    PREMISE,
    CONDITION,
    CONCLUSION,
    /** The conclusion is not a judgment of the system. */
    MALFORMED
  }

  private final Reason reason;
  private final transient @Nullable Meta metavariable;

  Refusal(Reason reason, @Nullable Meta metavariable) {
    super(reason.name(), null, false, false);
    this.reason = reason;
    this.metavariable = metavariable;
  }

  static void unless(boolean holds, Reason reason) {
    if (!holds) {
      throw new Refusal(reason, null);
    }
  }

  public Reason reason() {
    return reason;
  }

  /** For {@link Reason#SORT}, the metavariable. */
  public @Nullable Meta metavariable() {
    return metavariable;
  }
}

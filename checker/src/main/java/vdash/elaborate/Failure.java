package vdash.elaborate;

import org.jspecify.annotations.Nullable;
import vdash.rules.Rule;

/**
 * A step that does not hold.
 *
 * @param rule the rule that was tried
 * @param inferred whether inference failed, rather than a step as it is written
 */
public record Failure(Step step, @Nullable Rule rule, Problem problem, boolean inferred) {
  /** Whether this shows that the judgment that was to be inferred has no derivation. */
  public boolean isCertain() {
    return inferred && !(problem instanceof Problem.Stated stated && !stated.certain());
  }
}

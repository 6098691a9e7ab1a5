package vdash.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import vdash.testing.Check;

class CasesTest {
  @Test
  void theGeneratedDerivationsPassStrictly() {
    Check check = Check.strict(Check.resource("cases/generated/valid.deriv"));
    assertThat(check.messages()).isEmpty();
    assertThat(check.verdicts()).hasSize(108).containsOnly(Outcome.Verdict.VALID);
  }

  @Test
  void oneMistakeGivesOneError() {
    Check check = Check.of(Check.resource("cases/generated/one-mistake.deriv"));
    assertThat(check.verdicts()).hasSize(108).containsOnly(Outcome.Verdict.INVALID);
    for (Outcome outcome : check.outcomes()) {
      assertThat(Check.errors(outcome)).as(Check.messages(outcome.reports())).hasSize(1);
    }
  }
}

package vdash.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vdash.proof.Derivation;
import vdash.systems.Bundled;

/** The properties are only as good as the terms that they are tried on. */
class TermsTest {
  static List<String> systems() {
    return Terms.SYSTEMS;
  }

  @ParameterizedTest
  @MethodSource("systems")
  void manyTermsHaveATypeAndTheyUseEveryRule(String system) {
    Terms terms = new Terms(system, new Random(1));
    Set<String> used = new HashSet<>();
    int typed = 0;
    for (int i = 0; i < 1000; i++) {
      Check check = Terms.infer(system, terms.any(3));
      assertThat(check.codes())
          .as("%s", check)
          .doesNotContain("syntax", "unbound-variable", "form-not-in-system", "wrong-sort");
      if (check.isValid()) {
        typed++;
        addRules(check.last().derivation(), used);
      }
    }
    assertThat(typed).isGreaterThan(100);
    assertThat(used).containsAll(Bundled.SYSTEMS.get(system).ruleNames());
  }

  private static void addRules(Derivation derivation, Set<String> used) {
    used.add(derivation.rule());
    derivation.premises().forEach(premise -> addRules(premise, used));
  }
}

package vdash.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalCommandTest {
  private static final String SHIFT = "# (1 + S (\\c. c (c 2)))";

  private static void assertChecks(Run run) {
    Run check = Run.withInput(run.out(), "check", "-");
    assertThat(check.status()).as("%s%s", run.out(), check.err()).isZero();
  }

  @Test
  void printsTheValueAlone() {
    assertThat(Run.of("eval", "-s", "prompt", SHIFT)).isEqualTo(new Run(0, "4\n", ""));
    assertThat(Run.of("eval", "-s", "lambda", "(\\x y. x) 1").out()).isEqualTo("λy. 1\n");
    assertThat(Run.of("eval", "-s", "lambda", "--ascii", "(\\x y. x) 1").out())
        .isEqualTo("\\y. 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {SHIFT, "# (C (\\c. 1 + c 2))", "1"})
  void aTraceIsAFileThatChecks(String term) {
    assertChecks(Run.of("eval", "-s", "df", "--trace", term));
    assertChecks(Run.of("eval", "-s", "df", "--trace", "--ascii", term));
    assertChecks(Run.of("eval", "-s", "df", "--types", term));
  }

  @Test
  void aStuckProgramSaysWhyAndKeepsItsTrace() {
    Run run = Run.of("eval", "-s", "mu-tp", "--trace", "1 + S (\\c. 2)");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no enclosing prompt", "after 2 steps");
    assertChecks(run);
  }

  @Test
  void aRunWithNoEndStops() {
    Run loop = Run.of("eval", "-s", "lambda", "(\\x. x x) (\\x. x x)");
    assertThat(loop.status()).isEqualTo(1);
    assertThat(loop.out()).isEmpty();
    assertThat(loop.err()).contains("this loops");
    Run limit = Run.of("eval", "-s", "lambda", "--max-steps", 50, "(\\f. f f) (\\f. 1 + f f)");
    assertThat(limit.status()).isEqualTo(1);
    assertThat(limit.err()).contains("stopped after 50 steps");
  }

  @Test
  void typesStandBesideEachStep() {
    Run run = Run.of("eval", "-s", "xi0", "--types", "--ascii", "# $ 1 + xi0 k. k $ 2");
    assertThat(run.out().lines().filter(line -> line.endsWith(" : int"))).hasSize(3);
  }

  @Test
  void aStepThatLosesTheTypeIsNamed() {
    Run run = Run.of("eval", "-s", "unwind", "--types", "(abort 1) == 2");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("the step E-Uncaught-Abort loses the type");
  }

  @Test
  void onlyTypesNeedAType() {
    assertThat(Run.of("eval", "-s", "stlc", "(\\x. x x) (\\_. 1)").out()).isEqualTo("1\n");
    assertThat(Run.of("eval", "-s", "stlc", "--types", "(\\x. x x) (\\_. 1)").status())
        .isEqualTo(1);
  }

  @Test
  void aWrongCallHasStatus2() {
    assertThat(Run.of("eval", "1").status()).isEqualTo(2);
    assertThat(Run.of("eval", "-s", "lambda").status()).isEqualTo(2);
    assertThat(Run.of("eval", "-s", "lambda", "--types", "1").status()).isEqualTo(2);
    assertThat(Run.of("eval", "-s", "lambda", "--max-steps", "many", "1").status()).isEqualTo(2);
  }

  @Test
  void runsAUsersSystem(@TempDir Path folder) throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("twice.rules"),
            """
            system twice extends griffin
            M += twice M
            E += twice E
            step twice
              E[twice V] |-> E[\\x. V (V x)]
            """);
    String term = "twice (\\x. x * K (\\k. 1 + k 3)) 2";
    assertThat(Run.of("eval", "-s", rules, term).out()).isEqualTo("18\n");
    assertChecks(Run.of("eval", "-s", rules, "--trace", term));
  }
}

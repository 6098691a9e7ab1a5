package vdash.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InferCommandTest {
  private static final String SKETCH =
      "system stlc\nderivation d: % mine\n  |- \\x. x : ?   by auto\n";

  @Test
  void printsTheMostGeneralJudgment() {
    assertThat(Run.of("infer", "-s", "stlc", "\\x. x"))
        .isEqualTo(new Run(0, "⊢ λx. x : T1 → T1\n", ""));
    assertThat(Run.of("infer", "-s", "stlc", "--ascii", "? |- f 1 : bool").out())
        .isEqualTo("f : int -> bool |- f 1 : bool\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--tree", "--algorithm"})
  void printsAFileThatPassesStrictly(String flag) {
    Run run = Run.of("infer", "-s", "xi0", flag, "(xi0 k. 1) (xi0 k. \"x\")");
    assertThat(run.out())
        .startsWith(flag.equals("--tree") ? "system xi0\n" : "system xi0-algorithm\n");
    assertThat(Run.withInput(run.out(), "check", "--strict", "-").status()).isZero();
  }

  @Test
  void theAlgorithmTakesItsOwnJudgmentsToo() {
    Run run = Run.of("infer", "-s", "xi0-algorithm", "--tree", "--ascii", "int <: int");
    assertThat(run.out()).contains("by <:base");
  }

  @Test
  void anUntypableTermIsAProblem() {
    Run run = Run.of("infer", "-s", "stlc", "1 + true");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("<argument>:1:5: error: ");
  }

  @Test
  void wrongCallsAreToldApart() {
    assertThat(Run.of("infer", "1").status()).isEqualTo(2);
    assertThat(Run.of("infer", "-s", "lambda", "1").status()).isEqualTo(2);
    assertThat(Run.of("infer", "-s", "stlc", "--algorithm", "1").status()).isEqualTo(2);
  }

  @Test
  void aUsersSystemIsNotMistakenForXi0ByItsName(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("a.rules"), "system xi0-like extends stlc\n");
    assertThat(Run.of("infer", "-s", rules, "--algorithm", "1").status()).isEqualTo(2);
  }

  @Test
  void fillRewritesAFileInPlace(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.deriv"), SKETCH);
    String printed = Run.of("fill", file).out();
    assertThat(file).hasContent(SKETCH);
    assertThat(Run.of("fill", "-w", file)).isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(file)).isEqualTo(printed).contains("% mine", "by ->i");
    assertThat(Run.of("check", "--strict", file).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"derivation e:\n  |- 1 : bool\n", "refute e:\n  |- 1 : ?\n", "type =\n"})
  void fillLeavesAFileWithAnErrorUntouched(String wrong, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.deriv"), SKETCH + wrong);
    assertThat(Run.of("fill", "-w", file).status()).isEqualTo(1);
    assertThat(Run.of("fill", "--expand", "-w", file).status()).isEqualTo(1);
    assertThat(file).hasContent(SKETCH + wrong);
  }

  @Test
  void aJumpDoesNotListItsContinuationAgain() {
    assertThat(
            Run.of("infer", "-s", "toplevel", "--tree", "--ascii", "C-(\\k. k (throw k 1))").out())
        .contains("  k : int -> bbot |- 1 : int");
  }
}

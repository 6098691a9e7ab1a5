package vdash.derivations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vdash.api.FileResult;
import vdash.api.ItemResult;
import vdash.api.Typesetter;
import vdash.api.Vdash;

class ValidExamplesTest {
  static List<Path> files() throws IOException {
    return Examples.below("", ".deriv");
  }

  @ParameterizedTest
  @MethodSource("files")
  void isValidWithoutWarnings(Path file) throws IOException {
    FileResult result = Vdash.create().check(file);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.isValid()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("files")
  void typesetsEachDerivationInAscii(Path file) throws IOException {
    for (ItemResult item : Vdash.create().check(file).items()) {
      if (item.kind().equals("derivation")) {
        assertThat(Typesetter.create().latex(List.of(item)))
            .contains("\\begin{prooftree}")
            .matches("\\p{ASCII}*");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classical.deriv", "papers/matsumoto-nishizaki.deriv"})
  void leavesNothingToInference(String file) throws IOException {
    assertThat(Vdash.create().withStrict(true).check(Path.of(file)).diagnostics()).isEmpty();
  }

  @Test
  void theClassicalTheoremsAreWhatTheirNamesSay() throws IOException {
    assertThat(Vdash.create().withAscii(true).check(Path.of("classical.deriv")).items())
        .map(item -> item.name() + item.conclusion().orElseThrow().replaceFirst(".* : ", " : "))
        .contains(
            "peirce : ((A -> B) -> A) -> A",
            "ex-falso : bot -> A",
            "contraposition : (~B -> ~A) -> A -> B");
  }
}

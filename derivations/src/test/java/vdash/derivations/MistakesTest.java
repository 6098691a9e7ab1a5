package vdash.derivations;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vdash.api.FileResult;
import vdash.api.Vdash;

/** Each {@code .wrong} file gets exactly the messages in its {@code .expected} file. */
class MistakesTest {
  private static final String FOLDER = "mistakes";

  static List<Path> files() throws IOException {
    return Examples.below(FOLDER, ".wrong");
  }

  @ParameterizedTest
  @MethodSource("files")
  void getsItsMessages(Path file) throws IOException {
    Vdash vdash = Vdash.create(rules -> Files.readString(file.resolveSibling(rules)));
    FileResult result = vdash.check(file.getFileName().toString(), Files.readString(file));
    assertThat(result.isValid()).isFalse();

    String messages =
        result.diagnostics().stream().map(each -> each.format(false)).collect(joining());
    if (Boolean.getBoolean("vdash.rewrite")) {
      Files.writeString(expected(file), messages);
    }
    assertThat(messages)
        .as("%s (-Dvdash.rewrite=true accepts the new messages)", expected(file))
        .isEqualTo(Files.readString(expected(file)));
  }

  @Test
  void noExpectedFileIsLeftOver() throws IOException {
    assertThat(Examples.below(FOLDER, ".expected"))
        .isSubsetOf(files().stream().map(MistakesTest::expected).toList());
  }

  private static Path expected(Path file) {
    return Path.of(file.toString().replaceFirst("\\.wrong$", ".expected"));
  }
}

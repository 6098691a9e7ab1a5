package vdash.derivations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vdash.api.Typesetter;

class MathjaxTest {
  /** Each of these renders in MathJax 3.2. Try a command there before you add it. */
  private static final String KNOWN =
      """
      @@KNOWN@@
      """;

  @Test
  void usesOnlyCommandsThatMathjaxHas() throws IOException {
    Typesetter typesetter = Typesetter.create().forMathjax().withUnchecked(true);
    StringBuilder all = new StringBuilder(typesetter.latex(Samples.all()));
    all.append(typesetter.latex(Samples.WRONG));
    Samples.systems().forEach(system -> all.append(typesetter.figure(system)));
    Files.writeString(Files.createDirectories(Path.of("target/typeset")).resolve("mathjax.txt"), all);
    Set<String> used = new TreeSet<>();
    Pattern.compile("\\\\(?:([A-Za-z]+)|.)")
        .matcher(all)
        .results()
        .filter(match -> match.group(1) != null)
        .forEach(match -> used.add(match.group(1)));
    assertThat(used).isSubsetOf(KNOWN.split("\\s+"));
  }
}

package vdash.derivations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vdash.api.Vdash;

class FormatTest {
  private static final String UNTIDY =
      """
      system   stlc // which
      term t = (\\x.  % inside a declaration
                  x)


      derivation numbered:
       9. x : A |- x : A by Ax % first
           % between
       10.   |- \\x. x : A -> A by ->i   9
      derivation long:
      \t|- ("a  %  b"   ++ % inside

         % alone inside
      "c") : string
      \t by op % after
      \t\t|- "a  %  b" : string by Const
      % at the margin
      \t\t? // hole
      derivation wrong:
           |- 1 : bool by Const
      refute omega:
            |- \\x.   x x : ?
      reduction r:
            (\\x. x +
        1)   2
            |->   2 + 1 by beta-v % step
            |->> 3
          % last""";

  static List<Path> files() throws IOException {
    return Examples.below("", ".deriv");
  }

  @Test
  void laysOutEveryKindOfLine() {
    assertThat(format("a.deriv", UNTIDY))
        .isEqualTo(
            """
            system stlc   // which
            term t = (\\x.   % inside a declaration
                x)

            derivation numbered:
               9. x : A |- x : A      by Ax   % first
              % between
              10. |- \\x. x : A -> A   by ->i 9
            derivation long:
              |- ("a  %  b" ++   % inside

                  % alone inside
                  "c") : string
                  by op          % after
                |- "a  %  b" : string   by Const
            % at the margin
                ?                // hole
            derivation wrong:
              |- 1 : bool   by Const
            refute omega:
              |- \\x. x x : ?
            reduction r:
              (\\x. x +
                  1) 2
              |-> 2 + 1   by beta-v   % step
              |->> 3
              % last
            """);
  }

  @Test
  void keepsLineEndings() {
    assertThat(format("a.deriv", UNTIDY.replace("\n", "\r\n")))
        .isEqualTo(format("a.deriv", UNTIDY).replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void keepsWhatAnExampleSays(Path file) throws IOException {
    String text = Files.readString(file);
    format(file.toString(), text);
    format(file.toString(), roughened(text, new Random(1)));
  }

  @Test
  void keepsCommentsWhereverTheyStand() {
    for (int seed = 0; seed < 40; seed++) {
      format("a.deriv", roughened(UNTIDY, new Random(seed)));
    }
  }

  private static String roughened(String text, Random random) {
    List<String> ends =
        List.of("", "", "  ", " % a", "\t// b", "\n", "\n% c", "\n     % d", "\n % e\n");
    StringBuilder out = new StringBuilder();
    text.lines()
        .forEach(l -> out.append(l).append(ends.get(random.nextInt(ends.size()))).append('\n'));
    return out.toString();
  }

  /** Formats, and asserts that only blanks changed and that a second time changes nothing. */
  private static String format(String name, String text) {
    String once = Vdash.create().format(name, text);
    assertThat(Vdash.create().format(name, once)).isEqualTo(once);
    assertThat(once.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
    assertThat(comments(once)).isEqualTo(comments(text));
    assertThat(verdicts(name, once)).isEqualTo(verdicts(name, text));
    return once;
  }

  private static List<String> comments(String text) {
    return Pattern.compile("\"[^\"\n]*\"|(%|//).*")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .map(String::strip)
        .toList();
  }

  private static List<String> verdicts(String name, String text) {
    return Vdash.create().check(name, text).items().stream()
        .map(item -> item.name() + " " + item.status() + " " + item.conclusion())
        .toList();
  }
}

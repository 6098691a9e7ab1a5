package vdash.derivations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vdash.api.ItemResult;
import vdash.print.Columns;

class ShowTest {
  private static String identity(String name) {
    return Samples.items(
            "system stlc\nderivation id:\n  |- \\%s. %s : A -> A  by auto\n".formatted(name, name))
        .get(0)
        .drawing(80);
  }

  @ParameterizedTest
  @ValueSource(ints = {ItemResult.FEWEST_COLUMNS, 47, 80})
  void isNeverWiderThanAsked(int columns) {
    for (ItemResult item : Samples.all()) {
      assertThat(
              item.drawing(columns).lines().filter(line -> Columns.width(line) > columns).limit(3))
          .as(item.name())
          .isEmpty();
    }
  }

  @Test
  void drawsPremisesOverABar() {
    assertThat(identity("x"))
        .isEqualTo(
            """
             ───────────── Ax
             x : A ⊢ x : A
            ─────────────── →i
            ⊢ λx. x : A → A
            """);
  }

  @Test
  void aWideCharacterTakesTwoColumns() {
    assertThat(identity("変数").replace("変数", "abcd")).isEqualTo(identity("abcd"));
  }

  @Test
  void aCombiningMarkTakesNone() {
    assertThat(identity("x\u0303").replace("\u0303", "")).isEqualTo(identity("x"));
  }

  @Test
  void aPartThatRecursIsDrawnOnce() {
    String part = "(1 + 2 + 3 + 4)";
    ItemResult twice =
        Samples.items("system stlc\nderivation d:\n  |- %s * %s : ?  by auto".formatted(part, part))
            .get(0);
    assertThat(twice.drawing(50)).containsOnlyOnce("⊢ 1 : int");
  }

  @Test
  void aTreeThatIsTooWideGetsNamedParts() {
    assertThat(Samples.SEVEN.drawing(50)).contains("D1 = ");
    assertThat(Samples.SEVEN.drawing(1000)).doesNotContain("D1");
  }
}

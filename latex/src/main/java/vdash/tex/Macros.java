package vdash.tex;

import java.util.List;
import java.util.Set;

/** Writes uses of the macros, and remembers which of them a fragment must provide. */
public final class Macros {
  private final boolean mathjax;
  private final Set<Macro> used = java.util.EnumSet.noneOf(Macro.class);

  /** For MathJax each macro is written out, since it has no {@code \providecommand}. */
  public Macros(boolean mathjax) {
    this.mathjax = mathjax;
  }

  public boolean isMathjax() {
    return mathjax;
  }

  public Tex use(Macro macro, Tex... arguments) {
    String[] codes = new String[arguments.length];
    double width = macro.width();
    for (int i = 0; i < arguments.length; i++) {
      codes[i] = arguments[i].code();
      width +=
          macro == Macro.EFFECT || macro == Macro.EFFECTS
              ? arguments[i].scriptWidth()
              : arguments[i].width();
    }
    if (mathjax) {
      return new Tex(macro.expansion(codes), width);
    }
    used.add(macro);
    return new Tex(
        macro.command() + (codes.length == 0 ? "" : "{" + String.join("}{", codes) + "}"), width);
  }

  /** One line for each macro that was used. */
  public List<String> provisions() {
    return used.stream().map(Macro::provision).toList();
  }
}

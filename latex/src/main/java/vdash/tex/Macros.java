package vdash.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import vdash.layout.Formula;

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

  public Formula use(Macro macro, Formula... arguments) {
    String[] codes = new String[arguments.length];
    double width = macro.width();
    for (int i = 0; i < arguments.length; i++) {
      codes[i] = arguments[i].code();
      width +=
          macro == Macro.EFFECT || macro == Macro.EFFECTS
              ? TexCode.scriptWidth(arguments[i])
              : arguments[i].width();
    }
    if (mathjax) {
      return new Formula(macro.expansion(codes), width);
    }
    used.add(macro);
    if (macro == Macro.FRACTION || macro == Macro.DOUBLE_FRACTION) {
      used.add(Macro.ANY_FRACTION);
    }
    return new Formula(
        macro.command() + (codes.length == 0 ? "" : "{" + String.join("}{", codes) + "}"), width);
  }

  /** One line for each macro that was used. */
  public List<String> provisions() {
    return used.stream().map(Macro::provision).toList();
  }

  /** The packages that those macros need, beyond amssymb. */
  public List<String> packages() {
    List<String> packages = new ArrayList<>();
    if (used.contains(Macro.FIT)) {
      packages.add("graphicx");
    }
    if (used.contains(Macro.WRONG)) {
      packages.add("xcolor");
    }
    return packages;
  }
}

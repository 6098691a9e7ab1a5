package vdash.tex;

import java.util.List;

/** Some LaTeX for math mode, and about how many points wide it is in a 10-point document. */
public record Tex(String code, double width) {
  public static final Tex NOTHING = new Tex("", 0);

  public Tex then(Tex next) {
    return join(List.of(this, next));
  }

  public static Tex join(List<Tex> parts) {
    StringBuilder code = new StringBuilder();
    double width = 0;
    for (Tex part : parts) {
      // A letter would otherwise become part of the command before it.
      if (!part.code.isEmpty() && Character.isLetter(part.code.charAt(0)) && endsInCommand(code)) {
        code.append(' ');
      }
      code.append(part.code);
      width += part.width;
    }
    return new Tex(code.toString(), width);
  }

  private static boolean endsInCommand(CharSequence code) {
    int at = code.length();
    while (at > 0 && Character.isLetter(code.charAt(at - 1))) {
      at--;
    }
    return at > 0 && at < code.length() && code.charAt(at - 1) == '\\';
  }

  /** The width of this as a subscript; small type is relatively wide. */
  double scriptWidth() {
    return 0.82 * width + 0.5;
  }
}

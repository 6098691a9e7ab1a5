package vdash.latex;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import vdash.layout.Box;
import vdash.layout.Formula;
import vdash.tex.Macro;
import vdash.tex.Macros;
import vdash.tex.TexCode;

/** What stands under a bar, or alone as a leaf, as one formula. */
record Cells(Macros macros) {
  String of(Box box) {
    Formula judgment = stack(Macro.LINES, box.lines());
    if (box.isWrong()) {
      judgment = macros.use(Macro.WRONG, judgment);
    }
    List<Formula> rows = new ArrayList<>();
    for (List<Box.Part> row : box.parts()) {
      rows.add(code(row.stream().map(part -> name(part).code()).collect(joining("\\quad "))));
    }
    if (box.top() == Box.Top.DOTS) {
      rows.add(
          TexCode.join(
              macros.use(Macro.DOTS),
              code(box.label().code().isEmpty() ? "" : "\\;"),
              box.label()));
    }
    if (!box.lines().isEmpty()) {
      rows.add(judgment);
    }
    return stack(Macro.STACK, rows).code();
  }

  Formula name(Box.Part part) {
    return macros.use(Macro.PART, code(String.valueOf(part.number())));
  }

  private Formula stack(Macro macro, List<Formula> rows) {
    // The braces keep a row that starts with [ from being read as the length of the break.
    return rows.size() == 1
        ? rows.get(0)
        : macros.use(macro, code(rows.stream().map(Formula::code).collect(joining(" \\\\{}\n  "))));
  }

  static Formula code(String code) {
    return new Formula(code, 0);
  }
}

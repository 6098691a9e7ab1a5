package vdash.latex;

import java.util.List;
import vdash.print.Printer;
import vdash.proof.Derivation;
import vdash.rules.Calculus;
import vdash.source.Limits;
import vdash.tex.Formulas;
import vdash.tex.Macro;
import vdash.tex.Macros;

/** Writes derivations for the ebproof package. */
public final class Latex {
  private Latex() {}

  /** A named derivation in its system. */
  public record Entry(String name, Calculus calculus, Derivation derivation) {}

  /** A fragment to {@code \input}, or with {@code standalone} a whole document. */
  public static String write(List<Entry> entries, boolean standalone) {
    Macros macros = new Macros(false);
    StringBuilder body = new StringBuilder();
    for (Entry entry : entries) {
      entry.derivation().checkSize();
      body.append("\n% ").append(entry.name()).append("\n\\[\\begin{prooftree}\n");
      step(
          entry.derivation(),
          new Formulas(entry.calculus(), macros),
          new Printer(entry.calculus().dialect(), true),
          body);
      body.append("\\end{prooftree}\\]\n");
    }
    String fragment =
        "% Needs \\usepackage{amssymb,ebproof}\n"
            + String.join("\n", macros.provisions())
            + "\n"
            + body;
    return standalone
        ? "\\documentclass{article}\n\\usepackage{amssymb,ebproof}\n\\begin{document}\n"
            + fragment
            + "\\end{document}\n"
        : fragment;
  }

  private static void step(Derivation step, Formulas formulas, Printer printer, StringBuilder out) {
    step.premises().forEach(premise -> step(premise, formulas, printer, out));
    out.append("\\infer{").append(step.premises().size()).append("}[{");
    out.append(formulas.macros().use(Macro.LABEL, formulas.label(step.rule())).code())
        .append("}]{");
    out.append(formulas.of(printer.pieces(step.judgment())).code()).append("}\n");
    Limits.checkOutput(out.length());
  }
}

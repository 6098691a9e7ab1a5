package vdash.latex;

import java.util.List;
import vdash.layout.Box;
import vdash.layout.Medium;

/** The bussproofs package, and MathJax's version of it. */
final class Bussproofs implements TreeWriter {
  private static final List<String> ARITIES =
      List.of("Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary");

  private final boolean mathjax;

  Bussproofs(boolean mathjax) {
    this.mathjax = mathjax;
  }

  @Override
  public String name() {
    return "bussproofs";
  }

  @Override
  public Medium.Metrics metrics() {
    return new Medium.Metrics(14.5, 8, 3, 17, 13, 6, false);
  }

  @Override
  public int deepest() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int mostPremises() {
    return ARITIES.size() - 1;
  }

  @Override
  public String tree(Box box, Cells cells) {
    StringBuilder out = new StringBuilder(mathjax ? "\\begin{prooftree}\n" : "");
    step(box, cells, out);
    return out.append(mathjax ? "\\end{prooftree}" : "\\DisplayProof").toString();
  }

  private void step(Box box, Cells cells, StringBuilder out) {
    box.premises().forEach(premise -> step(premise, cells, out));
    if (box.hasBar()) {
      out.append(box.premises().isEmpty() ? "\\AxiomC{}%\n" : "");
      out.append(box.top() == Box.Top.DOUBLE_BAR && !mathjax ? "\\doubleLine" : "");
      out.append("\\RightLabel{$").append(box.label().code()).append("$}");
      out.append('\\').append(ARITIES.get(box.premises().size())).append("InfC{$");
    } else {
      out.append("\\AxiomC{$");
    }
    out.append(cells.of(box)).append("$}%\n");
  }
}

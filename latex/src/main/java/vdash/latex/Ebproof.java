package vdash.latex;

import vdash.layout.Box;
import vdash.layout.Medium;

/** The ebproof package: premises first, then the step that takes them. */
final class Ebproof implements TreeWriter {
  @Override
  public String name() {
    return "ebproof";
  }

  @Override
  public Medium.Metrics metrics() {
    return new Medium.Metrics(15, 0, 5, 17, 13, 6, false);
  }

  @Override
  public int deepest() {
    return Integer.MAX_VALUE;
  }

  @Override
  public String tree(Box box, Cells cells) {
    StringBuilder out = new StringBuilder("\\begin{prooftree}\n");
    step(box, cells, out);
    return out.append("\\end{prooftree}").toString();
  }

  private void step(Box box, Cells cells, StringBuilder out) {
    box.premises().forEach(premise -> step(premise, cells, out));
    if (box.hasBar()) {
      out.append(box.top() == Box.Top.DOUBLE_BAR ? "\\infer[double]{" : "\\infer{")
          .append(box.premises().size());
      out.append("}[{$").append(box.label().code()).append("$}]{");
    } else {
      out.append("\\hypo{");
    }
    out.append(cells.of(box)).append("}\n");
  }
}

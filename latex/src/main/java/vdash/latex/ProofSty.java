package vdash.latex;

import vdash.layout.Box;
import vdash.layout.Medium;

/** The package proof.sty: the conclusion first, and the premises nested in the step. */
final class ProofSty implements TreeWriter {
  @Override
  public String name() {
    return "proof";
  }

  @Override
  public Medium.Metrics metrics() {
    return new Medium.Metrics(10, 0, 5, 17, 13, 5, false);
  }

  @Override
  public int deepest() {
    return 50;
  }

  @Override
  public String tree(Box box, Cells cells) {
    StringBuilder out = new StringBuilder("$");
    step(box, cells, out);
    return out.append('$').toString();
  }

  private void step(Box box, Cells cells, StringBuilder out) {
    if (!box.hasBar()) {
      out.append('{').append(cells.of(box)).append('}');
      return;
    }
    out.append(box.top() == Box.Top.DOUBLE_BAR ? "\\infer=[{" : "\\infer[{")
        .append(box.label().code());
    out.append("}]{").append(cells.of(box)).append("}{");
    for (int i = 0; i < box.premises().size(); i++) {
      out.append(i == 0 ? "%\n" : " &\n");
      step(box.premises().get(i), cells, out);
    }
    out.append('}');
  }
}

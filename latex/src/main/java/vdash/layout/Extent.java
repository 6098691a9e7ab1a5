package vdash.layout;

import java.util.List;

/**
 * The room that a box takes. Places are measured from its left edge.
 *
 * @param start where its conclusion starts
 * @param end where its conclusion ends
 * @param row where the row of premises starts
 * @param barStart where its bar starts
 * @param barEnd where its bar ends
 * @param depth how many bars stand above each other
 */
public record Extent(
    double width,
    double start,
    double end,
    double row,
    double barStart,
    double barEnd,
    double height,
    int depth) {
  static Extent of(Box box, Medium.Metrics metrics) {
    double own =
        box.lines().stream().mapToDouble(Formula::width).max().orElse(0)
            + (box.isWrong() ? metrics.gap() : 0);
    double height = box.lines().size() * metrics.line();
    if (!box.hasBar()) {
      double above = box.top() == Box.Top.DOTS ? metrics.labelGap() * 2 + box.label().width() : 0;
      for (List<Box.Part> names : box.parts()) {
        above =
            Math.max(above, names.size() * (metrics.partName() + metrics.gap()) - metrics.gap());
      }
      double width = Math.max(own, above) + metrics.overhang();
      double rows = box.top() == Box.Top.DOTS ? 1.5 : box.parts().size();
      return new Extent(width, 0, width, 0, 0, width, height + rows * metrics.line(), 0);
    }
    own += metrics.overhang();
    double row = -metrics.gap();
    double last = 0;
    double tallest = 0;
    int depth = 0;
    for (Box premise : box.premises()) {
      Extent each = premise.extent();
      row += metrics.gap();
      last = row + (metrics.wholeRow() ? each.width : each.end);
      row += each.width;
      tallest = Math.max(tallest, each.height);
      depth = Math.max(depth, each.depth);
    }
    double first =
        box.premises().isEmpty() || metrics.wholeRow() ? 0 : box.premises().get(0).extent().start;
    double centre = (first + last) / 2;
    double half = Math.max(own, last - first) / 2;
    double shift = Math.max(0, half - centre);
    double width = shift + Math.max(row, centre + half + metrics.labelGap() + box.label().width());
    double middle = shift + centre;
    return new Extent(
        width,
        middle - own / 2,
        middle + own / 2,
        shift,
        middle - half,
        middle + half,
        height + metrics.bar() + tallest,
        depth + 1);
  }
}

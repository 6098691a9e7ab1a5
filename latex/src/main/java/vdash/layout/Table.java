package vdash.layout;

import java.util.ArrayList;
import java.util.List;

/** Rows whose right parts start in one column, each broken to fit a width. */
public record Table(double column, List<Row> rows) {
  /** A row before it is broken. */
  public record Entry(Formula left, List<Chunk> right) {
    /** A left part that is wider than the line joins the right one, so that it can be broken. */
    public static Entry of(List<Chunk> left, List<Chunk> right, double width, Medium medium) {
      Formula whole = medium.join(left.stream().map(Chunk::formula).toList());
      if (whole.width() <= width) {
        return new Entry(whole, right);
      }
      List<Chunk> both = new ArrayList<>(left);
      both.addAll(right);
      return new Entry(Formula.NOTHING, both);
    }
  }

  public static Table of(List<Entry> entries, double width, Medium medium) {
    double widest =
        entries.stream()
            .mapToDouble(entry -> entry.left.width())
            .filter(own -> own <= width / 2)
            .max()
            .orElse(0);
    List<Row> rows = new ArrayList<>();
    for (Entry entry : entries) {
      boolean apart = entry.left.width() > widest;
      if (apart) {
        rows.add(new Row(entry.left, List.of()));
        if (entry.right.isEmpty()) {
          continue;
        }
      }
      rows.add(
          new Row(
              apart ? Formula.NOTHING : entry.left,
              Breaks.lines(entry.right, width - widest, medium)));
    }
    return new Table(widest, rows);
  }

  public double width() {
    return column
        + rows.stream()
            .flatMap(row -> row.right().stream())
            .mapToDouble(Formula::width)
            .max()
            .orElse(0);
  }
}

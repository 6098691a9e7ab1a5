package vdash.latex;

import java.util.ArrayList;
import java.util.List;
import vdash.layout.Chunk;
import vdash.layout.Formula;
import vdash.layout.Table;
import vdash.print.Figure;
import vdash.print.Piece;
import vdash.tex.TexCode;

/** Sets the tables of a system's figure. */
final class FigureTables {
  private FigureTables() {}

  static Table of(Figure.Section section, Page page, double width) {
    List<Table.Entry> entries = new ArrayList<>();
    for (Figure.Row row : section.rows()) {
      List<Piece> right = new ArrayList<>();
      for (List<Piece> alternative : row.right()) {
        right.addAll(
            List.of(
                Piece.SPACE,
                new Piece(Piece.Kind.SYMBOL, right.isEmpty() ? row.relation() : "|"),
                Piece.SPACE));
        right.addAll(alternative);
      }
      List<Chunk> chunks = new ArrayList<>(page.chunks(right));
      for (List<Piece> condition : row.conditions()) {
        chunks.add(
            new Chunk(TexCode.join(new Formula("\\quad", 10), page.formulas().roman("if ")), 0));
        chunks.addAll(page.chunks(condition));
      }
      Formula left = page.formula(row.left());
      if (!row.label().isEmpty()) {
        Formula label =
            row.relation().equals("::=")
                ? page.words(row.label())
                : page.label(row.label(), List.of());
        left = TexCode.join(label, new Formula("\\quad", 10), left);
      }
      entries.add(new Table.Entry(left, chunks));
    }
    return Table.of(entries, width, page);
  }
}

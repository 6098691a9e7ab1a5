package vdash.layout;

import java.util.List;
import vdash.print.Piece;
import vdash.print.Printer;

/** Where a tree is drawn: what its formulas look like there, and how much room its parts take. */
public interface Medium {
  /**
   * Lengths, in the medium's unit.
   *
   * @param gap between two premises
   * @param overhang what a bar adds to its conclusion's width
   * @param labelGap between a bar and its label
   * @param partName a part's name, such as D12
   * @param line the height of one line
   * @param bar the height that a bar adds
   * @param wholeRow whether a bar spans the premises' whole trees, and not just their conclusions
   */
  record Metrics(
      double gap,
      double overhang,
      double labelGap,
      double partName,
      double line,
      double bar,
      boolean wholeRow) {}

  Metrics metrics();

  Printer printer();

  List<Chunk> chunks(List<Piece> pieces);

  Formula join(List<Formula> parts);

  /** The space after an arrow. */
  Formula space();

  /** What a continued line starts with. */
  Formula indent();

  /** A rule's name, with the numbers of the hypotheses that it discharges. */
  Formula label(String rule, List<Integer> discharged);

  /** A derivation's name. */
  Formula words(String text);

  /** The closing bracket of a discharged hypothesis, with its number. */
  Formula discharged(int number);

  /** How names for contexts, and for types, start. */
  String stem(boolean forContext);

  default Formula formula(List<Piece> pieces) {
    return join(chunks(pieces).stream().map(Chunk::formula).toList());
  }
}

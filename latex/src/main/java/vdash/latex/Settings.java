package vdash.latex;

import org.jspecify.annotations.Nullable;
import vdash.layout.Room;

/**
 * How to typeset.
 *
 * @param style the package: ebproof, bussproofs, mathpartir or proof
 * @param width of a line, in points; null for the document's, taken to be the article class's
 * @param fit whether to name and split so that trees fit the page
 * @param contexts whether to write contexts out even in natural deduction
 */
public record Settings(
    String style,
    boolean standalone,
    boolean mathjax,
    @Nullable Double width,
    boolean fit,
    boolean contexts) {
  public static final Settings DEFAULT = new Settings("ebproof", false, false, null, true, false);

  /** The article class's line and page, at 10 points. Some of the page is left for a heading. */
  static final double ARTICLE_WIDTH = 345;

  static final double ARTICLE_HEIGHT = 490;

  double lineWidth() {
    return width == null ? ARTICLE_WIDTH : width;
  }

  TreeWriter writer() {
    return switch (style) {
      case "bussproofs" -> new Bussproofs(mathjax);
      case "mathpartir" -> new Mathpartir();
      case "proof" -> new ProofSty();
      default -> new Ebproof();
    };
  }

  /** A package's own limits hold even for a tree that is not fitted, or it would not compile. */
  Room room() {
    TreeWriter writer = writer();
    double none = Double.POSITIVE_INFINITY;
    return new Room(
        fit ? lineWidth() : none,
        fit ? ARTICLE_HEIGHT : none,
        writer.deepest(),
        writer.mostPremises());
  }
}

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

  /** TeX stops past 16,383 points; ebproof adds two widths, and a font may be a fifth larger. */
  static final double LARGEST_BOX = 6_500;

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

  /**
   * The limits of TeX and of the package hold even for a tree that is not fitted, or it would not
   * compile.
   */
  Room room() {
    TreeWriter writer = writer();
    return new Room(
        fit ? Math.min(lineWidth(), LARGEST_BOX) : LARGEST_BOX,
        fit ? ARTICLE_HEIGHT : LARGEST_BOX,
        writer.deepest(),
        writer.mostPremises(),
        !fit);
  }
}

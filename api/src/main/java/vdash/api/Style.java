package vdash.api;

import java.util.Locale;

/** The LaTeX package that draws the trees. */
public enum Style {
  /** The ebproof package. */
  EBPROOF,
  /** The bussproofs package. */
  BUSSPROOFS,
  /** The mathpartir package. */
  MATHPARTIR,
  /** The package proof.sty. */
  PROOF;

  /** {@return the name of the package, such as {@code ebproof}} */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

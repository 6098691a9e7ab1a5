package vdash.latex;

import vdash.layout.Box;
import vdash.layout.Medium;

/** Writes boxes with one package's commands. The result is a box of text, not a formula. */
sealed interface TreeWriter permits Ebproof, Bussproofs, Mathpartir, ProofSty {
  /** The name of the package. */
  String name();

  Medium.Metrics metrics();

  /** How many bars may stand above each other, with room to spare for the document around them. */
  int deepest();

  default int mostPremises() {
    return Integer.MAX_VALUE;
  }

  String tree(Box box, Cells cells);
}

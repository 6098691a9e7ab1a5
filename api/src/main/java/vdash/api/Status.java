package vdash.api;

import java.util.Locale;

/** What became of an item. */
public enum Status {
  /** The item holds. For a derivation, the kernel has checked every step. */
  VALID,
  /** The item has an error. */
  INVALID,
  /** The derivation has no error, but rests on a {@code sorry}. */
  INCOMPLETE;

  /** {@return the word that the command line uses, such as {@code valid}} */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package vdash.check;

/**
 * How to check.
 *
 * @param strict whether to refuse all that would have to be inferred
 * @param ascii whether messages use ASCII even about lines that do not
 */
public record Options(boolean strict, boolean ascii) {
  public static final Options DEFAULT = new Options(false, false);
}

package vdash.layout;

/** Something that is ready to be set: LaTeX and its width in points, or text and its columns. */
public record Formula(String code, double width) {
  public static final Formula NOTHING = new Formula("", 0);
}

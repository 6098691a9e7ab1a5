package vdash.source;

/** A stretch of a source, from one character offset up to another. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public Span to(Span last) {
    return new Span(start, last.end);
  }

  public boolean contains(int offset) {
    return start <= offset && offset <= end;
  }
}

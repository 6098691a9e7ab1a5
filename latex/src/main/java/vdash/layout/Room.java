package vdash.layout;

/**
 * The most that one drawn tree may take.
 *
 * @param asWritten whether to name nothing, and to cut only where these limits force it
 */
public record Room(double width, double height, int depth, int premises, boolean asWritten) {
  public Room(double width, double height, int depth, int premises) {
    this(width, height, depth, premises, false);
  }

  boolean holds(Box box) {
    Extent extent = box.extent();
    return extent.width() <= width
        && extent.height() <= height
        && extent.depth() <= depth
        && box.premises().size() <= premises;
  }

  Room withWidth(double other) {
    return new Room(other, height, depth, premises, asWritten);
  }
}

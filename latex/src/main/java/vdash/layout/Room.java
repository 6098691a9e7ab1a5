package vdash.layout;

/** The most that one drawn tree may take. An infinite width asks for the tree whole. */
public record Room(double width, double height, int depth, int premises) {
  public boolean isUnbounded() {
    return Double.isInfinite(width);
  }

  boolean holds(Box box) {
    Extent extent = box.extent();
    return extent.width() <= width
        && extent.height() <= height
        && extent.depth() <= depth
        && box.premises().size() <= premises;
  }

  Room withWidth(double other) {
    return new Room(other, height, depth, premises);
  }
}

package vdash.layout;

import java.util.List;

/** A tree or a leaf as it will be drawn, and the room that it takes. */
public final class Box {
  /** What stands between a judgment and what is above it. */
  public enum Top {
    /** Nothing: a hypothesis, or in a rule a premise. */
    NONE,
    BAR,
    DOUBLE_BAR,
    /** Dots, for a derivation that is left out. */
    DOTS,
    /** The names of parts that are drawn elsewhere. */
    PARTS
  }

  /** A derivation that is drawn apart. It is numbered once all the cuts are made. */
  public static final class Part {
    private final Box box;
    private int number;

    Part(Box box) {
      this.box = box;
    }

    public Box box() {
      return box;
    }

    public int number() {
      return number;
    }

    void number(int n) {
      number = n;
    }
  }

  private final Top top;
  private final List<Box> premises;
  private final List<List<Part>> parts;
  private final List<Formula> lines;
  private final Formula label;
  private final boolean wrong;
  private final Extent extent;

  Box(
      Top top,
      List<Box> premises,
      List<List<Part>> parts,
      List<Formula> lines,
      Formula label,
      boolean wrong,
      Medium.Metrics metrics) {
    this.top = top;
    this.premises = List.copyOf(premises);
    this.parts = List.copyOf(parts);
    this.lines = List.copyOf(lines);
    this.label = label;
    this.wrong = wrong;
    this.extent = Extent.of(this, metrics);
  }

  public Top top() {
    return top;
  }

  public boolean hasBar() {
    return top == Top.BAR || top == Top.DOUBLE_BAR;
  }

  public List<Box> premises() {
    return premises;
  }

  /** For {@link Top#PARTS}, rows of names. */
  public List<List<Part>> parts() {
    return parts;
  }

  /** The judgment; none if only the names of parts are shown. */
  public List<Formula> lines() {
    return lines;
  }

  /** Beside the bar or the dots. */
  public Formula label() {
    return label;
  }

  public boolean isWrong() {
    return wrong;
  }

  public Extent extent() {
    return extent;
  }
}

package vdash.reduce;

/** A bound on work that does not depend on the machine's speed. */
final class Budget {
  /** Thrown when the bound is reached. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  void reset(long units) {
    left = units;
  }

  void spend(long units) {
    left -= units;
    if (left < 0) {
      throw new Spent();
    }
  }
}

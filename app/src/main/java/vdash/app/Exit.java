package vdash.app;

/** The exit statuses. Thrown, it ends a command with a message that has no place in a file. */
final class Exit extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final int OK = 0;

  /** Something is invalid, incomplete, untypable, stuck, malformed or past a limit. */
  static final int PROBLEM = 1;

  /** A wrong call, or a file that cannot be opened. */
  static final int WRONG_CALL = 2;

  final int status;

  Exit(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static Exit wrongCall(String message) {
    return new Exit(WRONG_CALL, message);
  }
}

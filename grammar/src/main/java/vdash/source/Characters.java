package vdash.source;

/** The classes of characters in the notation, and the look-alikes that count as the same. */
public final class Characters {
  private Characters() {}

  /** The combining circumflex of a prompt. */
  public static final char HAT = '\u0302';

  /** What {@link #plain} makes of every character without width. */
  public static final char INVISIBLE = '\u200B';

  /** The character that this one stands for, when it comes from a PDF or a word processor. */
  public static int plain(int c) {
    if (c < 0x80) {
      return c;
    }
    return switch (c) {
      case '\u00B5' -> 'μ';
      case '\u2212', '\u2010', '\u2011', '\u2013' -> '-';
      case '\u2032', '\u2019', '\u02B9' -> '\'';
      case '\u201C', '\u201D', '\u201E' -> '"';
      case '\u27F6' -> '→';
      case '\u27FC' -> '↦';
      case '\u22C5', '\u2219' -> '·';
      case '\u2217' -> '*';
      case '\u27C2' -> '⊥';
      case '\u200C', '\u200D', '\u2060', '\uFEFF', '\u00AD' -> INVISIBLE;
      default -> Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c;
    };
  }

  /** Whether a character is a space or a tab, or has no width. */
  public static boolean isBlank(int c) {
    int plain = plain(c);
    return plain == ' ' || plain == '\t' || plain == '\f' || plain == INVISIBLE;
  }

  public static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** For {@link #plain} characters. */
  public static boolean startsName(int c) {
    return c < 0x80
        ? c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')
        : c != 'λ' && Character.isLetter(c);
  }

  /** For {@link #plain} characters. */
  public static boolean continuesName(int c) {
    return startsName(c)
        || c == '\''
        || isDigit(c)
        || (c >= 0x80 && ((c >= '₀' && c <= '₉') || Character.isDigit(c) || isMark(c)));
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /** Where a string that opens at an offset ends, after its quote; -1 if its line ends first. */
  public static int endOfString(String text, int open) {
    // Curly quotes are ordinary characters inside straight ones.
    boolean straight = text.charAt(open) == '"';
    for (int at = open + 1; at < text.length() && !isLineBreak(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (isEscape(text, at)) {
        at++;
      } else if (c == '"' || (!straight && plain(c) == '"')) {
        return at + 1;
      }
    }
    return -1;
  }

  /** A backslash escapes only a quote or a backslash; before anything else it is itself. */
  public static boolean isEscape(String text, int at) {
    return text.charAt(at) == '\\'
        && (text.startsWith("\"", at + 1) || text.startsWith("\\", at + 1));
  }

  public static boolean startsComment(String text, int at) {
    char c = text.charAt(at);
    return c == '%' || (c == '/' && text.startsWith("/", at + 1));
  }
}

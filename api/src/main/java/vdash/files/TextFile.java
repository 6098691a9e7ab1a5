package vdash.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vdash.source.Characters;
import vdash.source.Source;

/** A file's text, and how it was encoded, so that it can be written back the same way. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
  public static final int MOST_BYTES = 256 << 20;

  private static final char MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';

  /** The file could be opened, but is no text that vdash reads. */
  public static final class Unreadable extends IOException {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason);
    }
  }

  /** The exception's message says why not, without repeating the path. */
  public static TextFile read(String path) throws IOException {
    File file = new File(path);
    if (file.length() > MOST_BYTES) {
      throw tooLarge();
    }
    try (InputStream in = new FileInputStream(file)) {
      // A bare FileInputStream would try to seek in a pipe.
      return file.isFile() ? decode(in.readAllBytes()) : read(new BufferedInputStream(in));
    } catch (java.io.FileNotFoundException e) {
      throw new IOException(
          file.isDirectory()
              ? "it is a folder"
              : file.exists() ? "permission denied" : "there is no such file",
          e);
    }
  }

  public static TextFile read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw tooLarge();
    }
    return decode(bytes);
  }

  private static Unreadable tooLarge() {
    return new Unreadable("it is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
  }

  /** UTF-8 or UTF-16, with a byte-order mark or without; and if it is neither, Windows-1252. */
  public static TextFile decode(byte[] bytes) throws Unreadable {
    Charset charset = wideCharset(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
      checkIsText(text);
      if (!charset.equals(UTF_8) || text.chars().anyMatch(c -> c > 0x7f && c != REPLACEMENT)) {
        // Reading the rest as another encoding would turn its symbols into nonsense.
        int line = new Source("", text).line(text.indexOf(REPLACEMENT));
        throw new Unreadable(
            "it is mostly "
                + charset.name()
                + ", but line "
                + line
                + " is not; save it again as UTF-8");
      }
      charset = Charset.forName("windows-1252");
      text = new String(bytes, charset);
      if (text.indexOf(REPLACEMENT) >= 0) {
        throw new Unreadable(
            "it is neither UTF-8, UTF-16 nor Windows-1252; save it again as UTF-8");
      }
    }
    checkIsText(text);
    boolean marked = !text.isEmpty() && text.charAt(0) == MARK;
    return new TextFile(marked ? text.substring(1) : text, charset, marked);
  }

  /** Without a mark, UTF-16 shows in the zero beside each ASCII character. */
  private static Charset wideCharset(byte[] bytes) {
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, 400);
    for (int at = 0; at < sampled; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xFFFE || (zeros[1] > sampled / 8 && zeros[1] > 4 * zeros[0])) {
      return StandardCharsets.UTF_16LE;
    }
    return start == 0xFEFF || (zeros[0] > sampled / 8 && zeros[0] > 4 * zeros[1])
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  private static void checkIsText(String text) throws Unreadable {
    int sampled = Math.min(text.length(), 4096);
    int controls = 0;
    for (int at = 0; at < sampled; at++) {
      char c = text.charAt(at);
      controls += c < ' ' && !Characters.isBlank(c) && !Characters.isLineBreak(c) ? 1 : 0;
    }
    if (text.indexOf(0) >= 0 || controls > 4 + sampled / 50 || text.startsWith("%PDF-")) {
      throw new Unreadable("it is a binary file, not text");
    }
  }

  /** Whether the encoding has the symbols of the notation. */
  public boolean holdsUnicode() {
    return charset.name().startsWith("UTF");
  }

  /** Other text, in this file's encoding; null if that cannot hold it. */
  public byte @Nullable [] encode(String other) {
    return charset.newEncoder().canEncode(other)
        ? ((byteOrderMark ? String.valueOf(MARK) : "") + other).getBytes(charset)
        : null;
  }
}

package vdash.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file's text. */
public record TextFile(String text) {
  public static TextFile read(String path) throws IOException {
    try {
      return decode(Files.readAllBytes(Path.of(path)));
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new IOException("there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException("permission denied", e);
    }
  }

  /** Other text, in this file's encoding. */
  public byte[] encode(String other) {
    return other.getBytes(UTF_8);
  }

  public static TextFile decode(byte[] bytes) {
    return new TextFile(new String(bytes, UTF_8));
  }
}

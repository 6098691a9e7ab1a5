package vdash.app;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file so that, whatever happens, it is either as it was or whole and new. */
final class AtomicFiles {
  private AtomicFiles() {}

  private static final int MOST_LINKS = 40;

  /** Follows symbolic links, and keeps the permissions of a file that is there. */
  static void write(Path path, byte[] bytes) throws IOException {
    Path target = path.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A device or a pipe cannot be replaced, only written to.
      Files.write(target, bytes, StandardOpenOption.WRITE);
      return;
    }
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary =
        target.resolveSibling(".vdash-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      if (Files.exists(target)) {
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      try (FileOutputStream out = new FileOutputStream(temporary.toFile())) {
        out.write(bytes);
        out.getFD().sync();
      }
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Why a file could not be written, without the name of the temporary file. */
  static String reason(Exception e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof java.nio.file.FileSystemException failure
        && failure.getReason() != null) {
      return failure.getReason();
    }
    return message.endsWith(")")
        ? message.substring(message.lastIndexOf('(') + 1, message.length() - 1)
        : message;
  }
}

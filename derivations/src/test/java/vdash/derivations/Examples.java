package vdash.derivations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds example files. Maven runs the tests in this module's folder. */
final class Examples {
  private Examples() {}

  static List<Path> below(String folder, String extension) throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of(folder))) {
      return paths.filter(path -> path.toString().endsWith(extension)).sorted().toList();
    }
  }
}

package vdash.api;

import java.io.IOException;

/** Supplies the rule files that {@code system "path.rules"} lines name. */
@FunctionalInterface
public interface RuleFileReader {
  /**
   * Reads one rule file.
   *
   * @param path the path in the line, joined to the folder of the file that has the line
   * @return the file's text
   * @throws IOException with a reason that a user can act on
   */
  String read(String path) throws IOException;
}

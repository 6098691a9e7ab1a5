package vdash.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One finished run of the command line, in memory. A word may be a string or a path. */
record Run(int status, String out, String err) {
  static Run of(Object... words) {
    return withInput("", words);
  }

  static Run withInput(String input, Object... words) {
    return run(input, false, Map.of(), words);
  }

  /** As if a person were watching standard error. */
  static Run onTerminal(Map<String, String> environment, String input, Object... words) {
    return run(input, true, environment, words);
  }

  private static Run run(
      String input, boolean interactive, Map<String, String> environment, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, false, UTF_8),
            new PrintStream(err, false, UTF_8),
            interactive,
            environment);
    List<String> arguments = Arrays.stream(words).map(Object::toString).toList();
    int status = CommandLine.run(arguments, terminal);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}

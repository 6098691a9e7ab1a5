package vdash.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import vdash.api.Diagnostic;
import vdash.print.ReportText;

/**
 * A command's streams and environment.
 *
 * @param interactive whether a person is watching standard error
 */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    boolean interactive,
    Map<String, String> environment) {
  static Terminal ofProcess() {
    // Java 17 cannot tell which stream is a terminal, so the launcher says.
    String told = System.getProperty("vdash.terminal");
    return new Terminal(
        System.in,
        stream(FileDescriptor.out),
        stream(FileDescriptor.err),
        "true".equals(told),
        System.getenv());
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(descriptor), 1 << 16), false, UTF_8);
  }

  boolean colour() {
    return interactive
        && environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }

  void report(List<Diagnostic> diagnostics) {
    out.flush();
    for (Diagnostic diagnostic : diagnostics) {
      err.print(diagnostic.format(colour()));
    }
    err.flush();
  }

  void error(String message) {
    out.flush();
    err.print(errorLine(message));
    err.flush();
  }

  /** A file's name may be in the message, and must not steer the terminal. */
  static String errorLine(String message) {
    return "vdash: error: "
        + message.lines().map(ReportText::visible).collect(joining("\n"))
        + "\n";
  }
}

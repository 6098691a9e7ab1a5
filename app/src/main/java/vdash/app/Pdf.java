package vdash.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the installed TeX, with no shell escape, in a folder of its own and under a time limit. */
final class Pdf {
  private Pdf() {}

  private static final int SECONDS = 120;
  private static final Pattern UNKNOWN_COMMAND =
      Pattern.compile("(?m)^! Undefined control sequence\\.\\R.*(\\\\\\S+) *$");
  private static final String INSTALL =
      "install TeX Live, MacTeX or MiKTeX; on Debian: apt install texlive-science texlive-latex-extra";

  static byte[] compile(String document, Map<String, String> environment) {
    Path folder = null;
    try {
      folder = Files.createTempDirectory("vdash");
      Files.writeString(folder.resolve("trees.tex"), document);
      if (run(folder, environment) != 0) {
        throw failure(new String(Files.readAllBytes(folder.resolve("output")), UTF_8));
      }
      return Files.readAllBytes(folder.resolve("trees.pdf"));
    } catch (IOException e) {
      throw Exit.wrongCall("cannot run pdflatex: " + e.getMessage());
    } finally {
      delete(folder == null ? null : folder.toFile());
    }
  }

  private static int run(Path folder, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                find(environment),
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                "trees.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile());
    // A rule file's own LaTeX must not read or write files elsewhere either.
    builder.environment().putAll(Map.of("openin_any", "p", "openout_any", "p"));
    Process tex = builder.start();
    try {
      tex.getOutputStream().close();
      if (!tex.waitFor(SECONDS, TimeUnit.SECONDS)) {
        throw new Exit(Exit.PROBLEM, "pdflatex was stopped after " + SECONDS + " seconds");
      }
      return tex.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Exit(Exit.PROBLEM, "interrupted while pdflatex ran");
    } finally {
      tex.descendants().forEach(ProcessHandle::destroyForcibly);
      tex.destroyForcibly();
    }
  }

  private static String find(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    for (String folder : path.split(File.pathSeparator, -1)) {
      for (String name : List.of("pdflatex", "pdflatex.exe")) {
        File program = new File(folder, name);
        if (!folder.isEmpty() && program.isFile() && program.canExecute()) {
          return program.getAbsolutePath();
        }
      }
    }
    throw Exit.wrongCall("a PDF needs pdflatex, which is not on the PATH\n  help: " + INSTALL);
  }

  private static Exit failure(String output) {
    String error =
        output
            .lines()
            .filter(line -> line.startsWith("!"))
            .findFirst()
            .orElse("! it gave no reason")
            .substring(1)
            .trim();
    // TeX ends the next line with the command that it does not know.
    Matcher unknown = UNKNOWN_COMMAND.matcher(output);
    error = unknown.find() ? "Undefined control sequence " + unknown.group(1) : error;
    return error.contains("not found")
        ? Exit.wrongCall("pdflatex lacks a package: " + error + "\n  help: " + INSTALL)
        : new Exit(
            Exit.PROBLEM,
            "pdflatex failed: "
                + error
                + "\n  help: --standalone without -o prints the document that it was given");
  }

  private static void delete(@Nullable File file) {
    File[] inside = file == null ? null : file.listFiles();
    for (File each : inside == null ? new File[0] : inside) {
      delete(each);
    }
    if (file != null && !file.delete()) {
      file.deleteOnExit();
    }
  }
}

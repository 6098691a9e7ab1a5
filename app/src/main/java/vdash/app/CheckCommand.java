package vdash.app;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vdash.api.Diagnostic;
import vdash.api.FileResult;
import vdash.api.ItemResult;
import vdash.api.Status;
import vdash.print.Columns;
import vdash.print.ReportText;

/** {@code vdash check}. */
final class CheckCommand {
  /** All that is kept of one file, so that its trees need not wait for the files before it. */
  private record Checked(
      int status, String errors, String listing, JsonReport json, List<Status> statuses) {}

  private final Call call;
  private final StringBuilder listing = new StringBuilder();
  private final JsonReport json = new JsonReport();
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
  private int status = Exit.OK;

  private CheckCommand(Call call) {
    this.call = call;
  }

  static int run(Call call) {
    CheckCommand command = new CheckCommand(call);
    List<Input> inputs = call.inputs();
    try (Progress progress = new Progress(call.terminal(), inputs.size())) {
      Workers.inOrder(
          inputs, command::check, checked -> progress.finished(() -> command.take(checked)));
    }
    call.result(call.has(Flag.JSON) ? command.json.text() : command.listing + command.total());
    return command.status;
  }

  /** One bad file does not stop the others. */
  private Checked check(Input input) {
    try {
      return checked(call.vdash().check(input.name(), input.readOrExit().text()));
    } catch (Exit e) {
      return failed(input, e.status, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return failed(input, Exit.PROBLEM, input.name() + ": " + CommandLine.OUT_OF_MEMORY);
    } catch (RuntimeException | StackOverflowError e) {
      return failed(input, Exit.PROBLEM, input.name() + ": " + CommandLine.bug(e, call.terminal()));
    }
  }

  private Checked checked(FileResult file) {
    JsonReport own = new JsonReport();
    StringBuilder errors = new StringBuilder();
    List<Status> statuses = new ArrayList<>();
    for (ItemResult item : file.items()) {
      statuses.add(item.status());
    }
    if (call.has(Flag.JSON)) {
      own.add(file);
    } else {
      for (Diagnostic diagnostic : file.diagnostics()) {
        errors.append(diagnostic.format(call.terminal().colour()));
      }
    }
    return new Checked(
        file.isValid() ? Exit.OK : Exit.PROBLEM,
        errors.toString(),
        call.has(Flag.JSON) ? "" : list(file),
        own,
        statuses);
  }

  private Checked failed(Input input, int exit, String message) {
    JsonReport own = new JsonReport();
    own.addFileError(input.name(), message);
    return new Checked(exit, Terminal.errorLine(message), "", own, List.of());
  }

  private void take(Checked checked) {
    status = Math.max(status, checked.status);
    call.terminal().err().print(checked.errors);
    call.terminal().err().flush();
    listing.append(checked.listing);
    json.addAll(checked.json);
    for (Status each : checked.statuses) {
      counts.merge(each, 1, Integer::sum);
    }
  }

  private static String list(FileResult file) {
    int width = 0;
    for (ItemResult item : file.items()) {
      width = Math.max(width, Math.min(32, Columns.width(item.name())));
    }
    StringBuilder text =
        new StringBuilder(file.items().isEmpty() ? "" : ReportText.visible(file.file()) + "\n");
    for (ItemResult item : file.items()) {
      String filled = item.filledIn();
      String line =
          "  "
              + Columns.pad(item.status().word(), 11)
              + Columns.pad(item.name(), width)
              + "  "
              + item.summary().orElse("");
      text.append(ReportText.visible(line.stripTrailing()))
          .append(filled.isEmpty() ? "" : "   (filled in " + filled + ")")
          .append('\n');
    }
    return text.toString();
  }

  private String total() {
    List<String> parts = new ArrayList<>();
    counts.forEach((each, count) -> parts.add(count + " " + each.word()));
    boolean otherErrors = status != Exit.OK && counts.keySet().equals(Set.of(Status.VALID));
    return parts.isEmpty()
        ? ""
        : String.join(", ", parts)
            + (otherErrors ? ", but there are errors outside the items\n" : "\n");
  }
}

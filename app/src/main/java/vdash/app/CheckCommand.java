package vdash.app;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import vdash.api.FileResult;
import vdash.api.ItemResult;
import vdash.api.Status;
import vdash.print.Columns;
import vdash.print.ReportText;

/** {@code vdash check}. */
final class CheckCommand {
  private final Call call;
  private final StringBuilder text = new StringBuilder();
  private final JsonReport json = new JsonReport();
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
  private int status = Exit.OK;

  private CheckCommand(Call call) {
    this.call = call;
  }

  static int run(Call call) {
    CheckCommand command = new CheckCommand(call);
    for (Input input : call.inputs()) {
      command.check(input);
    }
    call.result(call.has(Flag.JSON) ? command.json.text() : command.text + command.total());
    return command.status;
  }

  private void check(Input input) {
    FileResult file;
    try {
      file = call.vdash().check(input.name(), input.readOrExit().text());
    } catch (Exit e) {
      // One bad file does not stop the others.
      call.terminal().error(String.valueOf(e.getMessage()));
      json.addFileError(input.name(), String.valueOf(e.getMessage()));
      status = Math.max(status, e.status);
      return;
    }
    status = Math.max(status, file.isValid() ? Exit.OK : Exit.PROBLEM);
    if (call.has(Flag.JSON)) {
      json.add(file);
    } else {
      call.terminal().report(file.diagnostics());
      list(file);
    }
  }

  private void list(FileResult file) {
    int width = 0;
    for (ItemResult item : file.items()) {
      width = Math.max(width, Math.min(32, Columns.width(item.name())));
      counts.put(item.status(), counts.getOrDefault(item.status(), 0) + 1);
    }
    text.append(file.items().isEmpty() ? "" : ReportText.visible(file.file()) + "\n");
    for (ItemResult item : file.items()) {
      String line =
          "  "
              + Columns.pad(item.status().word(), 11)
              + Columns.pad(item.name(), width)
              + "  "
              + item.summary().orElse("");
      String filled = item.filledIn();
      line += filled.isEmpty() ? "" : "   (filled in " + filled + ")";
      text.append(ReportText.visible(line.stripTrailing())).append('\n');
    }
  }

  private String total() {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<Status, Integer> count : counts.entrySet()) {
      parts.add(count.getValue() + " " + count.getKey().word());
    }
    boolean otherErrors =
        status != Exit.OK && counts.size() == 1 && counts.containsKey(Status.VALID);
    return parts.isEmpty()
        ? ""
        : String.join(", ", parts)
            + (otherErrors ? ", but there are errors outside the items\n" : "\n");
  }
}

package vdash.app;

import java.util.List;
import java.util.function.BiFunction;
import vdash.api.FileResult;
import vdash.api.VdashException;
import vdash.files.TextFile;

/** The commands that write a file out again: {@code vdash fill} and {@code vdash fmt}. */
final class RewriteCommand {
  private RewriteCommand() {}

  static int fill(Call call) {
    return each(
        call,
        (input, text) -> {
          FileResult file = call.vdash().check(input.name(), text);
          String filled = call.has(Flag.EXPAND) ? file.expanded() : file.filled();
          call.terminal().report(file.diagnostics());
          return new Rewritten(filled, file.isValid() ? Exit.OK : Exit.PROBLEM);
        });
  }

  static int format(Call call) {
    return each(
        call, (input, text) -> new Rewritten(call.vdash().format(input.name(), text), Exit.OK));
  }

  private record Rewritten(String text, int status) {}

  /** A file that has an error is left as it is, and does not stop the others. */
  private static int each(Call call, BiFunction<Input, String, Rewritten> rewrite) {
    List<Input> inputs = call.inputs();
    boolean inPlace = call.has(Flag.WRITE);
    if (inPlace
        && (call.has(Flag.OUTPUT) || inputs.stream().anyMatch(input -> input.stream() != null))) {
      throw call.arguments()
          .wrong("-w rewrites files, so it goes neither with -o nor with standard input");
    }
    StringBuilder printed = new StringBuilder();
    int status = Exit.OK;
    boolean failed = false;
    for (Input input : inputs) {
      try {
        TextFile file = input.readOrExit();
        Rewritten result = rewrite.apply(input, file.text());
        status = Math.max(status, result.status);
        if (!inPlace) {
          printed.append(result.text);
        } else if (!result.text.equals(file.text())) {
          call.write(input.name(), file.encode(result.text));
        }
      } catch (VdashException e) {
        call.terminal().report(e.diagnostics());
        status = Math.max(status, Exit.PROBLEM);
        failed = true;
      } catch (Exit e) {
        call.terminal().error(String.valueOf(e.getMessage()));
        status = Math.max(status, e.status);
        failed = true;
      }
    }
    if (!inPlace && !failed) {
      call.result(printed.toString());
    }
    return status;
  }
}

package vdash.app;

import java.util.ArrayList;
import java.util.List;
import vdash.api.ItemResult;
import vdash.print.Columns;

/** {@code vdash show}. */
final class ShowCommand {
  private ShowCommand() {}

  private static final int DEFAULT_COLUMNS = 80;

  static int run(Call call) {
    int columns = columns(call);
    Call.Selection selection = call.select();
    List<String> drawings = new ArrayList<>();
    for (ItemResult item : selection.drawable(false)) {
      drawings.add(folded(item.name() + ":", columns) + "\n\n" + item.drawing(columns));
    }
    if (!drawings.isEmpty()) {
      call.result(String.join("\n", drawings));
    }
    return selection.status();
  }

  private static String folded(String heading, int columns) {
    StringBuilder out = new StringBuilder();
    int used = 0;
    for (int c : heading.codePoints().toArray()) {
      if (used + Columns.width(c) > columns) {
        out.append('\n');
        used = 0;
      }
      out.appendCodePoint(c);
      used += Columns.width(c);
    }
    return out.toString();
  }

  private static int columns(Call call) {
    String asked = call.arguments().value(Flag.COLUMNS);
    String known =
        asked != null ? asked : call.terminal().environment().getOrDefault("COLUMNS", "");
    int columns = known.matches("[0-9]{1,6}") ? Integer.parseInt(known) : 0;
    if (asked != null && columns < ItemResult.FEWEST_COLUMNS) {
      throw call.arguments()
          .wrong("--width takes a number of columns, at least " + ItemResult.FEWEST_COLUMNS);
    }
    return columns == 0 ? DEFAULT_COLUMNS : Math.max(columns, ItemResult.FEWEST_COLUMNS);
  }
}

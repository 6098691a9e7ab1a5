package vdash.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vdash.check.CheckedFile;

/** A checked {@code .deriv} file. */
public final class FileResult {
  private final CheckedFile checked;
  private final List<ItemResult> items;

  FileResult(CheckedFile checked, boolean ascii) {
    this.checked = checked;
    this.items =
        checked.outcomes().stream().map(outcome -> new ItemResult(outcome, ascii)).toList();
  }

  /** {@return the name that the file was checked under} */
  public String file() {
    return checked.document().source().name();
  }

  /** {@return its items, in order} */
  public List<ItemResult> items() {
    return items;
  }

  /** {@return whether it has an item, every item is valid, and there is no other error} */
  public boolean isValid() {
    return checked.isValid();
  }

  /** {@return all errors and warnings, those about its rule files first, then by line} */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(Diagnostic.of(checked.fileReports(), null));
    items.forEach(item -> all.addAll(item.diagnostics()));
    all.sort(Comparator.comparingInt(each -> each.file().equals(file()) ? each.line() : 0));
    return List.copyOf(all);
  }
}

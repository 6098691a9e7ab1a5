package vdash.source;

import java.util.List;

/** Abandons the reading of a line or a file, with what is wrong with it. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Report> reports;

  /** No reports means that the cause was reported before, so this is not a second mistake. */
  public BadInput(List<Report> reports) {
    super(reports.isEmpty() ? "" : reports.get(0).message(), null, false, false);
    this.reports = List.copyOf(reports);
  }

  public List<Report> reports() {
    return reports;
  }
}

package vdash.deriv;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vdash.source.Report;
import vdash.source.Source;

/** The premises first. A line cites earlier lines by number, and the last is the conclusion. */
final class NumberedLayout implements Layout {
  private final Source source;
  private final List<Report> reports;
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Line> byLabel = new HashMap<>();
  private boolean miscited;
  private boolean unclear;

  NumberedLayout(Source source, List<Report> reports) {
    this.source = source;
    this.reports = reports;
  }

  @Override
  public void add(Line line, List<Citation> citations) {
    List<Line> premises = new ArrayList<>(citations.size());
    for (Citation citation : citations) {
      Line cited = byLabel.get(citation.label());
      if (cited == null) {
        boolean itself = citation.label().equals(line.label());
        String message =
            itself
                ? "a line cannot cite itself"
                : "no earlier line has the number " + citation.label();
        reports.add(Report.error(source, citation.span(), "bad-citation", message));
        miscited = true;
        cited = Line.unreadable(citation.span());
      }
      premises.add(cited);
    }
    line.setPremises(premises);
    miscited |= line.by().kind() == By.Kind.UNREADABLE;
    if (line.label().isEmpty() || byLabel.putIfAbsent(line.label(), line) != null) {
      String message =
          line.label().isEmpty()
              ? "this line needs a number, as the item's first line has one"
              : "an earlier line also has the number " + line.label();
      reports.add(Report.error(source, requireNonNull(line.text()).text(), "layout", message));
      unclear = true;
    }
    lines.add(line);
  }

  @Override
  public List<Line> finish() {
    if (unclear) {
      return List.of();
    }
    Set<Line> cited = Collections.newSetFromMap(new IdentityHashMap<>(lines.size()));
    List<Line> ordered = new ArrayList<>(lines.size());
    List<Line> missing = new ArrayList<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      Line line = lines.get(i);
      if (i < lines.size() - 1 && !cited.contains(line) && !miscited) {
        reports.add(
            Report.error(
                    source, line.span(), "unused-line", "no later line cites line " + line.label())
                .help("the last line is the conclusion, and every other line must lead to it"));
      }
      ordered.add(line);
      for (Line premise : line.premises()) {
        if (cited.add(premise) && premise.text() == null) {
          missing.add(premise);
        }
      }
    }
    ordered.addAll(missing);
    return ordered;
  }
}

package vdash.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** New text for a stretch of a source. */
public record Edit(Span span, String text) {
  /**
   * The source's text after edits that do not overlap. Insertions at one place keep their order.
   */
  public static String apply(Source source, List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(edit -> edit.span.start()));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : sorted) {
      result.append(source.text(), copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(source.text(), copied, source.text().length()).toString();
  }
}

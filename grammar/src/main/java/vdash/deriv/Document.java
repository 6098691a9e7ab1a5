package vdash.deriv;

import java.util.List;
import vdash.rulefile.Library;
import vdash.source.Report;
import vdash.source.Source;

/**
 * A {@code .deriv} file.
 *
 * @param reports what is wrong outside its items
 */
public record Document(
    Source source, List<Section> sections, List<Item> items, List<Report> reports) {
  public static Document read(Source source, Library library) {
    return new DocumentReader(source, library).read();
  }
}

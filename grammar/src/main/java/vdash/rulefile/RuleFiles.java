package vdash.rulefile;

import java.io.IOException;
import vdash.source.Source;

/** Where the text of rule files comes from. */
public interface RuleFiles {
  /**
   * The file at a path, which is relative to the source that names it. Two paths to one file should
   * give sources of one name.
   *
   * @throws IOException with a reason that a user can act on
   */
  Source read(String path, Source from) throws IOException;
}

package vdash.deriv;

import java.util.List;

/** Finds each line's premises. */
sealed interface Layout permits IndentedLayout, NumberedLayout {
  void add(Line line, List<Citation> citations);

  /** The lines, each after all that cite it; none if they do not form one tree. */
  List<Line> finish();
}

package vdash.api;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;
import vdash.deriv.NearMisses;
import vdash.source.BadInput;
import vdash.source.Limits;
import vdash.source.Source;
import vdash.source.Span;

/** Says why something could not be done, with located diagnostics. */
public final class VdashException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Never empty. */
  private final transient List<Diagnostic> diagnostics;

  VdashException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(joining()).trim());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Runs some work on a place in a source, and turns what stops it into this exception. */
  static <T> T from(Source source, Span span, Supplier<T> work) {
    try {
      return Limits.within(source, span, work);
    } catch (BadInput e) {
      throw new VdashException(
          Diagnostic.of(e.reports().stream().map(NearMisses::explain).toList(), null));
    }
  }

  /** {@return what is wrong} */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

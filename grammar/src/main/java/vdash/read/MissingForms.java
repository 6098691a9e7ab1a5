package vdash.read;

import java.util.List;
import vdash.print.Printer;
import vdash.rules.Calculus;
import vdash.source.Report;
import vdash.source.Source;
import vdash.source.Span;
import vdash.source.Words;
import vdash.tree.Node;
import vdash.tree.Ops;

/** The error for a form that is not in a system's syntax. It names the systems that have it. */
public final class MissingForms {
  private MissingForms() {}

  static Report report(Reader reader, String form, Span at) {
    return report(reader.source, reader.system, reader.catalog, form, at);
  }

  /** The form is an operator, or a word for one. */
  public static Report report(Source source, String system, Catalog catalog, String form, Span at) {
    List<String> others = owners(catalog, form);
    String shown = describe(form, catalog);
    String message = shown + " is not in the syntax of " + system;
    return Report.error(
        source,
        at,
        "form-not-in-system",
        others.isEmpty() ? message : message + "; it is in " + Words.list(others, "and"));
  }

  /** The bundled systems that have an operator, or a word for one. */
  public static List<String> owners(Catalog catalog, String form) {
    return catalog.systemsWith(
        other -> other.vocabulary().has(form) || other.vocabulary().operator(form) != null);
  }

  private static String describe(String form, Catalog catalog) {
    if (form.equals(Ops.PROMPT)) {
      return "a prompt such as ^tp";
    }
    for (Calculus other : catalog.bundled()) {
      Node example = other.vocabulary().form(form);
      if (example != null && !(example.text().equals(form) && example.arity() == 0)) {
        return "the form " + new Printer(other.dialect(), true).text(example);
      }
    }
    return "the operator " + form;
  }
}

package vdash.app;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import vdash.api.ItemResult;
import vdash.api.Style;
import vdash.api.Typesetter;

/** {@code vdash latex}, and the options that {@code vdash rules --latex} shares with it. */
final class LatexCommand {
  private LatexCommand() {}

  private static final Map<String, Double> POINTS_PER_UNIT =
      Map.of(
          "",
          1.0,
          "pt",
          1.0,
          "bp",
          72.27 / 72,
          "pc",
          12.0,
          "em",
          10.0,
          "in",
          72.27,
          "cm",
          72.27 / 2.54,
          "mm",
          72.27 / 25.4);

  static int run(Call call) {
    Typesetter typesetter = typesetter(call).withUnchecked(call.has(Flag.UNCHECKED));
    Call.Selection selection = call.select();
    List<ItemResult> items = selection.drawable(call.has(Flag.UNCHECKED));
    if (!items.isEmpty()) {
      deliver(call, typesetter.latex(items));
    }
    return selection.status();
  }

  static Typesetter typesetter(Call call) {
    Typesetter typesetter =
        Typesetter.create()
            .withStyle(style(call))
            .withStandalone(call.has(Flag.STANDALONE) || wantsPdf(call))
            .withFit(!call.has(Flag.NO_FIT))
            .withContexts(call.has(Flag.CONTEXTS));
    String width = call.arguments().value(Flag.WIDTH);
    typesetter = width == null ? typesetter : typesetter.withWidth(points(call, width));
    if (!call.has(Flag.MATHJAX)) {
      return typesetter;
    } else if (call.has(Flag.STANDALONE)
        || wantsPdf(call)
        || (call.has(Flag.STYLE) && style(call) != Style.BUSSPROOFS)) {
      throw call.arguments()
          .wrong(
              "--mathjax writes a bussproofs fragment, so it takes no other style and makes no document");
    }
    return typesetter.forMathjax();
  }

  static void deliver(Call call, String latex) {
    if (wantsPdf(call)) {
      call.write(
          call.arguments().required(Flag.OUTPUT),
          Pdf.compile(latex, call.terminal().environment()));
    } else {
      call.result(latex);
    }
  }

  private static boolean wantsPdf(Call call) {
    String output = call.arguments().value(Flag.OUTPUT);
    return output != null && output.toLowerCase(Locale.ROOT).endsWith(".pdf");
  }

  private static Style style(Call call) {
    String name = call.arguments().value(Flag.STYLE);
    for (Style style : Style.values()) {
      if (name == null
          || name.equalsIgnoreCase(style.word())
          || name.equalsIgnoreCase(style.word() + ".sty")) {
        return style;
      }
    }
    throw call.arguments()
        .wrong(
            "there is no style "
                + name
                + "; the styles are ebproof, bussproofs, mathpartir and proof");
  }

  private static double points(Call call, String length) {
    java.util.regex.Matcher parts = Pattern.compile("([0-9]*\\.?[0-9]+) ?([a-z]*)").matcher(length);
    Double unit = parts.matches() ? POINTS_PER_UNIT.get(parts.group(2)) : null;
    double points = unit == null ? 0 : Double.parseDouble(parts.group(1)) * unit;
    if (points < Typesetter.NARROWEST || points > Typesetter.WIDEST) {
      throw call.arguments()
          .wrong("--width takes a length from 120pt to 15000pt, such as 240pt, 8.5cm or 5in");
    }
    return Math.floor(points * 100) / 100;
  }
}

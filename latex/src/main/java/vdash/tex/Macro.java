package vdash.tex;

/** The macros that output goes through. An author may define any of them first, or renew it. */
public enum Macro {
  TURNSTILE("vdTurnstile", "\\vdash", 11.7),
  COLON("vdColon", ":", 8.4),
  ANSWER("vdAnswer", "\\mathbin{;}", 7.3),
  TO("vdTo", "\\to", 15.6),
  EFFECT("vdEffect", "\\mathrel{\\to_{#1}}", 15.6),
  EFFECTS("vdEffects", "\\mathrel{{}_{#1}{\\to}_{#2}}", 15.6),
  NOT("vdNot", "\\neg", 6.7),
  BOT("vdBot", "\\bot", 7.8),
  BBOT("vdBbot", "{\\bot\\mkern-9.5mu\\bot}", 10.4),
  MINUS("vdMinus", "-", 12.3),
  UP("vdUp", "\\mathbin{\\uparrow}", 9.5),
  DOWN("vdDown", "\\mathbin{\\downarrow}", 9.5),
  LAMBDA("vdLambda", "\\lambda", 5.9),
  MU("vdMu", "\\mu", 6.1),
  XI("vdXi", "\\xi_0", 8.9),
  DOT("vdDot", ".\\,", 4.5),
  APPLY("vdApp", "\\;", 2.8),
  RESET("vdReset", "\\#", 8.4),
  PLUG("vdPlug", "\\mathbin{\\$}", 9.5),
  CONCAT("vdConcat", "\\circ", 9.5),
  TIMES("vdTimes", "\\times", 12.3),
  EQUALS("vdEquals", "\\mathrel{{=}{=}}", 21.2),
  BOX("vdBox", "\\square", 7.8),
  SUBTYPE("vdSubtype", "\\leq", 13.4),
  YIELDS("vdYields", "\\Rightarrow", 15.6),
  DEMANDS("vdDemands", "\\Leftarrow", 15.6),
  AT("vdAt", "\\mathbin{@}", 12.3),
  UNKNOWN("vdUnknown", "\\langle\\rangle", 7.8),
  CONTEXT("vdContext", "\\Gamma", 6.3),
  CONTROL("vdControl", "\\mathcal{#1}", 0),
  OPERATOR("vdOperator", "\\mathsf{#1}", 0),
  KEYWORD("vdKeyword", "\\mathbf{#1}", 0),
  VARIABLE("vdVar", "\\mathit{#1}", 0),
  TYPE("vdType", "\\mathsf{#1}", 0),
  CONSTANT("vdConst", "\\mathsf{#1}", 0),
  STRING("vdString", "\\mbox{\\ttfamily #1}", 0),
  PROMPT("vdPrompt", "\\widehat{#1}", 0),
  CHARACTER("vdChar", "\\mbox{\\ttfamily[U+#1]}", 0),
  LABEL("vdLabel", "\\mbox{\\small$#1$}", 0);

  private final String command;
  private final String definition;
  private final double width;

  Macro(String command, String definition, double width) {
    this.command = command;
    this.definition = definition;
    this.width = width;
  }

  String command() {
    return "\\" + command;
  }

  /** The width of what the macro adds to its arguments, with the space around it. */
  double width() {
    return width;
  }

  String provision() {
    int arguments = definition.contains("#2") ? 2 : definition.contains("#1") ? 1 : 0;
    return "\\providecommand{"
        + command()
        + "}"
        + (arguments == 0 ? "" : "[" + arguments + "]")
        + "{"
        + definition
        + "}";
  }

  /** The definition with its arguments in place, for a renderer that is given no preamble. */
  String expansion(String... arguments) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < definition.length(); at++) {
      boolean parameter =
          definition.charAt(at) == '#'
              && at + 1 < definition.length()
              && Character.isDigit(definition.charAt(at + 1));
      code.append(parameter ? arguments[definition.charAt(++at) - '1'] : definition.charAt(at));
    }
    return code.toString();
  }
}

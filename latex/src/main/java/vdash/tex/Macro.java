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
  WILDCARD("vdWildcard", "\\mkern1mu\\_\\mkern1.5mu{}", 5),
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
  STEP("vdStep", "\\mapsto", 15.6),
  REDUCES("vdReduces", "\\twoheadrightarrow", 15.6),
  STEPS("vdSteps", "\\mathrel{\\mapsto\\mkern-14mu\\to}", 18),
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
  LABEL("vdLabel", "\\mbox{\\small$#1$}", "{#1}"),
  PART("vdPart", "\\mathcal{D}_{#1}", 0),
  DOTS("vdDots", "\\vdots", 0),
  WRONG("vdWrong", "\\mbox{\\color{red}\\fbox{$#1$}}", "{\\color{red}\\boxed{#1}}"),
  LINES(
      "vdLines", "\\begin{array}[b]{@{}l@{}}{}#1\\end{array}", "\\begin{array}{l}{}#1\\end{array}"),
  STACK(
      "vdStack", "\\begin{array}[b]{@{}c@{}}{}#1\\end{array}", "\\begin{array}{c}{}#1\\end{array}"),
  FRACTION("vdBar", "\\vdFraction{\\hrule}", 0),
  DOUBLE_FRACTION("vdDoubleBar", "\\vdFraction{\\hrule\\kern1.6pt\\hrule}", 0),
  ANY_FRACTION(
      "vdFraction",
      "\\hbox{\\setbox2\\hbox{$#3$}\\lower\\dimexpr\\ht2-0.3ex\\relax\\vbox{\\offinterlineskip"
          + "\\halign{\\hfil##\\hfil\\cr$#2$\\cr\\noalign{\\kern1pt#1\\kern1pt}\\copy2\\cr}}}",
      0),
  NAMED_TREE("vdNamed", "$#1\\;=\\;\\vcenter{\\hbox{#2}}$", "#1 = #2"),
  HEADING(
      "vdHeading",
      "\\par\\addvspace{\\bigskipamount}\\noindent{\\boldmath$#1$}\\par\\nopagebreak",
      "\\[#1\\]"),
  DISPLAY(
      "vdDisplay",
      "\\par\\addvspace{2.5ex}{\\centering\\lineskip=2.5ex\\lineskiplimit=2.5ex #1\\par}",
      0),
  /** Between the trees and their legend, which must not start a page. */
  LEGEND("vdLegend", "\\par\\nopagebreak", ""),
  END("vdEnd", "\\par\\addvspace{4ex}", ""),
  AND("vdAnd", "\\hspace{2em}", 0),
  TABLE(
      "vdTable",
      "\\par\\addvspace{1.5ex}{\\centering\\lineskip=2pt\\lineskiplimit=2pt #1}",
      "\\[\\begin{array}{rl}#1\\end{array}\\]"),
  FILL("vdFill", "\\quad\\hfill", "\\quad", 10),
  ROW("vdRow", "\\makebox[#1][r]{$#2$}${}#3$", "#2 & {}#3"),
  /** Makes the rows of a table equally wide, so that they are centred as a block. */
  PAD(
      "vdPad",
      "{\\sbox0{#2}\\ifdim\\wd0<#1\\relax\\makebox[#1][l]{\\usebox0}\\else\\usebox0\\fi}",
      0),
  /** Shrinks a box that is too wide, but never below 80%. */
  FIT(
      "vdFit",
      "{\\sbox0{#2}\\ifdim\\wd0>#1\\relax\\ifdim0.8\\wd0>#1\\relax\\scalebox{0.8}{\\usebox0}"
          + "\\else\\resizebox{\\dimexpr#1-0.1pt\\relax}{!}{\\usebox0}\\fi\\else\\usebox0\\fi}",
      0);

  private final String command;
  private final String definition;
  private final String forMathjax;
  private final double width;

  Macro(String command, String definition, double width) {
    this(command, definition, definition, width);
  }

  Macro(String command, String definition, String forMathjax) {
    this(command, definition, forMathjax, 0);
  }

  Macro(String command, String definition, String forMathjax, double width) {
    this.command = command;
    this.definition = definition;
    this.forMathjax = forMathjax;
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
    int arguments =
        definition.contains("#3")
            ? 3
            : definition.contains("#2") ? 2 : definition.contains("#1") ? 1 : 0;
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
    for (int at = 0; at < forMathjax.length(); at++) {
      boolean parameter =
          forMathjax.charAt(at) == '#'
              && at + 1 < forMathjax.length()
              && Character.isDigit(forMathjax.charAt(at + 1));
      code.append(parameter ? arguments[forMathjax.charAt(++at) - '1'] : forMathjax.charAt(at));
    }
    return code.toString();
  }
}

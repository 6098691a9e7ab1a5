package vdash.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The commands, with all that the help and the parser need to know of them. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Command {
  CHECK(
      "FILE...",
      "check every item, and say which line is wrong and why",
      List.of(Flag.STRICT, Flag.JSON),
      "vdash check derivations",
      "vdash check --strict --json homework.deriv"),
  LATEX(
      "FILE...",
      "typeset the checked trees",
      List.of(Flag.STYLE, Flag.STANDALONE, Flag.ITEM),
      "vdash latex --item peirce derivations/classical.deriv"),
  RULES(
      "[SYSTEM]",
      "list the systems, or show one system's rules",
      List.of(),
      "vdash rules",
      "vdash rules danvy-filinski");

  final String operands;
  final String summary;
  private final List<Flag> own;
  private final List<String> examples;

  Command(String operands, String summary, List<Flag> own, String... examples) {
    this.operands = operands;
    this.summary = summary;
    this.own = own;
    this.examples = List.of(examples);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(own);
    flags.addAll(List.of(Flag.ASCII, Flag.OUTPUT, Flag.HELP));
    return flags;
  }

  List<String> examples() {
    return examples;
  }
}

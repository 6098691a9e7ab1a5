package vdash.app;

import vdash.print.Columns;

/** The text of {@code --help} and {@code --version}. */
final class Help {
  private Help() {}

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            "vdash checks typing derivations for calculi with control operators.\n\nUsage: vdash COMMAND [OPTIONS] ...\n\nCommands:\n");
    for (Command command : Command.values()) {
      text.append("  ")
          .append(Columns.pad(command.word(), 11))
          .append(command.summary)
          .append('\n');
    }
    text.append("\nExamples:\n");
    for (Command command : Command.values()) {
      text.append("  ").append(command.examples().get(0)).append('\n');
    }
    return text.append(
            """

            A FILE may be a folder, for every .deriv file below it, or - for standard input.
            A SYSTEM is a name that "vdash rules" lists, or the path of a .rules file.
            Exit status: 0 if all is valid; 1 if something is not; 2 for a wrong call.
            "vdash COMMAND --help" lists a command's options; "vdash --version" prints the version.
            """)
        .toString();
  }

  static String of(Command command) {
    StringBuilder text =
        new StringBuilder(
            "Usage: vdash " + command.word() + " [OPTIONS] " + command.operands + "\n\n");
    text.append(Character.toUpperCase(command.summary.charAt(0)))
        .append(command.summary.substring(1))
        .append(".\n\nOptions:\n");
    for (Flag flag : command.flags()) {
      String spelled =
          (flag.letter.isEmpty() ? "    " : flag.letter + ", ") + flag.name + " " + flag.value;
      text.append("  ").append(Columns.pad(spelled, 24)).append(flag.help).append('\n');
    }
    text.append("\nExamples:\n");
    command.examples().forEach(example -> text.append("  ").append(example).append('\n'));
    return text.toString();
  }

  static String version() {
    String version = Help.class.getPackage().getImplementationVersion();
    return "vdash " + (version == null ? "(not packaged)" : version) + "\n";
  }
}

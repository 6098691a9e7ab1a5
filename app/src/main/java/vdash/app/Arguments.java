package vdash.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vdash.source.Words;

/** A command's options and operands. A library for this would take longer to start than a check. */
final class Arguments {
  private final Command command;
  private final Map<Flag, String> flags = new EnumMap<>(Flag.class);
  private final List<String> operands = new ArrayList<>();

  Arguments(Command command, List<String> words) {
    this.command = command;
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.removeFirst();
      if (word.equals("--")) {
        operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-") && word.length() > 1) {
        flag(word, rest);
      } else {
        operands.add(word);
      }
    }
  }

  private void flag(String word, Deque<String> rest) {
    int equals = word.startsWith("--") ? word.indexOf('=') : -1;
    String name = equals < 0 ? word : word.substring(0, equals);
    List<String> names = new ArrayList<>();
    for (Flag flag : command.flags()) {
      names.add(flag.name);
      if (name.equals(flag.name) || name.equals(flag.letter)) {
        if (flag.value.isEmpty() ? equals >= 0 : equals < 0 && rest.isEmpty()) {
          throw wrong(
              name
                  + (flag.value.isEmpty()
                      ? " takes no value"
                      : " needs a value: " + name + " " + flag.value));
        }
        flags.put(
            flag,
            flag.value.isEmpty()
                ? ""
                : equals < 0 ? rest.removeFirst() : word.substring(equals + 1));
        return;
      }
    }
    String guess = Words.didYouMean(name, names);
    throw wrong(command.word() + " has no option " + name + (guess == null ? "" : "; " + guess));
  }

  /** Whether the command's result is its input again, so that it may take that one's place. */
  boolean rewritesItsInput() {
    return command.flags().contains(Flag.WRITE);
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  @Nullable String value(Flag flag) {
    return flags.get(flag);
  }

  String required(Flag flag) {
    String value = flags.get(flag);
    if (value == null) {
      throw wrong(
          command.word()
              + " needs "
              + (flag.letter.isEmpty() ? flag.name : flag.letter)
              + " "
              + flag.value);
    }
    return value;
  }

  /** The operands, of which there must be between {@code least} and {@code most}. */
  List<String> operands(int least, int most) {
    if (operands.size() < least) {
      throw wrong(command.word() + " needs " + command.operands.replace("...", ""));
    } else if (operands.size() > most) {
      throw wrong("too many arguments; put quotes around one that has spaces");
    }
    return operands;
  }

  Exit wrong(String message) {
    return Exit.wrongCall(message + "\n  see: vdash " + command.word() + " --help");
  }
}

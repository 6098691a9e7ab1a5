package vdash.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random closed programs that compute with numbers, for every system that runs. Unlike most random
 * terms, they take many steps and use their control operators before they end.
 */
public final class Programs {
  public static final List<String> SYSTEMS =
      List.of(
          "stlc",
          "griffin",
          "toplevel",
          "fixed",
          "effect",
          "danvy-filinski",
          "subtractive",
          "unwind",
          "small-step",
          "xi0",
          "lambda",
          "prompt",
          "mu",
          "mu-tp",
          "mu-prompts",
          "mu-lift",
          "mu-capture");

  // In a form, @ starts a part: M a number, N one outside the form's own binders, x, f and k new
  // variables for a number, a function and a continuation, g and q such variables in scope, and p
  // a prompt.
  private static final List<String> COMMON =
      List.of(
          "@M + @M",
          "@M * @M",
          "(\\@x. @M) @N",
          "let @x = @N in @M",
          "(\\@f. @M) (\\y. y + @N)",
          "@g @M",
          "@g @M");
  private static final List<String> JUMPS =
      List.of("mu @k. [@q] @M", "throw @q @M", "(mu j. [j] \\@x. @M) @N");
  private static final List<String> SHIFTS =
      List.of("# @M", "# (@M + @M)", "shift @f. @M", "A @M", "C (\\@f. @M)");

  private final String system;
  private final Random random;
  private final List<String> forms = new ArrayList<>(COMMON);

  public Programs(String system, Random random) {
    this.system = system;
    this.random = random;
    switch (system) {
      case "stlc", "lambda" -> add(List.of("if @M == @M then @M else @M"));
      case "griffin" ->
          add(List.of("C (\\c. c @M)", "K (\\c. @M + A (c @M))", "C (\\c. c (@M * A (c @M)))"));
      case "toplevel", "mu" -> add(JUMPS).add(List.of("A @M", "C (\\@f. @M)"));
      case "fixed", "effect", "danvy-filinski", "mu-tp" -> add(JUMPS).add(SHIFTS);
      case "mu-lift" -> add(JUMPS).add(SHIFTS).add(List.of("shift0 @f. @M"));
      case "mu-prompts" ->
          add(JUMPS).add(SHIFTS).add(List.of("reset @p @M", "abort @p @M", "mu _. [*] @M"));
      case "mu-capture" ->
          add(JUMPS)
              .add(List.of("reset @p @M", "abort @p @M", "shift @p @f. @M", "shift0 @p @f. @M"));
      case "prompt" -> add(SHIFTS).add(List.of("K (\\@f. @M)"));
      case "subtractive" ->
          add(JUMPS)
              .add(
                  List.of(
                      "mu j. [j] let (@x, @k) = (@N, j (3 + [])) in @M",
                      "mu j. [j] let (@x, @k) = (@N, j ((\\y. y * @N) (1 + []))) in @M",
                      "mu j. [j] let (@x, @k) = (@N, j (let (x, k) = ([], j []) in x + @N)) in @M",
                      "mu j. [j] (\\(@x, @k). @M) (@N, j ([] + @N))",
                      "join (@M, @q [])",
                      "bind @k (\\y. y + @N, @q (2 * [])) in @M"));
      case "unwind" -> add(List.of("abort @M", "unwind-protect @M (\\@x. @M)"));
      case "xi0" ->
          add(List.of("# $ @M", "xi0 @k. @M", "@q $ @M", "#; (\\@x. @M) $ @N", "@N, # $ \\@x. @M"));
      default -> {}
    }
  }

  private Programs add(List<String> more) {
    forms.addAll(more);
    return this;
  }

  /** Most have the delimiters that they need; some are stuck. */
  public String next(int depth) {
    String body = number(depth, List.of(), List.of(), List.of());
    return switch (system) {
      case "xi0" -> "# $ 1 + (# $ " + body + ")";
      case "mu-prompts", "mu-capture" -> "reset ^a (1 + reset ^b (2 * # " + body + "))";
      case "fixed", "effect", "danvy-filinski", "prompt", "mu-tp", "mu-lift" ->
          "# (1 + # " + body + ")";
      default -> body;
    };
  }

  private String number(int depth, List<String> xs, List<String> fs, List<String> ks) {
    if (depth <= 0) {
      return xs.isEmpty() || random.nextInt(3) == 0 ? "" + random.nextInt(10) : pick(xs);
    }
    String form =
        pick(
            forms.stream()
                .filter(f -> !fs.isEmpty() || !f.contains("@g"))
                .filter(f -> !ks.isEmpty() || !f.contains("@q") || f.startsWith("mu @k"))
                .toList());
    List<String> newXs = new ArrayList<>(xs);
    List<String> newFs = new ArrayList<>(fs);
    List<String> newKs = new ArrayList<>(ks);
    String[] pieces = form.split("@", -1);
    StringBuilder text = new StringBuilder("(" + pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      int less = depth - (random.nextInt(3) == 0 ? 2 : 1);
      text.append(
              switch (pieces[i].charAt(0)) {
                // The names are those that steps bring in, so that capture would show.
                case 'x' -> bind(newXs, List.of("x", "y"));
                case 'f' -> bind(newFs, List.of("f", "g"));
                case 'k' -> bind(newKs, List.of("k", "k'"));
                case 'g' -> pick(fs);
                case 'q' -> pick(form.startsWith("mu @k") ? newKs : ks);
                case 'p' -> pick(List.of("^a", "^b"));
                case 'N' -> number(less, xs, fs, ks);
                default -> number(less, newXs, newFs, newKs);
              })
          .append(pieces[i].substring(1));
    }
    return text + ")";
  }

  private String bind(List<String> scope, List<String> names) {
    scope.add(pick(names));
    return scope.get(scope.size() - 1);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

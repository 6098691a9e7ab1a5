package vdash.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random closed terms of one system, as text with every bracket written. */
public final class Terms {
  /** The systems whose judgments have a turnstile. */
  public static final List<String> SYSTEMS =
      List.of(
          "stlc",
          "griffin",
          "toplevel",
          "fixed",
          "effect",
          "danvy-filinski",
          "subtractive",
          "unwind");

  // In a form, @ starts a part: M a term, V a value, E a context, J a jump, O an operator,
  // x and k new variables, which the later parts may use, and q a continuation in scope.
  // N is a term that is outside the scope of the form's own variables.
  private static final List<String> COMMON =
      List.of(
          "\\@x. @M",
          "\\@x. @M",
          "\\_. @M",
          "@M @M",
          "(\\@x. @M) @N",
          "@M @O @M",
          "let @x = @N in @M");
  private static final List<String> JUMPS = List.of("C-(\\@k. @J)", "mu @k. @J", "throw @q @M");
  private static final List<String> ABORTS = List.of("A @M", "C @M", "C (\\@x. @M)");
  private static final List<String> PROMPTS =
      List.of("# @M", "S @M", "S (\\@x. @M)", "shift @x. @M", "C-(\\^tp. @J)");
  private static final List<String> CONSTANTS =
      List.of("0", "1", "2", "7", "42", "3", "true", "false", "\"a\"", "(+)");

  private final Random random;
  private final String system;
  private final List<String> forms = new ArrayList<>(COMMON);
  private final List<String> jumps = new ArrayList<>(List.of("@q @M", "[@q] @M"));

  public Terms(String system, Random random) {
    this.system = system;
    this.random = random;
    switch (system) {
      case "stlc", "xi0" -> {
        forms.addAll(
            system.equals("stlc")
                ? List.of("if @M then @M else @M", "if @M == @M then @M else @M")
                : List.of("xi0 @k. @M", "@C $ @M", "@C $ @M"));
      }
      case "griffin" -> {
        forms.addAll(ABORTS);
        forms.addAll(List.of("K @M", "K (\\@x. @M)"));
      }
      case "toplevel" -> {
        Stream.of(JUMPS, ABORTS).forEach(forms::addAll);
        jumps.add("tp @M");
      }
      case "fixed", "effect", "danvy-filinski" -> {
        Stream.of(JUMPS, ABORTS, PROMPTS).forEach(forms::addAll);
        jumps.add("^tp @M");
      }
      case "subtractive" -> {
        forms.addAll(JUMPS);
        forms.addAll(
            List.of(
                "(@M, @q @E)",
                "mu @k. [@q] (@M, @q @E)",
                "let (@x, @k) = @N in @M",
                "\\(@x, @k). @M",
                "join @M",
                "bind @k @N in @M"));
      }
      case "unwind" ->
          forms.addAll(
              List.of("abort @M", "unwind-protect @M @M", "unwind-protect @M @V", "uwp @M @V"));
      default -> throw new IllegalArgumentException("no generator for " + system);
    }
  }

  /** A closed term, nested at most this deep, which may have no type. Also for {@code xi0}. */
  public String any(int depth) {
    return part('M', depth, List.of(), List.of());
  }

  /** A coterm of {@code xi0}. */
  public String coterm(int depth) {
    return part('C', depth, List.of(), List.of());
  }

  /** A closed term that has a type, in one of {@link #SYSTEMS}. */
  public String wellTyped(int depth) {
    for (int tries = 0; tries < 10_000; tries++) {
      String term = any(depth);
      if (infer(system, term).isValid()) {
        return term;
      }
    }
    throw new AssertionError("found no term with a type in " + system);
  }

  /** The result of asking for a closed term's derivation. */
  public static Check infer(String system, String term) {
    return Check.derivation(system, "|- " + term + " : ? by auto");
  }

  private String part(char sort, int depth, List<String> xs, List<String> ks) {
    return switch (sort) {
      case 'O' -> pick(List.of("+", "+", "*", "==", "++"));
      case 'J' -> fill(usable(jumps, ks), depth + 1, xs, ks);
      case 'V' -> "(" + fill("\\@x. @M", depth, xs, ks) + ")";
      case 'E' ->
          depth <= 0 || random.nextBoolean()
              ? "[]"
              : "(" + fill(pick(List.of("@E @M", "@V @E", "(@E, @q [])")), depth, xs, ks) + ")";
      case 'C' ->
          depth <= 0 || random.nextBoolean()
              ? (ks.isEmpty() || random.nextBoolean() ? "#" : pick(ks))
              : "(" + fill(pick(List.of("@M, @C", "@C; @V")), depth, xs, ks) + ")";
      default ->
          depth <= 0
              ? pick(xs.isEmpty() || random.nextInt(3) == 0 ? CONSTANTS : xs)
              : "(" + fill(usable(forms, ks), depth, xs, ks) + ")";
    };
  }

  private String usable(List<String> choices, List<String> ks) {
    return pick(
        choices.stream()
            .filter(f -> !ks.isEmpty() || !f.contains("@q") || f.contains("@k"))
            .toList());
  }

  private String fill(String form, int depth, List<String> outerXs, List<String> outerKs) {
    List<String> xs = new ArrayList<>(outerXs);
    List<String> ks = new ArrayList<>(outerKs);
    String[] pieces = form.split("@", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      char sort = pieces[i].charAt(0);
      int less = depth - (random.nextInt(3) == 0 ? 2 : 1);
      text.append(
          switch (sort) {
            // Few names, so that binders often hide one another.
            case 'x' -> bind(xs, List.of("x", "y", "f"));
            case 'k' -> bind(ks, List.of("k", "j"));
            case 'q' -> pick(ks);
            case 'N' -> part('M', less, outerXs, outerKs);
            default -> part(sort, less, xs, ks);
          });
      text.append(pieces[i].substring(1));
    }
    return text.toString();
  }

  private String bind(List<String> scope, List<String> names) {
    String name = pick(names);
    scope.add(name);
    return name;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

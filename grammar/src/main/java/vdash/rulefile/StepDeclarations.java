package vdash.rulefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vdash.parse.Cursor;
import vdash.parse.Notation;
import vdash.parse.TextLine;
import vdash.read.Reader;
import vdash.read.Reading;
import vdash.rules.Condition;
import vdash.rules.Dynamics;
import vdash.rules.Transition;
import vdash.source.Report;
import vdash.source.Span;
import vdash.tree.Bind;
import vdash.tree.Meta;
import vdash.tree.Node;
import vdash.tree.Ops;
import vdash.tree.Tree;
import vdash.tree.Trees;
import vdash.tree.Var;

/**
 * Builds a system's {@link Dynamics} from its {@code step}, {@code stuck} and {@code program}
 * lines.
 */
final class StepDeclarations {
  private final Reader reader;
  private final List<Transition> steps;
  private final List<Dynamics.Stuck> inheritedStuck;
  private final List<Dynamics.Stuck> stuck = new ArrayList<>();
  private @Nullable Node program;

  StepDeclarations(Reader reader, Dynamics inherited) {
    this.reader = reader;
    this.steps = new ArrayList<>(inherited.steps());
    this.inheritedStuck = inherited.stuck();
    this.program = inherited.program();
  }

  Dynamics dynamics() {
    List<Dynamics.Stuck> reasons = new ArrayList<>(stuck);
    reasons.addAll(inheritedStuck);
    return new Dynamics(List.copyOf(steps), List.copyOf(reasons), program);
  }

  boolean drop(String name) {
    return steps.removeIf(step -> step.keys().get(0).equals(Dynamics.key(name)));
  }

  /** {@code step NAME, OTHER-NAME}, then its cases with {@code or} between them. */
  void step(Declaration line) {
    Cursor header = line.afterKeyword();
    List<String> names = new ArrayList<>();
    while (!header.atEnd()) {
      names.add(header.word().replaceAll("[,:]$", ""));
    }
    if (names.isEmpty() || Dynamics.key(names.get(0)).isEmpty() || line.body().isEmpty()) {
      throw line.error(
          line.header().whole(),
          "bad-rule",
          "a step has a name, and under it a line such as M -> N");
    } else if (steps.stream()
        .anyMatch(step -> step.keys().get(0).equals(Dynamics.key(names.get(0))))) {
      throw Report.error(
              line.source(),
              line.header().whole(),
              "repeated-name",
              "there is already a step " + names.get(0))
          .help("to replace an inherited step, drop it first")
          .raised();
    }
    List<Span> lines = new ArrayList<>();
    List<Transition> cases = new ArrayList<>();
    for (TextLine text : line.body()) {
      if (line.source().text(text.whole()).equals("or") && !lines.isEmpty()) {
        cases.add(oneCase(line, names, lines));
        lines.clear();
      } else {
        lines.add(text.whole());
      }
    }
    if (!lines.isEmpty()) {
      cases.add(oneCase(line, names, lines));
    }
    steps.addAll(cases);
  }

  private Transition oneCase(Declaration line, List<String> names, List<Span> lines) {
    Span text = lines.get(0);
    Reading reading = reader.line(text, null);
    Notation.TermEquationContext sides = reading.parse(parser -> parser.step(text));
    if (sides.STEP() == null) {
      throw line.error(text, "bad-rule", "a step is written with -> or |->");
    }
    Tree left = reading.term(sides.term(0));
    Tree right = reading.term(sides.term(1));
    List<Condition> conditions = new ArrayList<>();
    for (Span more : lines.subList(1, lines.size())) {
      Cursor cursor = new Cursor(line.source(), more);
      if (!cursor.name().equalsIgnoreCase("where")) {
        throw line.error(
            more,
            "bad-rule",
            "expected a line that starts with where, or the word or before another case");
      }
      conditions.add(ConditionReader.read(reader, cursor.rest(), true));
    }
    checkMetavariables(line, text, left, right, conditions);
    boolean evaluation = sides.STEP().getText().equals("|->");
    return new Transition(
        names.get(0),
        names.stream().map(Dynamics::key).toList(),
        evaluation,
        left,
        right,
        List.copyOf(conditions));
  }

  /**
   * The right side may add fresh binders, a computed constant, and the operand of a replaced jump.
   */
  private static void checkMetavariables(
      Declaration line, Span text, Tree left, Tree right, List<Condition> conditions) {
    Set<String> known = new HashSet<>();
    Trees.walk(
        left,
        part -> {
          if (part.is(Ops.SUBSTITUTE)) {
            throw line.error(text, "bad-rule", "the left side of a step cannot hold M[V/x]");
          } else if (part instanceof Meta meta) {
            known.add(meta.name());
          }
        });
    for (Condition condition : conditions) {
      if (condition instanceof Condition.HasType) {
        throw line.error(text, "bad-rule", "a step cannot depend on a type");
      }
      boolean computes = condition instanceof Condition.Equal equal && equal.left() instanceof Meta;
      condition.patterns().stream()
          .skip(computes ? 1 : 0)
          .forEach(pattern -> requireKnown(line, text, pattern, known));
      if (computes) {
        known.add(((Meta) condition.patterns().get(0)).name());
      }
    }
    requireKnown(line, text, right, known);
  }

  private static void requireKnown(Declaration line, Span text, Tree pattern, Set<String> known) {
    if (pattern instanceof Meta meta && !known.contains(meta.name())) {
      throw line.error(
          text,
          "undeclared-metavariable",
          meta.name() + " does not stand on the left side of this step");
    }
    Set<String> inside = new HashSet<>(known);
    if (pattern instanceof Bind bind) {
      inside.add(bind.name());
    } else if (pattern.is(Ops.SUBSTITUTE) && pattern.child(2).is(Ops.JUMP)) {
      requireKnown(line, text, pattern.child(0), known);
      inside.add(((Meta) pattern.child(2).child(1)).name());
    }
    Trees.writtenParts(pattern).forEach(part -> requireKnown(line, text, part, inside));
  }

  /** {@code stuck "reason"}, then one pattern a line. */
  void stuck(Declaration line) {
    Cursor header = line.afterKeyword();
    String reason = header.quoted();
    if (reason == null || line.body().isEmpty()) {
      throw line.error(
          line.header().whole(),
          "bad-rule",
          "expected a reason in quotes, and under it the terms that it is for");
    }
    header.finish("the reason");
    line.body()
        .forEach(
            text -> stuck.add(new Dynamics.Stuck(reason, reader.line(text.whole(), null).term())));
  }

  /** {@code program [*] M}. */
  void program(Declaration line) {
    Span text = line.continued().rest();
    Tree form = reader.line(text, null).term();
    if (!(form instanceof Node node)
        || node.arity() == 0
        || !(node.child(node.arity() - 1) instanceof Meta)
        || node.with(node.arity() - 1, Var.box()).isOpen()) {
      throw line.error(
          text,
          "bad-rule",
          "expected a form whose only metavariable is its last operand, such as [*] M");
    }
    program = node;
  }
}

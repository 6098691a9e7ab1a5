package vdash.rulefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vdash.rules.Condition;
import vdash.tree.Bind;
import vdash.tree.Context;
import vdash.tree.Judgment;
import vdash.tree.Meta;
import vdash.tree.Names;
import vdash.tree.Node;
import vdash.tree.Patterns;
import vdash.tree.Sort;
import vdash.tree.Tree;
import vdash.tree.Trees;

/**
 * In {@code case M (\x. N) (\x. P)}, the branches share nothing but a letter. The second gets a
 * metavariable of its own, so that a term may name and annotate the two apart.
 */
final class RepeatedBinders {
  private RepeatedBinders() {}

  /** The judgments of a rule, the conclusion last. */
  static List<Judgment> separate(
      List<Judgment> rule, List<Condition> conditions, Set<String> used) {
    List<Bind> binders = new ArrayList<>();
    Trees.walk(
        rule.get(rule.size() - 1).claim(),
        part -> {
          if (part instanceof Bind bind && bind.variable() instanceof Meta) {
            binders.add(bind);
          }
        });
    Set<String> seen = new HashSet<>();
    for (Bind binder : binders) {
      if (!seen.add(binder.name()) && standsAlone(binder, binders, rule, conditions)) {
        String name = Names.fresh(binder.name(), used::contains);
        used.add(name);
        return separate(renamed(binder, name, rule), conditions, used);
      }
    }
    return rule;
  }

  /** No condition names the variable, and no premise speaks of this body and of a namesake's. */
  private static boolean standsAlone(
      Bind binder, List<Bind> binders, List<Judgment> rule, List<Condition> conditions) {
    for (Judgment premise : rule.subList(0, rule.size() - 1)) {
      for (Bind other : binders) {
        if (other != binder
            && other.name().equals(binder.name())
            && speaksOf(premise, binder)
            && speaksOf(premise, other)) {
          return false;
        }
      }
    }
    return conditions.stream()
        .flatMap(condition -> condition.patterns().stream())
        .noneMatch(pattern -> terms(pattern).contains(binder.name()));
  }

  private static boolean speaksOf(Judgment premise, Bind binder) {
    return terms(binder.body()).stream()
        .anyMatch(part -> !part.equals(binder.name()) && terms(premise.claim()).contains(part));
  }

  private static List<String> terms(Tree pattern) {
    return Patterns.metavariables(pattern).stream()
        .filter(meta -> meta.sort().kind() != Sort.Kind.TYPE)
        .map(Meta::name)
        .toList();
  }

  private static List<Judgment> renamed(Bind binder, String name, List<Judgment> rule) {
    Meta variable = new Meta(name, ((Meta) binder.variable()).sort());
    List<Judgment> result = new ArrayList<>();
    for (Judgment premise : rule.subList(0, rule.size() - 1)) {
      result.add(speaksOf(premise, binder) ? renamed(premise, binder.name(), variable) : premise);
    }
    Judgment conclusion = rule.get(rule.size() - 1);
    Tree claim = replaced(conclusion.claim(), binder, renamed(binder, binder.name(), variable));
    result.add(new Judgment(conclusion.context(), (Node) claim));
    return result;
  }

  private static Judgment renamed(Judgment premise, String old, Meta variable) {
    Context context = Context.on(premise.context().base());
    for (Context.Binding binding : premise.context().bindings()) {
      String name = binding.name().equals(old) ? variable.name() : binding.name();
      context = context.with(name, binding.type());
    }
    return new Judgment(context, (Node) renamed(premise.claim(), old, variable));
  }

  private static Tree renamed(Tree pattern, String old, Meta variable) {
    if (pattern instanceof Bind bind && bind.name().equals(old)) {
      return new Bind(variable, bind.annotation(), renamed(bind.body(), old, variable));
    }
    return pattern instanceof Meta meta && meta.name().equals(old)
        ? variable
        : Trees.map(pattern, part -> renamed(part, old, variable));
  }

  private static Tree replaced(Tree pattern, Tree old, Tree now) {
    return pattern == old ? now : Trees.map(pattern, part -> replaced(part, old, now));
  }
}

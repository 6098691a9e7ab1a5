package vdash.app;

import vdash.api.Evaluation;
import vdash.api.TypeSystem;

/** {@code vdash eval}. */
final class EvalCommand {
  private EvalCommand() {}

  private static final long DEFAULT_STEPS = 1_000_000;

  /** Each of these steps has its whole derivation inferred. */
  private static final long DEFAULT_TYPED_STEPS = 2_000;

  static int run(Call call) {
    String term = call.text();
    TypeSystem system = call.system(call.arguments().required(Flag.SYSTEM));
    boolean types = call.has(Flag.TYPES);
    if (types && !system.isTyped()) {
      throw Exit.wrongCall(system.name() + " is untyped, so --types has nothing to show");
    }
    long steps = mostSteps(call, types ? DEFAULT_TYPED_STEPS : DEFAULT_STEPS);
    Evaluation run =
        types
            ? system.traceWithTypes(term, steps)
            : call.has(Flag.TRACE) ? system.trace(term, steps) : system.evaluate(term, steps);
    try {
      if (types || call.has(Flag.TRACE)) {
        call.result(run.trace());
      } else {
        run.value().ifPresent(value -> call.result(value + "\n"));
      }
    } finally {
      call.terminal().report(run.problem().stream().toList());
    }
    return run.problem().isPresent() ? Exit.PROBLEM : Exit.OK;
  }

  private static long mostSteps(Call call, long otherwise) {
    String steps = call.arguments().value(Flag.MAX_STEPS);
    if (steps != null && !steps.matches("[0-9]{1,15}")) {
      throw call.arguments().wrong("--max-steps takes a whole number, such as 5000");
    }
    return steps == null ? otherwise : Long.parseLong(steps);
  }
}

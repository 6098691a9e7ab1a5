package vdash.app;

import java.util.Set;
import vdash.api.Inferred;
import vdash.api.TypeSystem;

/** {@code vdash infer}. */
final class InferCommand {
  private InferCommand() {}

  static int run(Call call) {
    String text = call.text();
    TypeSystem system = call.system(call.arguments().required(Flag.SYSTEM));
    boolean run = call.has(Flag.ALGORITHM);
    if (!system.isTyped()) {
      throw Exit.wrongCall(system.name() + " is untyped, so there is nothing to infer");
    } else if (run && !Set.of("xi0", "xi0-algorithm").contains(system.name())) {
      throw Exit.wrongCall("--algorithm runs Kiselyov and Shan's Fig. 5, which is for -s xi0");
    }
    Inferred inferred = run ? call.system("xi0").infer(text).algorithm() : system.infer(text);
    call.result(run || call.has(Flag.TREE) ? inferred.file() : inferred.judgment() + "\n");
    return Exit.OK;
  }
}

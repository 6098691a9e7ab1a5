package vdash.app;

import vdash.api.Typesetter;

/** {@code vdash latex}. */
final class LatexCommand {
  private LatexCommand() {}

  static int run(Call call) {
    Typesetter typesetter = Typesetter.create().withStandalone(call.has(Flag.STANDALONE));
    Call.Selection selection = call.select();
    if (!selection.errors()) {
      call.result(typesetter.latex(selection.drawable()));
    }
    return selection.status();
  }
}

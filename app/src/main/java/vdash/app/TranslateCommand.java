package vdash.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vdash.api.FileResult;
import vdash.api.Translator;
import vdash.api.TypeSystem;

/** {@code vdash translate} and {@code vdash normalize}. */
final class TranslateCommand {
  private TranslateCommand() {}

  static int translate(Call call) {
    String via = call.arguments().value(Flag.VIA);
    Translator translator =
        Translator.to(call.system(call.arguments().required(Flag.TO)))
            .withSimplify(call.has(Flag.SIMPLIFY))
            .withVia(via == null ? "" : via);
    if (!call.has(Flag.SYSTEM)) {
      if (call.has(Flag.PROGRAM)) {
        throw call.arguments().wrong("--program is for a term, whose system -s names");
      }
      String item = call.arguments().value(Flag.ITEM);
      return files(
          call, file -> item == null ? translator.file(file) : translator.item(file, item));
    } else if (call.has(Flag.ITEM)) {
      throw call.arguments().wrong("--item is for a file, so it does not go with -s");
    }
    TypeSystem source = call.system(call.arguments().required(Flag.SYSTEM));
    Optional<String> obstacle = translator.obstacle(source);
    if (obstacle.isPresent()) {
      throw Exit.wrongCall(obstacle.get());
    }
    call.result(translator.term(source, call.text(), call.has(Flag.PROGRAM)) + "\n");
    return Exit.OK;
  }

  static int normalize(Call call) {
    return files(call, FileResult::normalized);
  }

  private static int files(Call call, Function<FileResult, String> change) {
    List<String> texts = new ArrayList<>();
    for (Input input : call.inputs()) {
      texts.add(change.apply(call.vdash().check(input.name(), input.readOrExit().text())));
    }
    call.result(String.join("\n", texts));
    return Exit.OK;
  }
}

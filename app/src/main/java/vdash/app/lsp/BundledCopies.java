package vdash.app.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An editor can only jump to a file, so a bundled rule file gets a copy while the server runs. */
final class BundledCopies {
  private volatile @Nullable Path folder;

  synchronized Path of(String name, String text) {
    try {
      Path home = folder;
      if (home == null) {
        home = Files.createTempDirectory("vdash-rules");
        home.toFile().deleteOnExit();
        folder = home;
      }
      Path copy = home.resolve(name);
      if (!Files.exists(copy)) {
        Files.writeString(copy, text);
        copy.toFile().setReadOnly();
        copy.toFile().deleteOnExit();
      }
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

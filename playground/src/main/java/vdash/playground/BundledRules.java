package vdash.playground;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.teavm.extension.spi.resources.ResourcesPolicy;
import vdash.systems.Bundled;

/** Runs inside TeaVM's compiler, and has it embed every bundled rule file. */
public final class BundledRules implements ResourcesPolicy {
  private static final String FOLDER = "vdash/systems/";

  @Override
  public String[] supplyResources(Collection<? extends String> classes) {
    try {
      Path home =
          Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return rulesIn(home.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return rulesIn(jar.getPath(FOLDER));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String[] rulesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> FOLDER + file.getFileName())
          .filter(name -> name.endsWith(".rules"))
          .sorted()
          .toArray(String[]::new);
    }
  }
}

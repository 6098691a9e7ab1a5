package vdash.files;

/** Joins paths as text, since the playground has paths but no file system. */
public final class RelativePaths {
  private RelativePaths() {}

  /** A path that is relative to a file's folder, as a path from where that file's own starts. */
  public static String beside(String file, String path) {
    boolean absolute =
        path.startsWith("/")
            || path.startsWith("\\")
            || (path.length() > 1 && path.charAt(1) == ':');
    int folder = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1;
    String relative = path;
    while (relative.startsWith("./")) {
      relative = relative.substring(2);
    }
    return absolute ? path : file.substring(0, folder) + relative;
  }
}

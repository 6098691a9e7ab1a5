package vdash.app.lsp;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import vdash.api.OpenFile;
import vdash.source.Source;

/** One version of a file's text. The protocol counts from 0, in UTF-16 units, as Java does. */
record Text(String uri, Source source, int version) {
  static Text of(String uri, String text, int version) {
    return new Text(uri, new Source(nameOf(uri), text), version);
  }

  /** A file's path, or the address itself for a buffer that is on no disk. */
  static String nameOf(String uri) {
    try {
      return uri.startsWith("file:") ? Path.of(URI.create(uri)).toString() : uri;
    } catch (IllegalArgumentException notAPath) {
      return uri;
    }
  }

  String name() {
    return source.name();
  }

  String content() {
    return source.text();
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    int start =
        source.startOfLine(Math.max(0, Math.min(position.getLine(), content().length() + 1)) + 1);
    return start + Math.max(0, Math.min(position.getCharacter(), source.lineEnd(start) - start));
  }

  OpenFile.Range offsets(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new OpenFile.Range(Math.min(start, end), Math.max(start, end));
  }

  Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  Range range(OpenFile.Range range) {
    return range(range.start(), range.end());
  }

  private Position position(int offset) {
    return new Position(source.line(offset) - 1, offset - source.lineStart(offset));
  }

  Text after(TextDocumentContentChangeEvent change, int newVersion) {
    if (change.getRange() == null) {
      return of(uri, change.getText(), newVersion);
    }
    OpenFile.Range at = offsets(change.getRange());
    return of(
        uri,
        content().substring(0, at.start()) + change.getText() + content().substring(at.end()),
        newVersion);
  }
}

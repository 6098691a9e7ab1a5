package vdash.app.lsp;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import vdash.api.OpenFile;
import vdash.api.Vdash;
import vdash.files.TextFile;

/**
 * The files that are open. Edits arrive on the protocol's thread; checking and questions run on one
 * worker, which passes over a version as soon as there is a newer one.
 */
final class Buffers {
  /** A version, and its check once that is made. They are told apart by identity. */
  private static final class Buffer {
    final Text text;
    @Nullable OpenFile checked;

    Buffer(Text text) {
      this.text = text;
    }
  }

  private final Map<String, Buffer> open = new ConcurrentHashMap<>();
  private final Executor worker;
  private final Consumer<PublishDiagnosticsParams> publisher;
  private final Vdash vdash = Vdash.create(this::read);

  Buffers(Executor worker, Consumer<PublishDiagnosticsParams> publisher) {
    this.worker = worker;
    this.publisher = publisher;
  }

  Vdash vdash() {
    return vdash;
  }

  /** A rule file that is open counts as it stands in the editor, saved or not. */
  private String read(String path) throws IOException {
    Text text = named(path);
    return text != null ? text.content() : TextFile.read(path).text();
  }

  @Nullable Text named(String name) {
    return open.values().stream()
        .map(buffer -> buffer.text)
        .filter(text -> text.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Nullable Text text(String uri) {
    Buffer buffer = open.get(uri);
    return buffer == null ? null : buffer.text;
  }

  synchronized void put(Text text) {
    renew(text);
    othersMayDependOn(text);
  }

  synchronized void close(String uri) {
    Buffer closed = open.remove(uri);
    if (closed != null) {
      publisher.accept(new PublishDiagnosticsParams(uri, List.of()));
      othersMayDependOn(closed.text);
    }
  }

  /** Something changed on disk. */
  synchronized void recheckAll() {
    List.copyOf(open.values()).forEach(buffer -> renew(buffer.text));
  }

  private void othersMayDependOn(Text changed) {
    if (!changed.name().endsWith(".deriv")) {
      List.copyOf(open.values()).stream()
          .filter(buffer -> !buffer.text.uri().equals(changed.uri()))
          .forEach(buffer -> renew(buffer.text));
    }
  }

  private void renew(Text text) {
    Buffer buffer = new Buffer(text);
    open.put(text.uri(), buffer);
    worker.execute(() -> diagnose(buffer));
  }

  private void diagnose(Buffer buffer) {
    if (open.get(buffer.text.uri()) != buffer) {
      return;
    }
    List<org.eclipse.lsp4j.Diagnostic> found;
    try {
      found = Protocol.diagnostics(buffer.text, checked(buffer));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // Silence would read as "no errors".
      found = List.of(Protocol.failure(buffer.text, e));
    }
    synchronized (this) {
      if (open.get(buffer.text.uri()) == buffer) {
        publisher.accept(
            new PublishDiagnosticsParams(buffer.text.uri(), found, buffer.text.version()));
      }
    }
  }

  private OpenFile checked(Buffer buffer) {
    if (buffer.checked == null) {
      buffer.checked = vdash.open(buffer.text.name(), buffer.text.content());
    }
    return buffer.checked;
  }

  /**
   * Answers a question about a file as it is now, unless it has changed by the time of the answer.
   */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      TextDocumentIdentifier document, BiFunction<Text, OpenFile, T> question) {
    Buffer buffer = open.get(document.getUri());
    if (buffer == null) {
      return CompletableFuture.failedFuture(
          refusal(ResponseErrorCode.InvalidParams, document.getUri() + " is not open"));
    }
    return CompletableFuture.supplyAsync(
        () -> {
          requireCurrent(buffer.text);
          T answer = question.apply(buffer.text, checked(buffer));
          requireCurrent(buffer.text);
          return answer;
        },
        worker);
  }

  private void requireCurrent(Text text) {
    if (!text.equals(text(text.uri()))) {
      throw refusal(ResponseErrorCode.ContentModified, "the file has changed");
    }
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}

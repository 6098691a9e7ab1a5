package vdash.app;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Does a job for each input on all cores, and hands the results over in the inputs' order. */
final class Workers {
  private Workers() {}

  static <T, R> void inOrder(List<T> inputs, Function<T, R> job, Consumer<R> taker) {
    int threads = Math.min(inputs.size(), Runtime.getRuntime().availableProcessors());
    if (threads <= 1) {
      for (T input : inputs) {
        taker.accept(job.apply(input));
      }
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads, work -> new Thread(null, work, "vdash worker", Main.STACK_BYTES));
    try {
      List<Future<R>> results = new ArrayList<>();
      inputs.forEach(input -> results.add(pool.submit(() -> job.apply(input))));
      for (Future<R> result : results) {
        taker.accept(result.get());
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}

package vdash.app;

import java.util.List;

/** Starts the command line on a thread whose stack is large enough for deep terms. */
public final class Main {
  private Main() {}

  /** Only the pages that are used take memory. */
  static final long STACK_BYTES = 1L << 31;

  public static void main(String[] arguments) throws InterruptedException {
    int[] status = {Exit.PROBLEM};
    Terminal terminal = Terminal.ofProcess();
    Runnable work =
        new Runnable() {
          @Override
          public void run() {
            status[0] = CommandLine.run(List.of(arguments), terminal);
          }
        };
    Thread thread = new Thread(null, work, "vdash", STACK_BYTES);
    thread.start();
    thread.join();
    System.exit(status[0]);
  }
}

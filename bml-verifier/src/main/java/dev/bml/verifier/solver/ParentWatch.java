package dev.bml.verifier.solver;

/** Ends a solver's process whose parent was killed, and so could not end it. */
final class ParentWatch {
  private ParentWatch() {}

  /** Runs the action soon after this process stops being the parent's child. */
  static void start(long parent, Runnable action) {
    Thread watch = new Thread(() -> watch(parent, action), "bml-parent-watch");
    watch.setDaemon(true);
    watch.start();
  }

  private static void watch(long parent, Runnable action) {
    try {
      do {
        Thread.sleep(250);
      } while (ProcessHandle.current().parent().filter(each -> each.pid() == parent).isPresent());
      action.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

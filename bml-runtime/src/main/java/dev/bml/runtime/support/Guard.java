package dev.bml.runtime.support;

/** Says whether a thread is inside a check, so that checks do not trigger checks. */
public final class Guard {
  private static final ThreadLocal<Guard> OWN = new ThreadLocal<>();

  /** Spares one thread the lookup. A race only costs that shortcut, since the thread is final. */
  private static Guard first = new Guard(new Thread());

  /** Checks write it directly: a call could overflow the stack, and leave it set for ever. */
  public boolean busy;

  private final Thread thread;

  private Guard(Thread thread) {
    this.thread = thread;
  }

  public static Guard current() {
    Guard guard = first;
    return guard.thread == Thread.currentThread() ? guard : lookUp();
  }

  private static Guard lookUp() {
    Guard guard = OWN.get();
    if (guard == null) {
      guard = new Guard(Thread.currentThread());
      OWN.set(guard);
      if (!first.thread.isAlive()) {
        first = guard;
      }
    }
    return guard;
  }
}

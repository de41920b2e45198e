package dev.bml.reproduce.load;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Counts the steps of one run, and notes where it has been. */
public final class Meter {
  static final int ELEMENTS_PER_STEP = 16;

  private static final int EDGES = 1 << 16;

  private final Set<String> entered = ConcurrentHashMap.newKeySet();
  private final boolean[] seen = new boolean[EDGES];
  private int previous;
  private boolean foundNewEdge;
  private long allowed;
  private long left;
  private @Nullable String stopped;

  /** Ends a run. The code may catch it, but the run stays void and its next step throws again. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super("the run was stopped", null, false, false);
    }
  }

  /** Begins a search, in which all branches are new. */
  public void forgetEdges() {
    Arrays.fill(seen, false);
  }

  /** Begins a run. */
  public void start(long steps) {
    entered.clear();
    previous = 0;
    foundNewEdge = false;
    allowed = steps;
    left = steps;
    stopped = null;
  }

  void enter(String method) {
    entered.add(method);
  }

  void step(int site) {
    int edge = (site ^ previous) & (EDGES - 1);
    previous = site >>> 1;
    if (!seen[edge]) {
      seen[edge] = true;
      foundNewEdge = true;
    }
    spend(1);
  }

  void spend(int steps) {
    if (stopped != null || steps > left) {
      stop("it does not end within " + allowed + " steps");
    }
    left -= steps;
  }

  void stop(String reason) {
    stopped = stopped == null ? reason : stopped;
    throw new Stop();
  }

  /** Why the run was cut short, if it was. */
  public @Nullable String stopped() {
    return stopped;
  }

  public long used() {
    return allowed - left;
  }

  /** Whether the run went from one branch to another as no earlier one of this search did. */
  public boolean foundNewEdge() {
    return foundNewEdge;
  }

  /** The methods that have run, as {@code p.A#m(I)V}. */
  public Set<String> entered() {
    return entered;
  }
}

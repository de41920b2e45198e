package dev.bml.jdk;

import java.util.Set;

/** An element that notes which of its methods are called. */
final class Watched implements Comparable<Watched> {
  private final int rank;
  private final Set<String> called;

  Watched(int rank, Set<String> called) {
    this.rank = rank;
    this.called = called;
  }

  @Override
  public int compareTo(Watched other) {
    called.add("compareTo");
    return Integer.compare(rank, other.rank);
  }

  @Override
  public boolean equals(Object other) {
    called.add("equals");
    return other instanceof Watched watched && rank == watched.rank;
  }

  /** All collide, so that a hash table has to call equals. */
  @Override
  public int hashCode() {
    called.add("hashCode");
    return 0;
  }

  @Override
  public String toString() {
    called.add("toString");
    return "w".repeat(rank);
  }
}

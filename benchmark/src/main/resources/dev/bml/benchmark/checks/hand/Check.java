final class Check {
  static void that(boolean holds, String clause) {
    if (!holds) {
      throw new AssertionError(clause);
    }
  }
}

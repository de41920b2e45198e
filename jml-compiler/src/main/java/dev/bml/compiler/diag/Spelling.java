package dev.bml.compiler.diag;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Suggests the name that was probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message, such as {@code ; did you mean size?}, or nothing if no name is near. */
  public static String hint(String written, Collection<String> known) {
    String best = null;
    int bestDistance = written.length() < 3 ? 1 : written.length() < 6 ? 2 : 3;
    for (String candidate : new TreeSet<>(known)) {
      if (Math.abs(candidate.length() - written.length()) < 3 && !candidate.equals(written)) {
        int distance =
            distance(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(Math.min(d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + change);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}

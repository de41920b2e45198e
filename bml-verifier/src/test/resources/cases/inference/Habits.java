import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Loops as people write them, each with a faulty twin. */
public class Habits {
  //@ ensures \result == (\exists int i; 0 <= i && i < a.length; a[i] == x);
  static boolean flag(int[] a, int x) {
    boolean found = false;
    for (int each : a) {
      if (each == x) found = true;
    }
    return found;
  }

  //@ ensures \result == (\exists int i; 0 <= i && i < a.length; a[i] == x);
  static boolean flagOverwritten(int[] a, int x) { // expect: postcondition
    boolean found = false;
    for (int each : a) {
      found = each == x;
    }
    return found;
  }

  //@ requires a.length > 0;
  //@ ensures (\exists int i; 0 <= i && i < a.length; a[i] == \result);
  static int least(int[] a) {
    int least = Integer.MAX_VALUE;
    for (int each : a) least = Math.min(least, each);
    return least;
  }

  //@ requires a.length > 0;
  //@ ensures (\exists int i; 0 <= i && i < a.length; a[i] == \result);
  static int leastFromZero(int[] a) { // expect: postcondition
    int least = 0;
    for (int each : a) least = Math.min(least, each);
    return least;
  }

  static boolean ascends(int[] a) {
    for (int i = 0; i + 1 < a.length; i++) {
      if (a[i] > a[i + 1]) return false;
    }
    return true;
  }

  static boolean ascendsPastTheEnd(int[] a) { // expect: array-index
    for (int i = 0; i + 1 <= a.length; i++) {
      if (a[i] > a[i + 1]) return false;
    }
    return true;
  }

  //@ requires a.length <= 1000 && (\forall int i; 0 <= i && i < a.length; 0 <= a[i] && a[i] <= 100);
  static int points(int[] a) {
    int sum = 0;
    for (int each : a) sum += each;
    return sum;
  }

  //@ requires (\forall int i; 0 <= i && i < a.length; 0 <= a[i] && a[i] <= 100);
  static int tooManyPoints(int[] a) { // expect: overflow
    int sum = 0;
    for (int each : a) sum += each;
    return sum;
  }

  //@ ensures \result <==> (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] != a[j]);
  static boolean distinct(int[] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = i + 1; j < a.length; j++) {
        if (a[i] == a[j]) return false;
      }
    }
    return true;
  }

  //@ ensures \result <==> (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] != a[j]);
  static boolean distinctButForTheFirst(int[] a) { // expect: postcondition
    for (int i = 1; i < a.length; i++) {
      for (int j = i + 1; j < a.length; j++) {
        if (a[i] == a[j]) return false;
      }
    }
    return true;
  }

  //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[a.length - 1 - i]));
  static void reverse(int[] a) {
    for (int i = 0, j = a.length - 1; i < j; i++, j--) {
      int kept = a[i];
      a[i] = a[j];
      a[j] = kept;
    }
  }

  //@ ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[a.length - 1 - i]));
  static void mirror(int[] a) { // expect: postcondition
    for (int i = 0, j = a.length - 1; i < j; i++, j--) {
      a[i] = a[j];
    }
  }

  //@ requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
  //@ ensures !\result ==> (\forall int i; 0 <= i && i < a.length; a[i] != x);
  static boolean bisect(int[] a, int x) {
    int low = 0;
    int high = a.length - 1;
    while (low <= high) {
      int middle = low + (high - low) / 2;
      if (a[middle] == x) return true;
      if (a[middle] < x) low = middle + 1;
      else high = middle - 1;
    }
    return false;
  }

  //@ ensures !\result ==> (\forall int i; 0 <= i && i < a.length; a[i] != x);
  static boolean bisectUnsorted(int[] a, int x) { // expect: postcondition
    int low = 0;
    int high = a.length - 1;
    while (low <= high) {
      int middle = low + (high - low) / 2;
      if (a[middle] == x) return true;
      if (a[middle] < x) low = middle + 1;
      else high = middle - 1;
    }
    return false;
  }

  //@ requires 0 <= n && n < 1000;
  //@ ensures \result == n * (n + 1) / 2;
  static int triangle(int n) {
    int sum = 0;
    for (int i = 1; i <= n; i++) sum += i;
    return sum;
  }

  //@ requires 0 <= n && n < 1000;
  //@ ensures \result == n * (n + 1) / 2;
  static /*@ code_java_math @*/ int triangleOneShort(int n) { // expect: postcondition
    int sum = 0;
    for (int i = 1; i < n; i++) sum += i;
    return sum;
  }

  static int digits(int n) {
    int count = 0;
    for (; n > 0; n /= 10) count++;
    return count;
  }

  static int digitsForEver(int n) { // expect: overflow
    int count = 0;
    for (; n >= 0; n /= 10) count++;
    return count;
  }

  //@ requires !words.contains(null) && !words.isEmpty();
  static String shortest(List<String> words) {
    String best = null;
    for (String word : words) {
      if (best == null || word.length() < best.length()) best = word;
    }
    return best;
  }

  //@ requires !words.contains(null);
  static String shortestOfNone(List<String> words) { // expect: nullity
    String best = null;
    for (String word : words) {
      if (best == null || word.length() < best.length()) best = word;
    }
    return best;
  }

  //@ ensures (\forall int i; 0 <= i && i < \result.size(); \result.get(i) > 0);
  static List<Integer> positives(int[] a) {
    List<Integer> kept = new ArrayList<>();
    for (int each : a) {
      if (each > 0) kept.add(each);
    }
    return kept;
  }

  //@ ensures (\forall int i; 0 <= i && i < \result.size(); \result.get(i) > 0);
  static List<Integer> positivesAndZero(int[] a) { // expect: postcondition
    List<Integer> kept = new ArrayList<>();
    for (int each : a) {
      if (each >= 0) kept.add(each);
    }
    return kept;
  }

  //@ requires !words.contains(null);
  //@ ensures words.size() <= \old(words.size());
  static void prune(List<String> words) {
    for (Iterator<String> it = words.iterator(); it.hasNext(); ) {
      if (it.next().isEmpty()) it.remove();
    }
  }

  //@ requires !words.contains(null);
  //@ ensures words.size() == \old(words.size());
  static void pruneKeepsAll(List<String> words) { // expect: postcondition
    for (Iterator<String> it = words.iterator(); it.hasNext(); ) {
      if (it.next().isEmpty()) it.remove();
    }
  }

  //@ ensures \result.size() == \old(queue.size());
  static List<String> drain(Deque<String> queue) {
    List<String> all = new ArrayList<>();
    while (!queue.isEmpty()) all.add(queue.poll());
    return all;
  }

  //@ ensures \result.size() == \old(queue.size());
  static List<String> drainButOne(Deque<String> queue) { // expect: postcondition
    List<String> all = new ArrayList<>();
    while (queue.size() > 1) all.add(queue.poll());
    return all;
  }

  //@ requires a.length > 0;
  static String joined(int[] a) {
    StringBuilder text = new StringBuilder();
    for (int each : a) text.append(each).append(", ");
    return text.substring(0, text.length() - 2);
  }

  static String joinedNothing(int[] a) { // expect: precondition
    StringBuilder text = new StringBuilder();
    for (int each : a) text.append(each).append(", ");
    return text.substring(0, text.length() - 2);
  }

  static String lastField(String line) {
    int from = 0;
    int comma;
    while ((comma = line.indexOf(',', from)) >= 0) from = comma + 1;
    return line.substring(from);
  }

  static String lastFieldAfterASpace(String line) { // expect: precondition|overflow
    int from = 0;
    int comma;
    while ((comma = line.indexOf(',', from)) >= 0) from = comma + 2;
    return line.substring(from);
  }

  //@ requires to.toEpochDay() - from.toEpochDay() < 1000;
  static int days(LocalDate from, LocalDate to) {
    int count = 0;
    for (LocalDate day = from; day.isBefore(to); day = day.plusDays(1)) count++;
    return count;
  }

  static int daysOfAnySpan(LocalDate from, LocalDate to) { // expect: overflow
    int count = 0;
    for (LocalDate day = from; day.isBefore(to); day = day.plusDays(1)) count++;
    return count;
  }

  //@ requires a >= 0 && b > 0;
  //@ ensures \result == a / b;
  static int quotient(int a, int b) {
    int q = 0;
    for (int rest = a; rest >= b; rest -= b) q++;
    return q;
  }

  //@ requires a >= 0 && b > 0;
  //@ ensures \result == a / b;
  static int quotientOneShort(int a, int b) { // expect: postcondition
    int q = 0;
    for (int rest = a; rest > b; rest -= b) q++;
    return q;
  }

  //@ requires 0 <= n && n < 1000000;
  //@ ensures \result * \result <= n;
  static int root(int n) {
    int r = 0;
    while ((r + 1) * (r + 1) <= n) r++;
    return r;
  }

  //@ requires 0 <= n && n < 1000000;
  //@ ensures \result * \result <= n;
  static int rootOneTooFar(int n) { // expect: postcondition
    int r = 0;
    while (r * r <= n) r++;
    return r;
  }

  //@ ensures (\forall int i; 0 <= i && i < a.length - 1; a[i] == \old(a[i + 1]));
  static void shiftLeft(int[] a) {
    for (int i = 1; i < a.length; i++) a[i - 1] = a[i];
  }

  //@ ensures (\forall int i; 0 <= i && i < a.length - 1; a[i] == \old(a[i + 1]));
  static void shiftFromTheWrongEnd(int[] a) { // expect: postcondition
    for (int i = a.length - 1; i > 0; i--) a[i - 1] = a[i];
  }

  static final class Node {
    /*@ nullable @*/ Node next;
  }

  static Node last(Node first) {
    Node before = null;
    for (Node at = first; at != null; at = at.next) before = at;
    return before;
  }

  static Node lastOfTheRest(Node first) { // expect: nullity
    Node before = null;
    for (Node at = first.next; at != null; at = at.next) before = at;
    return before;
  }

  static final class Line {
    int price;
    int amount;
    //@ invariant 0 <= price && price <= 1000 && 0 <= amount && amount <= 50;
  }

  //@ requires lines.length <= 100;
  static int bill(Line[] lines) {
    int sum = 0;
    for (Line line : lines) sum += line.price * line.amount;
    return sum;
  }

  //@ requires lines.length <= 100000;
  static int longBill(Line[] lines) { // expect: overflow
    int sum = 0;
    for (Line line : lines) sum += line.price * line.amount;
    return sum;
  }

  //@ ensures (\forall int i; 0 <= i && i < words.size(); words.get(i) != null);
  static void dropNulls(List<String> words) {
    for (Iterator<String> it = words.iterator(); it.hasNext(); ) {
      if (it.next() == null) it.remove();
    }
  }

  //@ ensures (\forall int i; 0 <= i && i < words.size(); words.get(i) != null);
  static void keepNulls(List<String> words) { // expect: postcondition
    for (Iterator<String> it = words.iterator(); it.hasNext(); ) {
      if (it.next() != null) it.remove();
    }
  }

  static Map<String, Integer> tally(List<String> words) {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words) counts.put(word, counts.getOrDefault(word, 0) + 1);
    return counts;
  }

  static Map<String, Integer> tallyTwice(List<String> words) { // expect: overflow
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words) counts.put(word, counts.getOrDefault(word, 0) + 2);
    return counts;
  }
}

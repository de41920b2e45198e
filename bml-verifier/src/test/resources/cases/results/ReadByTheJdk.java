import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** A result depends on all that the JDK reads to compute it. */
public class ReadByTheJdk {
  //@ requires true;
  static /*@ pure @*/ boolean sameGrid(int[][] a, int[][] b) {
    return Arrays.deepEquals(a, b);
  }

  //@ requires a.length > 0 && a[0].length > 0;
  //@ ensures \result;
  static boolean rows(int[][] a, int[][] b) {
    a[0][0] = 2;
    boolean before = sameGrid(a, b);
    return before == sameGrid(a, b);
  }

  //@ requires a.length > 0 && a[0].length > 0;
  //@ ensures \result;
  static boolean rowsFaulty(int[][] a, int[][] b) { // expect: postcondition
    boolean before = sameGrid(a, b);
    a[0][0] = 2;
    return before == sameGrid(a, b);
  }

  //@ requires true;
  static /*@ pure @*/ boolean sameValue(Object a, Object b) {
    return Objects.deepEquals(a, b);
  }

  //@ requires a.length > 0;
  //@ ensures \result;
  static boolean arraysAsObjects(int[] a, int[] b) {
    a[0] = 2;
    boolean before = sameValue(a, b);
    return before == sameValue(a, b);
  }

  //@ requires a.length > 0;
  //@ ensures \result;
  static boolean arraysAsObjectsFaulty(int[] a, int[] b) { // expect: postcondition
    boolean before = sameValue(a, b);
    a[0] = 2;
    return before == sameValue(a, b);
  }

  //@ requires true;
  static /*@ pure @*/ int checksum(List<String> items) {
    return Objects.hash(items);
  }

  //@ ensures \result;
  static boolean hashed(List<String> items) {
    items.add("pen");
    int before = checksum(items);
    return before == checksum(items);
  }

  //@ ensures \result;
  static boolean hashedFaulty(List<String> items) { // expect: postcondition
    int before = checksum(items);
    items.add("pen");
    return before == checksum(items);
  }

  //@ assignable \nothing;
  static int width(List<String> items) {
    return String.format("%s", items).length();
  }

  //@ ensures \result;
  static boolean formatted(List<String> items) {
    items.add("pen");
    int before = width(items);
    return before == width(items);
  }

  //@ ensures \result;
  static boolean formattedFaulty(List<String> items) { // expect: postcondition
    int before = width(items);
    items.add("pen");
    return before == width(items);
  }

  //@ assignable \nothing;
  static int checksum(ByteBuffer buffer) {
    return buffer.hashCode();
  }

  //@ requires bytes.length > 0;
  //@ ensures \result;
  static boolean wrapped(byte[] bytes, ByteBuffer view) {
    bytes[0] = 2;
    int before = checksum(view);
    return before == checksum(view);
  }

  //@ requires bytes.length > 0;
  //@ ensures \result;
  static boolean wrappedFaulty(byte[] bytes, ByteBuffer view) { // expect: postcondition
    int before = checksum(view);
    bytes[0] = 2;
    return before == checksum(view);
  }

  static void drain(Iterable<String> words, int delay) {
    if (delay > 0) drain(words, delay - 1);
    else for (String word : words) {}
  }

  static void visit(List<String> words, int delay) {
    if (delay > 0) visit(words, delay - 1);
    else for (String word : words) {}
  }

  //@ ensures \result;
  static boolean cursorStays(Iterator<String> cursor, List<String> words) {
    boolean before = cursor.hasNext();
    visit(words, 1);
    return before == cursor.hasNext();
  }

  //@ ensures \result;
  static boolean cursorStaysFaulty(Iterator<String> cursor) { // expect: postcondition
    Iterable<String> words = () -> cursor;
    boolean before = cursor.hasNext();
    drain(words, 1);
    return before == cursor.hasNext();
  }
}

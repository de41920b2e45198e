import java.io.PrintStream;
import java.math.BigInteger;
import java.net.URI;
import java.nio.CharBuffer;
import java.util.Random;

/** What looks fixed in the JDK, and is not. */
public class Changing {
  //@ ensures \result;
  static boolean sameStream() {
    PrintStream before = System.out;
    before.println();
    return System.out == before;
  }

  //@ ensures \result;
  static boolean otherStream(PrintStream other) { // expect: postcondition
    PrintStream before = System.out;
    System.setOut(other);
    boolean same = System.out == before;
    System.setOut(before);
    return same;
  }

  //@ ensures \result;
  static boolean property() { // expect: postcondition
    System.clearProperty("changing.n");
    int before = Integer.getInteger("changing.n", 1);
    System.setProperty("changing.n", "2");
    return Integer.getInteger("changing.n", 1) == before;
  }

  //@ ensures \result;
  static boolean sameCount(BigInteger n) {
    return n.bitCount() == n.bitCount();
  }

  //@ assignable random.*;
  static BigInteger prime(Random random) {
    return BigInteger.probablePrime(16, random);
  }

  //@ assignable \nothing;
  static BigInteger primeUnsaid(Random random) { // expect: frame
    return BigInteger.probablePrime(16, random);
  }

  //@ ensures \result;
  static boolean samePrime(Random random) { // expect: postcondition
    return BigInteger.probablePrime(16, random).intValue()
        == BigInteger.probablePrime(16, random).intValue();
  }

  //@ requires text.length() > 0 && other.length > 0 && text instanceof String;
  //@ ensures \result;
  static boolean sameLetter(CharSequence text, char[] other) {
    char before = text.charAt(0);
    other[0] = 'x';
    return text.charAt(0) == before;
  }

  //@ ensures \result;
  static boolean wrappedLetter() { // expect: postcondition
    char[] letters = {'a'};
    CharSequence text = CharBuffer.wrap(letters);
    if (text == null || text.length() == 0) return true;
    char before = text.charAt(0);
    letters[0] = 'b';
    return text.charAt(0) == before;
  }

  //@ normal_behavior requires true;
  static String text(URI uri) {
    return uri.toString();
  }

  //@ normal_behavior requires true;
  static String ascii(URI uri) { // expect: exception
    return uri.toASCIIString();
  }
}

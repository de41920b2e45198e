import java.util.Locale;

public class Texts {
  //@ normal_behavior requires s.length() > 2;
  //@ ensures \result.length() == 2 && \result.charAt(0) == s.charAt(1);
  static String middle(String s) {
    return s.substring(1, 3);
  }

  //@ normal_behavior ensures \result.length() <= s.length();
  static String beforeComma(String s) {
    int comma = s.indexOf(',');
    return comma < 0 ? s : s.substring(0, comma);
  }

  static String commaMayBeMissing(String s) { // expect: precondition|exception
    return s.substring(0, s.indexOf(','));
  }

  //@ ensures \result.length() == s.length();
  static String upperCaseMayGrow(String s) { // expect: postcondition
    return s.toUpperCase(Locale.ROOT);
  }

  //@ ensures \result.equals(s.trim());
  static String sameTextTwice(String s) {
    return s.trim();
  }

  //@ ensures \result;
  static boolean notTheSameObjectTwice(String s) { // expect: postcondition
    return s.trim() == s.trim();
  }

  //@ normal_behavior requires s.length() < 100;
  //@ ensures \result.length() == s.length() + 1 && \result.charAt(s.length()) == '!';
  static String builder(String s) {
    return new StringBuilder().append(s).append('!').toString();
  }

  //@ ensures b.length() == \old(b.length());
  static void builderChanges(StringBuilder b) { // expect: postcondition
    b.append('!');
  }

  //@ normal_behavior ensures true;
  static int parsingMayFail(String s) { // expect: exception
    return Integer.parseInt(s);
  }

  //@ normal_behavior ensures true;
  static int parsingHandled(String s) {
    try {
      return Integer.parseInt(s);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  static String splitMayBeEmpty(String s) { // expect: array-index
    return s.split(",")[0];
  }

  //@ requires c < 128 && Character.isDigit(c);
  //@ ensures \result <= 9;
  static int asciiDigit(char c) {
    return c - '0';
  }

  //@ requires Character.isDigit(c);
  //@ ensures \result <= 9;
  static int otherScriptsHaveDigits(char c) { // expect: postcondition
    return c - '0';
  }
}

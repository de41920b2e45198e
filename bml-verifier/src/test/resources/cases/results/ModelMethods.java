import java.util.List;

/** A model method depends on the state that its body reads, however it does so. */
public class ModelMethods {
  //@ requires true;
  //@ model static int width(Object value) { return String.valueOf(value).length(); }

  //@ ensures width(text) == \old(width(text));
  static void printed(StringBuilder text) {
    text.length();
  }

  //@ ensures width(text) == \old(width(text));
  static void printedFaulty(StringBuilder text) { // expect: postcondition
    text.append("x");
  }

  //@ requires true;
  //@ model static boolean isYes(char[] answer) { return String.valueOf(answer).equals("y"); }

  //@ requires answer.length == 1 && isYes(answer);
  //@ ensures isYes(answer);
  static void characters(char[] answer) {
    char first = answer[0];
  }

  //@ requires answer.length == 1 && isYes(answer);
  //@ ensures isYes(answer);
  static void charactersFaulty(char[] answer) { // expect: postcondition
    answer[0] = 'n';
  }

  //@ requires true;
  //@ model static int shown(List<String> items) { return ("" + items).length(); }

  //@ ensures shown(items) == \old(shown(items));
  static void concatenated(List<String> items) {
    items.size();
  }

  //@ ensures shown(items) == \old(shown(items));
  static void concatenatedFaulty(List<String> items) { // expect: postcondition
    items.add("pen");
  }

  static final class Stock {
    int count;
    //@ invariant count >= 0;
  }

  //@ requires true;
  //@ model static helper boolean sound(Stock stock) { return \invariant_for(stock); }

  //@ requires sound(stock);
  //@ ensures sound(stock);
  static /*@ helper @*/ void reset(Stock stock) {
    stock.count = 0;
  }

  //@ requires sound(stock);
  //@ ensures sound(stock);
  static /*@ helper @*/ void resetFaulty(Stock stock) { // expect: postcondition
    stock.count = -1;
  }
}

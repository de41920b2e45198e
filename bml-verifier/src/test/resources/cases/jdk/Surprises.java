import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Members of the JDK that do not behave as their like do. */
class Surprises {
  //@ requires q.size() > 0;
  //@ ensures q.size() == \old(q.size()) - 1;
  static void take(Queue<String> q) {
    q.poll();
  }

  //@ requires q.size() > 0;
  //@ ensures q.size() == \old(q.size()) - 1;
  static void takeEarly(DelayQueue<Delayed> q) { // expect: postcondition
    q.poll();
  }

  static int matched(Pattern p, String s) {
    Matcher m = p.matcher(s);
    return m.find() ? m.group().length() : 0;
  }

  static int repatterned(Pattern p, String s) { // expect: null-dereference
    Matcher m = p.matcher(s);
    return m.find() ? m.usePattern(p) == null ? 0 : m.group().length() : 0;
  }

  //@ normal_behavior ensures true;
  static boolean inAString(Pattern p, String text) {
    return p.matcher(text).find();
  }

  //@ normal_behavior ensures true;
  static boolean inAShrunkBuilder(Pattern p) { // expect: exception
    StringBuilder text = new StringBuilder("abc");
    Matcher m = p.matcher(text);
    text.setLength(0);
    return m.find();
  }

  //@ assignable \nothing;
  //@ ensures list.size() == \old(list.size());
  static void printed(List<String> list) {
    System.out.println(list.size());
  }

  //@ assignable \nothing;
  static String rendered(int n) {
    StringWriter text = new StringWriter();
    new PrintWriter(text).print(n);
    return text.toString();
  }

  //@ ensures \result;
  static boolean readBack() { // expect: postcondition
    StringWriter text = new StringWriter();
    String before = String.valueOf(text);
    new PrintWriter(text).print("x");
    return String.valueOf(text).equals(before);
  }

  //@ ensures \result.readOnly() && !\result.modifiable();
  static List<String> view(List<String> list) {
    return Collections.unmodifiableList(list);
  }

  //@ ensures \result.readOnly();
  static List<String> copy(List<String> list) { // expect: postcondition
    return new ArrayList<>(list);
  }
}

/** Making an exception is not throwing it, even in a callee too deep to be inlined. */
public class UnthrownExceptions {
  static RuntimeException describe() {
    String message = " no input ";
    message = message.trim();
    return new IllegalStateException(message);
  }

  static void record() {
    describe();
  }

  static void parse() {
    record();
  }

  static void load() {
    parse();
  }

  static void start() {
    load();
  }

  //@ ensures \result == 0;
  static int exitCode() {
    start();
    return 0;
  }

  //@ ensures \result == 0;
  static int exitCodeFaulty() { // expect: postcondition
    start();
    return 1;
  }

  static boolean acceptsField() {
    Exception unused = new IllegalArgumentException("bad field");
    return true;
  }

  static boolean acceptsLine() {
    return acceptsField();
  }

  static boolean acceptsPage() {
    return acceptsLine();
  }

  static boolean acceptsFile() {
    return acceptsPage();
  }

  static boolean acceptsFolder() {
    return acceptsFile();
  }

  //@ ensures \result;
  static boolean accepted() {
    return acceptsField();
  }

  //@ ensures !\result;
  static boolean acceptedFaulty() { // expect: postcondition
    return acceptsFolder();
  }
}

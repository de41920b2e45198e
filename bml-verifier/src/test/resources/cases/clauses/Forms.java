//@ model import java.util.Objects;

/** Where JML may stand. A comment that must count is shown by the twin in which it does not. */
public class Forms {
  /*@ requires n > 0; */
  static int plainEnd(int n) { return 1 / n; }

  /*@ requires n >= 0; */
  static int plainEndFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ requires n >= 0 // the clause goes on
  //@ && n != 0;
  static int severalComments(int n) { return 1 / n; }

  //@ requires n >= 0 // the clause goes on
  //@ && n != 1;
  static int severalCommentsFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //+ESC@ requires n > 0;
  static int positiveKey(int n) { return 1 / n; }

  //+RAC@ requires n > 0;
  static int positiveKeyFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //-RAC@ requires n > 0;
  static int negativeKey(int n) { return 1 / n; }

  //-ESC@ requires n > 0;
  static int negativeKeyFaulty(int n) { return 1 / n; } // expect: division-by-zero

  /*+OPENJML+RAC@ requires n > 0; @*/
  static int severalKeys(int n) { return 1 / n; }

  /*+BML-OPENJML@ requires n > 0; @*/
  static int severalKeysFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ requires n > 0;
  static int spaced(int n) { return 1 / n; }

  // @ requires n > 0;
  static int spacedFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ requires n > 0
  static int missingSemicolon(int n) { return 1 / n; }

  //@ requires n >= 0
  static int missingSemicolonFaulty(int n) { return 1 / n; } // expect: division-by-zero

  //@ ensures Objects.nonNull(o);
  static void modelImport(Object o) {}

  //@ ensures Objects.isNull(o);
  static void modelImportFaulty(Object o) {} // expect: postcondition
}

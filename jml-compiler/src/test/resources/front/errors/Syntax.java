//@ invariant true;
//  ^^^^^^^^^ error: invariant cannot stand outside a class
class Syntax {
  int size;
  //@ in;
//      ^ error: expected an expression, found ';'

  //@ requires x > ;
//                 ^ error: expected an expression, found ';'
  //@ requries x > 0;
//    ^^^^^^^^ error: requries is not a JML keyword; did you mean requires?
  //@Ensures true;
//   ^^^^^^^ error: Ensures is not a JML keyword; did you mean ensures?
  //@ ensures \reslt > 0;
//            ^^^^^^ error: \reslt is not a JML keyword; did you mean \result?
  //@ ensures size = 1;
//                 ^ error: a specification cannot change a variable with =; did you mean ==?
  //@ ensures size++ > 0;
//                ^^ error: a specification cannot change a variable with ++
  //@ requires (x > 0;
//                   ^ error: expected ')', found ';'
  //@ requires x > 0 x < 5;
//                   ^ error: expected ';', found 'x'
  //@ requires x # 1;
//               ^ error: the character # has no meaning in JML
  //@ requires "open == null;
//             ^^^^^^^^^^^^^^ error: this literal is not closed
  //@ requires 'ab' == 0;
//             ^^^^ error: 'ab' is not a valid literal
  //@ requires 09 == 0;
//             ^^ error: 09 is not a valid literal
  //@ requires \old(1, 2, 3);
//             ^^^^ error: \old does not take 3 arguments
  //@ requires (\forall int i = 0; true);
//                          ^ error: i cannot have an initialiser
  //@ requires x > 0
//                  ^ warning: the ';' at the end of this clause is missing
  //@ ensures (* it works *);
//            ^^^^^^^^^^^^^^ warning: an informal description counts as true
  int broken(int x) { return x; }

  //@ working_space 4;
//    ^^^^^^^^^^^^^ error: not supported: working_space
  //@ requires \reach(this) != null;
//             ^^^^^^ error: not supported: \reach
  //@ assert true;
//    ^^^^^^ error: assert cannot stand outside a method's body
  //@ calls_back
//    ^^^^^^^^^^ error: not supported: calls_back
  void unsupported() {}

  //@ model class Set { int size; }
//          ^^^^^ error: not supported: model class
  //@ model Syntax();
//          ^^^^^^ error: not supported: model constructor
  //@ model int fails() { throw null; }
//                        ^^^^^ error: not supported: this statement in a model method
  //@ model int assumes(int n) { assume n > 0; return n; }
//                               ^^^^^^ warning: a model method is defined without this assumption
  //@ model int partial(int n) { if (n > 0) return 1; }
//                             ^^^^^^^^^^^^^^^^^^^^^^^^ error: not every path through this gives a value
  //@ helper invariant true;
//    ^^^^^^ error: helper cannot stand in front of invariant
  //@ constraint true for unsupported;
//                        ^^^^^^^^^^^ error: not supported: constraint for some methods

  //@ requires true;
//    ^^^^^^^^ error: this contract does not stand in front of a method
  /*@ pure @*/ int field;
//    ^^^^ error: pure cannot stand on a Java field

  /*@ nullable non_null @*/ Object both;
//    ^^^^^^^^ error: nullable and non_null exclude each other

  /*@ code_java_math code_safe_math @*/ void modes(/*@ pure @*/ int x) {}
//                   ^^^^^^^^^^^^^^ error: code_java_math and code_safe_math exclude each other
//                                                     ^^^^ error: pure cannot stand on a parameter
  //@ in size;
//    ^^ error: in must follow the declaration of a field

  // @ requires x > 0
//^^^^ warning: this comment reads as JML but is ignored, because of the space before its @; remove the space, or use --accept-spaced-comments (in Maven, acceptSpacedComments)
  // @     && x < 9;
//^^^^ warning: this comment reads as JML but is ignored, because of the space before its @; remove the space, or use --accept-spaced-comments (in Maven, acceptSpacedComments)
  // @ the end of the day
  // @see Object
  /* @ pure @ */ void spaced(int x) {}
//^^^^ warning: this comment reads as JML but is ignored, because of the space before its @; remove the space, or use --accept-spaced-comments (in Maven, acceptSpacedComments)

  //@ ensures true;
//    ^^^^^^^ error: this contract does not stand in front of a method
}

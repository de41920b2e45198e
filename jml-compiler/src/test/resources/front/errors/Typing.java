import java.util.List;

class Typing {
  int size;
  //@ ghost int size;
//              ^^^^ error: size is declared twice
  //@ model int total = 1;
//                      ^ error: a model field cannot have an initialiser
  //@ ghost Strng name;
//          ^^^^^ error: cannot find class Strng; did you mean String?
  //@ represents size = 1;
//               ^^^^ error: size is not a model field
  //@ invariant \old(size) > 0;
//              ^^^^^^^^^^ error: \old cannot stand in a clause about one state
  //@ static invariant size > 0;
//                     ^^^^ error: size needs an object, but is used in a static context

  //@ requires sise > 0;
//             ^^^^ error: cannot find sise; did you mean size?
  //@ requires list.sise() > 0;
//                  ^^^^ error: java.util.List has no method sise; did you mean size?
  //@ requires list.size > 0;
//                  ^^^^ error: java.util.List has no field size; did you mean size()?
  //@ requires a.length() > 0;
//               ^^^^^^ error: int[] has no method length; did you mean length, without parentheses?
  //@ requires list.get("0") != null;
//                  ^^^ error: get cannot take (String); there is get(int)
  //@ requires size;
//             ^^^^ error: expected boolean, found int
  //@ requires size + true > 0;
//             ^^^^^^^^^^^ error: + cannot be applied to int and boolean
  //@ requires -list > 0;
//             ^^^^^ error: - cannot be applied to java.util.List
  //@ requires (String) size != null;
//             ^^^^^^^^^^^^^ error: int cannot be cast to String
  //@ requires list.get(0) == Integer.valueOf(1);
//             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: == cannot be applied to String and Integer
  //@ requires size[0] > 0;
//             ^^^^ error: expected an array, found int
  //@ requires a[1.5] > 0;
//               ^^^ error: expected an integer, found double
  //@ requires String != null;
//             ^^^^^^ error: String is a type, but a value is needed
  //@ requires String.length() > 0;
//                    ^^^^^^ error: length needs an object, but is used in a static context
  //@ requires \result > 0;
//             ^^^^^^^ error: \result cannot stand in a precondition
  //@ requires \fresh(a);
//             ^^^^^^^^^ error: \fresh cannot stand in a precondition
  //@ requires \count > 0;
//             ^^^^^^ error: \count cannot stand outside a loop
  //@ requires a[*] > 0;
//             ^^^^ error: this names locations, which only a frame can do
  //@ requires pick(1, 1) > 0;
//             ^^^^ error: this call fits both pick(long, int) and pick(int, long)
  //@ requires ((\bigint) size & 1) == 0;
//              ^^^^^^^^^^^^^^^^^^ error: a \bigint has no fixed width; cast it to int or long for a bit operation
  //@ requires (\sum int i; true; a) > 0;
//                                ^ error: expected a number, found int[]
  //@ requires (\let int n; true);
//                       ^ error: n needs an initialiser
  //@ requires (x -> x) != null;
//              ^^^^^^ error: the type of this expression cannot be told here
  //@ requires list.stream().allMatch(String::isEmpty);
//                                    ^^^^^^^^^^^^^^^ warning: nothing is known in a proof about a lambda or method reference
  //@ requires String.this != null;
//             ^^^^^^^^^^^ error: there is no enclosing instance of String
  //@ requires new Number() != null;
//                 ^^^^^^ error: expected a concrete class, found Number
  //@ ensures \result > 0;
//            ^^^^^^^ error: there is no \result, since nothing is returned
  //@ ensures list.clear();
//                 ^^^^^ error: clear() returns nothing, so it cannot be called in a specification
  //@ signals (String e) true;
//             ^^^^^^ error: expected an exception class, found String
  //@ assignable size + 1, a.length, list;
//               ^^^^^^^^ error: expected a field, an array element, a range, \nothing or \everything
//                         ^^^^^^^^ error: expected a field, an array element, a range, \nothing or \everything
//                                   ^^^^ warning: list is a parameter, which a frame has no need to name
  void method(List<String> list, int[] a) {}

  int pick(long a, int b) { return 0; }

  int pick(int a, long b) { return 0; }

  //@ requires size > 0;
//             ^^^^ error: size cannot be used at a constructor's entry, where the object has no state yet
  Typing() {}

  //@ normal_behavior
  //@   assignable size;
//                 ^^^^ warning: a pure method assigns nothing, whatever this clause allows
  //@   signals (Exception) true;
//      ^^^^^^^ warning: signals never applies in normal_behavior
  /*@ pure @*/ int contradicts() { return 0; }

  static class Nested {
    //@ invariant size > 0;
//                ^^^^ error: size needs an object, but is used in a static context
  }

  Object local(int unused) {
    return new Object() {
      //@ invariant unused > 0;
//                  ^^^^^^ error: the local variable unused is not kept by this code, which never uses it
    };
  }
}

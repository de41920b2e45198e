class Statements {
  int size;
  //@ final ghost int fixed = 1;

  int body(int x) {
    //@ invariant x > 0;
//      ^^^^^^^^^ error: invariant cannot stand among statements
    //@ set size = 1;
//          ^^^^ error: set can change only ghost variables and the elements of arrays that they hold
    //@ set fixed = 2;
//          ^^^^^ error: fixed is final
    //@ assert later > 0;
//             ^^^^^ error: cannot find later
    /*@ non_null @*/ String later = "";
//      ^^^^^^^^ warning: non_null is not checked on local variables and type arguments
    {
      //@ ghost int inner = 0;
      //@ ghost int inner = 1;
//                  ^^^^^ error: inner is declared twice
    }
    //@ assert inner == 0;
//             ^^^^^ error: cannot find inner
    //@ loop_invariant x > 0;
//      ^^^^^^^^^^^^^^ error: loop_invariant must stand directly in front of a loop
    x++;
    //@ decreases \old(x, LoopInit);
//                ^^^^^^^^^^^^^^^^^ error: LoopInit cannot stand outside a loop invariant
    while (x > 0) x--;
    switch (x) {
      case 1:
        //@ ghost int once = 1;
        x++;
      case 2:
        //@ assert once == 1;
        x++;
    }
    //@ ghost int g = 0;
    Runnable r = () -> {
      //@ assert g == 0;
//               ^ error: the ghost variable g belongs to the code around this lambda
      //@ assert size == 0;
//               ^^^^ error: size needs this, which the lambda does not keep, since its code never uses it
    };
    return x;
    //@ assert false;
//      ^^^^^^ warning: no run reaches this assert, so it is not checked
  }
}

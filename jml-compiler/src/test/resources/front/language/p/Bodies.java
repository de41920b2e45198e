package p;

import java.util.List;
import java.util.function.IntSupplier;

public class Bodies {
  //@ ghost int calls;
  //@ ghost int[] log;
  int field;

  int statements(int p, List<String> names) {
    final int limit = 10;
    /*@ nullable @*/ String s = names.get(0);
    //@ ghost int before = p, unset;
    //@ ghost short small = 1;
    p++;
    //@ assert p == \old(p) + 1 && \old(field) == field : "message";
    //@ assume names.get(0).length() < limit;
    //@ set calls++;
    //@ set small += 1;
    //@ set log[0] = before + unset;
    if (s == null) {
      //@ unreachable
    }
    return p;
  }

  void loops(int[] a) {
    int sum = 0;
    //@ maintaining sum >= \old(sum, LoopInit);
    outer:
    //@ decreasing a.length - i;
    //@ loop_writes sum, a[*];
    for (int i = 0; i < a.length; i++) {
      for (int v : a) {
        //@ assert \count < a.length;
        sum += v;
      }
    }
  }

  IntSupplier lambda(int base) {
    return () -> {
      //@ assert base == \old(base);
      return base;
    };
  }
}

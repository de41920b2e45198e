// expect somewhere: the locations that are not assigned are those at entry.

public final class NotAssignedMoved {
  /*@ nullable @*/ NotAssignedMoved n;
  int x;

  /*@ requires n!=null && o!=n; ensures \not_assigned(n.x); @*/ void m(NotAssignedMoved o) {
    n.x = 1;
    n = o;
  }
}

/** List replace: the first occurrence of one object gives way to another. */
public class Shelf {
  private /*@ spec_public @*/ Object[] items = new Object[0];
  //@ public invariant \typeof(items) == \type(Object[]);

  /*@ public normal_behavior
    @   assignable items[*];
    @   ensures \result == (\exists int i; 0 <= i && i < items.length; \old(items[i]) == from);
    @   ensures \result ==> (\exists int i; 0 <= i && i < items.length;
    @       \old(items[i]) == from && items[i] == to);
    @   ensures (\forall int i; 0 <= i && i < items.length && \old(items[i]) != from;
    @       items[i] == \old(items[i]));
    @*/
  public boolean replace(Object from, Object to) {
    //@ loop_invariant 0 <= i && i <= items.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; items[k] != from);
    //@ decreases items.length - i;
    for (int i = 0; i < items.length; i++) {
      if (items[i] == from) {
        items[i] = to;
        return true;
      }
    }
    return false;
  }

  //@ requires any.length > 0;
  static void replaceInAnyArray(Object[] any, Object to) { // expect: array-store
    any[0] = to;
  }
}

/** The two-case decrease: the count goes down only if it stays positive. */
public class Stock {
  public int count = 1;
  //@ public invariant count > 0;
  //@ public constraint count <= \old(count);

  /*@ public normal_behavior
    @   requires 0 <= amount && amount < count;
    @   assignable count;
    @   ensures count == \old(count) - amount;
    @ also public normal_behavior
    @   requires amount >= count;
    @   assignable \nothing;
    @   ensures count == \old(count);
    @*/
  public void decrease(int amount) {
    if (count > amount) {
      count -= amount;
    }
  }

  //@ requires amount < count;
  public void decreaseByAnything(int amount) { // expect: overflow
    count -= amount;
  }
}

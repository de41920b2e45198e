package shop;

public class Stock {
  public int count;
  //@ public invariant count >= 0;

  //@ requires 0 <= amount && amount <= count;
  //@ assignable count;
  //@ ensures count == \old(count) - amount;
  public void take(int amount) {
    int left = amount;
    //@ maintaining 0 <= left && left <= amount && count == \old(count) - amount + left;
    //@ decreases left;
    while (left > 0) {
      count--;
      left--;
    }
    //@ assert left == 0;
  }

  //@ ensures \result == (count >= other.count);
  public /*@ pure @*/ boolean covers(Stock other) {
    return count >= other.count;
  }
}

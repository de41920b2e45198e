package shop;

public class Stock {
  public int count;
  //@ public invariant count >= 0;

  // Only this version is wrong: it takes one too many.
  //@ requires 0 <= amount && amount <= count;
  public void take(int amount) {
    count = count - amount - 1;
  }

  //@ ensures \result == (count >= other.count);
  public /*@ pure @*/ boolean covers(Stock other) {
    return count >= other.count;
  }
}

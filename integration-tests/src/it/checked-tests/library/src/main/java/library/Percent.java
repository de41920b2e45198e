package library;

public final class Percent {
  private Percent() {}

  //@ requires amount >= 0;
  //@ requires 0 <= percent && percent <= 100;
  //@ ensures 0 <= \result && \result <= amount;
  public static /*@ pure @*/ int of(int amount, int percent) {
    return percent == 0 ? 0 : percent == 100 ? amount : amount / 100 * percent;
  }
}

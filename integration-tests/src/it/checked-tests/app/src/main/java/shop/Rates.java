package shop;

public interface Rates {
  //@ requires band > 0;
  //@ ensures 0 <= \result && \result <= 100;
  /*@ pure @*/ int percent(int band);
}

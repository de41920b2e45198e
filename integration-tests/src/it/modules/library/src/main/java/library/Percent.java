package library;

/** This file is in ISO-8859-1. */
public class Percent {
  //@ requires 0 <= größe && größe <= 100;
  //@ ensures \result == 100 - größe;
  public static int rest(int größe) {
    return 100 - größe;
  }

  //@ ensures \result >= 0;
  public static int stock(int counted) {
    //@ assume counted >= 0;
    return counted;
  }
}

package client;

import library.Limits;
import library.Percent;

public class Sale {
  //@ ensures \result == 70;
  public static int share() {
    return Percent.rest(Limits.discount());
  }
}

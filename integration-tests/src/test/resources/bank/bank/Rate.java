package bank;

/** No class implements it. */
interface Rate {
  //@ ensures \result >= 0;
  int percent();
}

package unchecked;

class Half {
  //@ requires n >= 0;
  static int of(int n) {
    return n / 2;
  }
}

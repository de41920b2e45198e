
public class Lib {
  abstract static class B {
    B() {
      init();
    }

    /*@ requires true; @*/
    abstract void init();
  }
}

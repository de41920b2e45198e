/** An invariant can be broken through an array, a static field or a copy. */
public class SharedState {
  static final class Rates {
    static final int[] TABLE = {1};
    //@ static invariant TABLE.length == 1 && TABLE[0] > 0;
  }

  static void setRate() {
    if (Rates.TABLE.length > 0) Rates.TABLE[0] = 2;
  }

  static void setRateFaulty() { // expect: invariant
    if (Rates.TABLE.length > 0) Rates.TABLE[0] = 0;
  }

  static final class Matrix {
    final int[][] rows = {{1}};
    //@ invariant rows.length == 1 && rows[0] != null && rows[0].length == 1 && rows[0][0] > 0;
  }

  static void setPivot(Matrix matrix) {
    matrix.rows[0][0] = 2;
  }

  static void setPivotFaulty(Matrix matrix) { // expect: invariant
    matrix.rows[0][0] = 0;
  }

  static final class Cells {
    //@ requires cells.length > 0;
    static void clear(int[] cells) {
      cells[0] = 0;
    }
  }

  static final class Weights {
    final int[] weights = {1};
    //@ invariant weights[0] > 0;

    int share() {
      Cells.clear(weights.clone());
      return 100 / weights[0];
    }

    int shareFaulty() { // expect: invariant
      Cells.clear(weights);
      return 100 / weights[0];
    }
  }

  static final class Limits {
    static int connections = 1;
  }

  static final class Pool {
    static int open = -1;
    //@ static invariant open < 0 || open <= Limits.connections;
  }

  static void setLimit() {
    Limits.connections = Integer.MAX_VALUE;
  }

  static void setLimitFaulty() { // expect: invariant
    Limits.connections = 0;
  }

  static class Screen {
    static int scale = 1;

    static void setScale() {
      scale = 2;
    }

    static void setScaleFaulty() { // expect: invariant
      scale = 0;
    }
  }

  static class ScaledScreen extends Screen {
    //@ static invariant scale > 0;

    static {
      scale = 1;
    }
  }

  static final class Upload {
    static int quota = 1;
    int size;
    //@ invariant size <= quota();

    //@ requires quota >= 0;
    Upload() {}

    static /*@ pure helper @*/ int quota() {
      return quota + 0;
    }

    static void setQuota() {
      quota = Integer.MAX_VALUE;
    }

    static void setQuotaFaulty() { // expect: invariant
      quota = -1;
    }
  }

  static final class Ring implements Cloneable {
    Ring next = this;
    //@ invariant next == this;

    Ring copy() throws CloneNotSupportedException {
      Ring copy = (Ring) super.clone();
      copy.next = copy;
      return copy;
    }

    Ring copyFaulty() throws CloneNotSupportedException { // expect: invariant
      return (Ring) super.clone();
    }
  }
}

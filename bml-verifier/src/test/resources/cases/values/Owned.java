// State that only its own object has: a rep field, a private ghost array, and a ghost sequence of nodes.
class Owned {
  static final class Marks {
    private /*@ rep @*/ int[] marks;
    //@ private ghost int[] seen = new int[1];
    //@ public model \datagroup all;
    //@ private invariant seen.length == 1 && seen[0] >= 0;

    Marks(int[] given) {
      marks = given.clone();
    }

    void see(Marks other) {
      //@ set other.seen[0] = 1;
    }

    void seeFaulty(Marks other) { // expect: invariant
      //@ set other.seen[0] = other == this ? 1 : -1;
    }
  }

  static final class MarksFaulty {
    private /*@ rep @*/ int[] marks;
    //@ public model \datagroup all;

    MarksFaulty(int[] given) { // expect: invariant
      marks = given;
    }
  }

  static final class Node {
    int value;
  }

  static final class Newest {
    private /*@ nullable @*/ Node last;
    //@ private ghost \seq<Node> nodes;
    //@ private invariant (\forall int k; 0 <= k && k < nodes.length; nodes[k] != null && nodes[k].value >= 0);
    //@ private invariant last == null || (nodes.length > 0 && last == nodes[0]);
    //@ private invariant nodes.length < 2;

    void replace() {
      Node made = new Node();
      made.value = -1;
      last = made;
      //@ set nodes = \seq.of(made);
      last.value = 1;
    }
  }

  static final class Item {
    int value;
  }

  static final class Borrower {
    private /*@ nullable @*/ Item last;
    //@ private ghost \seq<Item> items;
    //@ private invariant (\forall int k; 0 <= k && k < items.length; items[k] != null && items[k].value >= 0);
    //@ private invariant last == null || last.value >= -1;

    //@ requires other.last != null && other.last.value >= 0;
    void borrow(Borrower other) {
      //@ set items = \seq.of(other.last);
    }

    //@ requires last != null;
    void lower() { // expect: invariant
      //@ set items = \seq.<Item>empty();
      last.value = -1;
    }
  }

  static final class Nested {
    //@ private ghost int[] own = new int[1];

    static final class Watcher {
      //@ ghost nullable int[][] rows;
      //@ invariant rows == null || (rows.length == 1 && rows[0] != null && rows[0].length == 1 && rows[0][0] == 0);

      //@ requires other.own.length == 1 && other.own[0] == 0;
      void watch(Nested other) {
        //@ set rows = new int[][] {other.own};
      }
    }

    //@ requires own.length == 1;
    void write() { // expect: frame
      //@ set own[0] = 1;
    }
  }
}

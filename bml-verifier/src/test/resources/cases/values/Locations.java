// Sets of locations, in frames and as values.
class Locations {
  static final class Cell {
    int value;
    int mark;
  }

  int x;
  int y;
  //@ ghost \locset part;

  //@ requires cells.length > 0;
  //@ assignable cells[*].value;
  static void first(Cell[] cells) {
    cells[0].value = 1;
  }

  //@ requires cells.length > 0;
  //@ assignable cells[*].value;
  static void firstFaulty(Cell[] cells) { // expect: frame
    cells[0].mark = 1;
  }

  //@ requires cells.length > 0;
  //@ ensures other.mark == \old(other.mark);
  static void kept(Cell[] cells, Cell other) {
    first(cells);
  }

  //@ requires cells.length > 0;
  //@ ensures other.value == \old(other.value);
  static void keptFaulty(Cell[] cells, Cell other) { // expect: postcondition
    first(cells);
  }

  //@ ensures \disjoint(\singleton(x), \singleton(y)) && \subset(\singleton(x), this.*);
  void apart(Locations other) {}

  //@ ensures \disjoint(\singleton(x), \singleton(other.x));
  void apartFaulty(Locations other) {} // expect: postcondition

  //@ requires i < cells.length && 0 <= i;
  //@ ensures \subset(cells[i].*, (\infinite_union int k; 0 <= k && k < cells.length; cells[k].*));
  static void among(Cell[] cells, int i) {}

  //@ requires i < cells.length && 0 <= i;
  //@ ensures \subset(cells[i].*, (\infinite_union int k; 0 < k && k < cells.length; cells[k].*));
  static void amongFaulty(Cell[] cells, int i) {} // expect: postcondition

  //@ ensures \new_elems_fresh(part);
  void grow(Cell given) {
    Cell made = new Cell();
    //@ set part = \set_union(part, made.*);
  }

  //@ ensures \new_elems_fresh(part);
  void growFaulty(Cell given) { // expect: postcondition
    //@ set part = \set_union(part, given.*);
  }

  //@ ensures \not_assigned(y);
  void untouched() {
    x = y;
  }

  //@ ensures \not_assigned(y);
  void untouchedFaulty() { // expect: postcondition
    y = y;
  }
}

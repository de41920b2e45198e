public class Ring {
  private final int[] items;
  private int head;
  private int count;
  //@ private invariant 0 <= head && head < items.length;
  //@ private invariant 0 <= count && count <= items.length;

  //@ requires capacity > 0;
  //@ ensures isEmpty();
  public Ring(int capacity) {
    items = new int[capacity];
  }

  public /*@ pure @*/ int size() {
    return count;
  }

  //@ ensures \result == (size() == 0);
  public /*@ pure @*/ boolean isEmpty() {
    return count == 0;
  }

  public /*@ pure @*/ boolean isFull() {
    return count == items.length;
  }

  //@ requires 0 <= index && index < size();
  public /*@ pure @*/ int get(int index) {
    int at = head + index;
    return items[at < items.length ? at : at - items.length];
  }

  //@ requires !isFull();
  //@ ensures size() == \old(size()) + 1 && get(size() - 1) == item;
  public void add(int item) {
    int at = head + count;
    items[at < items.length ? at : at - items.length] = item;
    count++;
  }

  //@ requires !isEmpty();
  //@ ensures size() == \old(size()) - 1 && \result == \old(get(0));
  public int remove() {
    int item = items[head];
    head = head == items.length - 1 ? 0 : head + 1;
    count--;
    return item;
  }
}

/** A check reads the fields, or calls {@code at}, so that it triggers no other check. */
public class Ring {
  private final int[] items;
  private int head;
  private int count;

  public Ring(int capacity) {
    Check.that(capacity > 0, "capacity > 0");
    items = new int[capacity];
    invariants();
    Check.that(count == 0, "a new ring is empty");
  }

  private void invariants() {
    Check.that(0 <= head && head < items.length, "head is an index");
    Check.that(0 <= count && count <= items.length, "count is within the capacity");
  }

  private int at(int index) {
    int at = Math.addExact(head, index);
    return items[at < items.length ? at : Math.subtractExact(at, items.length)];
  }

  public int size() {
    invariants();
    int result = count;
    invariants();
    return result;
  }

  public boolean isEmpty() {
    invariants();
    boolean result = count == 0;
    invariants();
    Check.that(result == (count == 0), "empty means no items");
    return result;
  }

  public boolean isFull() {
    invariants();
    boolean result = count == items.length;
    invariants();
    return result;
  }

  public int get(int index) {
    invariants();
    Check.that(0 <= index && index < count, "index < size()");
    int result = at(index);
    invariants();
    return result;
  }

  public void add(int item) {
    invariants();
    Check.that(count != items.length, "!isFull()");
    int old = count;
    int at = Math.addExact(head, count);
    items[at < items.length ? at : Math.subtractExact(at, items.length)] = item;
    count = Math.addExact(count, 1);
    invariants();
    Check.that(count == old + 1L, "it grows by one");
    Check.that(at(Math.subtractExact(count, 1)) == item, "the item is the last");
  }

  public int remove() {
    invariants();
    Check.that(count != 0, "!isEmpty()");
    int old = count;
    int first = at(0);
    int item = items[head];
    head = head == Math.subtractExact(items.length, 1) ? 0 : Math.addExact(head, 1);
    count = Math.subtractExact(count, 1);
    invariants();
    Check.that(count == old - 1L, "it shrinks by one");
    Check.that(item == first, "the first item is returned");
    return item;
  }
}

package dev.bml.jdk;

import java.util.Collection;
import java.util.Iterator;

/** Passes calls on to an iterator of the JDK and counts them, which gives its model. */
final class Cursor implements Iterator<Object> {
  final Collection<?> source;
  int position;
  boolean canRemove;
  private final Iterator<?> iterator;

  Cursor(Collection<?> source) {
    this.source = source;
    this.iterator = source.iterator();
  }

  /** One that runs through no collection. */
  Cursor(Iterator<?> iterator) {
    this.source = null;
    this.iterator = iterator;
  }

  @Override
  public boolean hasNext() {
    return iterator.hasNext();
  }

  @Override
  public Object next() {
    Object next = iterator.next();
    position++;
    canRemove = true;
    return next;
  }

  @Override
  public void remove() {
    iterator.remove();
    position--;
    canRemove = false;
  }

  @Override
  public String toString() {
    return "iterator at "
        + position
        + " of "
        + (source == null ? iterator : source).getClass().getName()
        + source;
  }
}

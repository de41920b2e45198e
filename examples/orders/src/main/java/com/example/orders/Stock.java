package com.example.orders;

import java.util.HashMap;
import java.util.Map;

/** How many units of each article are on the shelf. */
public final class Stock {
  private final /*@ spec_public @*/ Map<String, Integer> units = new HashMap<>();

  public /*@ pure @*/ int available(String article) {
    Integer known = units.get(article);
    return known == null ? 0 : known;
  }

  //@ requires count > 0 && available(article) <= Integer.MAX_VALUE - count;
  //@ assignable units.*;
  //@ ensures available(article) == \old(available(article)) + count;
  public void receive(String article, int count) {
    units.put(article, available(article) + count);
  }

  //@ assignable units.*;
  //@ ensures \result == (\old(available(line.article())) >= line.quantity());
  //@ ensures available(line.article())
  //@     == \old(available(line.article())) - (\result ? line.quantity() : 0);
  public boolean reserve(Line line) {
    int left = available(line.article());
    if (left < line.quantity()) {
      return false;
    }
    units.put(line.article(), left - line.quantity());
    return true;
  }
}

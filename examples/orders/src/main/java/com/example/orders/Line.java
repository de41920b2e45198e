package com.example.orders;

/** Some units of one article. */
public record Line(String article, int quantity, int unitCents) {
  //@ public invariant !article.isEmpty();
  //@ public invariant 0 < quantity && quantity <= 1_000;
  //@ public invariant 0 <= unitCents && unitCents <= 1_000_000;

  //@ signals_only IllegalArgumentException;
  public Line {
    if (article.isEmpty()) {
      throw new IllegalArgumentException("an article needs a name");
    }
    if (quantity <= 0 || quantity > 1_000 || unitCents < 0 || unitCents > 1_000_000) {
      throw new IllegalArgumentException("not for sale: " + quantity + " of " + article);
    }
  }

  //@ public normal_behavior
  //@   ensures \result == quantity * unitCents;
  //@   ensures 0 <= \result && \result <= 1_000_000_000;
  public /*@ pure @*/ int cents() {
    return quantity * unitCents;
  }
}

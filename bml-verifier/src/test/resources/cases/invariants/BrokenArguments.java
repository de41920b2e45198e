import java.util.*;
import java.util.stream.Stream;

/** Indirect ways in which code relies on an object whose invariant is broken for a while. */
public class BrokenArguments {
  static class Share {
    int people = 1;
    //@ invariant people > 0;

    public String toString() {
      return "each pays " + 100 / people;
    }

    void iterates() {
      Iterator<Integer> parts = Stream.of(100).map(sum -> sum / people).iterator();
      if (parts.hasNext()) parts.next();
    }

    void iteratesFaulty() { // expect: invariant
      Iterator<Integer> parts = Stream.of(100).map(sum -> sum / people).iterator();
      people = 0;
      try {
        if (parts.hasNext()) parts.next();
      } finally {
        people = 1;
      }
    }
  }

  static /*@ helper @*/ void repairAndTell(Share share, Runnable listener) {
    share.people = 1;
    listener.run();
  }

  static /*@ helper @*/ void tell(Share share, Runnable listener) { // expect: invariant
    listener.run();
  }

  //@ assignable \nothing;
  static /*@ helper @*/ String describe(Share share) {
    return "for " + share.people;
  }

  //@ assignable \nothing;
  static /*@ helper @*/ String describeFaulty(Share share) { // expect: invariant
    return "for " + share;
  }

  //@ requires share.people > 0;
  static /*@ helper @*/ boolean pays(Share share, Optional<Integer> sum) {
    return sum.filter(total -> total % share.people > 0).isPresent();
  }

  static /*@ helper @*/ boolean paysFaulty(Share share, Optional<Integer> sum) { // expect: invariant|division-by-zero
    return sum.filter(total -> total % share.people > 0).isPresent();
  }

  static /*@ pure @*/ boolean firstIsShared(Share[] all) {
    return all.length == 0 || all[0].people > 0;
  }

  //@ model static boolean startsShared(Share[] all) { return all.length == 0 || all[0] == null || all[0].people > 0; }

  static class Bill {
    final Share share = new Share();
    //@ model int guests;
    //@ represents guests = share.people;
  }

  //@ assignable \nothing;
  //@ ensures firstIsShared(all);
  static void auditByMethod(Share[] all) {}

  //@ assignable \nothing;
  //@ ensures startsShared(all);
  static void auditByModelMethod(Share[] all) {}

  //@ assignable \nothing;
  //@ ensures bill.guests > 0;
  static void auditByModelField(Bill bill) {}

  static void audits(Share[] all, Bill bill) {
    bill.share.people = 2;
    auditByMethod(all);
    auditByModelMethod(all);
    auditByModelField(bill);
  }

  static void auditsByMethodFaulty(Share share) { // expect: invariant
    Share[] all = {share};
    share.people = 0;
    try {
      auditByMethod(all);
    } finally {
      share.people = 1;
    }
  }

  static void auditsByModelMethodFaulty(Share share) { // expect: invariant
    Share[] all = {share};
    share.people = 0;
    try {
      auditByModelMethod(all);
    } finally {
      share.people = 1;
    }
  }

  static void auditsByModelFieldFaulty(Bill bill) { // expect: invariant
    bill.share.people = 0;
    try {
      auditByModelField(bill);
    } finally {
      bill.share.people = 1;
    }
  }
}

import java.util.*;

/** Holders whose invariants speak of their parts. */
public class Composition {
  static class Account {
    private /*@ spec_public @*/ long balance;
    //@ public invariant balance >= 0;

    //@ ensures balance == 0;
    Account() {}

    //@ normal_behavior
    //@   requires 0 <= amount && balance + amount <= Long.MAX_VALUE;
    //@   assignable balance;
    //@   ensures balance == \old(balance) + amount;
    void deposit(long amount) {
      balance += amount;
    }

    //@ normal_behavior
    //@   requires 0 <= amount && amount <= balance;
    //@   assignable balance;
    //@   ensures balance == \old(balance) - amount;
    void withdraw(long amount) {
      balance -= amount;
    }

    //@ ensures \result == balance;
    /*@ pure @*/ long balance() {
      return balance;
    }
  }

  static class Bank {
    private final Account checking = new Account();
    private final Account savings = new Account();
    private long total;
    //@ invariant checking != savings;
    //@ invariant total == checking.balance + savings.balance;

    //@ requires 0 <= amount && total + amount <= Long.MAX_VALUE;
    //@ ensures total == \old(total) + amount;
    void payIn(long amount) {
      checking.deposit(amount);
      total += amount;
    }

    //@ requires 0 <= amount && total + amount <= Long.MAX_VALUE;
    void payInUncounted(long amount) { // expect: invariant
      checking.deposit(amount);
    }

    boolean payOut(long amount) {
      if (amount < 0 || amount > checking.balance()) return false;
      checking.withdraw(amount);
      total -= amount;
      return true;
    }
  }

  static class Line {
    private /*@ spec_public @*/ int quantity;
    //@ public invariant quantity >= 0;

    //@ requires quantity >= 0;
    //@ ensures this.quantity == quantity;
    Line(int quantity) {
      this.quantity = quantity;
    }

    //@ normal_behavior
    //@   requires quantity >= 0;
    //@   assignable this.quantity;
    //@   ensures this.quantity == quantity;
    void setQuantity(int quantity) {
      this.quantity = quantity;
    }
  }

  static class Order {
    private final List<Line> lines = new ArrayList<>();
    //@ invariant (\forall int i; 0 <= i && i < lines.size(); lines.get(i) != null && lines.get(i).quantity > 0);

    //@ requires quantity > 0;
    void add(int quantity) {
      lines.add(new Line(quantity));
    }

    //@ requires 0 <= index && index < lines.size() && quantity > 0;
    void change(int index, int quantity) {
      lines.get(index).setQuantity(quantity);
    }

    //@ requires 0 <= index && index < lines.size();
    void cancel(int index) { // expect: invariant
      lines.get(index).setQuantity(0);
    }
  }

  static class Counter {
    private /*@ spec_public @*/ int value;

    //@ ensures value == 0;
    Counter() {}

    //@ normal_behavior
    //@   requires value < Integer.MAX_VALUE;
    //@   assignable value;
    //@   ensures value == \old(value) + 1;
    void increment() {
      value++;
    }

    //@ normal_behavior
    //@   assignable value;
    //@   ensures value == 0;
    void reset() {
      value = 0;
    }

    //@ ensures \result == value;
    /*@ pure @*/ int value() {
      return value;
    }
  }

  static class Cache {
    private final Map<String, String> entries = new HashMap<>();
    private final Counter lookups = new Counter();
    private final Counter hits = new Counter();
    //@ invariant hits != lookups && 0 <= hits.value() && hits.value() <= lookups.value();

    //@ requires lookups.value() < Integer.MAX_VALUE;
    /*@ nullable @*/ String get(String key) {
      lookups.increment();
      String found = entries.get(key);
      if (found != null) hits.increment();
      return found;
    }

    void put(String key, String value) {
      entries.put(key, value);
    }

    void clear() {
      entries.clear();
      hits.reset();
      lookups.reset();
    }

    void clearKeepingTheHits() { // expect: invariant
      entries.clear();
      lookups.reset();
    }

    void clearAnother(Cache other) {
      other.hits.reset();
    }

    void clearAnothersLookups(Cache other) { // expect: invariant
      other.lookups.reset();
    }

    static void forgetHits(Cache cache) {
      cache.hits.value = 0;
    }

    static void forgetLookups(Cache cache) { // expect: invariant
      cache.lookups.value = 0;
    }
  }

  static class Tokenizer {
    private final /*@ spec_public @*/ String text;
    private /*@ spec_public @*/ int position;
    //@ public invariant 0 <= position && position <= text.length();

    //@ ensures this.text == text && position == 0;
    Tokenizer(String text) {
      this.text = text;
    }

    //@ ensures \result == (position < text.length());
    /*@ pure @*/ boolean hasNext() {
      return position < text.length();
    }

    //@ normal_behavior
    //@   requires hasNext();
    //@   assignable position;
    //@   ensures position == \old(position) + 1;
    char next() {
      return text.charAt(position++);
    }

    //@ normal_behavior
    //@   assignable position;
    //@   ensures position == 0;
    void rewind() {
      position = 0;
    }
  }

  static class Parser {
    private final Tokenizer tokens;
    private int depth;
    //@ invariant 0 <= depth && depth <= tokens.position;

    Parser(String text) {
      tokens = new Tokenizer(text);
    }

    boolean balanced() {
      while (tokens.hasNext()) {
        char c = tokens.next();
        if (c == '(') depth++;
        else if (c == ')' && depth == 0) return false;
        else if (c == ')') depth--;
      }
      return depth == 0;
    }

    void restart() {
      tokens.rewind();
      depth = 0;
    }

    void restartAtTheOldDepth() { // expect: invariant
      tokens.rewind();
    }
  }

  interface Listener {
    void changed(int degrees);
  }

  static class Thermostat {
    private final List<Listener> listeners = new ArrayList<>();
    private int degrees = 20;
    //@ invariant 5 <= degrees && degrees <= 30;
    //@ invariant !listeners.contains(null);

    void subscribe(Listener listener) {
      listeners.add(listener);
    }

    //@ requires 5 <= wanted && wanted <= 30;
    void set(int wanted) {
      degrees = wanted;
      listeners.forEach(listener -> listener.changed(wanted));
    }

    void setAny(int wanted) { // expect: invariant
      degrees = wanted;
      listeners.forEach(listener -> listener.changed(wanted));
    }
  }

  /** Its part has postconditions, but no frames. */
  static class Tank {
    int level;
    //@ invariant level >= 0;

    //@ normal_behavior
    //@   ensures level == 10;
    void fill() {
      level = 10;
    }

    //@ normal_behavior
    //@   ensures level == 0;
    void drain() {
      level = 0;
    }
  }

  static class Boiler {
    private final Tank tank = new Tank();
    //@ invariant tank.level > 0;

    Boiler() {
      tank.fill();
    }

    void refill() {
      tank.fill();
    }

    void empty() { // expect: invariant
      tank.drain();
    }
  }

  /** Its part has no contracts. */
  static final class Odometer {
    private /*@ spec_public @*/ int miles;

    void set(int miles) {
      this.miles = miles;
    }
  }

  static class Car {
    private final Odometer trip = new Odometer();
    //@ invariant trip.miles >= 0;

    void startTrip() {
      trip.set(0);
    }

    void correctTrip(int miles) { // expect: invariant
      trip.set(miles);
    }
  }

  /** Its invariant does not speak of the part that it calls. */
  static class Shop {
    private final Tank tank = new Tank();
    private final List<String> goods = new ArrayList<>();
    private final Listener log;
    //@ invariant goods.size() <= 10;

    Shop(Listener log) {
      this.log = log;
    }

    void stock(String name) {
      if (goods.size() < 10) goods.add(name);
      log.changed(goods.size());
      tank.fill();
    }
  }
}

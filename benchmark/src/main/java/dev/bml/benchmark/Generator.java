package dev.bml.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the large inputs. Constants differ between classes, so no two ask the same queries. */
final class Generator {
  /**
   * Ten methods: branches, calls into another class, arrays, and loops with and without clauses.
   */
  private static final String CLASS =
      """
      package p@P;

      public class C@N {
        /*@ spec_public @*/ private int level;
        /*@ spec_public @*/ private final int[] slots;
        //@ public invariant 0 <= level && level <= @K;
        //@ public invariant slots.length == @K;

        //@ ensures level == 0;
        public C@N() {
          slots = new int[@K];
        }

        //@ ensures \\result == level && \\result <= @K;
        public /*@ pure @*/ int level() {
          return level;
        }

        //@ requires 0 <= amount && amount <= @K - level;
        //@ assignable level;
        //@ ensures level == \\old(level) + amount;
        public void add(int amount) {
          level += amount;
        }

        //@ requires amount >= 0;
        //@ assignable level;
        //@ ensures \\result <==> amount <= \\old(level);
        //@ ensures level == (\\result ? \\old(level) - amount : \\old(level));
        public boolean take(int amount) {
          if (amount > level) {
            return false;
          }
          level -= amount;
          return true;
        }

        //@ requires level < @K - 2;
        //@ ensures level == \\old(level) + 3;
        public void addThree() {
          add(1);
          add(2);
        }

        //@ requires 0 <= index && index < @K;
        //@ assignable slots[index];
        //@ ensures slots[index] == value;
        public void store(int index, int value) {
          slots[index] = value;
        }

        //@ ensures 0 <= \\result && \\result <= @K;
        public static /*@ pure @*/ int clamp(int value) {
          return value < 0 ? 0 : Math.min(value, @K);
        }

        //@ ensures \\result >= @K;
        public static int shifted(int value) {
          return @OTHER.clamp(value) + @K + @EDIT;
        }

        //@ ensures -1 <= \\result && \\result < @K;
        //@ ensures \\result >= 0 ==> slots[\\result] == value;
        //@ ensures \\result < 0 ==> (\\forall int j; 0 <= j && j < @K; slots[j] != value);
        public int indexOf(int value) {
          //@ maintaining 0 <= i && i <= slots.length;
          //@ maintaining (\\forall int j; 0 <= j && j < i; slots[j] != value);
          //@ decreases slots.length - i;
          for (int i = 0; i < slots.length; i++) {
            if (slots[i] == value) {
              return i;
            }
          }
          return -1;
        }

        //@ ensures 0 <= \\result && \\result <= @K;
        public int positives() {
          int count = 0;
          for (int i = 0; i < slots.length; i++) {
            if (slots[i] > 0) {
              count++;
            }
          }
          return count;
        }
      }
      """;

  private Generator() {}

  static void module(Path root, int classes) throws IOException {
    for (int number = 0; number < classes; number++) {
      moduleClass(root, number, 0);
    }
  }

  /** Writes one class of the module. The edit changes one method's body and nothing else. */
  static Path moduleClass(Path root, int number, int edit) throws IOException {
    int other = number / 2;
    return write(
        root.resolve("p" + number / 50 + "/C" + number + ".java"),
        CLASS
            .replace("@OTHER", "p" + other / 50 + ".C" + other)
            .replace("@EDIT", Integer.toString(edit + 1))
            .replace("@P", Integer.toString(number / 50))
            .replace("@N", Integer.toString(number))
            .replace("@K", Integer.toString(100 + number)));
  }

  /** One method with branches in a row, eight instructions to a branch, each with an addition. */
  static void longMethod(Path root, int branches) throws IOException {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < branches; i++) {
      body.append("    if (x > ")
          .append(i)
          .append(") sum = sum + ")
          .append(i % 7 + 1)
          .append(";\n");
    }
    write(
        root.resolve("Branches.java"),
        """
        public class Branches {
          //@ ensures 0 <= \\result && \\result <= @LIMIT;
          public static int sum(int x) {
            int sum = 0;
        @BODY    return sum;
          }
        }
        """
            .replace("@LIMIT", Integer.toString(7 * branches))
            .replace("@BODY", body));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}

package dev.bml.compiler.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** What random programs call: it makes their decisions and records what they do. */
public final class Probe {
  private static final int DECISIONS = 60;
  private static final ThreadLocal<Probe> CURRENT = new ThreadLocal<>();

  public static final boolean OFF = false;
  public static final int THREE = 3;

  final List<String> trace = new ArrayList<>();
  private final Map<String, Integer> lastHeads = new HashMap<>();
  private final Random random;
  private int left = DECISIONS;

  public enum Colour {
    RED,
    GREEN,
    BLUE
  }

  public record Pair(Object first, int second) {}

  public interface Resource extends AutoCloseable {
    @Override
    void close();
  }

  private Probe(long seed) {
    random = new Random(seed);
  }

  static Probe start(long seed) {
    CURRENT.set(new Probe(seed));
    return CURRENT.get();
  }

  /** Always 0 once the decisions are used up, which ends every loop. */
  public static int pick(int bound) {
    Probe probe = CURRENT.get();
    probe.trace.add("pick " + bound);
    return probe.left-- > 0 ? probe.random.nextInt(bound) : 0;
  }

  public static boolean flip() {
    return pick(5) > 1;
  }

  public static long log(long value) {
    CURRENT.get().trace.add("log " + value);
    return value;
  }

  public static void risk() {
    if (pick(6) == 5) {
      throw new IllegalStateException();
    }
  }

  public static int[] array() {
    return new int[pick(3)];
  }

  public static List<Integer> list() {
    return Collections.nCopies(pick(3), 7);
  }

  public static String text() {
    return List.of("Aa", "BB", "c", "d", "e").get(pick(5)); // The first two share a hash code.
  }

  public static Colour colour() {
    return Colour.values()[pick(3)];
  }

  public static Object object() {
    return List.of(1, "c", 2L, new Pair("c", 1), new Pair(2, 3)).get(pick(5));
  }

  public static Resource open() {
    return flip() ? Probe::risk : null;
  }

  public static void run(Runnable action) {
    action.run();
  }

  /** A place is passed. */
  public static boolean pass(int place, long value) {
    CURRENT.get().trace.add("at " + place + " " + value);
    return true;
  }

  /** The elements, with a place passed before each test for a next one. */
  public static Iterable<Integer> passing(int place, Object elements) {
    Iterator<Integer> all =
        elements instanceof int[] array
            ? Arrays.stream(array).iterator()
            : ((List<?>) elements).stream().map(Integer.class::cast).iterator();
    return () ->
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return pass(place, 0) && all.hasNext();
          }

          @Override
          public Integer next() {
            return all.next();
          }
        };
  }

  public static void enterHead(String loop, int site) {
    CURRENT.get().lastHeads.put(loop, site);
  }

  public static void expectHead(String loop, int site) {
    if (!Objects.equals(CURRENT.get().lastHeads.get(loop), site)) {
      CURRENT.get().trace.add("the head of another copy of " + loop);
    }
  }
}

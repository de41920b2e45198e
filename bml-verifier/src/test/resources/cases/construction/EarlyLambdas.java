import java.util.*;
import java.util.stream.Stream;

/** Lambdas that run while their object or class is being set up. */
public class EarlyLambdas {
  static class Search {
    long matches;

    Search(List<String> words) {
      matches = words.stream().filter(word -> accepts(word)).count();
    }

    /*@ pure @*/ boolean accepts(String word) {
      return true;
    }
  }

  static class ShortSearch extends Search {
    ShortSearch(List<String> words) {
      super(words);
    }

    boolean accepts(String word) {
      return word.length() < 4;
    }
  }

  static class SearchFaulty {
    long matches;

    SearchFaulty(List<String> words) { // expect: invariant
      matches = words.stream().filter(word -> accepts(word)).count();
    }

    /*@ pure @*/ boolean accepts(String word) {
      return true;
    }
  }

  static class ExactSearch extends SearchFaulty {
    final String wanted;

    ExactSearch(List<String> words, String wanted) {
      super(words);
      this.wanted = wanted;
    }

    boolean accepts(String word) {
      return wanted.equals(word);
    }
  }

  static class View {
    View() {
      Runnable first = () -> draw();
      first.run();
    }

    void draw() {}
  }

  static class BlankView extends View {
    void draw() {
      "".length();
    }
  }

  static class ViewFaulty {
    ViewFaulty() { // expect: invariant
      Runnable first = () -> draw();
      first.run();
    }

    void draw() {}
  }

  static class TitledView extends ViewFaulty {
    final String title = "ok".trim();

    void draw() {
      title.length();
    }
  }

  static class Words { // all verified
    static final String STOP = "the".trim();
    static final long KEPT = Stream.of("a").filter(word -> !Words.STOP.equals(word)).count();
  }

  static class WordsFaulty { // expect: nullity
    static final long KEPT = Stream.of("a").filter(word -> !WordsFaulty.STOP.equals(word)).count();
    static final String STOP = "the".trim();
  }

  static class Pool {
    static final Map<String, Pool> ALL = new HashMap<>();
    int size;
    //@ invariant size > 0;

    Pool(int size) {
      if (size <= 0) throw new IllegalArgumentException();
      this.size = size;
      ALL.computeIfAbsent("main", name -> this);
    }

    Pool(int size, String key) { // expect: invariant
      this.size = 1;
      ALL.computeIfAbsent(key, name -> this);
      this.size = size;
      if (size <= 0) throw new IllegalArgumentException();
    }
  }

  static class Router { // all verified
    private final int[] distance = new int[8];
    private final PriorityQueue<Integer> open =
        new PriorityQueue<>((a, b) -> Integer.compare(distance.length, a));
  }

  abstract static class Widget {
    Widget() {
      measure();
    }

    abstract int measure();
  }

  static class Caption extends Widget { // all verified
    String text = "ok".trim();

    int measure() {
      return 16;
    }
  }
}

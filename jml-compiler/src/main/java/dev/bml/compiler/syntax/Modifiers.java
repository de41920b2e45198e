package dev.bml.compiler.syntax;

import dev.bml.attributes.Visibility;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The modifiers that stand in JML comments and annotations, each with its first spelling. */
public record Modifiers(Map<Keyword, Word> words) {
  public static final Modifiers NONE = new Modifiers(Map.of());

  public Modifiers {
    words = Collections.unmodifiableMap(new TreeMap<>(words));
  }

  public boolean has(Keyword keyword) {
    return words.containsKey(keyword);
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  public Modifiers and(Modifiers others) {
    Map<Keyword, Word> all = new HashMap<>(others.words);
    all.putAll(words);
    return new Modifiers(all);
  }

  public Modifiers only(Predicate<Keyword> test) {
    Map<Keyword, Word> kept = new HashMap<>(words);
    kept.keySet().removeIf(test.negate());
    return new Modifiers(kept);
  }

  public Visibility visibility(Visibility otherwise) {
    if (has(Keyword.PUBLIC) || has(Keyword.SPEC_PUBLIC)) {
      return Visibility.PUBLIC;
    } else if (has(Keyword.PROTECTED) || has(Keyword.SPEC_PROTECTED)) {
      return Visibility.PROTECTED;
    }
    return has(Keyword.PRIVATE) ? Visibility.PRIVATE : otherwise;
  }
}

package dev.bml.runtime.support;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The earlier values of an expression, for each value of the quantified variables in it. */
public final class Table {
  private final Map<List<Object>, @Nullable Object> values = new HashMap<>();

  private Table() {}

  public static Table empty() {
    return new Table();
  }

  /** Returns false, so that a search goes through the whole range. */
  public static boolean put(Table table, Object[] key, @Nullable Object value) {
    table.values.put(Arrays.asList(key), value);
    return false;
  }

  /** The table, whatever came of filling it. */
  public static Table filled(Table table, @Nullable Object outcome) {
    return table;
  }

  public static @Nullable Object get(Table table, Object[] key) {
    List<Object> wanted = Arrays.asList(key);
    if (!table.values.containsKey(wanted)) {
      throw new Undecided("a quantifier's range has grown since its \\old values were kept");
    }
    return table.values.get(wanted);
  }
}

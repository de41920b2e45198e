package dev.bml.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A compatible change keeps every line of the old class, and one that breaks a client does not. */
class SignaturesTest {
  interface Hidden {}

  interface Listener {
    void done(List<String> names);
  }

  interface WithDefaultMethod extends Listener {
    default void started() {}
  }

  interface WithAbstractMethod extends Listener {
    void started();
  }

  interface WithOtherTypeArgument {
    void done(List<Integer> names);
  }

  interface WithException {
    void done(List<String> names) throws IOException;
  }

  public record Range(int from, int to) {}

  public record Swapped(int to, int from) {}

  public record Longer(int from, int to, int step) {}

  public record LongerWithOldConstructor(int from, int to, int step) {
    public LongerWithOldConstructor(int from, int to) {
      this(from, to, 1);
    }
  }

  interface Mixed {
    int open();

    void takes(List<? extends Hidden> all);

    Hidden[] gives();
  }

  @Test
  void additionsKeepEveryLine() {
    assertThat(lost(Listener.class, WithDefaultMethod.class)).isEmpty();
    assertThat(lost(Range.class, LongerWithOldConstructor.class)).isEmpty();
  }

  @Test
  void changesThatBreakAClientLoseALine() {
    String done = "#done(java.util.List<java.lang.String>): void";
    assertThat(lost(Listener.class, WithOtherTypeArgument.class)).contains(done);
    assertThat(lost(Listener.class, WithException.class)).containsExactly(done);
    assertThat(lost(Listener.class, WithAbstractMethod.class))
        .containsExactly(" demands [done(java.util.List<java.lang.String>)]");
    assertThat(lost(Range.class, Longer.class)).containsExactly("#new(int, int)");
    assertThat(lost(Range.class, Swapped.class))
        .containsExactly(" component 0: from", " component 1: to");
  }

  @Test
  void aMethodThatNamesAnInternalTypeIsLeftOut() {
    assertThat(lines(Mixed.class))
        .filteredOn(line -> line.startsWith("#"))
        .containsExactly("#open(): int");
  }

  private static List<String> lost(Class<?> before, Class<?> after) {
    return lines(before).stream().filter(line -> !lines(after).contains(line)).toList();
  }

  private static List<String> lines(Class<?> type) {
    return new Signatures(Hidden.class::equals)
        .of(type).stream().map(line -> line.substring(type.getName().length())).toList();
  }
}

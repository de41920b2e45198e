package dev.bml.reproduce.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Draws numbers, characters and strings: small, mentioned, at an edge, or like an earlier one. */
final class Scalars {
  static final int LONGEST_STRING = 100;

  private static final List<Double> ODD_FRACTIONS =
      List.of(
          Double.NaN,
          -0.0,
          0.1,
          0.5,
          1e-30,
          1e30,
          Double.MAX_VALUE,
          -Double.MAX_VALUE,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);
  private static final List<String> ODD_STRINGS =
      List.of(" ", " a ", "0", "-1", "12", "A", ",", "a,b", "\u00df", "\n");
  private static final String ODD_CHARACTERS = "azAZ09 ,(\0\u00df\u0660\uffff";

  private final Choices choices;
  private final Mentions mentions;
  private final List<Long> numbers;
  private final List<String> strings = new ArrayList<>();

  /** Most preconditions want small numbers that are not negative, so some inputs have no others. */
  private final boolean tame;

  /** The numbers are those of the counterexample. */
  Scalars(Choices choices, Mentions mentions, List<Long> numbers) {
    this.choices = choices;
    this.mentions = mentions;
    this.numbers = new ArrayList<>(numbers);
    this.tame = choices.chance(40);
  }

  /** The simplest values of different ranks differ, as the elements of a set have to. */
  Object draw(String path, Class<?> type, int rank) {
    Class<?> box = Literals.boxed(type);
    Object value = Literals.parse(box, choices.preset(path));
    Random random = choices.random();
    if (value == null) {
      value =
          random == null
              ? simplest(box, rank)
              : any(random, box, Literals.parse(box, choices.former(path)));
    }
    if (value instanceof String text) {
      strings.add(text);
      note(text.length());
    } else if (value instanceof Number number) {
      note(number.longValue());
    }
    choices.record(path, Literals.text(value));
    return value;
  }

  void note(long number) {
    numbers.add(number);
  }

  /** The length of an array or the size of a collection. */
  int size(String path, int depth) {
    Random random = choices.random();
    int size = choices.count(path, 0, depth > 2 ? 2 : 4);
    if (random != null && choices.preset(path) == null && choices.chance(25)) {
      long related = related(random);
      size = related >= 0 && related <= (depth > 1 ? 12 : 64) ? (int) related : size;
      choices.record(path, Integer.toString(size));
    }
    note(size);
    return size;
  }

  private static Object simplest(Class<?> box, int rank) {
    if (box == String.class) {
      return rank == 0 ? "" : Integer.toString(rank + 9, Character.MAX_RADIX);
    }
    return convert(box, box == Character.class ? 'a' + (long) rank : rank);
  }

  private Object any(Random random, Class<?> box, @Nullable Object former) {
    if (box == String.class) {
      return string(random);
    } else if (box == Boolean.class) {
      return random.nextBoolean();
    } else if (box == Character.class && random.nextInt(3) > 0) {
      String from = random.nextBoolean() ? "abc" : ODD_CHARACTERS;
      return from.charAt(random.nextInt(from.length()));
    } else if ((box == Float.class || box == Double.class) && random.nextBoolean()) {
      double value =
          !mentions.fractions().isEmpty() && random.nextBoolean()
              ? oneOf(random, mentions.fractions()) + (random.nextInt(3) - 1) / 2.0
              : tame || random.nextBoolean()
                  ? random.nextInt(-40, 100) / 10.0
                  : oneOf(random, ODD_FRACTIONS);
      return box == Float.class ? (Object) (float) value : (Object) value;
    }
    int bits =
        box == Long.class || box == BigInteger.class
            ? 64
            : box == Short.class ? 16 : box == Byte.class ? 8 : 32;
    return convert(
        box,
        former instanceof Number old && random.nextInt(3) == 0
            ? near(random, old.longValue())
            : integer(random, bits));
  }

  private static long near(Random random, long old) {
    return switch (random.nextInt(6)) {
      case 0 -> old * 2;
      case 1 -> old / 2;
      case 2 -> -old;
      default -> old + random.nextInt(-2, 3);
    };
  }

  private long integer(Random random, int bits) {
    int roll = random.nextInt(100);
    if (roll < 40) {
      return related(random);
    } else if (tame || roll < 75) {
      return tame ? random.nextInt(5) : random.nextInt(-3, 13);
    } else if (roll < 90) {
      long most = (1L << (bits - 1)) - 1;
      return random.nextBoolean()
          ? most - random.nextInt(3) / 2
          : -most - 1 + random.nextInt(3) / 2;
    }
    return random.nextLong() >> (Long.SIZE - 1 - random.nextInt(bits));
  }

  private long related(Random random) {
    long off = random.nextInt(5) < 3 ? 0 : random.nextBoolean() ? 1 : -1;
    if (!mentions.numbers().isEmpty() && random.nextBoolean()) {
      return oneOf(random, mentions.numbers()) + off;
    }
    return numbers.isEmpty()
        ? random.nextInt(4)
        : oneOf(random, numbers) + (random.nextInt(6) == 0 ? oneOf(random, numbers) : off);
  }

  private String string(Random random) {
    int roll = random.nextInt(100);
    if (roll < 25 && !strings.isEmpty()) {
      return oneOf(random, strings);
    } else if (roll < 55 && !mentions.strings().isEmpty()) {
      return letters(random, random.nextInt(4) / 3)
          + oneOf(random, mentions.strings())
          + letters(random, random.nextInt(4) / 3);
    } else if (roll < 70 && !tame) {
      return oneOf(random, ODD_STRINGS);
    }
    return letters(
        random,
        roll < 90
            ? random.nextInt(3)
            : (int) Math.min(LONGEST_STRING, Math.max(0, related(random))));
  }

  private String letters(Random random, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      long mentioned = random.nextInt(4) == 0 ? related(random) : 0;
      text.append(
          mentioned >= ' ' && mentioned <= '~'
              ? (char) mentioned
              : (char) ('a' + random.nextInt(3)));
    }
    return text.toString();
  }

  private static <T> T oneOf(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  static Object convert(Class<?> box, long value) {
    if (box == Boolean.class) {
      return value % 2 != 0;
    } else if (box == Character.class) {
      return (char) value;
    } else if (box == Byte.class) {
      return (byte) value;
    } else if (box == Short.class) {
      return (short) value;
    } else if (box == Integer.class) {
      return (int) value;
    } else if (box == Float.class) {
      return (float) value;
    } else if (box == Double.class) {
      return (double) value;
    }
    return box == BigInteger.class ? BigInteger.valueOf(value) : (Object) value;
  }
}

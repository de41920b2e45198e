package dev.bml.jdk;

import java.io.File;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.URI;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Immutable values to draw inputs from, the awkward ones among them. */
final class Samples {
  private Samples() {}

  /** Its natural order disagrees with equals. */
  record Ranked(int rank, String name) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      return Integer.compare(rank, other.rank);
    }
  }

  /** It has no natural order. */
  record Unranked(String name) {}

  static final List<Object> STRINGS =
      List.of(
          "",
          " ",
          "a",
          "A",
          "ab",
          "abab",
          "b",
          " a b ",
          "a,b,,",
          ",",
          "12",
          "-12",
          "-0",
          "+7",
          "1.50",
          "true",
          "TRUE",
          "(",
          "\u00df",
          "\u0130",
          "\u2003",
          "x\ud83d\ude00",
          "\ud83d",
          "\0",
          "%s",
          "n=%5d, %.2f%n",
          "0.0825",
          "123456.",
          "EUR",
          "=",
          "a=b",
          "UTF-8",
          "UTC",
          "SHA-256",
          "HmacSHA1",
          "a:/b?c",
          "DAYS",
          "0-0-0-0-0",
          String.valueOf(new char[] {'a', 'b'}));

  /** The elements of one call's collections come from one row, so they have one class. */
  static final List<List<Object>> ELEMENTS =
      List.of(
          List.of("a", "b", "ab", String.valueOf(new char[] {'a', 'b'}), ""),
          List.of(1, 2, 3, 1000, Integer.valueOf("1000")),
          List.of(BigDecimal.ONE, new BigDecimal("1.0"), BigDecimal.TEN, BigDecimal.ZERO),
          List.of(new Ranked(1, "a"), new Ranked(1, "b"), new Ranked(2, "a"), new Ranked(2, "a")),
          List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY, DayOfWeek.SUNDAY),
          List.of(new Waiting(0), new Waiting(1), new Waiting(2)),
          List.of(new Unranked("a"), new Unranked("b"), new Unranked("b")));

  /** An element of a DelayQueue, which stays in it until its delay is over. */
  record Waiting(long days) implements Delayed {
    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(days, TimeUnit.DAYS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(days, other.getDelay(TimeUnit.DAYS));
    }
  }

  static final List<Long> LARGE =
      List.of(
          (long) Integer.MIN_VALUE,
          (long) Integer.MAX_VALUE,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          1L << 31,
          46341L,
          -1000L,
          1999L,
          28L,
          31L,
          10L,
          12L,
          48L,
          57L,
          65L,
          90L,
          97L,
          122L,
          127L,
          0x660L);

  static final List<Double> REALS =
      List.of(
          0.0,
          -0.0,
          0.5,
          -0.5,
          1.0,
          -1.0,
          2.0,
          2.5,
          -7.25,
          1e-320,
          1e18,
          1e300,
          -Double.MAX_VALUE,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  static final String CHARACTERS = "ab ,09/:AZ@[z`{\t\r\u001c\u0000\u00df\u0660\ud83d\ude00";

  static final List<Object> OTHERS =
      List.of(
          0,
          1,
          -1000,
          Integer.MIN_VALUE,
          0L,
          1L,
          Long.MAX_VALUE,
          (short) 0,
          (short) -3,
          (byte) 0,
          (byte) -3,
          0.0,
          -0.0,
          Double.NaN,
          1e300,
          1.5f,
          Float.NaN,
          true,
          false,
          'a',
          '\u0660',
          BigInteger.ZERO,
          BigInteger.ONE,
          BigInteger.TWO,
          BigInteger.TEN,
          BigInteger.valueOf(-7),
          BigInteger.TEN.pow(20),
          BigDecimal.ZERO,
          BigDecimal.ONE,
          BigDecimal.TEN,
          new BigDecimal("1.00"),
          new BigDecimal("-0.35"),
          new BigDecimal("3"),
          new BigDecimal("100.0"),
          new BigDecimal("19.995"),
          new BigDecimal("1E+2"),
          MathContext.DECIMAL32,
          Currency.getInstance("EUR"),
          RoundingMode.UP,
          RoundingMode.DOWN,
          RoundingMode.CEILING,
          RoundingMode.HALF_UP,
          RoundingMode.FLOOR,
          RoundingMode.UNNECESSARY,
          LocalDate.MIN,
          LocalDate.MAX,
          LocalDate.of(2024, 2, 29),
          LocalDate.of(2023, 12, 31),
          LocalDate.of(2024, 1, 31),
          LocalDate.of(2024, 3, 1),
          LocalTime.MIN,
          LocalTime.MAX,
          LocalTime.NOON,
          LocalDateTime.MAX,
          LocalDateTime.of(2024, 2, 29, 1, 2),
          Instant.MIN,
          Instant.MAX,
          Instant.EPOCH,
          Instant.ofEpochMilli(-1500),
          Duration.ZERO,
          Duration.ofNanos(-1),
          Duration.ofMillis(90_500),
          Duration.ofSeconds(Long.MAX_VALUE),
          Period.of(1, 2, 3),
          Instant.EPOCH.atOffset(ZoneOffset.UTC),
          Instant.EPOCH.atOffset(ZoneOffset.MAX),
          OffsetDateTime.MAX,
          Instant.EPOCH.atZone(ZoneOffset.UTC),
          Instant.ofEpochSecond(5).atZone(ZoneOffset.MIN),
          ZoneOffset.UTC,
          Year.of(2024),
          YearMonth.of(2024, 1),
          YearMonth.of(2023, 12),
          Month.MAY,
          DayOfWeek.MONDAY,
          DayOfWeek.SUNDAY,
          ChronoUnit.DAYS,
          ChronoUnit.HOURS,
          ChronoUnit.MINUTES,
          ChronoUnit.SECONDS,
          ChronoUnit.MILLIS,
          ChronoUnit.MONTHS,
          ChronoUnit.ERAS,
          HexFormat.of(),
          TimeUnit.SECONDS,
          TimeUnit.MILLISECONDS,
          TimeUnit.DAYS,
          Clock.fixed(Instant.EPOCH, ZoneOffset.UTC),
          DateTimeFormatter.ISO_DATE,
          Locale.ROOT,
          Locale.forLanguageTag("tr"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16,
          ByteOrder.LITTLE_ENDIAN,
          Pattern.compile("a+"),
          Pattern.compile("(,)|b"),
          URI.create("a:b"),
          URI.create("/p?q"),
          new UUID(1, 2),
          MethodHandles.lookup(),
          URI.create("a:\ud83d"),
          DayOfWeek.class,
          TimeUnit.class,
          Base64.getEncoder(),
          Base64.getDecoder(),
          new File("a"),
          Optional.empty(),
          Optional.of("a"),
          OptionalInt.empty(),
          OptionalInt.of(1),
          OptionalLong.empty(),
          OptionalLong.of(1),
          OptionalDouble.empty(),
          OptionalDouble.of(Double.NaN),
          OptionalDouble.of(2));
}

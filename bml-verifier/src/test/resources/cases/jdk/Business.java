import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Properties;

/** Money, dates, fields of a line, and files. */
public class Business {
  //@ public normal_behavior requires net.signum() >= 0;
  //@   ensures \result.signum() >= 0 && \result.compareTo(net) <= 0;
  public static BigDecimal tax(BigDecimal net) {
    return net.multiply(new BigDecimal("0.19")).setScale(2, RoundingMode.DOWN);
  }

  //@ requires net.signum() >= 0;
  //@ ensures \result.compareTo(net) <= 0;
  static BigDecimal taxRoundedUp(BigDecimal net) { // expect: postcondition
    return net.multiply(new BigDecimal("0.19")).setScale(2, RoundingMode.UP);
  }

  //@ public normal_behavior ensures true;
  public static BigDecimal withAComma() { // expect: exception
    return new BigDecimal("0,19");
  }

  //@ requires a.scale() == 2 && b.scale() == 2;
  //@ ensures \result.scale() == 2 && \result.equals(a.add(b));
  static BigDecimal sum(BigDecimal a, BigDecimal b) {
    return b.add(a);
  }

  //@ requires a.scale() == 2 && b.scale() == 2;
  //@ ensures \result.scale() == 2;
  static BigDecimal product(BigDecimal a, BigDecimal b) { // expect: postcondition
    return a.multiply(b);
  }

  //@ requires !today.isBefore(born);
  //@ ensures \result >= 0;
  static int age(LocalDate born, LocalDate today) {
    return Period.between(born, today).getYears();
  }

  //@ ensures \result >= 0;
  static int ageOfTheUnborn(LocalDate born, LocalDate today) { // expect: postcondition
    return Period.between(born, today).getYears();
  }

  //@ requires start.isBefore(end);
  //@ ensures \result >= 0;
  static long minutes(LocalDateTime start, LocalDateTime end) {
    return Duration.between(start, end).toMinutes();
  }

  //@ requires start.isBefore(end);
  //@ ensures \result >= 0;
  static long minutesBackwards(LocalDateTime start, LocalDateTime end) { // expect: postcondition
    return Duration.between(end, start).toMinutes();
  }

  //@ ensures \result;
  static boolean literalsInOrder() {
    return LocalDate.of(2024, 2, 28).plusDays(2).isEqual(LocalDate.of(2024, 3, 1))
        && LocalTime.of(9, 30).isBefore(LocalTime.of(17, 0));
  }

  //@ ensures \result;
  static boolean forgetsTheLeapDay() { // expect: postcondition
    return LocalDate.of(2024, 2, 28).plusDays(1).isEqual(LocalDate.of(2024, 3, 1));
  }

  //@ ensures \result.isAfter(now);
  static Instant expiry(Instant now) {
    return now.plus(30, ChronoUnit.MINUTES);
  }

  //@ ensures \result.isAfter(now);
  static Instant expired(Instant now) { // expect: postcondition
    return now.minus(30, ChronoUnit.MINUTES);
  }

  //@ assignable \nothing;
  static int thisYear() {
    return Calendar.getInstance().get(Calendar.YEAR);
  }

  //@ assignable \nothing;
  static void nextYear(Calendar calendar) { // expect: frame
    calendar.add(Calendar.YEAR, 1);
  }

  //@ ensures \result.equals(\result.trim());
  static String tidy(String s) {
    return s.trim();
  }

  //@ ensures \result.equals(s);
  static String tidyChangesIt(String s) { // expect: postcondition
    return s.trim();
  }

  //@ public normal_behavior requires line.contains("=");
  public static String value(String line) {
    return line.split("=", 2)[1];
  }

  //@ requires line.contains("=");
  static String valueMayBeDropped(String line) { // expect: array-index
    return line.split("=")[1];
  }

  //@ ensures !\result.isEmpty();
  static String label(int n) {
    return String.format("No. %d", n);
  }

  //@ ensures !\result.isEmpty();
  static String onlyTheArgument(String s) { // expect: postcondition
    return String.format("%s", s);
  }

  //@ public normal_behavior ensures true;
  public static String line(String name, int n) {
    return String.format("%s x %d", name.replaceAll("\\s+", " "), n);
  }

  //@ public normal_behavior ensures true;
  public static String lineSwapped(String name, int n) { // expect: exception
    return String.format("%s x %d", n, name);
  }

  static String setting(Properties settings) {
    return settings.getProperty("a", "none");
  }

  static String missingSetting(Properties settings) { // expect: nullity
    return settings.getProperty("a");
  }

  double total;

  //@ assignable \nothing;
  void save(String name) throws IOException {
    try (BufferedWriter out = new BufferedWriter(new FileWriter(name))) {
      out.write(new DecimalFormat("0.00").format(total));
    }
  }

  //@ assignable \nothing;
  void configure(DecimalFormat format) { // expect: frame
    format.setMaximumFractionDigits(2);
  }
}

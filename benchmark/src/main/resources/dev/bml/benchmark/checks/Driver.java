import java.util.Arrays;
import java.util.Random;
import java.util.function.ToLongFunction;

/**
 * Runs one workload on the classes of jml or of hand, and prints the median nanoseconds of a round
 * and the round's result. The other two arguments are for timing a JVM's start.
 */
public class Driver {
  private static final int WARM_UP = 5;
  private static final int ROUNDS = 5;

  public static void main(String[] args) {
    switch (args[0]) {
      case "nothing" -> {}
      case "one" -> new Account(0).deposit(1);
      case "account" -> time(Driver::account, 1500, () -> new Account(0).deposit(0));
      case "ring" -> time(Driver::ring, 2000, () -> new Ring(1).remove());
      case "sorted" -> time(Driver::sorted, 40, () -> Sorted.search(new int[] {2, 1}, 2, 0));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void time(ToLongFunction<int[]> work, int passes, Runnable faulty) {
    int[] numbers = new Random(1).ints(4096, 1, 1000).toArray();
    long[] nanos = new long[WARM_UP + ROUNDS];
    long result = 0;
    for (int round = 0; round < nanos.length; round++) {
      long start = System.nanoTime();
      for (int pass = 0; pass < passes; pass++) {
        result += work.applyAsLong(numbers);
      }
      nanos[round] = System.nanoTime() - start;
    }
    try {
      faulty.run();
    } catch (AssertionError expected) {
      Arrays.sort(nanos, WARM_UP, nanos.length);
      System.out.println(nanos[WARM_UP + ROUNDS / 2] + " " + result);
      return;
    }
    throw new IllegalStateException("the checks are off");
  }

  private static long account(int[] numbers) {
    Account[] accounts = new Account[16];
    Arrays.setAll(accounts, i -> new Account(100L * i));
    long covered = 0;
    for (int n : numbers) {
      Account account = accounts[n & 15];
      account.deposit(n);
      covered += account.transfer(accounts[(n + 1) & 15], n / 2 + 1) ? 1 : 0;
      covered += account.withdraw(n) ? 1 : 0;
    }
    return covered;
  }

  private static long ring(int[] numbers) {
    Ring ring = new Ring(100);
    long sum = 0;
    for (int n : numbers) {
      if (ring.isFull() || (n % 3 == 0 && !ring.isEmpty())) {
        sum += ring.remove();
      }
      ring.add(n);
      sum += ring.get(ring.size() / 2);
    }
    return sum;
  }

  private static long sorted(int[] numbers) {
    int[] a = new int[256];
    long sum = 0;
    for (int i = 0; i < numbers.length; i++) {
      sum += Sorted.insert(a, i % a.length, numbers[i]);
    }
    return sum;
  }
}

package bank;

import java.io.ObjectStreamClass;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Plays the scenes that its arguments name, and prints how each ends. It has no JML. */
public class Main {
  public static void main(String[] scenes) throws InterruptedException {
    for (String scene : scenes) {
      try {
        System.out.println(scene + ": " + play(scene));
      } catch (AssertionError | LinkageError caught) {
        System.out.println(scene + ": " + caught.getMessage().lines().findFirst().orElse(""));
      }
    }
  }

  private static Object play(String scene) throws InterruptedException {
    return switch (scene) {
      case "good" -> deposit(3, 4);
      case "caller" -> deposit(-1);
      case "method" -> deposit(12345);
      case "overflow" -> deposit(Integer.MAX_VALUE, 1);
      case "plain" -> twice(Integer.MAX_VALUE);
      case "serial" -> ObjectStreamClass.lookup(Account.class).getSerialVersionUID();
      case "module" -> Account.class.getModule().getName();
      case "threads" -> threads();
      default -> throw new IllegalArgumentException(scene);
    };
  }

  private static int deposit(int... amounts) {
    Account account = new Account();
    for (int amount : amounts) {
      account.deposit(amount);
    }
    return account.balance;
  }

  private static int twice(int n) {
    return n + n;
  }

  /** Counts the violations of many threads, while one more is inside a check. */
  private static int threads() throws InterruptedException {
    Phaser gate = new Phaser(2);
    Thread inside = new Thread(() -> Account.linger(gate));
    inside.start();
    gate.arriveAndAwaitAdvance();
    AtomicInteger violations = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = 0; i < 5000; i++) {
            try {
              deposit(i % 1000, 1);
            } catch (AssertionError violation) {
              violations.incrementAndGet();
            }
          }
        };
    var workers = IntStream.range(0, 4).mapToObj(i -> new Thread(work)).toList();
    workers.forEach(Thread::start);
    for (Thread worker : workers) {
      worker.join();
    }
    gate.arrive();
    inside.join();
    return violations.get();
  }
}

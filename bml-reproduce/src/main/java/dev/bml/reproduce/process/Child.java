package dev.bml.reproduce.process;

import dev.bml.reproduce.job.Classes;
import dev.bml.reproduce.job.Job;
import dev.bml.reproduce.search.Workshop;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The JVM that runs the user's code. It reads jobs from its input, and writes an answer to each.
 */
public final class Child {
  private static final long STACK_BYTES = 1 << 20;

  private Child() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ObjectOutputStream answers =
        new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    answers.flush();
    InputStream in = System.in;
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setIn(InputStream.nullInputStream());
    System.setOut(nowhere);
    System.setErr(nowhere);
    BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    new Thread(null, () -> work(jobs, answers), "bml-reproduce", STACK_BYTES).start();
    try (ObjectInputStream sent = new ObjectInputStream(in)) {
      while (true) {
        jobs.add((Job) sent.readObject());
      }
    } finally {
      // The input ends when the parent does. No thread or hook of the user's may outlive it.
      Runtime.getRuntime().halt(0);
    }
  }

  private static void work(BlockingQueue<Job> jobs, ObjectOutputStream answers) {
    Classes open = null;
    Workshop workshop = null;
    try {
      while (true) {
        Job job = jobs.take();
        if (workshop == null || !job.classes().equals(open)) {
          if (workshop != null) {
            workshop.close();
          }
          open = job.classes();
          workshop = new Workshop(open);
        }
        answers.writeObject(workshop.answer(job));
        answers.reset();
        answers.flush();
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      // The parent reports this, and goes on in another JVM.
      e.printStackTrace(
          new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
      Runtime.getRuntime().halt(1);
    }
  }
}

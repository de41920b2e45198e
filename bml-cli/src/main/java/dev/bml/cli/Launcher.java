package dev.bml.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/**
 * The jar's entry. A jar cannot give its JVM options, so this runs {@link Main} in a second JVM
 * whose options suit a short run. It loads few classes, since it is pure overhead.
 */
public final class Launcher {
  private static final String PARENT = "bml.launcher";

  private Launcher() {}

  public static void main(String[] args) throws InterruptedException {
    List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
    Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    if (!Files.isRegularFile(jar) || !canRelaunch(options, args)) {
      Main.main(args);
      return;
    }
    StartupFiles files = new StartupFiles(jar);
    List<String> all = new ArrayList<>(options);
    all.addAll(files.options());
    Process child;
    try {
      child = builder(jar, all, List.of(args)).inheritIO().start();
    } catch (IOException e) {
      Main.main(args);
      return;
    }
    Runtime.getRuntime().addShutdownHook(new Stop(child));
    int code = child.waitFor();
    if (code == ExitCode.PASSED || code == ExitCode.REFUSED) {
      files.noteUse();
    }
    System.exit(code);
  }

  /** Whoever tunes or debugs the JVM gets that JVM. Windows would expand the arguments again. */
  private static boolean canRelaunch(List<String> options, String[] args) {
    if (args.length < 2
        || "false".equals(System.getProperty("bml.relaunch"))
        || System.getProperty("os.name").startsWith("Windows")
        || !System.getProperty("java.vm.info", "").contains("sharing")) {
      return false;
    }
    for (String option : options) {
      if (!option.startsWith("-D") && !option.startsWith("-Xmx") && !option.startsWith("-Xss")) {
        return false;
      }
    }
    for (String arg : args) {
      // A child inherits only the three standard streams.
      if (arg.contains("/dev/fd/") || arg.contains("/proc/self/")) {
        return false;
      }
    }
    return true;
  }

  static ProcessBuilder builder(Path jar, List<String> options, List<String> args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The optimising compiler and a concurrent collector take more of two cores than they give.
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable"));
    command.addAll(options);
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-cp", jar.toString(), "dev.bml.cli.Main"));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    // What these held is among the options.
    for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      builder.environment().remove(name);
    }
    return builder;
  }

  /** In the second JVM: ends it if the first is killed. */
  static void follow() {
    Long parent = Long.getLong(PARENT);
    if (parent != null) {
      new Timer("bml-launcher-watch", true).schedule(new Follow(parent), 250, 250);
    }
  }

  private static final class Follow extends TimerTask {
    private final long parent;

    Follow(long parent) {
      this.parent = parent;
    }

    @Override
    public void run() {
      if (ProcessHandle.current().parent().filter(each -> each.pid() == parent).isEmpty()) {
        System.exit(ExitCode.FAULT);
      }
    }
  }

  /** Passes a request to stop on to the child, and lets it tidy up. */
  private static final class Stop extends Thread {
    private final Process child;

    Stop(Process child) {
      this.child = child;
    }

    @Override
    public void run() {
      child.destroy();
      try {
        child.waitFor(5, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        child.destroyForcibly();
      }
    }
  }
}

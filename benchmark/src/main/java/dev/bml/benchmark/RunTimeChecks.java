package dev.bml.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Times the programs of the resource folder {@code checks}, with the agent and without it. */
final class RunTimeChecks {
  private static final List<String> WORKLOADS = List.of("Account", "Ring", "Sorted");
  private static final int JVMS = 3;
  private static final int STARTS = 15;

  private final Tools tools;
  private final String agent;
  private final Path specified;
  private final Path byHand;

  /** The same work, with the agent and without it. */
  record Pair(Run checked, Run plain) {}

  /** The agent keeps records, as it does in a build. */
  RunTimeChecks(Tools tools, Path agentJar) throws IOException, InterruptedException {
    this.tools = tools;
    this.agent = "-javaagent:" + agentJar + "=records=" + tools.folder();
    this.specified = tools.folder();
    this.byHand = tools.folder();
    Path sources = sources("jml");
    tools.javac(sources, specified);
    tools.compile(sources, specified, tools.folder());
    tools.javac(sources("hand", "Check"), byHand);
  }

  /** One round of a workload once it is compiled to machine code, against its twin's. */
  Pair workload(String name) throws IOException, InterruptedException {
    Pair pair =
        medians(
            JVMS,
            () -> round(tools.java(agent, "-cp", specified, "Driver", name)),
            () -> round(tools.java("-cp", byHand, "Driver", name)));
    if (!pair.checked().output().equals(pair.plain().output())) {
      throw new IOException("the two versions of " + name + " compute different results");
    }
    return pair;
  }

  /** A whole JVM that loads one specified class, or none. */
  Pair start(boolean loadsOne) throws IOException, InterruptedException {
    String work = loadsOne ? "one" : "nothing";
    return medians(
        STARTS,
        () -> tools.java(agent, "-cp", specified, "Driver", work),
        () -> tools.java("-cp", specified, "Driver", work));
  }

  /** In turns, so that a change in the machine's load falls on both. */
  private static Pair medians(int times, Tools.Job checked, Tools.Job plain)
      throws IOException, InterruptedException {
    List<Run> with = new ArrayList<>();
    List<Run> without = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      with.add(checked.run());
      without.add(plain.run());
    }
    return new Pair(Tools.median(with), Tools.median(without));
  }

  private static Run round(Run jvm) {
    String[] printed = jvm.output().strip().split(" ", -1);
    return new Run(Long.parseLong(printed[0]) / 1e9, 0, 0, printed[1]);
  }

  private Path sources(String version, String... more) throws IOException {
    List<String> names = new ArrayList<>(WORKLOADS);
    names.addAll(List.of(more));
    Path folder = tools.folder();
    copy("checks/", "Driver.java", folder);
    for (String name : names) {
      copy("checks/" + version + "/", name + ".java", folder);
    }
    return folder;
  }

  private static void copy(String from, String file, Path folder) throws IOException {
    try (InputStream in = RunTimeChecks.class.getResourceAsStream(from + file)) {
      Files.copy(Objects.requireNonNull(in), folder.resolve(file));
    }
  }
}

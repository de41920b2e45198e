package dev.bml.cli;

import dev.bml.verifier.result.Shard;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code bml} command. */
@Command(
    name = "bml",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Proves the JML contracts of Java code from its class files.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:all verified",
      "1:something is not verified, or no specifications were found",
      "2:bad input or usage",
      "3:a fault in bml"
    },
    footerHeading = "%nExamples:%n",
    footer = {"  bml check src/main/java", "  bml verify --strict lib.jar", "  bml check --help"})
public final class Main {
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("check", CheckCommand.class),
          Map.entry("compile", CompileCommand.class),
          Map.entry("verify", VerifyCommand.class),
          Map.entry("reproduce", ReproduceCommand.class),
          Map.entry("prove", ProveCommand.class),
          Map.entry("instrument", InstrumentCommand.class),
          Map.entry("dump", DumpCommand.class),
          Map.entry("boogie", BoogieCommand.class),
          Map.entry("merge", MergeCommand.class));

  private Main() {}

  public static void main(String[] args) {
    Launcher.follow();
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so a named command is the only one read.
    String first = args.length == 0 ? "" : args[0];
    boolean named = COMMANDS.stream().anyMatch(command -> command.getKey().equals(first));
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!named || command.getKey().equals(first)) {
        line.addSubcommand(command.getKey(), command.getValue());
      }
    }
    line.setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Charset.class, Main::charset)
        .registerConverter(Shard.class, Main::shard)
        .setParameterExceptionHandler((error, arguments) -> usageError(error))
        .setExecutionExceptionHandler((error, command, parsed) -> fault(err, error));
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitCode.BAD_INPUT;
      }
      return line.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      return fault(err, e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException("no encoding is named '" + name + "'");
    }
  }

  private static Shard shard(String text) {
    try {
      return Shard.parse(text);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static int usageError(ParameterException error) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("error: " + error.getMessage());
    UnmatchedArgumentException.printSuggestions(error, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int fault(PrintWriter err, Throwable error) {
    if (error instanceof OutOfMemoryError) {
      err.println("error: out of memory; give java more with -Xmx, or use fewer --threads");
    } else {
      err.println("error: a fault in bml, not in your code. Please report it with this trace:");
      error.printStackTrace(err);
    }
    return ExitCode.FAULT;
  }

  /** A build server often has no locale, and ASCII would turn names into question marks. */
  private static PrintWriter writer(FileDescriptor stream) {
    String name = System.getProperty("native.encoding", "UTF-8");
    Charset local = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    Charset charset = local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local;
    return new PrintWriter(new FileOutputStream(stream), true, charset);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"bml " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}

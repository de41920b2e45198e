package dev.bml.it.api;

import dev.bml.cli.Main;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands of {@code bml}, with their arguments, their flags and the words that those take. */
final class Commands {
  private Commands() {}

  static List<String> lines() throws ReflectiveOperationException {
    CommandLine bml = new CommandLine(Main.class);
    // Main adds its commands only as it runs, to start faster.
    Field table = Main.class.getDeclaredField("COMMANDS");
    table.setAccessible(true);
    for (Object row : (List<?>) table.get(null)) {
      Map.Entry<?, ?> command = (Map.Entry<?, ?>) row;
      bml.addSubcommand((String) command.getKey(), command.getValue());
    }
    List<String> lines = new ArrayList<>();
    describe(bml.getCommandSpec(), lines);
    return lines;
  }

  private static void describe(CommandSpec command, List<String> lines) {
    String name = command.qualifiedName();
    lines.add(name);
    for (PositionalParamSpec argument : command.positionalParameters()) {
      describe(name + " argument " + argument.index(), argument, lines);
    }
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        describe(name + " " + flag, option, lines);
      }
    }
    command.subcommands().values().forEach(below -> describe(below.getCommandSpec(), lines));
  }

  private static void describe(String name, ArgSpec argument, List<String> lines) {
    lines.add(
        name
            + ": takes "
            + argument.arity()
            + (argument.isMultiValue() ? ", repeatable" : "")
            + (argument.required() ? ", required" : ""));
    Iterable<String> words = argument.completionCandidates();
    if (words != null) {
      words.forEach(word -> lines.add(name + "=" + word.toLowerCase(Locale.ROOT)));
    }
  }
}

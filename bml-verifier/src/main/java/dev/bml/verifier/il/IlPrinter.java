package dev.bml.verifier.il;

import java.util.List;
import java.util.Locale;

/** Prints the intermediate language, to see what a pass has made. */
public final class IlPrinter {
  private IlPrinter() {}

  public static String print(Procedure procedure) {
    StringBuilder out = new StringBuilder();
    procedure
        .theory()
        .reasons()
        .forEach((name, reason) -> out.append(name + " // " + reason.describe() + "\n"));
    for (Block block : procedure.blocks()) {
      out.append('b').append(block.id()).append(":\n");
      Loop loop = block.loop();
      if (loop != null) {
        section("on entry", loop.onEntry(), "  ", out);
        section("on head", loop.onHead(), "  ", out);
        section("on repeat", loop.onRepeat(), "  ", out);
      }
      block.commands().forEach(command -> print(command, "  ", out));
      List<Block> next = block.successors();
      out.append(
          switch (next.size()) {
            case 0 -> "  stop\n";
            case 1 -> "  goto b" + next.get(0).id() + "\n";
            default ->
                "  if "
                    + print(block.condition())
                    + " goto b"
                    + next.get(0).id()
                    + " else b"
                    + next.get(1).id()
                    + "\n";
          });
    }
    return out.toString();
  }

  private static void section(
      String title, List<Command> commands, String indent, StringBuilder out) {
    out.append(indent).append(title).append(":\n");
    commands.forEach(command -> print(command, indent + "  ", out));
  }

  private static void print(Command command, String indent, StringBuilder out) {
    if (command instanceof Command.Guess c) {
      section("guess " + c.candidate().id(), c.commands(), indent, out);
    } else {
      out.append(indent).append(line(command)).append('\n');
    }
  }

  private static String line(Command command) {
    if (command instanceof Command.Assign c) {
      return c.target().name() + " := " + print(c.value());
    } else if (command instanceof Command.Havoc c) {
      return "havoc " + c.target().name() + " // " + c.reason().describe();
    } else if (command instanceof Command.Assume c) {
      return "assume " + print(c.formula()) + " // " + c.reason().describe();
    } else if (command instanceof Command.Assert c) {
      return "assert " + print(c.formula()) + " // " + c.obligation().kind().key();
    } else if (command instanceof Command.Test c) {
      return "test " + print(c.formula());
    } else if (command instanceof Command.Cover c) {
      return "cover " + print(c.formula()) + " // " + c.reason().describe();
    } else if (command instanceof Command.Probe c) {
      return c.start() ? "probe start" : "probe end";
    } else if (command instanceof Command.Mark c) {
      return "// line " + c.place().line() + ": " + c.text();
    } else if (command instanceof Command.Visit c) {
      return "// loop " + c.stage().name().toLowerCase(Locale.ROOT);
    }
    return "// instruction " + ((Command.Instruction) command).index();
  }

  public static String print(Term term) {
    return TermText.of(term);
  }
}

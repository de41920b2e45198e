package dev.bml.verifier.boogie;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.vc.LoopCutter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.util.Printer;

/** Prints one method as a procedure whose asserts all hold just if the method is correct. */
final class ProcedurePrinter {
  private static final Term.Var FIRST_ALLOCATED =
      new Term.Var("allocated#first", Sort.Scalar.REF, true);

  private final Procedure procedure;
  private final @Nullable Code code;
  private final TermPrinter terms;
  private final List<Block> blocks;
  private final Map<Block, List<Command>> commands = new HashMap<>();
  private final Map<Block, BoogieLoop> loops = new HashMap<>();
  private final LocalFacts facts;
  private final StringBuilder body = new StringBuilder();

  ProcedurePrinter(
      Procedure procedure, @Nullable Code code, Set<Candidate> inferred, TermPrinter terms) {
    this.procedure = procedure;
    this.code = code;
    this.terms = terms;
    this.blocks = procedure.blocks();
    LoopCutter cutter = new LoopCutter(procedure);
    Set<Term> used = new LinkedHashSet<>();
    for (Block block : blocks) {
      List<Command> all = BoogieLoop.settled(block.commands(), inferred::contains);
      commands.put(block, List.copyOf(all));
      Loop loop = block.loop();
      if (loop != null) {
        BoogieLoop parts = BoogieLoop.of(block, loop, cutter, inferred::contains, terms);
        loops.put(block, parts);
        Stream.of(parts.entry(), parts.head(), parts.repeat()).forEach(all::addAll);
        parts.invariants().forEach(invariant -> Terms.collect(invariant.formula(), used));
      }
      all.forEach(command -> Terms.collect(operand(command), used));
      Terms.collect(block.condition(), used);
    }
    this.facts = new LocalFacts(procedure, FIRST_ALLOCATED, used);
  }

  /** The term that a command reads. */
  private static Term operand(Command command) {
    if (command instanceof Command.Assign assign) {
      return assign.value();
    } else if (command instanceof Command.Assume assume) {
      return assume.formula();
    } else if (command instanceof Command.Assert check) {
      return check.formula();
    } else if (command instanceof Command.Test test) {
      return test.formula();
    }
    return command instanceof Command.Cover cover ? cover.formula() : Terms.TRUE;
  }

  String print(String name) {
    for (Watch input : procedure.inputs()) {
      if (input.term() instanceof Term.Var variable && variable.temporary()) {
        line(
            Spelling.comment(
                terms.print(variable) + " is " + input.type().sourceName() + " " + input.name()));
      }
    }
    command(new Command.Assign(FIRST_ALLOCATED, procedure.allocated()));
    facts.constant().forEach(this::background);
    line("goto b" + procedure.entry().id() + ";");
    Set<Block> passed = new HashSet<>();
    for (Block block : blocks) {
      passed.add(block);
      block(block, next -> "b" + next.id() + (passed.contains(next) ? "_repeat" : ""));
    }
    StringBuilder out = new StringBuilder("procedure " + name + "()\n");
    if (!terms.globals().isEmpty()) {
      out.append("  modifies ").append(String.join(", ", terms.globals())).append(";\n");
    }
    out.append("{\n");
    terms
        .locals()
        .values()
        .forEach(declaration -> out.append("  ").append(declaration).append('\n'));
    return out.append('\n').append(body).append("}\n").toString();
  }

  private void block(Block block, Function<Block, String> target) {
    String label = "b" + block.id();
    label(label, "");
    BoogieLoop loop = loops.get(block);
    if (loop != null) {
      toHead(loop.entry(), loop, label);
      if (blocks.subList(blocks.indexOf(block), blocks.size()).stream()
          .anyMatch(later -> later.successors().contains(block))) {
        label(label + "_repeat", "the back edge");
        toHead(loop.repeat(), loop, label);
      }
      label(
          label + "_head",
          Objects.requireNonNull(block.loop()).name() + "; the first asserts are its invariants");
      loop.invariants()
          .forEach(
              each ->
                  line(
                      "assert "
                          + terms.print(each.formula())
                          + "; "
                          + Spelling.comment(each.origin())));
      loop.invariants().forEach(each -> factsAbout(each.formula()));
      loop.head().forEach(this::command);
    }
    Objects.requireNonNull(commands.get(block)).forEach(this::command);
    List<String> next = block.successors().stream().map(target).toList();
    factsAbout(block.condition());
    line(
        switch (next.size()) {
          case 0 -> "return;";
          case 1 -> "goto " + next.get(0) + ";";
          default ->
              "if ("
                  + terms.print(block.condition())
                  + ") { goto "
                  + next.get(0)
                  + "; } else { goto "
                  + next.get(1)
                  + "; }";
        });
  }

  private void toHead(List<Command> edge, BoogieLoop loop, String label) {
    edge.forEach(this::command);
    loop.invariants().forEach(each -> factsAbout(each.formula()));
    line("goto " + label + "_head;");
  }

  private void command(Command command) {
    Term operand = operand(command);
    factsAbout(operand);
    if (command instanceof Command.Assign assign) {
      line(terms.print(assign.target()) + " := " + terms.print(operand) + ";");
      facts.changed(assign.target());
    } else if (command instanceof Command.Havoc havoc) {
      line("havoc " + terms.print(havoc.target()) + ";");
      facts.changed(havoc.target());
    } else if (command instanceof Command.Assert check) {
      Obligation obligation = check.obligation();
      line(
          "assert "
              + terms.print(operand)
              + "; "
              + Spelling.comment(
                  obligation.kind().key()
                      + ", line "
                      + obligation.place().line()
                      + ": "
                      + obligation.message()));
    } else if (command instanceof Command.Instruction instruction && code != null) {
      line(Spelling.comment(describe(code, instruction.index())));
    } else if (!operand.equals(Terms.TRUE)) {
      line(
          command instanceof Command.Test test
              ? "assert "
                  + terms.print(operand)
                  + "; "
                  + Spelling.comment("inferred " + test.candidate().text())
              : "assume " + terms.print(operand) + ";");
    }
  }

  private static String describe(Code code, int index) {
    AbstractInsnNode instruction = code.at(index);
    String operand = "";
    int slot =
        instruction instanceof VarInsnNode access
            ? access.var
            : instruction instanceof IincInsnNode increment ? increment.var : -1;
    if (slot >= 0) {
      // A variable's range starts after the store that gives it its first value.
      LocalVariableNode local = code.declaration(index, slot);
      local = local == null && index + 1 < code.size() ? code.declaration(index + 1, slot) : local;
      operand = " " + (local == null ? String.valueOf(slot) : local.name);
    } else if (instruction instanceof FieldInsnNode field) {
      operand = " " + field.name;
    } else if (instruction instanceof MethodInsnNode call) {
      operand = " " + call.owner + "." + call.name;
    }
    return index
        + ": "
        + Printer.OPCODES[instruction.getOpcode()].toLowerCase(Locale.ROOT)
        + operand
        + ", line "
        + code.place(index).line();
  }

  private void factsAbout(Term term) {
    facts.news(term).forEach(this::background);
  }

  private void background(Term fact) {
    line("assume " + terms.print(fact) + "; // heap model");
  }

  private void label(String label, String comment) {
    facts.forget();
    body.append(label)
        .append(':')
        .append(comment.isEmpty() ? "" : " " + Spelling.comment(comment))
        .append('\n');
  }

  private void line(String text) {
    body.append("  ").append(text).append('\n');
  }
}

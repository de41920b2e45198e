package dev.bml.compiler.assemble;

import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.link.Guard;
import dev.bml.compiler.link.Linker;
import dev.bml.compiler.link.Links;
import dev.bml.compiler.link.Local;
import dev.bml.compiler.link.Members;
import dev.bml.compiler.link.Request;
import dev.bml.compiler.link.Site;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.FileOutline.Stretch;
import dev.bml.compiler.parse.StatementParser;
import dev.bml.compiler.resolve.Arithmetic;
import dev.bml.compiler.resolve.Place;
import dev.bml.compiler.resolve.Scope;
import dev.bml.compiler.resolve.Typer;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.resolve.Value;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.FieldSymbol;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/** Has the clauses in one file's bodies linked, and resolves each at every copy of its place. */
final class BodyAssembler {
  private final Unit unit;
  private final Linker linker;
  private final Map<String, Draft> drafts;
  private final List<Request> requests = new ArrayList<>();
  private final IdentityHashMap<Request, Task> tasks = new IdentityHashMap<>();
  private final IdentityHashMap<StatementTree, Task> loops = new IdentityHashMap<>();
  private final BodyScopes scopes;

  /** The clauses of one request: a statement, or all those of a loop. */
  private record Task(ClassOutline owner, int offset, List<BodyClause> clauses) {}

  BodyAssembler(Unit unit, Members members, Map<String, Draft> drafts) {
    this.unit = unit;
    this.linker = new Linker(members);
    this.drafts = drafts;
    this.scopes = new BodyScopes(unit);
  }

  void assemble() {
    for (Stretch stretch : unit.outline().stretches()) {
      if (unit.classes().containsKey(stretch.owner())) {
        stretch
            .clauses()
            .forEach(clause -> unit.attempt(clause.keyword().at(), () -> request(clause, stretch)));
      }
    }
    if (!requests.isEmpty()) {
      int first = unit.outline().stretches().get(0).offset();
      unit.attempt(
          new Range(first, first), () -> place(Linking.located(() -> linker.link(requests))));
    }
  }

  private void request(BodyClause clause, Stretch stretch) {
    Word keyword = clause.keyword();
    int offset = keyword.at().start();
    if (unit.file().isStub()) {
      throw new CompileError(keyword.at(), Message.MISPLACED, keyword.text(), "in a .jml file");
    } else if (clause instanceof BodyClause.Loop) {
      StatementTree loop =
          linker
              .loopAfter(offset)
              .orElseThrow(
                  () -> new CompileError(keyword.at(), Message.NO_LOOP_AFTER, keyword.text()));
      head(loop, stretch).clauses().add(clause);
      return;
    }
    if (stretch.counts()) {
      linker.loopsAround(offset).stream().limit(1).forEach(loop -> head(loop, stretch));
    }
    if (clause instanceof BodyClause.Ghost ghost) {
      scopes.declare(ghost, stretch);
    }
    add(new Request.At(offset), new Task(stretch.owner(), offset, List.of(clause)));
  }

  private Task head(StatementTree loop, Stretch stretch) {
    Task task = loops.get(loop);
    if (task == null) {
      task = new Task(stretch.owner(), unit.outline().unit().start(loop), new ArrayList<>());
      loops.put(loop, task);
      add(new Request.Head(loop), task);
    }
    return task;
  }

  private void add(Request request, Task task) {
    requests.add(request);
    tasks.put(request, task);
  }

  private Task taskOf(Request request) {
    return Objects.requireNonNull(tasks.get(request));
  }

  private void place(Links links) {
    links
        .refused()
        .forEach(
            refusal ->
                unit.log().report(unit.file(), Linking.error(refusal.offset(), refusal.message())));
    for (Request dead : links.dead()) {
      for (BodyClause clause : taskOf(dead).clauses()) {
        if (Keyword.of(clause.keyword().text()) != Keyword.UNREACHABLE) {
          unit.report(clause.keyword().at(), Message.DEAD_CLAUSE, clause.keyword().text());
        }
      }
    }
    for (Site site : links.sites()) {
      Task task = taskOf(site.request());
      Draft draft = Objects.requireNonNull(drafts.get(site.owner().name));
      Range at =
          task.clauses().isEmpty()
              ? new Range(task.offset(), task.offset())
              : task.clauses().get(0).keyword().at();
      unit.attempt(
          at,
          () -> {
            Scope scope = scopes.at(site, task.owner(), task.offset(), draft).at(Place.STATEMENT);
            Statement statement =
                site.request() instanceof Request.Head head
                    ? loop(head.loop(), task, site, scope)
                    : guarded(task.clauses().get(0), site, scope);
            draft.add(
                new Signature(site.method().name, site.method().desc),
                new CodeSpec.Point(site.edges(), statement));
          });
    }
  }

  /** Where the compiler left out an if's test, the clause makes that test itself. */
  private Statement guarded(BodyClause clause, Site site, Scope scope) {
    Statement statement = statement(clause, site, scope);
    Guard guard = site.guard().orElse(null);
    if (guard == null) {
      return statement;
    }
    Range at = unit.outline().unit().range(guard.condition());
    Node condition = StatementParser.javaExpression(unit.file(), at, unit.log());
    Expr test = Typer.predicate(condition, scope.with(Arithmetic.WRAPPING)).expr();
    Expr taken =
        guard.value() ? test : new Expr.Unary(Expr.UnaryOperator.NOT, test, Type.Primitive.BOOLEAN);
    if (statement instanceof Statement.Assert check) {
      return new Statement.Assert(implied(taken, check.clause()));
    } else if (statement instanceof Statement.Assume check) {
      return new Statement.Assume(implied(taken, check.clause()));
    } else if (statement instanceof Statement.Assign assign
        && clause instanceof BodyClause.Assign) {
      Expr value =
          new Expr.Conditional(
              taken, assign.value().expr(), assign.target(), assign.target().type());
      return new Statement.Assign(assign.target(), new Clause(value, assign.value().span()));
    }
    throw new CompileError(clause.keyword().at(), Message.NOT_LINKED, Guard.BRANCH_LEFT_OUT);
  }

  private static Clause implied(Expr premise, Clause clause) {
    return new Clause(
        new Expr.Binary(
            Expr.BinaryOperator.IMPLIES, premise, clause.expr(), Type.Primitive.BOOLEAN),
        clause.span());
  }

  private Statement statement(BodyClause clause, Site site, Scope scope) {
    if (clause instanceof BodyClause.Check check) {
      Clause predicate = Typer.predicate(check.predicate(), scope);
      return check.isAssumed() ? new Statement.Assume(predicate) : new Statement.Assert(predicate);
    } else if (clause instanceof BodyClause.Ghost ghost) {
      return scopes.initialise(ghost, site, scope);
    }
    BodyClause.Assign assign = (BodyClause.Assign) clause;
    Value target = Typer.valueOf(assign.target(), scope);
    requireGhost(assign.target(), false, scope);
    return new Statement.Assign(
        target.expr(), Typer.assignment(assign.value(), target.type(), assign.isCompound(), scope));
  }

  private static void requireGhost(Node target, boolean isIndexed, Scope scope) {
    if (target instanceof Node.Index element) {
      requireGhost(element.array(), true, scope);
      return;
    }
    Expr read = Typer.valueOf(target, scope).expr();
    if (read instanceof Expr.Ghost) {
      return;
    }
    FieldSymbol field = read instanceof Expr.Field ? Typer.fieldOf(target, scope) : null;
    if (field == null || field.kind() != FieldSpec.Kind.GHOST) {
      throw new CompileError(target.at(), Message.NOT_GHOST);
    } else if (!isIndexed
        && (field.access() & Opcodes.ACC_FINAL) != 0
        && !scope.isInConstructor()) {
      throw new CompileError(target.at(), Message.FINAL_GHOST, field.ref().name());
    }
  }

  private Statement loop(StatementTree loop, Task task, Site site, Scope scope) {
    List<Clause> invariants = new ArrayList<>();
    List<Clause> measures = new ArrayList<>();
    Frame frame = null;
    for (BodyClause each : task.clauses()) {
      BodyClause.Loop clause = (BodyClause.Loop) each;
      if (clause.kind() == Keyword.LOOP_MODIFIES) {
        frame =
            Contracts.union(
                frame, Contracts.locations(clause.items(), scope), unit.span(clause.at()));
        continue;
      }
      for (Node item : clause.items()) {
        if (clause.kind() == Keyword.LOOP_INVARIANT) {
          unit.attempt(
              item.at(),
              () -> invariants.add(Typer.predicate(item, scope.at(Place.LOOP_INVARIANT))));
        } else {
          unit.attempt(item.at(), () -> measures.add(Typer.measure(item, scope)));
        }
      }
    }
    if (frame != null && loop instanceof ForLoopTree counted) {
      frame = Contracts.union(frame, counters(counted, site, scope), frame.span());
    }
    int length =
        switch (loop.getKind()) {
          case WHILE_LOOP -> "while".length();
          case DO_WHILE_LOOP -> "do".length();
          default -> "for".length();
        };
    return new Statement.Loop(
        unit.span(new Range(task.offset(), task.offset() + length)), invariants, frame, measures);
  }

  /** The variables that a for loop declares, which its frame need not name. */
  private List<Location> counters(ForLoopTree loop, Site site, Scope scope) {
    List<Location> counters = new ArrayList<>();
    for (Local local : site.locals()) {
      if (loop.getInitializer().contains(local.declaration())
          && local.storage() instanceof Local.Slot) {
        Node name = new Node.Name(local.name(), unit.outline().unit().range(local.declaration()));
        counters.addAll(Typer.locationsOf(name, scope));
      }
    }
    return counters;
  }
}

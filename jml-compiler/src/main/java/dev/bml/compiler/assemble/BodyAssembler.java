package dev.bml.compiler.assemble;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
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
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Has the clauses in one file's bodies linked, and resolves each at every copy of its place. */
final class BodyAssembler {
  private final Unit unit;
  private final Linker linker;
  private final Map<String, Draft> drafts;
  private final List<Request> requests = new ArrayList<>();
  private final IdentityHashMap<Request, Task> tasks = new IdentityHashMap<>();
  private final IdentityHashMap<StatementTree, Task> loops = new IdentityHashMap<>();
  private final BodyScopes scopes;

  private final Labels labels;

  /**
   * The clauses of one request: a statement, or all those of a loop.
   *
   * @param part for a label, or a part of a block's contract, what gives its statement
   */
  private record Task(
      ClassOutline owner,
      int offset,
      List<BodyClause> clauses,
      @Nullable Function<Scope, Statement> part) {
    Task(ClassOutline owner, int offset, List<BodyClause> clauses) {
      this(owner, offset, clauses, null);
    }
  }

  BodyAssembler(Unit unit, Members members, Map<String, Draft> drafts) {
    this.unit = unit;
    this.linker = new Linker(members);
    this.drafts = drafts;
    this.scopes = new BodyScopes(unit);
    this.labels = new Labels(unit.outline().unit());
  }

  void assemble() {
    for (Stretch stretch : unit.outline().stretches()) {
      if (unit.classes().containsKey(stretch.owner())) {
        labels
            .namedIn(stretch)
            .forEach(label -> label(stretch, label.offset(), label.name(), List.of()));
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
    if (clause instanceof BodyClause.Label) {
      labels.declare(keyword.text(), offset);
      label(stretch, offset, keyword.text(), List.of());
      return;
    } else if (clause instanceof BodyClause.Block block) {
      block(block, stretch);
      return;
    } else if (clause instanceof BodyClause.Ghost ghost) {
      scopes.declare(ghost, stretch);
    }
    add(new Request.At(offset), new Task(stretch.owner(), offset, List.of(clause)));
  }

  /** A label's id is its offset. */
  private void label(Stretch stretch, int offset, String name, List<BodyClause> clauses) {
    add(
        new Request.At(offset),
        new Task(
            stretch.owner(),
            offset,
            clauses,
            scope -> new Statement.Label(offset, name, unit.span(new Range(offset, offset + 1)))));
  }

  private void block(BodyClause.Block block, Stretch stretch) {
    int start = block.keyword().at().start();
    StatementTree body =
        linker
            .statementAfter(start)
            .orElseThrow(() -> new CompileError(block.keyword().at(), Message.NO_STATEMENT_AFTER));
    int end = unit.outline().unit().end(body) - (body instanceof BlockTree ? 1 : 0);
    label(stretch, start, "", List.of());
    add(
        new Request.At(start),
        new Task(
            stretch.owner(), start, List.of(), scope -> BlockContracts.precondition(block, scope)));
    for (Case each : BlockContracts.cases(block)) {
      add(
          new Request.At(end),
          new Task(
              stretch.owner(),
              start,
              List.of(block),
              scope -> BlockContracts.end(each, start, scope)));
    }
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
            Scope scope =
                scopes
                    .at(site, task.owner(), task.offset(), draft)
                    .at(Place.STATEMENT)
                    .withLabels(labels.before(task.offset()));
            Statement statement =
                task.part() != null
                    ? unguarded(task.part().apply(scope), site, at)
                    : site.request() instanceof Request.Head head
                        ? loop(head.loop(), task, site, scope)
                        : guarded(task.clauses().get(0), site, scope);
            draft.add(
                new Signature(site.method().name, site.method().desc),
                new CodeSpec.Point(site.edges(), statement));
          });
    }
  }

  private static Statement unguarded(Statement statement, Site site, Range at) {
    if (site.guard().isPresent()) {
      throw new CompileError(at, Message.NOT_LINKED, Guard.BRANCH_LEFT_OUT);
    }
    return statement;
  }

  /** Where the compiler left out an if's test, the clause makes that test itself. */
  private Statement guarded(BodyClause clause, Site site, Scope scope) {
    Statement statement =
        clause instanceof BodyClause.Ghost ghost
            ? scopes.initialise(ghost, site, scope)
            : Statements.of(clause, scope);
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
    } else if (statement instanceof Statement.Check check) {
      return new Statement.Check(implied(taken, check.clause()));
    } else if (statement instanceof Statement.Show) {
      return statement;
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

  private Statement loop(StatementTree loop, Task task, Site site, Scope scope) {
    int length =
        switch (loop.getKind()) {
          case WHILE_LOOP -> "while".length();
          case DO_WHILE_LOOP -> "do".length();
          default -> "for".length();
        };
    List<BodyClause.Loop> clauses =
        task.clauses().stream().map(BodyClause.Loop.class::cast).toList();
    Statement.Loop head =
        Statements.loop(
            clauses,
            new Range(task.offset(), task.offset() + length),
            scope,
            scope.at(Place.LOOP_INVARIANT));
    Frame frame = head.frame();
    if (frame != null && clauses.stream().anyMatch(clause -> clause.kind() == Keyword.ASSIGNABLE)) {
      // As in KeY, that word speaks of the heap alone.
      frame =
          Contracts.union(frame, scopes.locals(site, task.owner(), task.offset()), frame.span());
    } else if (frame != null && loop instanceof ForLoopTree counted) {
      frame = Contracts.union(frame, counters(counted, site, scope), frame.span());
    }
    return new Statement.Loop(head.span(), head.invariants(), frame, head.decreases());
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

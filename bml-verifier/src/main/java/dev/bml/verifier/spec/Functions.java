package dev.bml.verifier.spec;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Effects;
import dev.bml.verifier.code.Mentions;
import dev.bml.verifier.code.Part;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The term for a pure method's result: a function of its arguments and of what it may read. */
public final class Functions {
  private final Specs specs;
  private final Set<String> allocating = new HashSet<>();

  private record Reads(String tag, List<Term> values) {}

  Functions(Specs specs) {
    this.specs = specs;
  }

  /** Whether the term stands for a result that may be a new object each time. */
  boolean mayBeNew(Term term) {
    return term instanceof Term.App app
        && (app.op() == Op.ITE
            ? mayBeNew(app.arg(1)) || mayBeNew(app.arg(2))
            : allocating.contains(app.symbol()));
  }

  /** An object that a specification makes. It lies beyond all that are allocated. */
  Term newObject(String kind, List<Term> arguments, Env env) {
    List<Term> all =
        Stream.concat(arguments.stream(), Stream.of(env.state.get(Heap.VERSION))).toList();
    Term object =
        env.allocating
            ? specs.out.any("new", Scalar.REF)
            : apply(
                kind,
                all,
                all.stream()
                    .map(term -> term.sort().isInteger() ? Scalar.INTEGER : term.sort())
                    .toList(),
                Scalar.REF,
                true);
    specs.out.assume(Arithmetic.le(env.state.get(Heap.ALLOCATED), object));
    return object;
  }

  private Term apply(
      String name, List<Term> arguments, List<Sort> sorts, Sort result, boolean allocates) {
    Symbol symbol = new Symbol(name + sorts, sorts, result);
    if (allocates) {
      allocating.add(symbol.name());
    }
    return symbol.apply(arguments);
  }

  /** The result of a call whose receiver and arguments are those of the environment. */
  public Term result(Program.Target target, Env callee) {
    Contract contract = target.contract();
    Term builtIn = Intrinsics.value(specs, target, callee);
    if (builtIn != null) {
      return builtIn;
    }
    Term lookup = Lookups.value(specs, target, callee);
    Term given =
        lookup != null || specs.analysis.results().mayAllocate(target)
            ? lookup
            : new Promises(specs, target, callee).spelledOut();
    Term own = given != null ? given : application(target, callee, reads(target, callee));
    MethodInfo top = contract.declarations().get(contract.declarations().size() - 1);
    if (lookup == null
        && !top.equals(target.method())
        && !target.viaSuper()
        && callee.self != null) {
      // The same method, seen through the type that first declares it.
      Program.Target general = new Program.Target(specs.program.contracts().of(top), false, false);
      if (general.contract().pure()
          && (!contract.isJdk() || accessible(general.contract()) != null)) {
        specs.out.assume(
            Terms.implies(
                Symbols.instanceOf(callee.self.term(), contract.type().type()),
                Terms.eq(
                    own,
                    given != null && general.contract().cases().equals(contract.cases())
                        ? own
                        : application(general, callee, reads(general, callee)))));
      }
    }
    Term user = isOverridden(target, callee);
    return user.equals(Terms.FALSE)
        ? Intrinsics.forStrings(target, callee, own)
        : Terms.ite(user, overriding(target, callee), Intrinsics.forStrings(target, callee, own));
  }

  /**
   * When a call of a JDK method runs an override of the program's, of which the JDK's contract says
   * nothing.
   */
  public Term isOverridden(Program.Target target, Env callee) {
    if (!target.contract().isJdk()
        || target.viaSuper()
        || !target.method().isVirtual()
        || callee.self == null
        || target.method().model() != null) {
      return Terms.FALSE;
    }
    Term receiver = callee.self.term();
    List<Type> types =
        Stream.concat(
                specs.program.dispatch().bodies(target.contract().type(), target.method()).stream()
                    .map(Dispatch.Body::method),
                specs.analysis.hooks().behind(target).stream())
            .filter(method -> !Policy.isRecordMember(method))
            .<Type>map(method -> method.owner().type())
            .distinct()
            .toList();
    return types.size() > 8 && target.method().isProtocol()
        ? Terms.not(Terms.or(Symbols.STABLE.apply(receiver), Symbols.JDK_MADE.apply(receiver)))
        : Terms.and(
            Terms.or(types.stream().map(type -> Symbols.is(receiver, type)).toList()),
            Terms.not(Symbols.JDK_MADE.apply(receiver)));
  }

  /** The program's override may make an object where the JDK's methods do not. */
  private Term overriding(Program.Target target, Env callee) {
    Term.App result =
        (Term.App) application(target, callee, new Reads("override", everything(callee).values()));
    if (specs.analysis.implementations(target).has(Effects.Flag.ALLOCATES)) {
      allocating.add(result.symbol());
    }
    return result;
  }

  private Term application(Program.Target target, Env callee, Reads reads) {
    MethodInfo method = target.method();
    List<MethodInfo> declarations = target.contract().declarations();
    boolean shared = method.isVirtual() && !target.viaSuper();
    MethodInfo top = shared ? declarations.get(declarations.size() - 1) : method;
    List<Term> arguments = new ArrayList<>();
    List<Sort> sorts = new ArrayList<>();
    if (callee.self != null && !method.isConstructor()) {
      arguments.add(callee.self.term());
      sorts.add(Scalar.REF);
    }
    callee.parameters.forEach(parameter -> arguments.add(parameter.term()));
    method.signature().parameterTypes().forEach(type -> sorts.add(Sorts.of(type)));
    arguments.addAll(reads.values());
    reads
        .values()
        .forEach(value -> sorts.add(value.sort().isBoundedNumber() ? Scalar.LONG : value.sort()));
    String owner =
        !shared
            ? method.owner().name()
            : top.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED) ? "" : top.owner().packageName();
    return apply(
        owner + "." + method.name() + top.signature().descriptor() + reads.tag(),
        arguments,
        sorts,
        method.isConstructor() ? Scalar.REF : Sorts.of(method.signature().returnType()),
        specs.analysis.results().mayAllocate(target));
  }

  /** A result of which nothing is known. */
  Term unknown(Program.Target target, Env callee) {
    return application(target, callee, new Reads("unfounded", everything(callee).values()));
  }

  /** The case whose {@code accessible} clause holds for every call. */
  public static Contract.@Nullable Case accessible(Contract contract) {
    return contract.cases().stream()
        .filter(
            each ->
                each.spec().accessible() != null
                    && (contract.isJdk() || each.isTotal() || contract.cases().size() == 1))
        .findFirst()
        .orElse(null);
  }

  /** Whether a call's result is known never to change. */
  boolean readsNothing(Expr.Call call) {
    Program.Target target = specs.program.target(call.method(), null, call.receiver() != null);
    Contract.Case bounded = target == null ? null : accessible(target.contract());
    return call.method().owner().startsWith("dev/bml/jdk/")
        || (bounded != null
            && Objects.requireNonNull(bounded.spec().accessible()).locations().isEmpty());
  }

  /** Final fields count too while they are being set. */
  private Reads reads(Program.Target target, Env callee) {
    Reads settled = settledReads(target, callee);
    List<Standpoint.Unfinished> unfinished = specs.standpoint.unfinished;
    if (target.contract().isJdk() || (unfinished.isEmpty() && specs.initializing == null)) {
      return settled;
    }
    Stream<FieldInfo> mentioned =
        new Mentions(specs.program)
            .add(target.contract()).parts().stream()
                .flatMap(
                    part ->
                        part instanceof Part.Field named
                            ? Stream.of(named.field())
                            : Stream.empty());
    List<Term.Var> unsettled =
        Stream.concat(specs.analysis.implementations(target).finals().stream(), mentioned)
            .filter(
                field ->
                    field.isFinal()
                        && (field.isStatic()
                            ? field.owner().equals(specs.initializing)
                            : unfinished.stream()
                                .anyMatch(each -> each.type().equals(field.owner()))))
            .distinct()
            .map(specs.heap::of)
            .toList();
    return unsettled.isEmpty() || settled.equals(everything(callee))
        ? settled
        : new Reads(
            settled.tag() + unsettled.stream().map(Term.Var::name).toList(),
            Stream.concat(settled.values().stream(), unsettled.stream().map(callee.state::get))
                .toList());
  }

  private Reads settledReads(Program.Target target, Env callee) {
    Contract contract = target.contract();
    Contract.Case bounded = accessible(contract);
    if (contract.has(Modifier.FUNCTION)) {
      return new Reads("", List.of());
    } else if (bounded != null) {
      return accessed(bounded, callee);
    } else if (contract.isJdk()) {
      boolean fixed =
          target.method().signature().parameterTypes().stream()
                  .allMatch(specs.analysis::isImmutable)
              && (!target.method().isVirtual()
                  || specs.analysis.isImmutable(contract.type().type()));
      return fixed ? new Reads("", List.of()) : everything(callee);
    }
    Set<Part> parts = partsRead(target);
    if (parts == null) {
      boolean countsObjects =
          target.method().model() != null
              && Mentions.expressions(contract).stream()
                  .anyMatch(expr -> Exprs.contains(expr, Functions::rangesOverObjects));
      return countsObjects
          ? new Reads(
              "all objects",
              List.of(callee.state.get(Heap.VERSION), callee.state.get(Heap.ALLOCATED)))
          : everything(callee);
    }
    List<Term.Var> variables =
        parts.stream().map(specs.heap::of).sorted(Comparator.comparing(Term.Var::name)).toList();
    return new Reads(
        variables.stream().map(Term.Var::name).toList().toString(),
        variables.stream().map(callee.state::get).toList());
  }

  private @Nullable Set<Part> partsRead(Program.Target target) {
    ClassSpec.ModelMethod model = target.method().model();
    if (target.isTransparent()) {
      Effects effects = specs.analysis.effects(target.method());
      return effects.has(Effects.Flag.READS_ALL) ? null : effects.reads();
    } else if (model == null
        || !target.fixed()
        || (model.body() == null && !target.method().isStatic())) {
      return null;
    }
    Mentions mentions = new Mentions(specs.program).add(target.contract());
    boolean closed =
        mentions.calls().stream()
                .allMatch(call -> call.method().equals(target.method()) || computesOnValues(call))
            && Mentions.expressions(target.contract()).stream()
                .noneMatch(expr -> Exprs.contains(expr, this::readsUnnamed));
    boolean plain =
        mentions.parts().stream()
                .noneMatch(part -> part instanceof Part.Field named && named.field().isModel())
            && (model.body() != null
                || target.method().signature().parameterTypes().stream()
                    .allMatch(specs.analysis::isImmutable));
    return closed && plain ? mentions.parts() : null;
  }

  private boolean computesOnValues(Program.Target call) {
    ClassInfo type = call.contract().type();
    return call.contract().isJdk()
        && (specs.analysis.isImmutable(type.type()) || type.name().equals("java/lang/Math"))
        && (call.method().isProtocol()
            || call.method().signature().parameterTypes().stream()
                .allMatch(specs.analysis::isImmutable));
  }

  /** Whether an operator reads state that no field or element in it names. */
  private boolean readsUnnamed(Expr expr) {
    return expr instanceof Expr.InvariantFor
        || expr instanceof Expr.New
        || (expr instanceof Expr.Concat joined
            && !joined.parts().stream().map(Expr::type).allMatch(specs.analysis::isImmutable))
        || rangesOverObjects(expr);
  }

  private static boolean rangesOverObjects(Expr expr) {
    return expr instanceof Expr.Quantified all
        && all.variables().stream()
            .map(Variable::type)
            .anyMatch(type -> type.isReference() && !Lookups.isValue(type));
  }

  private Reads accessed(Contract.Case bounded, Env callee) {
    Frame frame = Objects.requireNonNull(bounded.spec().accessible());
    List<Term> values = new ArrayList<>();
    Env inner = callee.unfold(frame);
    for (Region region :
        specs.regions.withGroups(
            frame.locations(),
            bounded.declaredBy().owner().isJdk()
                ? inner
                : specs.cases.enter(bounded, inner).env())) {
      if (region instanceof Region.Cell cell) {
        Term variable = callee.state.get(specs.heap.of(cell.field()));
        values.add(cell.field().isStatic() ? variable : Terms.select(variable, cell.object()));
      } else if (region instanceof Region.Slice slice) {
        values.add(specs.heap.row(callee.state, slice.element(), slice.array()));
      } else {
        return everything(callee);
      }
    }
    return new Reads(values.isEmpty() ? "" : BmlPrinter.print(frame), values);
  }

  private static Reads everything(Env callee) {
    return new Reads("everything", List.of(callee.state.get(Heap.VERSION)));
  }
}

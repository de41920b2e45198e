package dev.bml.verifier.spec;

import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.Purity;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The term for a pure method's result: a function of its arguments and of what it may read. */
public final class PureFunctions {

  private final Program program;
  private final EffectAnalysis analysis;
  private final Purity purity;
  private final Emitter out;
  private final CallFacts callFacts;
  private final Footprints footprints;
  private final JdkOverrides jdkOverrides;
  private final Lookups lookups;
  private final Lawfulness lawfulness;
  private final NewObjects newObjects;

  PureFunctions(
      Program program,
      EffectAnalysis analysis,
      Purity purity,
      Emitter out,
      CallFacts callFacts,
      Footprints footprints,
      JdkOverrides jdkOverrides,
      Lookups lookups,
      Lawfulness lawfulness,
      NewObjects newObjects) {
    this.program = program;
    this.analysis = analysis;
    this.purity = purity;
    this.out = out;
    this.callFacts = callFacts;
    this.footprints = footprints;
    this.jdkOverrides = jdkOverrides;
    this.lookups = lookups;
    this.lawfulness = lawfulness;
    this.newObjects = newObjects;
  }

  /** The result of a call whose receiver and arguments are those of the environment. */
  public Term result(Program.Target target, Env callee) {
    Contract contract = target.contract();
    Term builtIn = Intrinsics.value(lawfulness::everywhere, target, callee);
    if (builtIn != null) {
      return builtIn;
    }
    Term lookup = lookups.value(target, callee);
    Term given =
        lookup != null || purity.mayAllocate(target)
            ? lookup
            : callFacts.spelledOut(target, callee);
    Term own = given != null ? given : application(target, callee, footprints.of(target, callee));
    MethodInfo top = contract.declarations().get(contract.declarations().size() - 1);
    if (lookup == null
        && !top.equals(target.method())
        && !target.viaSuper()
        && callee.self != null) {
      // The same method, seen through the type that first declares it.
      Program.Target general = new Program.Target(program.contracts().of(top), false, false);
      if (general.contract().pure()
          && (!contract.isJdk() || general.contract().accessible() != null)) {
        out.assume(
            Reason.PURITY,
            Terms.implies(
                Symbols.instanceOf(callee.self.term(), contract.type().type()),
                Terms.eq(
                    own,
                    given != null && general.contract().cases().equals(contract.cases())
                        ? own
                        : application(general, callee, footprints.of(general, callee)))));
      }
    }
    Term user = jdkOverrides.isOverridden(target, callee);
    return user.equals(Terms.FALSE)
        ? Intrinsics.forStrings(target, callee, own)
        : Terms.ite(user, overriding(target, callee), Intrinsics.forStrings(target, callee, own));
  }

  /** The program's override may make an object where the JDK's methods do not. */
  private Term overriding(Program.Target target, Env callee) {
    Term.App result =
        (Term.App)
            application(
                target,
                callee,
                new Footprints.Footprint("override", Footprints.everything(callee).values()));
    if (analysis.implementations(target).has(Effects.Flag.ALLOCATES)) {
      newObjects.mayAllocate(result);
    }
    return result;
  }

  private Term application(Program.Target target, Env callee, Footprints.Footprint reads) {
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
    return newObjects.apply(
        ContractReasons.leftOpenBy(target.contract()),
        ContractReasons.gap(target.contract()),
        owner + "." + method.name() + top.signature().descriptor() + reads.tag(),
        arguments,
        sorts,
        method.isConstructor() ? Scalar.REF : Sorts.of(method.signature().returnType()),
        purity.mayAllocate(target));
  }

  /** A result of which nothing is known. */
  Term unknown(Program.Target target, Env callee) {
    return application(
        target,
        callee,
        new Footprints.Footprint("unfounded", Footprints.everything(callee).values()));
  }
}

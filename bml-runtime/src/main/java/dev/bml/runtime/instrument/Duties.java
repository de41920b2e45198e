package dev.bml.runtime.instrument;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Decides what each method of a class is checked for, as the verifier's tasks do. */
final class Duties {
  private static final Set<String> RESTORERS =
      Set.of("readObject", "readObjectNoData", "readExternal", "readResolve");

  private final Program program;
  private final Hierarchy hierarchy;
  private final ClassInfo type;
  private final Listing listing;
  private final Map<String, MethodInfo> makers = new HashMap<>();
  private final Map<String, Contract> lambdaContracts = new HashMap<>();
  private boolean hasBoundLambdas;

  Duties(Program program, ClassInfo type, Listing listing) {
    this.program = program;
    this.hierarchy = program.hierarchy();
    this.type = type;
    this.listing = listing;
    for (MethodInfo method : type.methods()) {
      for (AbstractInsnNode at : method.instructions()) {
        LambdaSite site = at instanceof InvokeDynamicInsnNode ? LambdaSite.of(at) : null;
        if (site != null && !method.name().equals("$deserializeLambda$")) {
          note(method, site);
        }
      }
    }
  }

  private void note(MethodInfo maker, LambdaSite site) {
    MethodInfo code =
        site.body().getOwner().equals(type.name()) ? type.method(site.method().signature()) : null;
    ClassInfo face =
        JavaLang.isReserved(site.type().name()) ? null : hierarchy.known(site.type()).orElse(null);
    Contract contract =
        face == null || !program.policy().governs(face)
            ? null
            : program
                .contracts()
                .ofFunction(face, site.erased().name(), site.erased().parameterTypes().size());
    hasBoundLambdas |= contract != null;
    if (code != null && code.isLambda()) {
      makers.put(code.name(), maker);
      if (contract != null) {
        lambdaContracts.put(code.name(), contract);
      }
    } else if (contract != null) {
      leaveOut(contract, "a method reference in " + maker + " runs no code that could check it");
    }
  }

  private void leaveOut(Contract contract, String reason) {
    for (Contract.Case each : contract.cases()) {
      listing.leaveOut(each.spec().span(), "the contract of " + each.declaredBy(), reason);
    }
  }

  /**
   * Whether JML's defaults hold in the class. One that only inherits contracts, as a fake in a test
   * does, is held to those alone unless it is an input.
   */
  boolean hasOwnDefaults() {
    int nested = type.name().indexOf('$');
    return type.specification() != null
        || type.origin() == ClassInfo.Origin.INPUT
        || (nested > 0
            && hierarchy
                .find(type.name().substring(0, nested))
                .filter(outer -> outer.specification() != null)
                .isPresent());
  }

  /** Whether one of its lambdas or method references implements a specified interface. */
  boolean hasBoundLambdas() {
    return hasBoundLambdas;
  }

  /** Null if it gets no checks. */
  @Nullable Duty of(MethodInfo method) {
    boolean governed = program.policy().governs(type);
    boolean own = governed && hasOwnDefaults();
    if (!method.hasCode() || Dispatch.bridged(method) != null) {
      return null;
    } else if (method.isLambda()) {
      return new Duty(method, author(method), lambdaContracts.get(method.name()), false, own);
    } else if (!governed) {
      return null;
    }
    Contract contract = program.contracts().of(method);
    boolean inherits =
        contract.declarations().stream()
            .skip(1)
            .anyMatch(
                above ->
                    !above.owner().isStub()
                        && above.owner().specification() != null
                        && (!method.isProtocol() || !above.cases().isEmpty()));
    if (Policy.isGenerated(method) && method.cases().isEmpty() && !inherits) {
      return null;
    }
    return new Duty(
        method,
        method,
        own || inherits ? contract : null,
        !contract.isHelper() && !restores(method),
        own);
  }

  /** Serialization calls these on an object that no constructor has set up. */
  private boolean restores(MethodInfo method) {
    return RESTORERS.contains(method.name())
        && hierarchy.isSubtype(type.type(), JavaLang.SERIALIZABLE);
  }

  private MethodInfo author(MethodInfo lambda) {
    MethodInfo author = lambda;
    for (int depth = 0; depth < makers.size() && author.isLambda(); depth++) {
      author = makers.getOrDefault(author.name(), author);
    }
    return author;
  }

  /**
   * The inherited bodies of which the class asks more than any class above it does: they implement
   * a method of a new interface, or can break a new invariant.
   */
  List<Duty> inherited() {
    List<Duty> duties = new ArrayList<>();
    if (type.is(Opcodes.ACC_INTERFACE) || !program.policy().governs(type)) {
      return duties;
    }
    Set<ClassInfo> old = hierarchy.supertypes(hierarchy.get(type.node().superName));
    List<ClassInfo> added =
        hierarchy.supertypes(type).stream()
            .filter(
                above -> !old.contains(above) && !above.isStub() && above.specification() != null)
            .toList();
    boolean endangered = added.stream().anyMatch(this::readsInheritedState);
    boolean implementing = added.stream().anyMatch(above -> !above.equals(type));
    for (ClassInfo above : endangered || implementing ? old : Set.<ClassInfo>of()) {
      for (MethodInfo method : above.methods()) {
        if (method.hasCode()
            && method.isVirtual()
            && !method.is(Opcodes.ACC_SYNTHETIC)
            && method.equals(hierarchy.resolve(type, method.signature()))) {
          Contract contract = program.contracts().of(type, method);
          boolean promised =
              contract.cases().stream().anyMatch(each -> added.contains(each.declaredBy().owner()));
          boolean watched =
              endangered && !above.isJdk() && !contract.pure() && !contract.isHelper();
          if ((promised || watched) && canOverride(method)) {
            duties.add(new Duty(method, method, promised ? contract : null, watched, false));
          } else if (promised) {
            leaveOut(
                contract, type.simpleName() + " inherits " + method + ", and cannot override it");
          } else if (endangered
              && !contract.pure()
              && !contract.isHelper()
              && above.node().superName != null) {
            listing.leaveOut(
                new ClauseKey(
                    type.sourceFile(), type.line(), 0, "the invariants of " + type.simpleName()),
                "the methods that it inherits from the JDK, or as final, get no checks for them");
          }
        }
      }
    }
    return duties;
  }

  private boolean canOverride(MethodInfo method) {
    return !method.is(Opcodes.ACC_FINAL)
        && (method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
            || method.owner().packageName().equals(type.packageName()));
  }

  private boolean readsInheritedState(ClassInfo owner) {
    return Stream.of(ClassSpec.ClauseKind.INVARIANT, ClassSpec.ClauseKind.CONSTRAINT)
        .flatMap(kind -> owner.clauses(kind, false).stream())
        .anyMatch(clause -> Exprs.contains(clause.expr(), this::isInherited));
  }

  private boolean isInherited(Expr part) {
    if (part instanceof Expr.Field read && read.receiver() instanceof Expr.This) {
      FieldInfo field = hierarchy.field(read.field());
      return field.isModel() || !field.owner().equals(type);
    }
    return part instanceof Expr.Call call && call.receiver() instanceof Expr.This;
  }
}

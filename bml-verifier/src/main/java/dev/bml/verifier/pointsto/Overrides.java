package dev.bml.verifier.pointsto;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.library.JdkCallBacks;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** The methods at hand that a library can call, since they override one of its own. */
final class Overrides {
  private final Program program;
  private final Hierarchy hierarchy;
  private final Memo<ClassInfo, List<Hook>> ofClass = new Memo<>();
  private final Memo<MethodInfo, Set<Signature>> calledByConstructor = new Memo<>();
  private final Memo<Type, List<Hook>> below = new Memo<>();

  /** A method at hand, and the library's method that it overrides. */
  record Hook(MethodInfo method, MethodInfo declared) {}

  Overrides(Program program) {
    this.program = program;
    this.hierarchy = program.hierarchy();
  }

  boolean isOfTheJdk(MethodInfo method) {
    return method.isVirtual()
        && of(method.owner()).stream().anyMatch(hook -> hook.method().equals(method));
  }

  /** An outside thing may be of any class at hand below its type, if that is at hand too. */
  List<Hook> of(Thing thing) {
    ClassInfo type = hierarchy.known(thing.type).filter(hierarchy::isAtHand).orElse(null);
    if (type == null) {
      return List.of();
    }
    return thing.kind == Thing.Kind.NEW || thing.kind == Thing.Kind.LAMBDA
        ? of(type)
        : below.get(
            thing.type,
            unused ->
                hierarchy.subtypes(type).stream()
                    .flatMap(each -> of(each).stream())
                    .distinct()
                    .toList());
  }

  private List<Hook> of(ClassInfo type) {
    return ofClass.get(
        type,
        unused ->
            hierarchy.supertypes(type).stream()
                .filter(hierarchy::isAtHand)
                .flatMap(above -> above.methods().stream())
                .filter(
                    method ->
                        method.isVirtual()
                            && method.hasCode()
                            && method.equals(program.dispatch().resolve(type, method.signature())))
                .flatMap(
                    method ->
                        program.dispatch().declarations(type, method).stream()
                            .filter(above -> !hierarchy.isAtHand(above.owner()))
                            .map(above -> new Hook(method, above)))
                .toList());
  }

  /** The methods of libraries that a lambda implements. */
  Stream<MethodInfo> implemented(LambdaSite lambda) {
    return hierarchy.known(lambda.type()).stream()
        .flatMap(type -> hierarchy.supertypes(type).stream())
        .filter(above -> !hierarchy.isAtHand(above))
        .flatMap(above -> above.methods().stream())
        .filter(
            method ->
                method.is(Opcodes.ACC_ABSTRACT)
                    && method.name().equals(lambda.erased().name())
                    && method.signature().parameterTypes().size()
                        == lambda.erased().parameterTypes().size());
  }

  Optional<MethodInfo> resolve(Type type, MethodInfo method) {
    return hierarchy
        .known(type)
        .map(known -> program.dispatch().resolve(known, method.signature()));
  }

  /**
   * Whether a class of the thing has one of the methods from a library class that is written over
   * its other methods.
   */
  boolean inheritsProtocol(Thing thing, List<String> names) {
    return !isOwn(thing)
        || classes(thing)
            .anyMatch(
                type ->
                    Stream.of(JavaLang.EQUALS, JavaLang.HASH_CODE, JavaLang.TO_STRING)
                        .filter(signature -> names.contains(signature.name()))
                        .map(signature -> hierarchy.resolve(type, signature))
                        .anyMatch(
                            method ->
                                method != null
                                    && !hierarchy.isAtHand(method.owner())
                                    && !JdkCallBacks.isPlainBase(method.owner())));
  }

  /** Whether a class of the thing has the {@code toString} of Object. */
  boolean printsHashCode(Thing thing) {
    return classes(thing)
        .map(type -> hierarchy.resolve(type, JavaLang.TO_STRING))
        .anyMatch(method -> method != null && method.owner().type().equals(Type.ClassType.OBJECT));
  }

  private boolean isOwn(Thing thing) {
    return hierarchy.known(thing.type).filter(hierarchy::isAtHand).isPresent();
  }

  private Stream<ClassInfo> classes(Thing thing) {
    return hierarchy.known(thing.type).stream()
        .flatMap(
            type ->
                thing.kind == Thing.Kind.NEW ? Stream.of(type) : hierarchy.subtypes(type).stream());
  }

  /** The methods that a library's constructor calls on its own object, going by its code. */
  Set<Signature> calledBy(MethodInfo constructor) {
    return calledByConstructor.get(
        constructor,
        unused -> {
          BodyReader reader = new BodyReader(program);
          return Graphs.reached(
                  List.of(constructor),
                  method ->
                      (method.hasCode() ? reader.read(method) : Optional.<Body>empty())
                          .stream()
                              .flatMap(
                                  body ->
                                      body.ops.stream()
                                          .filter(
                                              op ->
                                                  op.hasReceiver()
                                                      && op.sources(0).stream()
                                                          .anyMatch(body::isThis)))
                              .map(op -> Objects.requireNonNull(op.target))
                              .map(
                                  target ->
                                      target.fixed()
                                          ? target.method()
                                          : Objects.requireNonNullElse(
                                              hierarchy.resolve(
                                                  constructor.owner(), target.method().signature()),
                                              target.method()))
                              .toList())
              .stream()
              .map(MethodInfo::signature)
              .collect(Collectors.toSet());
        });
  }
}

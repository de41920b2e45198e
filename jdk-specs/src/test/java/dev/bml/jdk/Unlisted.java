package dev.bml.jdk;

import static java.lang.reflect.Modifier.isPublic;

import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The members that a class marked {@code pure} does not list. The mark is a contract of each. */
final class Unlisted {
  private Unlisted() {}

  /** Each with what the verifier takes it to promise, on the running JDK. */
  static Map<Signature, MethodSpec> of(Specification spec) {
    Map<Signature, MethodSpec> members = new TreeMap<>();
    Set<Modifier> modifiers = spec.type().modifiers();
    if (!modifiers.contains(Modifier.PURE)) {
      return members;
    }
    Class<?> type = Values.load(Type.ofInternalName(spec.className()));
    Nullness result =
        modifiers.contains(Modifier.NON_NULL_BY_DEFAULT)
            ? Nullness.UNMARKED
            : new Nullness(List.of(Nullness.Mark.NULLABLE));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
        .filter(member -> isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(
            member ->
                members.put(
                    signature(member),
                    new MethodSpec(
                        spec.type().span(),
                        Set.of(Modifier.PURE),
                        Collections.nCopies(
                            member.getParameterCount(),
                            new MethodSpec.Parameter("", Nullness.UNMARKED)),
                        result,
                        List.of())));
    members.keySet().removeAll(spec.methods().keySet());
    return members;
  }

  private static Signature signature(Executable member) {
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    return new Signature(
        member instanceof Method ? member.getName() : "<init>",
        MethodType.methodType(result, member.getParameterTypes()).descriptorString());
  }
}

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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The members that a class does not list. If it is marked {@code pure}, that is a contract of each.
 * Otherwise they promise nothing, but must throw no exception that signals misuse.
 */
final class Unlisted {
  /** Classes whose every member may be called with any input. */
  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "java/lang/(String.*|Char.*)|java/util/((stream|regex|function)/.*|\\w*(Collection|List|Set"
              + "|Map|Queue|Deque|Iterator)|Arrays|Collections|Comparator|Objects|Optional\\w*|Stack|Vector|String\\w+)");

  private Unlisted() {}

  /** Each with what the verifier takes it to promise, on the running JDK. */
  static Map<Signature, MethodSpec> of(Specification spec) {
    Map<Signature, MethodSpec> members = new TreeMap<>();
    Set<Modifier> modifiers = spec.type().modifiers();
    boolean pure = modifiers.contains(Modifier.PURE);
    if (!pure && !SELF_CONTAINED.matcher(spec.className()).matches()) {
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
                        pure ? Set.of(Modifier.PURE) : Set.of(),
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

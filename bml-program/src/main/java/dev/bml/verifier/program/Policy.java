package dev.bml.verifier.program;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.verifier.support.Memo;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Which classes and methods are held to their contracts, and what overflow means in them. */
public final class Policy {
  private final Hierarchy hierarchy;
  private final Settings settings;
  private final Memo<ClassInfo, Boolean> governed = new Memo<>();

  /** The options that bear on a method's meaning. */
  public record Settings(
      boolean everyClass, boolean wrap, boolean strict, List<String> trustedPackages) {}

  public Policy(Hierarchy hierarchy, Settings settings) {
    this.hierarchy = hierarchy;
    this.settings = settings;
  }

  /** Whether the class is in scope here or, for a dependency, was when it was built. */
  public boolean governs(ClassInfo type) {
    return governed.get(
        type,
        unused -> {
          if (type.isJdk() || type.isStub() || type.is(Opcodes.ACC_SYNTHETIC)) {
            return type.specification() != null && !type.isStub();
          }
          return (settings.everyClass() && type.origin() == ClassInfo.Origin.INPUT)
              || hierarchy.supertypes(type).stream()
                  .anyMatch(above -> !above.isJdk() && above.specification() != null)
              || reachesIntoItsHost(type);
        });
  }

  /**
   * A nested class that can change the state of a class around it is held to that one's clauses.
   */
  private boolean reachesIntoItsHost(ClassInfo type) {
    return type.name().contains("$")
        && type.methods().stream()
            .flatMap(method -> method.instructions().stream())
            .anyMatch(at -> mayBreakHost(type, at));
  }

  private boolean mayBreakHost(ClassInfo nested, AbstractInsnNode at) {
    String owner =
        at instanceof FieldInsnNode access
            ? access.owner
            : at instanceof MethodInsnNode call ? call.owner : "";
    ClassInfo host =
        nested.name().startsWith(owner + "$") ? hierarchy.find(owner).orElse(null) : null;
    Specification spec = host == null ? null : host.specification();
    if (host == null || spec == null) {
      return false;
    } else if (at instanceof MethodInsnNode call) {
      MethodInfo callee = host.method(new Signature(call.name, call.desc));
      return call.name.startsWith("access$") || (callee != null && callee.has(Modifier.HELPER));
    }
    String type = ((FieldInsnNode) at).desc;
    boolean writes = at.getOpcode() == Opcodes.PUTFIELD || at.getOpcode() == Opcodes.PUTSTATIC;
    boolean hasClauses = !spec.type().clauses().isEmpty();
    return writes
        ? hasClauses || type.length() > 1
        : hasClauses && type.length() > 1 && !type.equals(Type.ClassType.STRING.descriptor());
  }

  /** Whether the method's own verification answers for what its code does. */
  public boolean answersForItself(MethodInfo method) {
    return governs(method.owner()) && (!isGenerated(method) || !method.cases().isEmpty());
  }

  /** Whether a compiler wrote the method, so that it raises no alarms of its own. */
  public static boolean isGenerated(MethodInfo method) {
    MethodNode node = method.node();
    return method.is(Opcodes.ACC_SYNTHETIC)
        || isEnumMember(method)
        || isRecordMember(method)
        || (node != null
            && node.invisibleAnnotations != null
            && node.invisibleAnnotations.stream()
                .anyMatch(a -> a.desc.equals("Llombok/Generated;")));
  }

  /** Whether this is an enum's {@code values()} or {@code valueOf(String)}. */
  public static boolean isEnumMember(MethodInfo method) {
    String type = method.owner().type().descriptor();
    return method.owner().isEnum()
        && method.isStatic()
        && (method.signature().equals(new Signature("values", "()[" + type))
            || method
                .signature()
                .equals(
                    new Signature(
                        "valueOf", "(" + Type.ClassType.STRING.descriptor() + ")" + type)));
  }

  /** Whether this is a record's generated equals, hashCode or toString. */
  public static boolean isRecordMember(MethodInfo method) {
    if (!method.owner().isRecord() || !method.isProtocol()) {
      return false;
    }
    List<AbstractInsnNode> code = method.instructions();
    int loads = method.signature().parameterTypes().size() + 1;
    return code.size() == loads + 2
        && code.get(loads) instanceof InvokeDynamicInsnNode call
        && Bootstrap.of(call) == Bootstrap.RECORD_MEMBER
        && call.name.equals(method.name());
  }

  /** Whether the source, rather than the user's options, has switched overflow checks off. */
  public static boolean asksToWrap(MethodInfo method) {
    return method.declares(Modifier.CODE_JAVA_MATH)
        || (method.owner().has(Modifier.CODE_JAVA_MATH) && !asksToCheck(method));
  }

  private static boolean asksToCheck(MethodInfo method) {
    return method.declares(Modifier.CODE_SAFE_MATH) || method.declares(Modifier.CODE_BIGINT_MATH);
  }

  public boolean wraps(MethodInfo method) {
    boolean hash = method.isProtocol() && method.name().equals("hashCode");
    return !asksToCheck(method)
        && (asksToWrap(method)
            || hash
            || (settings.wrap() && !method.owner().has(Modifier.CODE_SAFE_MATH)));
  }

  public boolean trusts(ClassInfo type) {
    String name = type.packageName().replace('/', '.') + ".";
    return !governs(type)
        && settings.trustedPackages().stream()
            .anyMatch(trusted -> name.startsWith(trusted.replaceAll("\\.\\*+$", "") + "."));
  }

  public boolean isStrict() {
    return settings.strict();
  }
}

package dev.bml.verifier.program;

import dev.bml.attributes.Signature;
import dev.bml.verifier.support.Memo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Which declarations a method overrides, and which bodies a call can reach. */
public final class Dispatch {
  private final Hierarchy hierarchy;
  private final Memo<Member, List<MethodInfo>> declarations = new Memo<>();
  private final Memo<Member, List<Body>> bodies = new Memo<>();

  private record Member(ClassInfo type, MethodInfo method) {}

  /** The method that runs for objects of an input class. */
  public record Body(ClassInfo type, MethodInfo method) {}

  public Dispatch(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** The method that a call on the type resolves to, looking through bridges. */
  public @Nullable MethodInfo resolve(ClassInfo type, Signature signature) {
    MethodInfo found = hierarchy.resolve(type, signature);
    for (int hops = 0; found != null && hops < 8; hops++) {
      MethodInsnNode call = bridged(found);
      if (call == null) {
        break;
      }
      ClassInfo from = call.getOpcode() == Opcodes.INVOKESPECIAL ? hierarchy.get(call.owner) : type;
      found = hierarchy.resolve(from, new Signature(call.name, call.desc));
    }
    return found;
  }

  /** The call in a bridge. A method counts as one only if its code does nothing else. */
  public static @Nullable MethodInsnNode bridged(MethodInfo method) {
    // A stub may specify a bridge, as that which makes StringBuilder.length() public.
    if (!method.is(Opcodes.ACC_BRIDGE)
        || !method.isVirtual()
        || (method.owner().isStub() && method.spec() != null)) {
      return null;
    }
    List<AbstractInsnNode> code =
        method.instructions().stream().filter(at -> at.getOpcode() != Opcodes.CHECKCAST).toList();
    int loads = method.signature().parameterTypes().size() + 1;
    if (code.size() != loads + 2
        || !(code.get(loads) instanceof MethodInsnNode call)
        || !call.name.equals(method.name())
        || call.getOpcode() == Opcodes.INVOKESTATIC
        || new Signature(call.name, call.desc).parameterTypes().size() != loads - 1) {
      return null;
    }
    int slot = -1;
    for (AbstractInsnNode load : code.subList(0, loads)) {
      if (!(load instanceof VarInsnNode variable)
          || load.getOpcode() > Opcodes.ALOAD
          || variable.var <= slot) {
        return null;
      }
      slot = variable.var;
    }
    int last = code.get(loads + 1).getOpcode();
    return last >= Opcodes.IRETURN && last <= Opcodes.RETURN ? call : null;
  }

  /**
   * The method and those that it overrides or implements as a member of the type, nearest first.
   */
  public List<MethodInfo> declarations(ClassInfo type, MethodInfo method) {
    return !method.isVirtual()
        ? List.of(method)
        : declarations.get(
            new Member(type, method),
            unused -> {
              Set<Signature> signatures = new LinkedHashSet<>(List.of(method.signature()));
              Set<String> packages = new HashSet<>(List.of(method.owner().packageName()));
              Set<MethodInfo> found = new LinkedHashSet<>(List.of(method));
              for (ClassInfo above : hierarchy.supertypes(type)) {
                for (MethodInfo other : above.methods()) {
                  MethodInsnNode call = other.name().equals(method.name()) ? bridged(other) : null;
                  if (call != null && signatures.contains(new Signature(call.name, call.desc))) {
                    signatures.add(other.signature());
                  }
                }
              }
              for (ClassInfo above : hierarchy.supertypes(type)) {
                for (Signature signature : signatures) {
                  MethodInfo other = above.method(signature);
                  if (other != null
                      && other.isVirtual()
                      && bridged(other) == null
                      && (other.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
                          || packages.contains(above.packageName()))) {
                    found.add(other);
                    packages.add(above.packageName());
                  }
                }
              }
              return List.copyOf(found);
            });
  }

  /**
   * For each input class at or below the type, its method for a call of this one, unless that is
   * the JDK's.
   */
  public List<Body> bodies(ClassInfo type, MethodInfo method) {
    return bodies.get(
        new Member(type, method),
        unused -> {
          List<Body> found = new ArrayList<>();
          for (ClassInfo below : hierarchy.subtypes(type)) {
            MethodInfo body = resolve(below, method.signature());
            if (body != null && body.hasCode() && !body.owner().isJdk()) {
              found.add(new Body(below, body));
            }
          }
          return found;
        });
  }

  /** Whether a call on the type runs this very method, whatever classes are loaded later. */
  public boolean isFixed(ClassInfo type, MethodInfo method) {
    if (!method.isVirtual()
        || method.is(Opcodes.ACC_FINAL)
        || type.is(Opcodes.ACC_FINAL)
        || type.isAnonymous()) {
      return true;
    }
    List<String> permitted = type.node().permittedSubclasses;
    return permitted != null
        && permitted.stream()
            .allMatch(
                name ->
                    hierarchy
                        .find(name)
                        .filter(below -> !below.equals(type) && hierarchy.isSubtype(below, type))
                        .filter(
                            below ->
                                method.equals(resolve(below, method.signature()))
                                    && isFixed(below, method))
                        .isPresent());
  }
}

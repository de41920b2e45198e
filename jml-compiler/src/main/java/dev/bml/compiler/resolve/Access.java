package dev.bml.compiler.resolve;

import dev.bml.attributes.Type;
import dev.bml.compiler.symbols.JavaType;
import org.objectweb.asm.Opcodes;

/** Java's access rules. They hide no member from JML, but decide among those of one name. */
final class Access {
  private Access() {}

  /** Whether Java code in this scope would find the member by looking in the given class. */
  static boolean isVisible(String owner, int access, JavaType lookedIn, Scope scope) {
    String self = scope.types().self().name();
    if ((access & Opcodes.ACC_PRIVATE) != 0) {
      boolean isInherited = !lookedIn.erasure().equals(new Type.ClassType(owner));
      return !isInherited && topLevel(owner).equals(topLevel(self));
    }
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        || packageOf(owner).equals(packageOf(self));
  }

  /** Whether JML may name a member that Java would not see. The JDK's change between releases. */
  static boolean isReachable(String owner, Scope scope) {
    return scope.unit().isLibrary() || !scope.symbols().isJdk(owner);
  }

  private static String topLevel(String name) {
    int nested = name.indexOf('$');
    return nested < 0 ? name : name.substring(0, nested);
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}

package dev.bml.reproduce.load;

import dev.bml.attributes.Signature;
import dev.bml.runtime.support.Finding;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Makes a class that implements the abstract methods of another. Each passes its number in {@link
 * #methods} and its arguments to a function, which every constructor takes first. The class gets
 * its checks as any other does, so a stand-in that breaks its contract is caught.
 */
public final class StandIns {
  private static final String SUFFIX = "_BmlStandIn";
  private static final String ANSWERS = Finding.PREFIX + "answers";
  private static final Type FUNCTION = Type.getType(BiFunction.class);
  private static final Type OBJECT = Type.getType(Object.class);

  private static final ClassValue<List<Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> base) {
          Map<Signature, Method> found = new TreeMap<>();
          for (Class<?> type = base;
              type != null && !type.isInterface();
              type = type.getSuperclass()) {
            Stream.of(type.getDeclaredMethods())
                .forEach(each -> found.putIfAbsent(CheckedClasses.signature(each), each));
          }
          Stream.of(Object.class.getMethods(), base.getMethods())
              .flatMap(Stream::of)
              .sorted(Comparator.comparing(each -> Modifier.isAbstract(each.getModifiers())))
              .forEach(each -> found.putIfAbsent(CheckedClasses.signature(each), each));
          return found.values().stream()
              .filter(each -> Modifier.isAbstract(each.getModifiers()))
              .toList();
        }
      };

  private StandIns() {}

  /** The methods that a class below this one has to implement. */
  public static List<Method> methods(Class<?> base) {
    return METHODS.get(base);
  }

  public static boolean isStandIn(Class<?> type) {
    return type.getName().endsWith(SUFFIX);
  }

  /** The type that a stand-in's class stands for. */
  public static Class<?> baseOf(Class<?> standIn) {
    return standIn.getInterfaces().length > 0
        ? standIn.getInterfaces()[0]
        : standIn.getSuperclass();
  }

  static String nameFor(Class<?> base) {
    return (CheckedLoader.isUsers(base) ? "" : "bml/")
        + Type.getInternalName(base).replace('$', '_')
        + SUFFIX;
  }

  static byte[] generate(Class<?> base) {
    Type self = Type.getObjectType(nameFor(base));
    Class<?> parent = base.isInterface() ? Object.class : base;
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        self.getInternalName(),
        null,
        Type.getInternalName(parent),
        base.isInterface() ? new String[] {Type.getInternalName(base)} : null);
    writer.visitField(
        Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC,
        ANSWERS,
        FUNCTION.getDescriptor(),
        null,
        null);
    for (Constructor<?> constructor : parent.getDeclaredConstructors()) {
      String descriptor = Type.getConstructorDescriptor(constructor);
      GeneratorAdapter out = begin(writer, "<init>", "(" + FUNCTION + descriptor.substring(1));
      // Set first, since the constructor above may call an abstract method.
      out.loadThis();
      out.loadArg(0);
      out.putField(self, ANSWERS, FUNCTION);
      out.loadThis();
      out.loadArgs(1, constructor.getParameterCount());
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL, Type.getInternalName(parent), "<init>", descriptor, false);
      out.returnValue();
      out.endMethod();
    }
    List<Method> methods = methods(base);
    for (int i = 0; i < methods.size(); i++) {
      GeneratorAdapter out =
          begin(writer, methods.get(i).getName(), Type.getMethodDescriptor(methods.get(i)));
      out.loadThis();
      out.getField(self, ANSWERS, FUNCTION);
      out.push(i);
      out.valueOf(Type.INT_TYPE);
      out.loadArgArray();
      out.visitMethodInsn(
          Opcodes.INVOKEINTERFACE,
          FUNCTION.getInternalName(),
          "apply",
          Type.getMethodDescriptor(OBJECT, OBJECT, OBJECT),
          true);
      if (methods.get(i).getReturnType() == void.class) {
        out.pop();
      } else {
        out.unbox(out.getReturnType());
      }
      out.returnValue();
      out.endMethod();
    }
    return writer.toByteArray();
  }

  private static GeneratorAdapter begin(ClassWriter writer, String name, String descriptor) {
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null);
    code.visitCode();
    return new GeneratorAdapter(code, Opcodes.ACC_PUBLIC, name, descriptor);
  }
}

package dev.bml.verifier.jvm;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.util.Printer;

/** Loads a folder of classes so that every run ends, and chosen methods notice overflow. */
public final class Sandbox extends ClassLoader {
  private static final int FUEL = 200_000;
  private static final String TANK = "SandboxState";
  private static final String PROBES = Type.getInternalName(Probes.class);
  private static final Map<String, String> PROBE_DESCRIPTORS =
      Arrays.stream(Probes.class.getMethods())
          .filter(method -> method.getDeclaringClass() == Probes.class)
          .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));

  private final Path classes;
  private final BiPredicate<String, MethodNode> exact;

  /** How a call ended: with a value (null for void), or with what it threw. */
  public record Run(Object result, Throwable thrown) {
    public boolean overflowed() {
      return thrown instanceof Probes.Overflow;
    }

    /** Whether it was cut short, and so shows nothing. */
    public boolean exhausted() {
      return thrown instanceof Probes.Exhausted || thrown instanceof VirtualMachineError;
    }
  }

  /** The predicate is given a class's binary name and one of its methods. */
  public Sandbox(Path classes, BiPredicate<String, MethodNode> exact) {
    super(Sandbox.class.getClassLoader());
    this.classes = classes;
    this.exact = exact;
    setDefaultAssertionStatus(true);
  }

  /** Finds a method by its name, followed by as much of its descriptor as is needed. */
  public Method method(String className, String name, String descriptor)
      throws ClassNotFoundException {
    Method found =
        Arrays.stream(loadClass(className).getDeclaredMethods())
            .filter(method -> method.getName().equals(name))
            .filter(method -> Type.getMethodDescriptor(method).startsWith(descriptor))
            .findFirst()
            .orElseThrow();
    found.setAccessible(true);
    return found;
  }

  public Run run(Method method, Object receiver, Object... arguments)
      throws ReflectiveOperationException {
    loadClass(TANK).getField("fuel").setInt(null, FUEL);
    try {
      return new Run(method.invoke(receiver, arguments), null);
    } catch (InvocationTargetException e) {
      return new Run(null, e.getCause());
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ClassNode node = name.equals(TANK) ? tank() : read(name);

    node.methods.forEach(method -> instrument(method, exact.test(name, method)));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] bytes = writer.toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private ClassNode read(String name) throws ClassNotFoundException {
    try {
      ClassNode node = new ClassNode();
      new ClassReader(Files.readAllBytes(classes.resolve(name.replace('.', '/') + ".class")))
          .accept(node, 0);
      return node;
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static ClassNode tank() {
    ClassNode node = new ClassNode();
    node.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, TANK, null, "java/lang/Object", null);
    node.visitField(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "fuel", "I", null, FUEL);

    return node;
  }

  private static void instrument(MethodNode method, boolean exact) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      int opcode = instruction.getOpcode();
      String name = opcode < 0 ? "" : Printer.OPCODES[opcode].toLowerCase(Locale.ROOT);
      if (instruction instanceof JumpInsnNode) {
        code.insertBefore(instruction, new FieldInsnNode(Opcodes.GETSTATIC, TANK, "fuel", "I"));
        code.insertBefore(instruction, probe("burn"));
        code.insertBefore(instruction, new FieldInsnNode(Opcodes.PUTSTATIC, TANK, "fuel", "I"));
      } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
        code.insertBefore(instruction, probe("allocate"));
      } else if (exact && instruction instanceof IincInsnNode increment) {
        code.insertBefore(instruction, new VarInsnNode(Opcodes.ILOAD, increment.var));
        code.insertBefore(instruction, new LdcInsnNode(increment.incr));
        code.insertBefore(instruction, probe("iadd"));
        code.set(instruction, new VarInsnNode(Opcodes.ISTORE, increment.var));
      } else if (exact && PROBE_DESCRIPTORS.containsKey(name)) {
        code.set(instruction, probe(name));
      }
    }
  }

  private static MethodInsnNode probe(String name) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, PROBES, name, PROBE_DESCRIPTORS.get(name));
  }
}

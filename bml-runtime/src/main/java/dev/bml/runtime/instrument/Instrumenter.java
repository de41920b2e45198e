package dev.bml.runtime.instrument;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassSource;
import dev.bml.runtime.compile.Assembler;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives classes their run-time checks. It loads none of them, and is safe on many threads. */
public final class Instrumenter {
  /** The attribute that marks a class as having its checks. */
  public static final String MARK = "bml.Checked";

  private final Program program;
  private final Settings settings;

  /** A class with its checks, and which clauses those are. */
  public static final class Result {
    private final byte[] bytes;
    private final Listing listing;

    private Result(byte[] bytes, Listing listing) {
      this.bytes = bytes;
      this.listing = listing;
    }

    public byte[] bytes() {
      return bytes;
    }

    public Listing listing() {
      return listing;
    }
  }

  /** Inputs that cannot be used are passed over here, and refused when they are asked for. */
  public Instrumenter(ClassSource classes, Settings settings) {
    this.program =
        Program.of(
            new Hierarchy(classes, error -> {}),
            new Policy.Settings(settings.everyClass(), settings.wrap(), false, List.of()));
    this.settings = settings;
  }

  /**
   * Nothing if the class has nothing to check.
   *
   * @param running the class as it is about to run, which a coverage tool may have changed
   * @throws BadInputException if its BML, or that of a class that it needs, cannot be used
   */
  public Optional<Result> instrument(String internalName, byte[] running) {
    Hierarchy hierarchy = program.hierarchy();
    try {
      ClassInfo type = hierarchy.get(internalName);
      return isChecked(type) ? Optional.of(weave(type, running)) : Optional.empty();
    } catch (MissingClassException | Unsupported | ClassTooLargeException e) {
      throw new BadInputException(
          internalName + ".class", "it cannot be given its checks: " + e.getMessage());
    }
  }

  private boolean isChecked(ClassInfo type) {
    return !type.isStub()
        && (program.policy().governs(type)
            || new Duties(program, type, new Listing()).hasBoundLambdas());
  }

  private Result weave(ClassInfo type, byte[] running) {
    Set<Signature> tooLarge = new HashSet<>();
    while (true) {
      ClassNode node = new ClassNode();
      new ClassReader(running).accept(node, ClassReader.SKIP_FRAMES);
      ClassWeaver weaver = new ClassWeaver(program, settings, type, tooLarge);
      weaver.weave(node);
      if (weaver.changesOutline()) {
        keepSerialVersion(type, node);
      }
      // Interfaces can have private methods, and any class invokedynamic, only from Java 8 on.
      node.version = (node.version & 0xFFFF) < Opcodes.V1_8 ? Opcodes.V1_8 : node.version;
      node.visitAttribute(new Mark());
      ClassWriter writer = new FrameWriter(program.hierarchy());
      try {
        node.accept(writer);
        return new Result(writer.toByteArray(), weaver.listing());
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(new Signature(e.getMethodName(), e.getDescriptor()))) {
          throw new BadInputException(
              type.location(),
              "the method " + e.getMethodName() + " is too large to be given any checks");
        }
      }
    }
  }

  private void keepSerialVersion(ClassInfo type, ClassNode node) {
    String name = "serialVersionUID";
    if (program.hierarchy().isSubtype(type.type(), JavaLang.SERIALIZABLE)
        && type.field(name) == null
        && !type.is(Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM)
        && !type.isRecord()) {
      ClassNode numbered = new ClassNode();
      synchronized (type.node()) {
        type.node().accept(new SerialVersionUIDAdder(numbered));
      }
      for (FieldNode field : numbered.fields) {
        if (field.name.equals(name)) {
          field.access |= Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
          node.fields.add(field);
        }
      }
    }
  }

  /** The class, made to throw an error with this message when it is first used. */
  public static byte[] refusing(byte[] running, String message) {
    ClassNode node = new ClassNode();
    new ClassReader(running).accept(node, 0);
    node.methods.removeIf(method -> method.name.equals("<clinit>"));
    MethodNode initializer = ClassWeaver.initializer(node);
    initializer.instructions.clear();
    initializer.maxStack = 3;
    Assembler out = new Assembler(initializer, initializer.instructions);
    out.typed(Opcodes.NEW, LinkageError.class.descriptorString());
    out.op(Opcodes.DUP);
    out.constant("bml: " + message);
    out.call(Opcodes.INVOKESPECIAL, LinkageError.class, "<init>", "(Ljava/lang/String;)V");
    out.op(Opcodes.ATHROW);
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  /** Finds common superclasses in class files, where ASM would load the classes. */
  private static final class FrameWriter extends ClassWriter {
    private final Hierarchy hierarchy;

    FrameWriter(Hierarchy hierarchy) {
      super(COMPUTE_FRAMES);
      this.hierarchy = hierarchy;
    }

    @Override
    protected String getCommonSuperClass(String a, String b) {
      return ((Type.ClassType) hierarchy.join(new Type.ClassType(a), new Type.ClassType(b))).name();
    }
  }

  private static final class Mark extends Attribute {
    Mark() {
      super(MARK);
    }

    @Override
    protected ByteVector write(
        ClassWriter writer, byte[] code, int length, int maxStack, int maxLocals) {
      return new ByteVector();
    }
  }
}

package dev.bml.reproduce.load;

import dev.bml.runtime.support.Finding;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Puts the calls of {@link Probes} into a class. It adds no branch, so the frames stay right. */
final class ProbeWeaver extends ClassVisitor {
  /** The JDK's ways to files, processes and the network, and those that wait or end the JVM. */
  private static final Pattern REFUSED =
      Pattern.compile(
          String.join(
              "|",
              "java/io/(File|File(Reader|Writer|InputStream|OutputStream)|RandomAccessFile|Console)\\..*",
              "java/(io/Print(Writer|Stream)|util/Formatter)\\.<init>\\(Ljava/lang/String;.*",
              "java/nio/file/(Files|FileSystems?|spi/\\w+)\\..*",
              "java/nio/channels/\\w+\\.open.*",
              "java/util/(zip/ZipFile|jar/JarFile|logging/(File|Socket)Handler|prefs/\\w+)\\..*",
              "java/net/(\\w*Socket|\\w*URLConnection|URLClassLoader|Inet[46]?Address|InetSocketAddress|http/HttpClient)\\..*",
              "java/net/URL\\.(open|getContent|equals|hashCode).*",
              "(java/rmi|javax/(net|naming))/.*(Naming|Registry|Factory|Context)\\..*",
              "(java/sql/DriverManager|java/awt/(Desktop|Robot))\\..*",
              "java/lang/Process(Builder|Handle)\\..*",
              "java/lang/(System|Runtime)\\.(exit|halt|exec|load|loadLibrary)\\(.*",
              "java/lang/(Thread\\.sleep|Object\\.wait)\\(.*"));

  private String className = "";
  private int site;

  private ProbeWeaver(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  static byte[] weave(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(new ProbeWeaver(writer), 0);
    return writer.toByteArray();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    className = name.replace('/', '.');
    site = name.hashCode();
    super.visit(version, access, name, signature, superName, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new InMethod(
        super.visitMethod(access, name, descriptor, signature, exceptions),
        name.startsWith(Finding.PREFIX) ? null : className + "#" + name + descriptor);
  }

  private final class InMethod extends MethodVisitor {
    /** Null for a method that the checks have added. */
    private final @Nullable String id;

    InMethod(MethodVisitor next, @Nullable String id) {
      super(Opcodes.ASM9, next);
      this.id = id;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (id != null) {
        super.visitLdcInsn(id);
        pushSite();
        probe("enter", "(Ljava/lang/String;I)V");
      }
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      step();
      super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
      step();
      super.visitTableSwitchInsn(min, max, otherwise, labels);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
      step();
      super.visitLookupSwitchInsn(otherwise, keys, labels);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      if (opcode == Opcodes.NEWARRAY) {
        probe("allocate", "(I)I");
      }
      super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.ANEWARRAY) {
        probe("allocate", "(I)I");
      }
      super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      if (dimensions > 1) {
        super.visitInsn(Opcodes.SWAP);
        probe("allocate", "(I)I");
        super.visitInsn(Opcodes.SWAP);
      }
      probe("allocate", "(I)I");
      super.visitMultiANewArrayInsn(descriptor, dimensions);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean ofInterface) {
      screen(owner, name, descriptor);
      super.visitMethodInsn(opcode, owner, name, descriptor, ofInterface);
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle referred) {
          screen(referred.getOwner(), referred.getName(), referred.getDesc());
        }
      }
      super.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      super.visitMaxs(maxStack + 2, maxLocals);
    }

    private void screen(String owner, String name, String descriptor) {
      if (owner.startsWith("java") && REFUSED.matcher(owner + "." + name + descriptor).matches()) {
        String type = owner.substring(owner.lastIndexOf('/') + 1);
        super.visitLdcInsn(name.equals("<init>") ? "new " + type : type + "." + name);
        probe("refuse", "(Ljava/lang/String;)V");
      }
    }

    private void step() {
      pushSite();
      probe("step", "(I)V");
    }

    private void pushSite() {
      site = site * 1664525 + 1013904223;
      super.visitIntInsn(Opcodes.SIPUSH, site >> 16);
    }

    private void probe(String name, String descriptor) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Probes.class), name, descriptor, false);
    }
  }
}

package dev.bml.compiler.write;

import dev.bml.attributes.Location;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.compiler.input.JavaParser;
import dev.bml.compiler.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Compiles sources in memory, to see whether they still give the code that is on disk. */
final class TrialCompilation {
  private static final int MAJOR_OF_JAVA_0 = 44;

  private TrialCompilation() {}

  /** The classes by internal name; none if the sources need more than plain javac of this JDK. */
  static Map<String, ClassNode> compile(
      List<SourceFile> files, List<Path> classPath, int classVersion) {
    int release = (classVersion & 0xFFFF) - MAJOR_OF_JAVA_0;
    if (release < 8 || release > Runtime.version().feature()) {
      return Map.of();
    }
    String path =
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> options =
        List.of(
            "-g",
            "-proc:none",
            "-implicit:none",
            "-Xprefer:newer",
            "--release",
            String.valueOf(release),
            "-cp",
            path);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<ByteArrayOutputStream> outputs = new ArrayList<>();
    try (JavaFileManager manager =
        inMemory(compiler.getStandardFileManager(null, null, null), outputs)) {
      List<JavaFileObject> inputs = files.stream().map(JavaParser::asInput).toList();
      if (!compiler
          .getTask(Writer.nullWriter(), manager, ignored -> {}, options, null, inputs)
          .call()) {
        return Map.of();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return outputs.stream()
        .map(bytes -> ClassFile.read("a class in memory", bytes.toByteArray()).node())
        .collect(Collectors.toMap(node -> node.name, node -> node));
  }

  private static JavaFileManager inMemory(
      JavaFileManager standard, List<ByteArrayOutputStream> outputs) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/output.class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            outputs.add(new ByteArrayOutputStream());
            return outputs.get(outputs.size() - 1);
          }
        };
      }
    };
  }

  /** What an edit of the source would change: the members, and their lines and instructions. */
  static Map<String, List<?>> summary(ClassNode type) {
    Map<String, List<?>> members = new HashMap<>();
    type.fields.forEach(f -> members.put(f.name + " " + f.desc, Arrays.asList(f.access, f.value)));
    for (MethodNode method : type.methods) {
      List<Object> code = new ArrayList<>(List.of(method.access));
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction.getOpcode() >= 0 || instruction instanceof LineNumberNode) {
          code.add(List.of(instruction.getOpcode(), operand(instruction)));
        }
      }
      members.put(method.name + method.desc, code);
    }
    return members;
  }

  private static Object operand(AbstractInsnNode instruction) {
    if (instruction instanceof LineNumberNode i) {
      return i.line;
    } else if (instruction instanceof IntInsnNode i) {
      return i.operand;
    } else if (instruction instanceof VarInsnNode i) {
      return i.var;
    } else if (instruction instanceof IincInsnNode i) {
      return List.of(i.var, i.incr);
    } else if (instruction instanceof LdcInsnNode i) {
      return i.cst;
    } else if (instruction instanceof TypeInsnNode i) {
      return i.desc;
    } else if (instruction instanceof FieldInsnNode i) {
      return i.owner + "." + i.name;
    } else if (instruction instanceof MethodInsnNode i) {
      return i.owner + "." + i.name + i.desc;
    } else if (instruction instanceof LookupSwitchInsnNode i) {
      return i.keys;
    } else if (instruction instanceof TableSwitchInsnNode i) {
      return List.of(i.min, i.max);
    }
    return instruction instanceof InvokeDynamicInsnNode i ? List.of(i.bsmArgs) : "";
  }
}

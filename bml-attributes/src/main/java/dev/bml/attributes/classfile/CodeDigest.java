package dev.bml.attributes.classfile;

import dev.bml.attributes.Signature;
import dev.bml.attributes.check.Instructions;
import dev.bml.attributes.format.AttributeFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Digests of what a class does, whatever its constant pool, debug tables and order of members. ASM
 * has already merged {@code ldc_w}, {@code goto_w}, {@code wide} and {@code iload_0} with their
 * plain forms. The digests catch accidents only: whoever edits a class can compute them again.
 */
final class CodeDigest {
  private static final long MAX_DIGESTED_BYTES = 256 << 20;

  private final CRC32 high = new CRC32();
  private final CRC32C low = new CRC32C();
  private final ByteBuffer pending = ByteBuffer.allocate(512);

  /** Dynamic constants can share their arguments, which would make the walk exponential. */
  private final IdentityHashMap<ConstantDynamic, Long> dynamicConstants;

  private long digested;

  private CodeDigest(IdentityHashMap<ConstantDynamic, Long> dynamicConstants, long digested) {
    this.dynamicConstants = dynamicConstants;
    this.digested = digested;
  }

  static AttributeFormat.Digests of(ClassNode node) {
    CodeDigest digest = new CodeDigest(new IdentityHashMap<>(), 0);
    Map<Signature, Long> methods = new HashMap<>();
    for (MethodNode method : node.methods) {
      methods.put(new Signature(method.name, method.desc), digest.method(method));
    }
    List<Long> members = new ArrayList<>(methods.values());
    for (FieldNode field : node.fields) {
      digest.strings(field.name, field.desc);
      digest.numbers(field.access & Opcodes.ACC_STATIC);
      digest.constant(field.value);
      members.add(digest.finish());
    }
    digest.strings(node.name, node.superName == null ? "" : node.superName);
    digest.numbers(node.interfaces.size());
    node.interfaces.forEach(digest::strings);
    Collections.sort(members);
    members.forEach(digest::wide);
    return new AttributeFormat.Digests(node.name, digest.finish(), methods);
  }

  private long method(MethodNode method) {
    Instructions code = new Instructions(method);
    strings(method.name, method.desc);
    numbers(method.access & Opcodes.ACC_STATIC, code.size());
    for (int i = 0; i < code.size(); i++) {
      numbers(code.get(i).getOpcode());
      operands(code.get(i), code);
    }
    for (TryCatchBlockNode row : method.tryCatchBlocks) {
      numbers(code.indexOf(row.start), code.indexOf(row.end), code.indexOf(row.handler));
      strings(row.type == null ? "" : row.type);
    }
    return finish();
  }

  private void operands(AbstractInsnNode instruction, Instructions code) {
    if (instruction instanceof VarInsnNode i) {
      numbers(i.var);
    } else if (instruction instanceof IntInsnNode i) {
      numbers(i.operand);
    } else if (instruction instanceof IincInsnNode i) {
      numbers(i.var, i.incr);
    } else if (instruction instanceof JumpInsnNode i) {
      numbers(code.indexOf(i.label));
    } else if (instruction instanceof TypeInsnNode i) {
      strings(i.desc);
    } else if (instruction instanceof FieldInsnNode i) {
      strings(i.owner, i.name, i.desc);
    } else if (instruction instanceof MethodInsnNode i) {
      strings(i.owner, i.name, i.desc);
    } else if (instruction instanceof LdcInsnNode i) {
      constant(i.cst);
    } else if (instruction instanceof MultiANewArrayInsnNode i) {
      strings(i.desc);
      numbers(i.dims);
    } else if (instruction instanceof InvokeDynamicInsnNode i) {
      strings(i.name, i.desc);
      constant(i.bsm);
      numbers(i.bsmArgs.length);
      Arrays.stream(i.bsmArgs).forEach(this::constant);
    } else if (instruction instanceof TableSwitchInsnNode i) {
      numbers(code.indexOf(i.dflt), i.min, i.max);
      i.labels.forEach(label -> numbers(code.indexOf(label)));
    } else if (instruction instanceof LookupSwitchInsnNode i) {
      numbers(code.indexOf(i.dflt), i.keys.size());
      i.keys.forEach(this::numbers);
      i.labels.forEach(label -> numbers(code.indexOf(label)));
    }
  }

  /** A constant opens with its tag in the constant pool (JVMS 4.4). */
  private void constant(@Nullable Object constant) {
    if (constant instanceof Integer c) {
      numbers(3, c);
    } else if (constant instanceof Float c) {
      numbers(4, Float.floatToIntBits(c));
    } else if (constant instanceof Long c) {
      numbers(5);
      wide(c);
    } else if (constant instanceof Double c) {
      numbers(6);
      wide(Double.doubleToLongBits(c));
    } else if (constant instanceof Type c) {
      numbers(c.getSort() == Type.METHOD ? 16 : 7);
      strings(c.getDescriptor());
    } else if (constant instanceof String c) {
      numbers(8);
      strings(c);
    } else if (constant instanceof Handle c) {
      numbers(15, c.getTag());
      strings(c.getOwner(), c.getName(), c.getDesc());
    } else if (constant instanceof ConstantDynamic c) {
      numbers(17);
      wide(dynamic(c));
    } else {
      numbers(0);
    }
  }

  private long dynamic(ConstantDynamic constant) {
    Long known = dynamicConstants.get(constant);
    if (known == null) {
      CodeDigest digest = new CodeDigest(dynamicConstants, digested);
      digest.strings(constant.getName(), constant.getDescriptor());
      digest.constant(constant.getBootstrapMethod());
      for (int i = 0; i < constant.getBootstrapMethodArgumentCount(); i++) {
        digest.constant(constant.getBootstrapMethodArgument(i));
      }
      known = digest.finish();
      digested = digest.digested;
      dynamicConstants.put(constant, known);
    }
    return known;
  }

  private void strings(String... strings) {
    for (String string : strings) {
      numbers(string.length());
      for (int i = 0; i < string.length(); i++) {
        room().putChar(string.charAt(i));
      }
    }
  }

  private void numbers(int... numbers) {
    for (int number : numbers) {
      room().putInt(number);
    }
  }

  private void wide(long number) {
    room().putLong(number);
  }

  private ByteBuffer room() {
    if (pending.remaining() < Long.BYTES) {
      flush();
    }
    return pending;
  }

  private void flush() {
    digested += pending.position();
    if (digested > MAX_DIGESTED_BYTES) {
      throw new IllegalArgumentException("the code repeats huge constants");
    }
    high.update(pending.flip());
    low.update(pending.rewind());
    pending.clear();
  }

  /** The digest of what came since the last call. */
  private long finish() {
    flush();
    long digest = (high.getValue() << 32) | low.getValue();
    high.reset();
    low.reset();
    return digest;
  }
}

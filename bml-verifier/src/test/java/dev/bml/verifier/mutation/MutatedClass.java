package dev.bml.verifier.mutation;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.classfile.ClassFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class whose static methods get mutated copies beside them, under the same BML. */
final class MutatedClass {
  private final Path path;
  private final ClassNode node = new ClassNode();
  private final Specification original;

  /** A copy of a method in which one instruction is replaced. */
  record Mutant(MethodNode code, Signature origin, int instruction) {
    @Override
    public String toString() {
      return code.name + " (instruction " + instruction + " of " + origin.name() + ")";
    }
  }

  MutatedClass(Path path) throws IOException {
    ClassFile file = ClassFile.read(path.toString(), Files.readAllBytes(path));
    this.path = path;
    this.original = file.specification().orElseThrow();
    new ClassReader(file.with(null)).accept(node, 0);
  }

  String name() {
    return node.name;
  }

  List<SpecCase> cases(Mutant mutant) {
    return original.methods().get(mutant.origin()).cases();
  }

  /** Every mutant of every static method with a contract. */
  List<Mutant> mutants() {
    List<Mutant> mutants = new ArrayList<>();
    for (MethodNode method : node.methods) {
      Signature origin = new Signature(method.name, method.desc);
      if ((method.access & Opcodes.ACC_STATIC) == 0 || !original.methods().containsKey(origin)) {
        continue;
      }
      for (int at = 0; at < method.instructions.size(); at++) {
        int count = Mutations.of(method, method.instructions.get(at)).size();
        for (int choice = 0; choice < count; choice++) {
          MethodNode copy =
              new MethodNode(
                  method.access, method.name + "Mutant" + mutants.size(), method.desc, null, null);
          method.instructions.resetLabels();
          method.accept(copy);
          AbstractInsnNode replaced = copy.instructions.get(at);
          copy.instructions.set(replaced, Mutations.of(copy, replaced).get(choice));
          mutants.add(new Mutant(copy, origin, at));
        }
      }
    }
    return mutants;
  }

  /** Rewrites the class file with these mutants, and with digests of their code. */
  void write(List<Mutant> mutants) throws IOException {
    Map<Signature, MethodSpec> methods = new HashMap<>(original.methods());
    Map<Signature, CodeSpec> code = new HashMap<>(original.code());
    ClassWriter writer = new ClassWriter(0);
    node.methods.forEach(method -> method.instructions.resetLabels());
    node.accept(writer);
    for (Mutant mutant : mutants) {
      Signature signature = new Signature(mutant.code().name, mutant.code().desc);
      mutant.code().instructions.resetLabels();
      mutant.code().accept(writer);
      methods.put(signature, methods.get(mutant.origin()));
      code.compute(signature, (key, none) -> original.code().get(mutant.origin()));
    }
    Files.write(
        path,
        ClassFile.read(path.toString(), writer.toByteArray())
            .with(new Specification(original.className(), original.type(), methods, code)));
  }
}

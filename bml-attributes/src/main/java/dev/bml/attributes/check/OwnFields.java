package dev.bml.attributes.check;

import static dev.bml.attributes.check.IllFormed.require;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.FieldSpec;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The Java, ghost and model fields of the class that is checked. */
final class OwnFields {
  private record Declared(FieldSpec.Kind kind, boolean isStatic) {}

  private record Key(String name, String descriptor) {
    Key(FieldRef field) {
      this(field.name(), field.type().descriptor());
    }
  }

  private final String className;
  private final boolean complete;
  private final Map<Key, Declared> fields = new HashMap<>();
  private final Set<Key> specified = new HashSet<>();

  OwnFields(String className, @Nullable ClassNode node) {
    this.className = className;
    this.complete = node != null;
    if (node != null) {
      for (FieldNode field : node.fields) {
        fields.put(
            new Key(field.name, field.desc),
            new Declared(FieldSpec.Kind.JAVA, (field.access & Opcodes.ACC_STATIC) != 0));
      }
    }
  }

  void declare(FieldSpec spec) {
    Key key = new Key(spec.field());
    Declared declared = new Declared(spec.kind(), spec.isStatic());
    String what = "the field " + key.name();
    require(spec.field().owner().equals(className), what + " belongs to another class");
    require(specified.add(key), what + " is specified twice");
    Declared java = fields.putIfAbsent(key, declared);
    require(
        java != null || !complete || spec.kind() != FieldSpec.Kind.JAVA,
        what + " is not in the class");
    require(java == null || java.equals(declared), what + " is declared otherwise in the class");
  }

  void checkUse(@Nullable Expr receiver, FieldRef field) {
    Declared declared = find(field);
    if (declared == null) {
      require(
          !complete || !field.owner().equals(className),
          "the field " + field.name() + " is not in the class");
    } else {
      require(
          declared.isStatic() == (receiver == null),
          "the field " + field.name() + (declared.isStatic() ? " is static" : " needs a receiver"));
    }
  }

  /** Fields of other classes pass. */
  boolean mayBe(FieldSpec.Kind kind, FieldRef field) {
    Declared declared = find(field);
    return declared == null || declared.kind() == kind;
  }

  boolean isKnownStatic(FieldRef field) {
    Declared declared = find(field);
    return declared != null && declared.isStatic();
  }

  private @Nullable Declared find(FieldRef field) {
    return field.owner().equals(className) ? fields.get(new Key(field)) : null;
  }
}

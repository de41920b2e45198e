package dev.bml.compiler.write;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.FieldSpec;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.JdkSpecs;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a user's {@code .jml} file for a JDK class from contradicting the bundled contracts. */
public final class Bundled {
  private Bundled() {}

  /** The specification without the members that the bundled one has, each of which is reported. */
  public static Specification withoutCovered(Specification own, Log log) {
    return JdkSpecs.find(own.className()).map(bundled -> without(own, bundled, log)).orElse(own);
  }

  static Specification without(Specification own, Specification bundled, Log log) {
    String owner = new Type.ClassType(own.className()).sourceName() + ".";
    Map<Signature, MethodSpec> methods = new HashMap<>(own.methods());
    for (Signature covered : bundled.methods().keySet()) {
      MethodSpec dropped = methods.remove(covered);
      if (dropped != null) {
        log.report(dropped.span(), Message.ALREADY_SPECIFIED, owner + covered.name());
      }
    }
    ClassSpec type = own.type();
    List<FieldSpec> fields = new ArrayList<>();
    for (FieldSpec field : type.fields()) {
      if (bundled.type().fields().stream()
          .anyMatch(f -> f.field().name().equals(field.field().name()))) {
        log.report(field.span(), Message.ALREADY_SPECIFIED, owner + field.field().name());
      } else {
        fields.add(field);
      }
    }
    List<ClassSpec.ModelMethod> models = new ArrayList<>();
    for (ClassSpec.ModelMethod model : type.modelMethods()) {
      if (bundled.type().modelMethods().stream()
          .anyMatch(m -> m.signature().equals(model.signature()))) {
        log.report(
            model.spec().span(), Message.ALREADY_SPECIFIED, owner + model.signature().name());
      } else {
        models.add(model);
      }
    }
    ClassSpec rest =
        new ClassSpec(
            type.span(), type.modifiers(), fields, type.clauses(), type.represents(), models);
    return new Specification(own.className(), rest, methods, own.code());
  }
}

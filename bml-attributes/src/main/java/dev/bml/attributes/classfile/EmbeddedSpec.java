package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Specification;
import dev.bml.attributes.format.AttributeFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Moves a specification into and out of the attributes of a class. */
final class EmbeddedSpec {
  private EmbeddedSpec() {}

  static Specification read(String origin, Layout layout, AttributeFormat.Digests digests) {
    byte[] type = content(origin, layout, layout.type(), AttributeFormat.CLASS);
    if (type == null) {
      throw AttributeFormat.stripped(
          origin, "the class has lost its attribute " + AttributeFormat.CLASS);
    }
    // The version comes first: a newer one explains an attribute that we do not know.
    AttributeFormat.checkVersion(origin, type);
    refuseOthers(origin, layout.misplaced(), Set.of());
    refuseOthers(
        origin, layout.type().attributes(), Set.of(AttributeFormat.CLASS, AttributeFormat.PROOF));
    Map<Signature, byte[]> methods = new TreeMap<>();
    layout
        .methods()
        .forEach(
            (method, table) -> {
              refuseOthers(origin, table.attributes(), Set.of(AttributeFormat.METHOD));
              byte[] content = content(origin, layout, table, AttributeFormat.METHOD);
              if (content != null) {
                methods.put(method, content);
              }
            });
    return AttributeFormat.decode(origin, new AttributeFormat.Contents(type, methods), digests);
  }

  static byte[] write(
      String origin, byte[] bytes, Layout layout, AttributeFormat.Contents contents) {
    Map<Signature, List<Splicer.Added>> methods = new HashMap<>();
    contents
        .methods()
        .forEach(
            (method, content) ->
                methods.put(method, List.of(new Splicer.Added(AttributeFormat.METHOD, content))));
    List<Splicer.Added> type = List.of(new Splicer.Added(AttributeFormat.CLASS, contents.type()));
    return Splicer.splice(origin, bytes, layout, type, methods);
  }

  private static byte @Nullable [] content(
      String origin, Layout layout, Layout.Table table, String name) {
    List<Layout.Slice> found =
        table.attributes().stream().filter(a -> a.name().equals(name)).toList();
    if (found.size() > 1) {
      throw new BadInputException(
          origin, "the specification is damaged: the attribute " + name + " is there twice");
    }
    return found.isEmpty() ? null : layout.content(found.get(0));
  }

  private static void refuseOthers(
      String origin, List<Layout.Slice> attributes, Set<String> known) {
    for (Layout.Slice attribute : attributes) {
      if (attribute.isBml() && !known.contains(attribute.name())) {
        throw new BadInputException(
            origin,
            "the specification is damaged: the attribute "
                + attribute.name()
                + " is unknown or out of place");
      }
    }
  }
}

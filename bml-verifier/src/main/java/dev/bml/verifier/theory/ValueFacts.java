package dev.bml.verifier.theory;

import static dev.bml.verifier.heap.Symbols.CHAR_AT;
import static dev.bml.verifier.heap.Symbols.KEY;
import static dev.bml.verifier.heap.Symbols.STRING_LENGTH;
import static dev.bml.verifier.il.Sort.Scalar.INT;
import static dev.bml.verifier.il.Sort.Scalar.REF;
import static dev.bml.verifier.il.Sort.Scalar.TOKEN;
import static dev.bml.verifier.il.Terms.NULL;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.integer;
import static dev.bml.verifier.il.Terms.ne;
import static dev.bml.verifier.theory.Facts.uses;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/** Facts about strings, boxes and other objects that are compared by value. */
final class ValueFacts {
  private static final Symbol KEY_TYPE = Symbol.of("keyType", TOKEN, TOKEN);
  private static final Symbol KEY_HOLDER = Symbol.of("keyHolder", REF, TOKEN);
  private static final Symbol LITERAL = Symbol.of("literal", INT, TOKEN);
  private static final Symbol DIFFERENCE = Symbol.of("difference", INT, TOKEN, TOKEN);
  private static final int MAX_SPELLED = 80;
  private static final int MAX_COMPARED = 7;

  private final Program program;
  private final Term allocatedAtStart;
  private final List<Term> facts = new ArrayList<>();

  ValueFacts(Program program, Term allocatedAtStart) {
    this.program = program;
    this.allocatedAtStart = allocatedAtStart;
  }

  List<Term> about(Set<Term> terms) {
    boolean spelled = !uses(terms, CHAR_AT).isEmpty();
    boolean keyed = !uses(terms, KEY).isEmpty();
    List<Type> types =
        terms.stream()
            .filter(Term.TypeName.class::isInstance)
            .map(name -> ((Term.TypeName) name).type())
            .toList();
    int literals = 0;
    for (Term term : terms) {
      if (term instanceof Term.Text text) {
        literal(
            text, literals++, keyed, spelled, terms.stream().anyMatch(Symbols.STRING_HASH::heads));
      } else if (term instanceof Term.App app && app.symbol().startsWith("unbox")) {
        Type primitive = Type.ofDescriptor(app.symbol().substring(5));
        facts.add(
            and(
                Terms.typed(app),
                implies(
                    eq(KEY_TYPE.apply(app.arg(0)), Symbols.type(JavaLang.boxOf(primitive))),
                    eq(
                        app.arg(0),
                        Symbol.of("box" + primitive.descriptor(), TOKEN, app.sort()).apply(app)))));
      }
    }
    uses(terms, KEY).forEach(key -> key(key, types));
    uses(terms, Symbols.STABLE)
        .forEach(stable -> facts.add(implies(isStable(stable.arg(0), types), stable)));
    uses(terms, Symbols.CONCAT).forEach(joined -> concat(joined, spelled));
    uses(terms, STRING_LENGTH).forEach(length -> facts.add(Terms.typed(length)));
    extensionality(terms, spelled);
    return facts;
  }

  private void literal(Term.Text text, int number, boolean keyed, boolean spelled, boolean hashed) {
    Term key = KEY.apply(text);
    facts.add(
        and(
            Arithmetic.lt(NULL, text),
            Arithmetic.lt(text, allocatedAtStart),
            Symbols.isExactly(text, Type.ClassType.STRING),
            eq(LITERAL.apply(key), integer(number))));
    if (keyed) {
      facts.add(
          and(
              eq(STRING_LENGTH.apply(key), integer(text.value().length())),
              eq(KEY_TYPE.apply(key), Symbols.type(Type.ClassType.STRING))));
    }
    if (hashed) {
      facts.add(eq(Symbols.STRING_HASH.apply(key), integer(text.value().hashCode())));
    }
    for (int i = 0; spelled && i < Math.min(MAX_SPELLED, text.value().length()); i++) {
      facts.add(eq(CHAR_AT.apply(key, integer(i)), integer(text.value().charAt(i))));
    }
  }

  private void key(Term.App key, List<Type> types) {
    Term object = key.arg(0);
    facts.add(
        eq(
            KEY_TYPE.apply(key),
            Terms.ite(
                eq(object, NULL),
                Symbols.type(Type.Primitive.NULL),
                Symbols.TYPE_OF.apply(object))));
    facts.add(
        implies(eq(KEY_TYPE.apply(key), Symbols.type(Type.Primitive.NULL)), eq(object, NULL)));
    List<Term> byIdentity =
        types.stream()
            .filter(this::comparesByIdentity)
            .map(type -> hasKnownEquals(object, type))
            .toList();
    facts.add(implies(Terms.or(byIdentity), eq(KEY_HOLDER.apply(key), object)));
  }

  private Term hasKnownEquals(Term object, Type type) {
    return program.hierarchy().known(type).filter(ClassInfo::isEnum).isPresent()
        ? Symbols.is(object, type)
        : Symbols.isExactly(object, type);
  }

  private Term isStable(Term object, List<Type> types) {
    return Terms.or(
        eq(object, NULL),
        Symbols.isExactly(object, Type.ClassType.STRING),
        Terms.or(
            types.stream()
                .filter(type -> isStable(type, 0))
                .map(type -> hasKnownEquals(object, type))
                .toList()));
  }

  private boolean comparesByIdentity(Type type) {
    return type instanceof Type.ArrayType
        || program
            .hierarchy()
            .known(type)
            .filter(
                known ->
                    known.isEnum()
                        || (!known.is(Opcodes.ACC_INTERFACE)
                            && Stream.of(JavaLang.EQUALS, JavaLang.HASH_CODE)
                                .map(signature -> program.hierarchy().resolve(known, signature))
                                .allMatch(
                                    m ->
                                        m != null
                                            && m.owner().type().equals(Type.ClassType.OBJECT))))
            .isPresent();
  }

  /** Whether objects of exactly this type are equal just if their keys are, for ever. */
  private boolean isStable(Type type, int depth) {
    if (comparesByIdentity(type) || JdkValues.hasStableEquals(type)) {
      return true;
    }
    ClassInfo record = program.hierarchy().known(type).filter(ClassInfo::isRecord).orElse(null);
    return record != null
        && depth < 4
        && record.methods().stream()
            .filter(m -> m.isProtocol() && Set.of("equals", "hashCode").contains(m.name()))
            .allMatch(Policy::isRecordMember)
        && record.fields().stream()
            .filter(field -> !field.isStatic())
            .map(FieldInfo::type)
            .allMatch(
                part ->
                    !part.isReference()
                        || (isStable(part, depth + 1)
                            && program
                                .hierarchy()
                                .known(part)
                                .filter(known -> known.is(Opcodes.ACC_FINAL | Opcodes.ACC_ENUM))
                                .isPresent()));
  }

  /** A result too long for a string is an error of the VM, so the facts hold only short of that. */
  private void concat(Term.App joined, boolean spelled) {
    Term first = STRING_LENGTH.apply(joined.arg(0));
    Term second = STRING_LENGTH.apply(joined.arg(1));
    Term total = Arithmetic.add(first, second);
    Term fits = Arithmetic.inRange(INT, total);
    facts.add(
        and(
            Terms.typed(first),
            Terms.typed(second),
            implies(fits, eq(STRING_LENGTH.apply(joined), total)),
            implies(eq(second, ZERO), eq(joined, joined.arg(0))),
            implies(eq(first, ZERO), eq(joined, joined.arg(1)))));
    if (spelled) {
      Term.Bound i = new Term.Bound("at", INT);
      facts.add(
          implies(
              and(fits, Arithmetic.within(ZERO, i, total)),
              eq(
                  CHAR_AT.apply(joined, i),
                  Terms.ite(
                      Arithmetic.lt(i, first),
                      CHAR_AT.apply(joined.arg(0), i),
                      CHAR_AT.apply(joined.arg(1), Arithmetic.sub(i, first))))));
    }
  }

  /** Strings with different keys differ in length or at some index. */
  private void extensionality(Set<Term> terms, boolean spelled) {
    Set<Term> keys = new LinkedHashSet<>();
    if (!spelled && uses(terms, STRING_LENGTH).isEmpty()) {
      return;
    }
    for (Term term : terms) {
      if (term instanceof Term.App app
          && app.op() == Op.EQ
          && app.loose().isEmpty()
          && app.args().stream().anyMatch(KEY::heads)) {
        keys.addAll(app.args());
      }
    }
    List<Term> compared = keys.stream().limit(MAX_COMPARED).toList();
    for (int i = 0; i < compared.size(); i++) {
      for (Term b : compared.subList(0, i)) {
        Term a = compared.get(i);
        Term at = DIFFERENCE.apply(a, b);
        Term strings =
            and(
                eq(KEY_TYPE.apply(a), Symbols.type(Type.ClassType.STRING)),
                eq(KEY_TYPE.apply(a), KEY_TYPE.apply(b)));
        facts.add(
            implies(
                and(strings, ne(a, b), eq(STRING_LENGTH.apply(a), STRING_LENGTH.apply(b))),
                and(
                    Arithmetic.within(ZERO, at, STRING_LENGTH.apply(a)),
                    Terms.typed(at),
                    spelled ? ne(CHAR_AT.apply(a, at), CHAR_AT.apply(b, at)) : Terms.TRUE)));
      }
    }
  }
}

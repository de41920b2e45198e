package dev.bml.reproduce.input;

import static dev.bml.reproduce.input.Draft.member;

import dev.bml.attributes.Type;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Step;
import dev.bml.reproduce.script.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the value of one slot: null, an object that another slot has, or a new one. */
final class Values implements Draft.Drawer {
  private static final int USUAL_DEPTH = 3;
  private static final int MAX_DEPTH = 8;
  private static final int MAX_ELEMENTS = 64;

  private final Plan plan;
  private final Draft draft;
  private final Choices choices;
  private final Scalars scalars;
  private final JdkObjects jdk;
  private final UserObjects users;
  private final boolean newStrings;

  Values(Plan plan, Draft draft, Choices choices) {
    this.plan = plan;
    this.draft = draft;
    this.choices = choices;
    this.scalars = new Scalars(choices, plan.target().mentions(), plan.numbers());
    this.jdk = new JdkObjects(draft, choices, scalars, this, plan);
    this.users = new UserObjects(plan, draft, choices, this);
    this.newStrings = choices.flag(Choices.NEW_STRINGS, false, 25);
  }

  UserObjects users() {
    return users;
  }

  @Override
  public Term draw(Slot slot) {
    if (slot.type().raw().isPrimitive()) {
      return new Term.Literal(scalars.draw(slot.path(), slot.type().raw(), slot.rank()));
    }
    String preset = choices.preset(slot.path());
    List<InputType> options = options(slot);
    boolean nullable = slot.nonNull() == 0;
    if (preset == null
        ? nullable
            && (choices.random() == null
                || options.isEmpty()
                || slot.depth() > USUAL_DEPTH
                || choices.chance(20 + 10 * slot.depth()))
        : preset.equals(Choices.NULL)) {
      choices.record(slot.path(), Choices.NULL);
      return Term.NULL;
    }
    Term shared = shared(slot, preset);
    Term value = shared != null ? shared : create(slot, options);
    draft.publish(slot, value);
    return value;
  }

  private @Nullable Term shared(Slot slot, @Nullable String preset) {
    if (preset != null) {
      Term earlier =
          preset.startsWith(Choices.SAME)
              ? draft.at(preset.substring(Choices.SAME.length()))
              : null;
      if (earlier instanceof Term.Variable variable
          && slot.type().raw().isAssignableFrom(variable.type().raw())) {
        choices.record(slot.path(), preset);
        return earlier;
      }
      return null;
    }
    Random random = choices.random();
    boolean wanted =
        slot.ownership().shared() && (slot.depth() > USUAL_DEPTH || choices.chance(20));
    List<Term.Variable> earlier = wanted ? draft.shareable(slot.type()) : List.of();
    if (earlier.isEmpty()) {
      return null;
    }
    Term.Variable chosen = earlier.get(random == null ? 0 : random.nextInt(earlier.size()));
    choices.record(slot.path(), Choices.SAME + chosen.path());
    return chosen;
  }

  private List<InputType> options(Slot slot) {
    Candidates candidates = plan.candidates();
    List<InputType> owned =
        slot.ownership().types().stream()
            .flatMap(candidates::load)
            .filter(type -> slot.type().raw().isAssignableFrom(type) && candidates.canMake(type))
            .flatMap(type -> Stream.ofNullable(slot.type().narrowedTo(type)))
            .toList();
    return owned.isEmpty() ? candidates.of(slot.type()) : owned;
  }

  /** A new object of one of these classes, or of the one that the counterexample names. */
  Term create(Slot slot, List<InputType> options) {
    String key = slot.path() + Choices.CLASS;
    List<InputType> all = new ArrayList<>(options);
    String named = plan.given().get(key);
    if (named != null) {
      plan.candidates()
          .load(typeNamed(named))
          .filter(
              type -> slot.type().raw().isAssignableFrom(type) && plan.candidates().canMake(type))
          .map(type -> Objects.requireNonNullElse(slot.type().narrowedTo(type), InputType.of(type)))
          .filter(type -> !all.contains(type))
          .forEach(all::add);
    }
    if (all.isEmpty() || slot.depth() > MAX_DEPTH) {
      throw new Unbuildable(
          "no " + slot.type().raw().getTypeName() + " can be made for " + slot.path());
    }
    choices.record(slot.path(), Choices.NEW);
    InputType type =
        all.size() == 1
            ? all.get(0)
            : choices.pick(
                key,
                all,
                each -> each.raw().getTypeName(),
                Candidates.isAbstract(slot.type().raw()) ? 20 : 50);
    Class<?> raw = type.raw();
    Slot exact = slot.as(slot.path(), type);
    if (raw.isEnum()) {
      return constant(slot, List.of(raw.getEnumConstants()));
    } else if (Literals.existFor(raw)) {
      return scalar(exact);
    } else if (raw.isArray()) {
      return array(exact);
    }
    return CheckedLoader.isUsers(raw) || (Candidates.isAbstract(raw) && !JdkObjects.knows(raw))
        ? users.draw(exact)
        : jdk.draw(exact, slot.type().raw());
  }

  private static Type typeNamed(String name) {
    if (name.endsWith("[]")) {
      return new Type.ArrayType(typeNamed(name.substring(0, name.length() - 2)));
    }
    return Stream.<Type>of(Type.Primitive.values())
        .filter(primitive -> primitive.sourceName().equals(name))
        .findFirst()
        .orElse(new Type.ClassType(name.replace('.', '/')));
  }

  Term constant(Slot slot, List<?> constants) {
    if (constants.isEmpty()) {
      throw new Unbuildable(slot.type().raw().getName() + " has no constant for " + slot.path());
    }
    List<Object> rotated = new ArrayList<>(constants);
    Collections.rotate(rotated, -slot.rank());
    return new Term.Literal(choices.pick(slot.path(), rotated, each -> ((Enum<?>) each).name(), 0));
  }

  private Term scalar(Slot slot) {
    Object value = scalars.draw(slot.path(), slot.type().raw(), slot.rank());
    if (value instanceof BigInteger number) {
      return draft.call(
          slot,
          member(BigInteger.class, "new", String.class),
          null,
          new Term.Literal(number.toString()));
    } else if (value instanceof String start
        && choices.preset(slot.path() + Choices.LENGTH) != null) {
      Term rest =
          new Term.Literal(
              Math.max(0, choices.count(slot.path() + Choices.LENGTH, 0, 0) - start.length()));
      Term padding =
          draft.call(
              slot.as(slot.path() + " padding", slot.type()),
              member(String.class, "repeat", int.class),
              new Term.Literal("a"),
              rest);
      return draft.call(
          slot, member(String.class, "concat", String.class), new Term.Literal(start), padding);
    }
    Term literal = new Term.Literal(value);
    return value instanceof String && newStrings
        ? draft.call(slot, member(String.class, "new", String.class), null, literal)
        : literal;
  }

  private Term array(Slot slot) {
    String key = slot.path() + Choices.LENGTH;
    List<Integer> lengths = slot.ownership().lengths();
    int length =
        lengths.isEmpty()
            ? scalars.size(key, slot.depth())
            : choices.pick(key, lengths, String::valueOf, 0);
    InputType element = slot.type().argument(0);
    boolean ascending =
        element.raw().isPrimitive()
            && choices.preset(slot.path() + "[0]") == null
            && choices.chance(30);
    List<Term> elements = new ArrayList<>();
    for (int i = 0; i < Math.min(length, MAX_ELEMENTS); i++) {
      elements.add(draw(slot.part("[" + i + "]", element, Math.max(0, slot.nonNull() - 1), 0)));
    }
    if (ascending && element.raw() != boolean.class && element.raw() != char.class) {
      elements.sort(Comparator.comparingDouble(each -> ((Number) valueOf(each)).doubleValue()));
      for (int i = 0; i < elements.size(); i++) {
        choices.record(slot.path() + "[" + i + "]", Literals.text(valueOf(elements.get(i))));
      }
    }
    Term.Variable array = draft.variable(slot.path(), slot.type());
    draft.add(new Step.NewArray(array, length, elements));
    if (length > MAX_ELEMENTS && slot.nonNull() > 1) {
      draft.add(
          new Step.Call(
              null,
              member(Arrays.class, "fill", Object[].class, int.class, int.class, Object.class),
              null,
              List.of(
                  array,
                  new Term.Literal(MAX_ELEMENTS),
                  new Term.Literal(length),
                  elements.get(MAX_ELEMENTS - 1))));
    }
    return array;
  }

  private static Object valueOf(Term literal) {
    return Objects.requireNonNull(((Term.Literal) literal).value());
  }
}

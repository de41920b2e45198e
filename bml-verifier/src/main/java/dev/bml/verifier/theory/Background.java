package dev.bml.verifier.theory;

import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The theories that one method's queries draw on. Each query gets only the facts about its own
 * terms.
 */
public final class Background implements Theory {
  /** The functions whose every model is a possible heap, given classes that are not at hand. */
  private static final List<Symbol> STRUCTURE =
      List.of(
          Symbols.TYPE_OF,
          Symbols.SUBTYPE,
          Symbols.ELEMENT_TYPE,
          Symbols.LENGTH,
          Symbols.ORDINAL,
          Symbols.ENUM_CONSTANT,
          Symbols.ROOT);

  private static final List<Symbol> VALUES =
      List.of(
          Symbols.KEY, Symbols.STRING_LENGTH, Symbols.CHAR_AT, Symbols.STRING_HASH, Symbols.CONCAT);

  private final FoldFacts folds;
  private final ValueTheory values = new ValueTheory();
  private final List<Entry> theories;
  private final Map<String, Reason> functions = new LinkedHashMap<>();

  private final Map<String, Gap> gaps = new HashMap<>();

  private record Entry(String name, Reason reason, Facts facts, Facts lemmas) {
    Entry(String name, Reason reason, Facts facts) {
      this(name, reason, facts, facts);
    }
  }

  /** For the proof of this method. */
  public Background(Program program, FoldFacts folds, MethodInfo method) {
    Hierarchy hierarchy = program.hierarchy();
    // The constants of an enum that is being initialised do not exist yet.
    ClassInfo unborn =
        method.isInitializer() || method.isConstructor()
            ? hierarchy.supertypes(method.owner()).stream()
                .filter(ClassInfo::isEnum)
                .findFirst()
                .orElse(null)
            : null;
    this.folds = folds;
    // Each theory also sees the terms in the facts of those before it.
    this.theories =
        List.of(
            new Entry("folds", Reason.JML_OPERATOR, folds::about, folds::lemmas),
            new Entry("footprints", Reason.FRAME, terms -> FootprintFacts.about(values, terms)),
            new Entry("comprehensions", Reason.JML_OPERATOR, values::about),
            new Entry("divisions", Reason.INSTRUCTION, terms -> List.of(), DivisionFacts::about),
            new Entry("formats", Reason.JDK_CONTRACT, FormatFacts::about),
            new Entry(
                "objects",
                Reason.ALLOCATION,
                terms -> new ObjectFacts(hierarchy, Heap.ALLOCATED, unborn).about(terms)),
            new Entry(
                "values",
                Reason.JDK_CONTRACT,
                terms -> new ValueFacts(program, Heap.ALLOCATED).about(terms)),
            new Entry("types", Reason.TYPE, terms -> new TypeFacts(hierarchy).about(terms)));
  }

  /** Applies a function of which no theory speaks. */
  public Term uninterpreted(Reason reason, Gap gap, Symbol function, List<Term> arguments) {
    gaps.putIfAbsent(function.name(), gap);
    functions.putIfAbsent(function.name(), reason);
    return function.apply(arguments);
  }

  @Override
  public @Nullable Gap gap(Term.App application) {
    if (folds.isFold(application)) {
      return Gap.limit("a \\sum, \\product or \\num_of that is unfolded only a few steps");
    }
    if (values.knows(application)) {
      return Gap.limit("the verifier's model of sequences, sets and maps");
    }
    Gap named = gaps.get(application.symbol());
    if (named != null) {
      return named;
    }
    if (STRUCTURE.stream().anyMatch(symbol -> symbol.heads(application))) {
      return null;
    }
    return Gap.general(
        VALUES.stream().anyMatch(symbol -> symbol.heads(application))
                || application.symbol().startsWith("unbox")
            ? "the verifier's model of strings, boxes and equals"
            : "the verifier's model of the JDK");
  }

  @Override
  public Map<String, Reason> reasons() {
    Map<String, Reason> all = new LinkedHashMap<>();
    theories.forEach(theory -> all.put("theory " + theory.name(), theory.reason()));
    functions.forEach((name, reason) -> all.put("function " + name, reason));
    return all;
  }

  @Override
  public List<Term> axioms(Set<Term> given) {
    return facts(given, Entry::facts);
  }

  @Override
  public List<Term> lemmas(Set<Term> given) {
    return facts(given, Entry::lemmas);
  }

  @Override
  public boolean needsLemmas(Term term) {
    return folds.isFold(term);
  }

  public ValueTheory values() {
    return values;
  }

  private List<Term> facts(Set<Term> given, Function<Entry, Facts> kind) {
    Set<Term> terms = new LinkedHashSet<>(given);
    Set<Term> axioms = new LinkedHashSet<>();
    for (Entry theory : theories) {
      kind.apply(theory).about(terms).stream()
          .map(Terms::closeWithinSorts)
          .filter(axioms::add)
          .forEach(fact -> Terms.collect(fact, terms));
    }
    axioms.remove(Terms.TRUE);
    return List.copyOf(axioms);
  }
}

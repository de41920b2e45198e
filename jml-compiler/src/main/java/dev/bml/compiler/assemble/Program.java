package dev.bml.compiler.assemble;

import dev.bml.attributes.Specification;
import dev.bml.attributes.Type;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.classfile.JdkSpecs;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.link.AddedCasts;
import dev.bml.compiler.link.Members;
import dev.bml.compiler.outline.ClassOutline;
import dev.bml.compiler.outline.FileOutline;
import dev.bml.compiler.resolve.TypeScope;
import dev.bml.compiler.resolve.Unit;
import dev.bml.compiler.symbols.ClassSymbol;
import dev.bml.compiler.symbols.ModelMembers;
import dev.bml.compiler.symbols.Symbols;
import dev.bml.compiler.syntax.Modifiers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.objectweb.asm.tree.ClassNode;

/** The source files of a run, bound to their classes. */
public final class Program {
  private final ClassPath classPath;
  private final Symbols symbols;
  private final Declarations declarations = new Declarations();
  private final Predicate<ClassNode> isOfThisRun;
  private final Function<String, Optional<Specification>> librarySpecs;
  private final Path classes;
  private final boolean isLibrary;
  private final Log log;
  private final IdentityHashMap<Unit, Members> units = new IdentityHashMap<>();
  private final Map<String, List<TypeScope>> parts = new TreeMap<>();
  private final Map<String, Modifiers> packages = new HashMap<>();

  /**
   * @param librarySpecs finds the specification of a library class that has no stub in this run
   * @param isOfThisRun whether a class's source is among the run's, so that its old BML is void
   */
  public Program(
      ClassPath classPath,
      Path classes,
      Function<String, Optional<Specification>> librarySpecs,
      Predicate<ClassNode> isOfThisRun,
      boolean isLibrary,
      Log log) {
    this.classPath = classPath;
    this.classes = classes;
    this.librarySpecs = librarySpecs;
    this.isOfThisRun = isOfThisRun;
    this.isLibrary = isLibrary;
    this.log = log;
    this.symbols = new Symbols(classPath, this::modelMembers);
  }

  /** Whether the class is in the folder that is being compiled. */
  public boolean isOwn(String className) {
    return Collections.binarySearch(classPath.inputClasses(), className) >= 0;
  }

  /** Finds the file's classes. All files are added before any is compiled. */
  public Unit add(FileOutline outline) {
    Unit unit = new Unit(outline, new LinkedHashMap<>(), symbols, isLibrary, log);
    Members members =
        new Members(
            outline.unit().tree(),
            outline.unit().positions(),
            name -> isOwn(name) ? classPath.find(name).map(ClassFile::node) : Optional.empty());
    units.put(unit, members);
    packages.merge(outline.file().packageName(), outline.packageModifiers(), Modifiers::and);
    for (ClassOutline type : outline.classes()) {
      if (type.outer() == null || unit.classes().containsKey(type.outer())) {
        unit.attempt(type.name(), () -> bind(type, unit, members));
      }
    }
    return unit;
  }

  private void bind(ClassOutline type, Unit unit, Members members) {
    boolean isStub = unit.file().isStub();
    String simple = type.tree().getSimpleName().toString();
    String name =
        type.outer() == null
            ? unit.file().inPackage(simple)
            : unit.symbolOf(type.outer()).name() + "$" + simple;
    Optional<ClassSymbol> found =
        isStub
            ? symbols.find(name)
            : Linking.located(() -> members.classOf(type.tree()))
                .map(node -> symbols.require(node.name));
    if (found.isEmpty()) {
      if (isStub) {
        unit.report(type.name(), Message.MISSING_CLASS, name.replace('/', '.'));
      } else if (type.surroundings() == null || type.hasJml()) {
        String shown = simple.isEmpty() ? "this class" : new Type.ClassType(name).sourceName();
        unit.report(type.name(), Message.NO_CLASS_FILE, shown, classes);
      }
      return;
    }
    List<TypeScope> known = parts.computeIfAbsent(found.get().name(), unused -> new ArrayList<>());
    for (TypeScope other : known) {
      if (other.unit().file().isStub() == isStub) {
        throw new CompileError(
            type.name(), Message.DECLARED_TWICE, simple, other.unit().file().path());
      }
    }
    unit.classes().put(type, found.get());
    known.add(isStub ? 0 : known.size(), new TypeScope(unit, type));
  }

  /** Keeps a file from being matched against class files that are known not to fit it. */
  public void setAside(Unit unit) {
    units.remove(unit);
  }

  private ModelMembers modelMembers(ClassSymbol type) {
    String name = type.name();
    Optional<Specification> bundled = isLibrary ? Optional.empty() : JdkSpecs.find(name);
    ModelMembers ours = bundled.map(ModelMembers::of).orElse(ModelMembers.NONE);
    List<TypeScope> sources = parts.getOrDefault(name, List.of());
    if (isLibrary || (isOwn(name) && (!sources.isEmpty() || isOfThisRun.test(type.node())))) {
      return declarations.declare(sources);
    }
    Optional<Specification> embedded =
        classPath.isJdk(name)
            ? Optional.empty()
            : classPath.find(name).flatMap(ClassFile::specification);
    ModelMembers stubbed =
        sources.isEmpty()
            ? librarySpecs.apply(name).map(ModelMembers::of).orElse(ModelMembers.NONE)
            : declarations.declare(sources);
    return ours.and(embedded.map(ModelMembers::of).orElse(ModelMembers.NONE)).and(stubbed);
  }

  /** The specification of each class that has one, by internal name. */
  public SortedMap<String, Specification> compile() {
    Map<String, Draft> drafts = new TreeMap<>();
    parts.forEach(
        (name, sources) -> {
          Defaults defaults = defaults(sources.get(0).owner(), sources.get(0).unit());
          if (!defaults.modifiers().isEmpty()
              || sources.stream().anyMatch(part -> part.owner().hasJml())) {
            TypeScope named = sources.get(sources.size() - 1);
            Draft draft = new Draft(name, named.unit().span(named.owner().name()), defaults);
            drafts.put(name, draft);
            for (TypeScope part : sources) {
              Members members = units.get(part.unit());
              if (members == null) {
                continue;
              }
              ClassAssembler assembler = new ClassAssembler(part, draft, declarations);
              part.unit()
                  .attempt(
                      part.owner().name(),
                      () -> assembler.assemble(members, isOwn(name) && !isLibrary));
            }
          }
        });
    units.forEach((unit, members) -> new BodyAssembler(unit, members, drafts).assemble());
    units.forEach(
        (unit, members) -> {
          if (!unit.file().isStub() && !isLibrary) {
            AddedCasts casts = new AddedCasts(members);
            unit.classes().values().stream()
                .filter(type -> drafts.containsKey(type.name()))
                .forEach(
                    type ->
                        Objects.requireNonNull(drafts.get(type.name()))
                            .addedCasts(casts.of(type.node())));
          }
        });
    SortedMap<String, Specification> specifications = new TreeMap<>();
    drafts.forEach((name, draft) -> specifications.put(name, draft.finish()));
    return specifications;
  }

  private Defaults defaults(ClassOutline type, Unit unit) {
    Modifiers ofPackage = packages.getOrDefault(unit.file().packageName(), Modifiers.NONE);
    Defaults result =
        type.outer() == null
            ? Defaults.NONE.with(ofPackage)
            : defaults(type.outer(), unit).inside();
    for (TypeScope part : parts.getOrDefault(unit.symbolOf(type).name(), List.of())) {
      result = result.with(part.owner().modifiers());
    }
    return result;
  }
}

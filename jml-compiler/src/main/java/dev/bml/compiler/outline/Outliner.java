package dev.bml.compiler.outline;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.parse.MemberParser;
import dev.bml.compiler.parse.StatementParser;
import dev.bml.compiler.parse.Token;
import dev.bml.compiler.source.JavaUnit;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.Intrinsic;
import dev.bml.compiler.syntax.Modifiers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Outlines a file. Declarations take their JML first; what is left stands among statements. */
public final class Outliner {
  private final Reading reading;
  private final JavaUnit unit;
  private final IdentityHashMap<Tree, Header> headers = new IdentityHashMap<>();
  private final IdentityHashMap<Tree, ClassOutline> byTree = new IdentityHashMap<>();
  private final List<ClassOutline> classes = new ArrayList<>();

  private Outliner(Reading reading) {
    this.reading = reading;
    this.unit = reading.unit();
  }

  public static FileOutline outline(JavaUnit unit, List<Token> jml, boolean isLibrary, Log log) {
    List<Import> imports = new ArrayList<>();
    for (ImportTree tree : unit.tree().getImports()) {
      String name = String.join(".", JavaTypes.parts(tree.getQualifiedIdentifier()));
      imports.add(
          new Import(
              name.replace(".*", ""), tree.isStatic(), name.endsWith("*"), unit.range(tree)));
    }
    Annotations annotations = new Annotations(unit, List.copyOf(imports), log);
    Outliner outliner =
        new Outliner(new Reading(unit, new Unclaimed(jml), annotations, isLibrary, log));
    Modifiers ofPackage = outliner.readTopLevel(imports);
    outliner.readClasses();
    return new FileOutline(unit, imports, ofPackage, outliner.classes, outliner.readStretches());
  }

  private Modifiers readTopLevel(List<Import> imports) {
    CompilationUnitTree tree = unit.tree();
    Header ofPackage = Header.NONE;
    if (tree.getPackage() != null && unit.file().name().contains("package-info.")) {
      List<Token> tokens =
          new ArrayList<>(reading.unclaimed().take(0, unit.end(tree.getPackage())));
      tokens.addAll(reading.annotations().tokens(tree.getPackageAnnotations()));
      ofPackage = reading.headerOnly(reading.parse(tokens), "on a package");
      reading.check(Placement.CLASS, ofPackage);
    }
    int cursor = 0;
    for (Tree declaration : tree.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        int name = ClassOutliner.nameOf(type, unit).start();
        headers.put(type, outsideClasses(cursor, name, imports));
        cursor = unit.end(type);
      }
    }
    reading.check(Placement.NOTHING, outsideClasses(cursor, Integer.MAX_VALUE, imports));
    return ofPackage.modifiers();
  }

  private Header outsideClasses(int from, int to, List<Import> imports) {
    MemberParser.Parsed parsed = reading.parse(reading.unclaimed().take(from, to));
    imports.addAll(parsed.imports());
    return reading.headerOnly(
        new MemberParser.Parsed(List.of(), parsed.members(), parsed.header()), "outside a class");
  }

  private void readClasses() {
    new TreePathScanner<@Nullable Void, @Nullable ClassOutline>() {
      @Override
      public @Nullable Void visitClass(ClassTree tree, @Nullable ClassOutline outer) {
        return super.visitClass(tree, readClass(tree, getCurrentPath(), outer));
      }
    }.scan(unit.tree(), null);
  }

  private ClassOutline readClass(ClassTree tree, TreePath path, @Nullable ClassOutline outer) {
    Header header = headers.get(tree);
    ClassOutline.Surroundings surroundings = null;
    if (header == null) {
      header = tree.getSimpleName().isEmpty() ? Header.NONE : localHeader(tree);
      Range scope = new Range(unit.start(tree), unit.end(path.getParentPath().getLeaf()));
      surroundings = new ClassOutline.Surroundings(scope, localsAround(path));
    }
    ClassOutline outline = ClassOutliner.read(reading, tree, header, outer, surroundings, headers);
    byTree.put(tree, outline);
    classes.add(outline);
    return outline;
  }

  private Header localHeader(ClassTree tree) {
    Unclaimed unclaimed = reading.unclaimed();
    int start = unclaimed.startOfModifiers(unit.start(tree), reading.comments());
    List<Token> tokens = unclaimed.take(start, ClassOutliner.nameOf(tree, unit).start());
    return reading.headerOnly(reading.parse(tokens), "outside a class");
  }

  private Map<String, VariableTree> localsAround(TreePath inner) {
    Map<String, VariableTree> locals = new HashMap<>();
    int start = unit.start(inner.getLeaf());
    for (Tree around : inner.getParentPath()) {
      if (around instanceof ClassTree) {
        break;
      }
      for (Tree part : declarationsOf(around)) {
        if (part instanceof VariableTree variable && unit.start(variable) < start) {
          locals.putIfAbsent(variable.getName().toString(), variable);
        }
      }
    }
    return locals;
  }

  private static List<? extends Tree> declarationsOf(Tree tree) {
    if (tree instanceof BlockTree t) {
      return t.getStatements();
    } else if (tree instanceof MethodTree t) {
      return t.getParameters();
    } else if (tree instanceof LambdaExpressionTree t) {
      return t.getParameters();
    } else if (tree instanceof ForLoopTree t) {
      return t.getInitializer();
    } else if (tree instanceof EnhancedForLoopTree t) {
      return List.of(t.getVariable());
    } else if (tree instanceof CatchTree t) {
      return List.of(t.getParameter());
    } else if (tree instanceof TryTree t) {
      return t.getResources();
    } else if (tree instanceof SwitchTree t) {
      return t.getCases().stream()
          .filter(c -> c.getStatements() != null)
          .flatMap(c -> c.getStatements().stream())
          .toList();
    }
    return List.of();
  }

  private List<FileOutline.Stretch> readStretches() {
    List<FileOutline.Stretch> stretches = new ArrayList<>();
    Unclaimed unclaimed = reading.unclaimed();
    for (int offset = unclaimed.first(); offset >= 0; offset = unclaimed.first()) {
      List<Token> tokens = unclaimed.take(offset, reading.comments().nextCode(offset) + 1);
      List<BodyClause> clauses = StatementParser.parse(tokens, unit.file(), reading.log());
      ClassOutline owner = null;
      int scopeEnd = offset;
      for (Tree around : treesAround(offset)) {
        owner = byTree.getOrDefault(around, owner);
        if (!(around instanceof CaseTree || around instanceof LabeledStatementTree)) {
          scopeEnd = unit.end(around);
        }
      }
      // Tokens outside every class were taken with the top level.
      Objects.requireNonNull(owner).noteJml(true);
      boolean counts =
          tokens.stream().anyMatch(t -> Intrinsic.COUNT.spellings().contains(t.text()));
      Set<String> labels =
          tokens.stream().noneMatch(t -> Intrinsic.OLD.spellings().contains(t.text()))
              ? Set.of()
              : IntStream.range(1, tokens.size() - 1)
                  .filter(i -> tokens.get(i - 1).is(",") && tokens.get(i + 1).is(")"))
                  .mapToObj(i -> tokens.get(i).text())
                  .collect(Collectors.toSet());
      stretches.add(new FileOutline.Stretch(owner, clauses, offset, scopeEnd, counts, labels));
    }
    return stretches;
  }

  /** Outermost first. */
  private List<Tree> treesAround(int offset) {
    List<Tree> around = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null && unit.start(tree) <= offset && offset < unit.end(tree)) {
          around.add(tree);
          return super.scan(tree, null);
        }
        return null;
      }
    }.scan(unit.tree().getTypeDecls(), null);
    return around;
  }
}

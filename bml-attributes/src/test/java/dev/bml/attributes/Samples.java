package dev.bml.attributes;

import static dev.bml.attributes.Type.Primitive.BOOLEAN;
import static dev.bml.attributes.Type.Primitive.INT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.classfile.ClassFile;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** javac's output for Sample.java.txt, and specifications of it. */
public final class Samples {
  public static final Span SPAN = new Span("p/Sample.java", 7, 3, 5);
  public static final Signature SUM = new Signature("sum", "([I)I");
  public static final Signature BRANCH = new Signature("branch", "(ZJ)J");
  public static final Signature PICK = new Signature("pick", "(I)Ljava/lang/String;");
  public static final Expr TRUE = Expr.BooleanLiteral.TRUE;
  public static final Expr THIS = new Expr.This(new Type.ClassType("p/Sample"));
  public static final Expr A = new Expr.Parameter(0, "a", new Type.ArrayType(INT));
  public static final Expr I = new Expr.Local(2, "i", INT);
  public static final FieldRef COUNT = new FieldRef("p/Sample", "count", INT);
  public static final List<Edge> LOOP_HEAD = List.of(new Edge.Next(3), new Edge.Jump(15));
  public static final int ADDED_CAST = 3;

  private static final Map<String, ByteArrayOutputStream> CLASSES = compile();

  private Samples() {}

  public static byte[] plain(String simpleName) {
    return CLASSES.get("p." + simpleName).toByteArray();
  }

  public static ClassFile read(byte[] bytes) {
    return ClassFile.read("Sample.class", bytes);
  }

  public static byte[] specified() {
    return read(plain("Sample")).with(specification());
  }

  public static Specification specification() {
    Expr count = new Expr.Field(THIS, COUNT);
    Variable k = new Variable(0, "k", INT);
    Expr inRange =
        and(
            compare(BinaryOperator.LESS_EQUAL, number(0), new Expr.Bound(k)),
            compare(BinaryOperator.LESS, new Expr.Bound(k), new Expr.Length(A)));
    Expr sum =
        new Expr.Quantified(
            Expr.Quantifier.SUM,
            List.of(k),
            inRange,
            new Expr.Element(A, new Expr.Bound(k), INT),
            Type.Primitive.BIGINT);
    Statement loop =
        new Statement.Loop(
            SPAN,
            clauses(compare(BinaryOperator.EQUAL, I, new Expr.Count(0))),
            new Frame(List.of(new Location.Local(I)), SPAN),
            clauses(
                new Expr.Binary(
                    BinaryOperator.SUBTRACT, new Expr.Length(A), I, Type.Primitive.BIGINT)));
    return new Specification(
        "p/Sample",
        invariant(false, compare(BinaryOperator.GREATER_EQUAL, count, number(0))).type(),
        Map.of(
            SUM,
            contract(
                    SUM,
                    compare(BinaryOperator.NOT_EQUAL, A, new Expr.NullLiteral()),
                    compare(BinaryOperator.EQUAL, new Expr.Result(INT), sum))
                .methods()
                .get(SUM)),
        Map.of(
            SUM,
            new CodeSpec(List.of(new CodeSpec.Point(LOOP_HEAD, loop))),
            BRANCH,
            new CodeSpec(
                List.of(
                    asserting(
                        compare(BinaryOperator.EQUAL, new Expr.Local(4, "x", INT), count),
                        new Edge.Next(9))))));
  }

  public static Specification invariant(boolean isStatic, Expr expr) {
    var clause =
        new ClassSpec.TypeClause(
            ClassSpec.ClauseKind.INVARIANT, isStatic, Visibility.PUBLIC, new Clause(expr, SPAN));
    return new Specification(
        "p/Sample",
        new ClassSpec(SPAN, Set.of(), List.of(), List.of(clause), List.of(), List.of()),
        Map.of(),
        Map.of());
  }

  public static Specification contract(Signature method, Expr requires, Expr ensures) {
    var specCase =
        new SpecCase(
            SpecCase.Behavior.NORMAL,
            Visibility.PUBLIC,
            SPAN,
            List.of(new SpecCase.Premise(null, new Clause(requires, SPAN))),
            clauses(ensures),
            new SpecCase.SignalsOnly(List.of(), false, SPAN),
            List.of(),
            new Frame(List.of(), SPAN),
            null,
            List.of(),
            List.of());
    var parameters =
        Collections.nCopies(
            method.parameterTypes().size(), new MethodSpec.Parameter("a", Nullness.UNMARKED));
    var spec =
        new MethodSpec(
            SPAN,
            Set.of(Modifier.PURE, Modifier.CODE_JAVA_MATH),
            parameters,
            Nullness.UNMARKED,
            List.of(specCase));
    return new Specification("p/Sample", emptyType(), Map.of(method, spec), Map.of());
  }

  public static Specification code(Signature method, CodeSpec.Point... points) {
    return new Specification(
        "p/Sample", emptyType(), Map.of(), Map.of(method, new CodeSpec(List.of(points))));
  }

  /** A specification of the class Names that takes these instructions for added casts. */
  public static Specification casts(Integer... instructions) {
    return new Specification(
        "p/Names",
        emptyType(),
        Map.of(),
        Map.of(
            new Signature("first", "(Ljava/util/List;Ljava/lang/Object;)Ljava/lang/String;"),
            new CodeSpec(List.of(asserting(TRUE, new Edge.Entry())), List.of(instructions)),
            new Signature("next", "(Ljava/util/Iterator;)Ljava/lang/String;"),
            new CodeSpec(List.of(), List.of(2))));
  }

  public static ClassSpec emptyType() {
    return new ClassSpec(SPAN, Set.of(), List.of(), List.of(), List.of(), List.of());
  }

  public static CodeSpec.Point asserting(Expr expr, Edge... edges) {
    return new CodeSpec.Point(List.of(edges), new Statement.Assert(new Clause(expr, SPAN)));
  }

  public static Expr number(long value) {
    return new Expr.IntegerLiteral(BigInteger.valueOf(value), INT);
  }

  public static Expr compare(BinaryOperator operator, Expr left, Expr right) {
    return new Expr.Binary(operator, left, right, BOOLEAN);
  }

  public static Expr and(Expr left, Expr right) {
    return compare(BinaryOperator.AND, left, right);
  }

  /** A predicate that uses an expression of any type. */
  public static Expr using(Expr expr) {
    return compare(BinaryOperator.EQUAL, expr, expr);
  }

  public static byte[] resource(String name) {
    try (InputStream stream = Samples.class.getResourceAsStream("/" + name)) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class after a pass through ASM, which builds a new constant pool. */
  public static byte[] rewritten(byte[] bytes, Consumer<ClassNode> change) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, 0);
    change.accept(node);
    ClassWriter writer = new ClassWriter(0);
    node.accept(writer);
    return writer.toByteArray();
  }

  public static MethodNode method(ClassNode node, String name) {
    return node.methods.stream().filter(m -> m.name.equals(name)).findFirst().orElseThrow();
  }

  public static Path jar(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (var entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  private static List<Clause> clauses(Expr expr) {
    return List.of(new Clause(expr, SPAN));
  }

  private static Map<String, ByteArrayOutputStream> compile() {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    var source =
        new SimpleJavaFileObject(URI.create("mem:/p/Sample.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return new String(resource("Sample.java.txt"), UTF_8);
          }
        };
    var files =
        new ForwardingJavaFileManager<JavaFileManager>(
            javac.getStandardFileManager(null, null, UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              JavaFileManager.Location location,
              String name,
              JavaFileObject.Kind kind,
              FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("mem:/" + name), kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              }
            };
          }
        };
    if (!javac
        .getTask(null, files, null, List.of("-g", "-proc:none"), null, List.of(source))
        .call()) {
      throw new AssertionError("the sample does not compile");
    }
    return classes;
  }
}

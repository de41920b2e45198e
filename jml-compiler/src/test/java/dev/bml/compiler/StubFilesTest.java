package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.classfile.SpecFile;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specifications in {@code .jml} files, for a project's own classes and for libraries. */
class StubFilesTest {
  private static final String STACK =
      """
      package lib;
      public class Stack<E> {
        public int size() { return 0; }
        public void push(E item) {}
        public class Cursor { public Cursor(int at) {} }
      }
      """;
  private static final String STACK_JML =
      """
      package lib;
      public class Stack<T> {
        //@ public ghost int pushes;
        //@ ensures \\result >= 0;
        public /*@ pure @*/ int size();
        //@ ensures pushes == \\old(pushes) + 1;
        public void push(/*@ nullable @*/ T top);
        //@ ensures \\result == 0;
        public int hashCode();
        public class Cursor {
          //@ requires at < size();
          public Cursor(int at);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void aStubAndItsSourceAreJoined() throws IOException {
    Workspace workspace =
        Workspace.in(folder)
            .write(
                "lib/Stack.java",
                STACK.replace("public int size", "/*@ ensures pushes >= 0; @*/ public int size"))
            .write("lib/Stack.jml", STACK_JML.replaceAll(".*(== 0|hashCode).*\n", ""))
            .javac();

    List<Path> onlyTheSource = List.of(workspace.sources().resolve("lib/Stack.java"));
    assertThat(
            JmlCompiler.compile(CompilerOptions.builder(onlyTheSource, workspace.classes()).build())
                .diagnostics())
        .isEmpty();

    MethodSpec size =
        workspace.specification("lib/Stack").methods().get(new Signature("size", "()I"));
    assertThat(size.cases())
        .extracting(c -> c.span().file())
        .containsExactly("lib/Stack.jml", "lib/Stack.java");
    assertThat(size.cases())
        .as("pure holds for both")
        .allMatch(c -> c.assignable().locations().isEmpty());
  }

  @Test
  void aLibrarysStubIsKeptApartUsedAndRemovedAgain() throws IOException {
    Workspace library =
        Workspace.in(folder.resolve("library")).write("lib/Stack.java", STACK).javac("-g:none");
    Workspace stubs = Workspace.in(folder.resolve("stubs")).write("lib/Stack.jml", STACK_JML);
    String client =
        "class Client { /*@ requires s.pushes > 0; @*/ void m(lib.Stack<String> s) {} }";
    Workspace workspace =
        Workspace.in(folder)
            .write("Client.java", client)
            .javac("-cp", library.classes().toString());
    CompilerOptions.Builder options = workspace.options().classPath(List.of(library.classes()));
    Path kept = workspace.classes().resolve("META-INF/bml/specs/lib/Stack.bml");

    assertThat(JmlCompiler.compile(options.specRoots(List.of(stubs.sources())).build()))
        .isEqualTo(new CompilerResult(List.of(), 3, 0));
    assertThat(SpecFile.decode("Stack", Files.readAllBytes(kept)).methods().keySet())
        .extracting(signature -> signature.name() + signature.descriptor())
        .containsExactly("hashCode()I", "push(Ljava/lang/Object;)V", "size()I");

    options.specRoots(List.of(folder.resolve("absent")));
    assertThat(Workspace.messages(JmlCompiler.compile(options.build())))
        .as("the old file is no source of names")
        .containsExactly("Client.java:1:31: error: lib.Stack has no field pushes");

    workspace.write("Client.java", client.replace("s.pushes", "1"));
    assertThat(JmlCompiler.compile(options.build()).diagnostics()).isEmpty();
    assertThat(kept).doesNotExist();
  }

  @Test
  void ghostMembersAreReadFromADependencysClassFiles() throws IOException {
    Workspace library =
        Workspace.in(folder.resolve("library"))
            .write(
                "Base.java",
                "public class Base { /*@ ghost int g; model \\bigint f(\\bigint n); @*/ }")
            .javac();
    library.compile();
    Workspace workspace =
        Workspace.in(folder)
            .write("Sub.java", "class Sub extends Base { /*@ invariant f(g) > 0; @*/ }")
            .javac("-cp", library.classes().toString());

    assertThat(
            JmlCompiler.compile(workspace.options().classPath(List.of(library.classes())).build())
                .diagnostics())
        .isEmpty();
    assertThat(Dump.of(workspace.specification("Sub"))).contains("f(g) > 0");
  }

  @Test
  void whatAStubMisnamesIsReported() throws IOException {
    Workspace workspace =
        Workspace.in(folder)
            .write("lib/Stack.java", STACK)
            .write("lib/Heap.jml", "package lib; class Heap {}")
            .write(
                "lib/Stack.jml",
                "package lib; class Stack<E> {\nint sise();\nvoid push(int item);\nlong size();\nint top;\n}")
            .javac();

    assertThat(workspace.compile())
        .containsExactly(
            "Heap.jml:1:20: error: cannot find class lib.Heap; add it to the class path",
            "Stack.jml:2:5: error: class lib.Stack declares no sise(); did you mean size?",
            "Stack.jml:3:6: error: class lib.Stack declares no push(int); there is push(E)",
            "Stack.jml:4:6: error: expected the result type int, found long",
            "Stack.jml:5:5: error: class lib.Stack declares no field top");
  }

  @Test
  void theLibraryBuildTakesItsOwnModifiersAndNewerMethods() throws IOException {
    Workspace workspace =
        Workspace.in(folder)
            .write(
                "java/lang/Object.jml",
                "package java.lang; class Object { /*@ ghost \\bigint objectState; @*/ }")
            .write(
                "java/util/List.jml",
                "package java.util; interface List<E> { /*@ assignable this.values; calls_back @*/ E future(E[] all); }");
    Files.createDirectories(workspace.classes());

    LibraryBuild.main(
        new String[] {workspace.sources().toString(), workspace.classes().toString()});

    Path file = workspace.classes().resolve("dev/bml/jdk/specs/java/util/List.bml");
    MethodSpec future =
        SpecFile.decode("List", Files.readAllBytes(file))
            .methods()
            .get(new Signature("future", "([Ljava/lang/Object;)Ljava/lang/Object;"));
    assertThat(future.modifiers()).containsExactly(Modifier.CALLS_BACK);
    assertThat(BmlPrinter.print(future.cases().get(0).assignable())).isEqualTo("objectState");
  }
}

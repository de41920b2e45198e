package dev.bml.compiler.link;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** A compiled source file whose {@code @P7} and {@code @H7} comments have been linked. */
final class Linked {
  private static final Pattern COMMENT = Pattern.compile("/\\*@([PH])(\\d+) ?(\\w*)\\*/");

  final CompilationUnitTree unit;
  final Members members;
  final Links links;
  final Map<String, Optional<ClassNode>> classes = new HashMap<>();
  private final IdentityHashMap<Request, Comment> comments = new IdentityHashMap<>();

  record Comment(int id, String variable) {}

  Linked(Path source, Path compiled) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(source));
      unit = task.parse().iterator().next();
      members =
          new Members(
              unit,
              Trees.instance(task).getSourcePositions(),
              name -> classes.computeIfAbsent(name, n -> read(compiled, n)));
      Linker linker = new Linker(members);
      List<Request> requests = new ArrayList<>();
      Matcher comment = COMMENT.matcher(Files.readString(source));
      while (comment.find()) {
        int offset = comment.start() + 2;
        Request request =
            comment.group(1).equals("P")
                ? new Request.At(offset)
                : new Request.Head(linker.loopAfter(offset).orElseThrow());
        requests.add(request);
        comments.put(request, new Comment(Integer.parseInt(comment.group(2)), comment.group(3)));
      }
      links = linker.link(requests);
    }
  }

  Comment comment(Request request) {
    return comments.get(request);
  }

  List<Site> sites(int id) {
    return links.sites().stream().filter(site -> comment(site.request()).id() == id).toList();
  }

  static ClassNode parse(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
    return node;
  }

  private static Optional<ClassNode> read(Path compiled, String name) {
    Path file = compiled.resolve(name + ".class");
    try (InputStream in =
        Files.exists(file)
            ? Files.newInputStream(file)
            : Linked.class.getResourceAsStream("/" + name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(parse(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.bml.compiler.link;

import static dev.bml.compiler.link.Events.TEMPORARY;
import static dev.bml.compiler.link.Events.any;
import static dev.bml.compiler.link.Events.event;
import static dev.bml.compiler.link.Events.named;
import static dev.bml.compiler.link.Events.optional;
import static dev.bml.compiler.link.Events.repeated;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.bml.attributes.Edge;
import dev.bml.compiler.link.Anchor.Side;
import dev.bml.compiler.link.Events.Test;
import dev.bml.compiler.link.Node.Choice;
import dev.bml.compiler.link.Node.Event;
import dev.bml.compiler.link.Step.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.LdcInsnNode;

/** The steps and places of a switch statement or expression. */
final class SwitchFlow {
  private static final Predicate<Step> BY_PATTERN =
      named(Kind.SWITCH, "typeSwitch").or(named(Kind.SWITCH, "enumSwitch"));
  private static final Predicate<Step> BY_HASH = named(Kind.SWITCH, "hashCode");
  private static final Predicate<Step> NO_MATCH =
      named(Kind.THROW, "java/lang/MatchException")
          .or(named(Kind.THROW, "java/lang/IncompatibleClassChangeError"));

  private final Flow flow;
  private final Context context;
  private final ExpressionTree selector;
  private final List<Label> labels = new ArrayList<>();
  private final Choice otherwise = new Choice();
  private final Choice onNull = new Choice();

  /** Where a failed guard or nested pattern goes on. */
  private final Choice retry = new Choice();

  /** A constant or pattern, and what runs once it is selected. */
  private record Label(Tree tree, Node entry) {}

  private SwitchFlow(Flow flow, Context context, ExpressionTree selector) {
    this.flow = flow;
    this.context = context;
    this.selector = selector;
  }

  static Node statement(Flow flow, Context context, SwitchTree tree, Node next) {
    Context inner = context.with(new Context.Target(tree, next, null));
    return new SwitchFlow(flow, inner, tree.getExpression()).build(tree.getCases(), next);
  }

  static Node expression(
      Flow flow, Context context, SwitchExpressionTree tree, Node next, @Nullable Node whenFalse) {
    // A handler would clear the operand stack, so that is first saved.
    boolean saves =
        Source.contains(tree, t -> t instanceof TryTree || t instanceof SynchronizedTree);
    Context inner = context.with(new Context.Result(next, whenFalse, saves));
    Node node =
        new SwitchFlow(flow, inner, tree.getExpression()).build(tree.getCases(), new Choice());
    return saves ? repeated(TEMPORARY, node) : node;
  }

  private Node build(List<? extends CaseTree> cases, Node next) {
    Node following = next;
    for (int i = cases.size() - 1; i >= 0; i--) {
      following = body(cases.get(i), following, next);
      addLabels(cases.get(i), following);
    }
    if (otherwise.successors().isEmpty()) {
      otherwise.add(Events.last(NO_MATCH, null));
      otherwise.add(next);
      if (!labels.isEmpty() && labels.get(labels.size() - 1).tree() instanceof PatternTree) {
        otherwise.add(labels.get(labels.size() - 1).entry()); // It may match everything.
      }
    }
    Choice dispatch = new Choice(byPattern());
    if (labels.stream().anyMatch(label -> value(label) instanceof String)) {
      dispatch.add(flow.ecj ? byStringInOneSwitch() : byStringInTwoSwitches());
    }
    if (labels.stream().noneMatch(label -> label.tree() instanceof PatternTree)) {
      dispatch.add(byValue());
    }
    Node node = flow.expressions(context).value(selector, dispatch);
    if (!labels.isEmpty()) {
      return node;
    }
    // With nothing to choose from, there may be no switch instruction.
    Node skipped = repeated(TEMPORARY.or(any(Kind.DISCARD)), otherwise);
    return new Choice(node, flow.expressions(context).unused().value(selector, skipped));
  }

  private Node body(CaseTree group, Node following, Node next) {
    Tree body = group.getBody();
    if (body == null) {
      Node end = flow.places(Side.END, group, following);
      return flow.statements(group.getStatements(), context, end);
    } else if (body instanceof StatementTree statement) {
      return flow.statement(statement, context, next);
    }
    Node value = new StatementFlow(flow, context).result((ExpressionTree) body);
    return flow.places(Side.BEFORE, body, value);
  }

  /** Reads labels and guard as children, since Java 17 has no methods for them. */
  private void addLabels(CaseTree group, Node body) {
    List<Tree> written = new ArrayList<>(group.getExpressions());
    boolean isDefault = false;
    Node guarded = body;
    for (Tree child : Source.children(group)) {
      String kind = child.getKind().name();
      if (kind.equals("PATTERN_CASE_LABEL")) {
        written.add(Source.children(child).get(0));
      } else if (kind.equals("DEFAULT_CASE_LABEL")) {
        isDefault = true;
      } else if (child instanceof ExpressionTree guard
          && child != group.getBody()
          && !written.contains(child)) {
        guarded = flow.expressions(context).condition(guard, body, retry);
      }
    }
    if (isDefault || written.isEmpty()) {
      otherwise.add(body);
    }
    for (int i = written.size() - 1; i >= 0; i--) {
      Tree label = written.get(i);
      if (label.getKind() == Tree.Kind.NULL_LITERAL) {
        onNull.add(body);
      }
      PatternFlow patterns = new PatternFlow(flow, context);
      Node entry = label instanceof PatternTree ? patterns.bind(label, guarded, retry) : body;
      if (label instanceof PatternTree && written.size() > 1) {
        // The patterns of one case are tested again, one after the other.
        Choice failed = new Choice(retry);
        entry = patterns.tests(entry, failed);
        failed.add(entry);
      } else if (PatternFlow.isRecord(label)) {
        entry = patterns.tests(entry, retry);
      }
      labels.add(0, new Label(label, entry));
    }
  }

  /** The key is an int, or stands for an enum constant. */
  private Node byValue() {
    boolean ordinalIsWritten =
        Source.bare(selector) instanceof MethodInvocationTree
            && Source.lastName(selector).equals("ordinal");
    Node node =
        choose(
            any(Kind.SWITCH).and(BY_PATTERN.negate()),
            (step, key) -> {
              Map<Integer, String> names =
                  EnumKeys.of(flow.members, flow.code, step, ordinalIsWritten);
              return names == null ? numbered(key) : constant(names, key);
            });
    return onNull.successors().isEmpty()
        ? node
        : optional(TEMPORARY, new Choice(node, Events.branch(Test.NULL, null, node, node)));
  }

  private Node numbered(int key) {
    Node entry = otherwise;
    for (Label label : labels) {
      Object value = value(label);
      if (!(value instanceof Integer || value instanceof Character)) {
        return new Choice();
      } else if (value.equals(key) || (value instanceof Character c && c == key)) {
        entry = label.entry();
      }
    }
    return entry;
  }

  private Node constant(Map<Integer, String> names, int key) {
    return labels.stream()
        .filter(label -> Source.lastName(label.tree()).equals(names.get(key)))
        .map(Label::entry)
        .findFirst()
        .orElse(key == -1 ? onNull : otherwise);
  }

  /** javac finds the label's position with a switch on the hash code, then switches on that. */
  private Node byStringInTwoSwitches() {
    Node second = choose(any(Kind.SWITCH).and(BY_HASH.negate()), this::positioned);
    Choice search = repeated(TEMPORARY.or(named(Kind.BRANCH, "equals")), second);
    Node first = event(BY_HASH, context, search);
    if (!onNull.successors().isEmpty()) {
      first = Events.branch(Test.NULL, null, search, first);
    }
    return event(TEMPORARY, context, event(TEMPORARY, context, first));
  }

  /** Reads {@code if (s.equals("text")) position = key} from the code before the second switch. */
  private Node positioned(Step step, int key) {
    Code code = flow.code;
    for (int at = step.index() - 1; at > 0 && !code.member(at).equals("hashCode"); at--) {
      if (code.member(at).equals("equals")
          && code.get(at - 1) instanceof LdcInsnNode text
          && Objects.equals(code.pushedInt(at + 2), key)) {
        return labels.stream()
            .filter(label -> text.cst.equals(value(label)))
            .map(Label::entry)
            .findFirst()
            .orElseGet(Choice::new);
      }
    }
    // The position of "case null" is stored last. A key that nothing stores fills a gap in the
    // table.
    return !onNull.successors().isEmpty() && Objects.equals(code.pushedInt(step.index() - 3), key)
        ? onNull
        : otherwise;
  }

  /** ecj switches on the hash code, and jumps to a case from each call of equals. */
  private Node byStringInOneSwitch() {
    Map<Integer, Choice> byHash = new HashMap<>();
    for (Label label : labels) {
      if (value(label) instanceof String text) {
        Choice candidates = byHash.computeIfAbsent(text.hashCode(), hash -> new Choice());
        Predicate<Step> compares =
            named(Kind.BRANCH, "equals")
                .and(
                    s ->
                        flow.code.get(s.index() - 2) instanceof LdcInsnNode c
                            && c.cst.equals(text));
        Node failed =
            labels.stream()
                        .filter(
                            l -> value(l) instanceof String s && s.hashCode() == text.hashCode())
                        .count()
                    > 1
                ? new Choice(candidates, otherwise)
                : otherwise;
        candidates.add(Events.branch(Test.VALUE, compares, null, label.entry(), failed));
      }
    }
    return optional(TEMPORARY, choose(BY_HASH, (step, key) -> byHash.getOrDefault(key, onNull)));
  }

  /** A bootstrap method gives the position of the first label that fits, or -1 for null. */
  private Node byPattern() {
    List<Label> counted =
        labels.stream().filter(label -> label.tree().getKind() != Tree.Kind.NULL_LITERAL).toList();
    Node node;
    if (flow.ecj || labels.stream().filter(l -> PatternFlow.isRecord(l.tree())).count() < 2) {
      node = choose(BY_PATTERN, (step, key) -> key == -1 ? onNull : at(counted, key));
    } else {
      // javac merges cases for the same record into nested switches, so only bindings tell.
      Choice anyCase = new Choice(otherwise);
      labels.forEach(label -> anyCase.add(label.entry()));
      Choice search = new PatternFlow(flow, context).tests(anyCase, retry);
      node = event(BY_PATTERN, context, search);
      search.add(node);
      retry.add(search);
    }
    retry.add(repeated(TEMPORARY, node));
    return repeated(TEMPORARY, node);
  }

  private Node at(List<Label> list, int position) {
    return position >= 0 && position < list.size() ? list.get(position).entry() : otherwise;
  }

  private Node choose(Predicate<Step> accepts, BiFunction<Step, Integer, Node> byKey) {
    List<Node> successors = new ArrayList<>(List.of(otherwise));
    labels.forEach(label -> successors.add(label.entry()));
    return new Event(
        accepts,
        (step, exit) -> exit.edge() instanceof Edge.Case c ? byKey.apply(step, c.key()) : otherwise,
        successors,
        context,
        null);
  }

  private @Nullable Object value(Label label) {
    return label.tree() instanceof ExpressionTree constant ? flow.constants.of(constant) : null;
  }
}

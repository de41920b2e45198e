package dev.bml.verifier.check;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A call, with its receiver and arguments as values that stay as they are.
 *
 * @param receiver null for a static method, and for a constructor whose object is yet to be
 *     allocated
 * @param names the arguments in source terms, for messages
 * @param passesThis whether the object that the caller answers for may be the receiver or an
 *     argument
 * @param hidden whether the receiver is the iterator of a for-each loop, which no specification can
 *     name
 * @param declared when the code or a specification makes plain whether an argument can be null
 */
public record Call(
    Site site,
    Program.Target target,
    @Nullable Value receiver,
    List<Value> arguments,
    IntFunction<String> names,
    IntFunction<Term> declared,
    boolean passesThis,
    boolean hidden) {
  /** A call that no instruction makes by itself. */
  public static Call implicit(
      Site site,
      Program.Target target,
      @Nullable Value receiver,
      List<Value> arguments,
      boolean passesThis) {
    return new Call(
        site, target, receiver, arguments, i -> "this value", i -> Terms.FALSE, passesThis, false);
  }

  /** The instruction that makes the call, if there is one. */
  public @Nullable AbstractInsnNode instruction() {
    return site.at().inner();
  }

  public Contract contract() {
    return target.contract();
  }

  public MethodInfo method() {
    return target.method();
  }

  public Env env() {
    return site.env().ofCall(receiver, arguments);
  }

  public boolean allocates() {
    return method().isConstructor() && receiver == null;
  }

  /** Whether it is {@code super(...)} or {@code this(...)}. */
  public boolean chains() {
    return method().isConstructor() && receiver != null;
  }

  /** The type of what it gives: for {@code new}, the class. */
  public Type resultType() {
    return allocates() ? method().owner().type() : method().signature().returnType();
  }

  public List<Value> operands() {
    return Stream.concat(Stream.ofNullable(receiver), arguments.stream()).toList();
  }

  /** The types of the receiver, if the callee has one, and of the arguments. */
  public List<Type> types() {
    return Stream.concat(
            allocates() ? Stream.of(resultType()) : Stream.empty(),
            operands().stream().map(Value::type))
        .toList();
  }

  /** Such as {@code List.get}: under the type that the caller sees. */
  public String callee() {
    return method().isConstructor()
        ? method().toString()
        : contract().type().simpleName() + "." + method().name();
  }

  /** The same call, seen from another site. */
  public Call at(Site other) {
    return new Call(other, target, receiver, arguments, names, declared, passesThis, hidden);
  }
}

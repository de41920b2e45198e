package dev.bml.verifier;

import dev.bml.attributes.classfile.JdkHome;
import dev.bml.verifier.result.Shard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to verify, and under which policy. Build one with {@link #builder}. */
public final class Options {
  private final Builder values;

  private Options(Builder values) {
    this.values = values;
  }

  /** Starts from the defaults, for the given jars, folders and class files. */
  public static Builder builder(List<Path> inputs) {
    return new Builder(inputs);
  }

  public List<Path> inputs() {
    return values.inputs;
  }

  public List<Path> classPath() {
    return values.classPath;
  }

  public Scope scope() {
    return values.scope;
  }

  public Overflow overflow() {
    return values.overflow;
  }

  public int threads() {
    return values.threads;
  }

  public long budget() {
    return values.budget;
  }

  public boolean strict() {
    return values.strict;
  }

  public boolean checkCallers() {
    return values.checkCallers;
  }

  public boolean followUps() {
    return values.followUps;
  }

  public List<String> trustedPackages() {
    return values.trustedPackages;
  }

  public List<String> includes() {
    return values.includes;
  }

  public List<String> excludes() {
    return values.excludes;
  }

  public List<String> only() {
    return values.only;
  }

  public Shard shard() {
    return values.shard;
  }

  public Optional<Path> cache() {
    return Optional.ofNullable(values.cache);
  }

  /** The folder of the JDK whose classes the inputs meet; if empty, the running one. */
  public Optional<Path> jdk() {
    return Optional.ofNullable(values.jdk);
  }

  /** Everything apart from the content of the classes that can change the report. */
  List<String> settings() {
    List<String> settings = new ArrayList<>();
    settings.add(
        inputs().size() + " " + scope() + " " + overflow() + " " + budget() + " " + strict());
    settings.add(checkCallers() + " " + followUps());
    settings.add(shard().index() + "/" + shard().count());
    settings.add(JdkHome.of(values.jdk).key());
    for (List<String> list : List.of(trustedPackages(), includes(), excludes(), only())) {
      settings.add(Integer.toString(list.size()));
      settings.addAll(list);
    }
    return settings;
  }

  /** Which classes of the inputs are verified. */
  public enum Scope {
    SPECIFIED,
    ALL
  }

  /** What integer overflow in code means where the source does not say. */
  public enum Overflow {
    CHECK,
    WRAP
  }

  /** Collects options. A pattern is {@code Class} or {@code Class#method}, with {@code *}. */
  public static final class Builder {
    private final List<Path> inputs;
    private List<Path> classPath = List.of();
    private Scope scope = Scope.SPECIFIED;
    private Overflow overflow = Overflow.CHECK;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long budget = 3_000_000;
    private boolean strict;
    private boolean checkCallers;
    private boolean followUps = true;
    private List<String> trustedPackages = List.of();
    private List<String> includes = List.of();
    private List<String> excludes = List.of();
    private List<String> only = List.of();
    private Shard shard = Shard.WHOLE;
    private @Nullable Path cache;
    private @Nullable Path jdk;

    private Builder(List<Path> inputs) {
      this.inputs = List.copyOf(inputs);
    }

    /** Where the classes that the inputs use are found. Their contracts are used, not proved. */
    public Builder classPath(List<Path> value) {
      classPath = List.copyOf(value);
      return this;
    }

    public Builder scope(Scope value) {
      scope = value;
      return this;
    }

    public Builder overflow(Overflow value) {
      overflow = value;
      return this;
    }

    public Builder threads(int value) {
      threads = value;
      return this;
    }

    /** The solver steps that one query may take. */
    public Builder budget(long value) {
      budget = value;
      return this;
    }

    /** Refuses {@code assume}, {@code axiom}, {@code skipesc} and wrapping arithmetic. */
    public Builder strict(boolean value) {
      strict = value;
      return this;
    }

    /**
     * Makes it a failure, not a warning, if a class that is out of scope can break a callee's
     * precondition.
     */
    public Builder checkCallers(boolean value) {
      checkCallers = value;
      return this;
    }

    /**
     * Whether to check the code after each problem too, as a baseline needs. On by default; it
     * makes failing methods slower.
     */
    public Builder followUps(boolean value) {
      followUps = value;
      return this;
    }

    /** Packages, with those below them, whose methods return no null and write nothing of ours. */
    public Builder trustedPackages(List<String> value) {
      trustedPackages = List.copyOf(value);
      return this;
    }

    /** If there are any, methods that match none of these patterns are skipped. */
    public Builder includes(List<String> value) {
      includes = List.copyOf(value);
      return this;
    }

    /** Methods that match one of these patterns are skipped. */
    public Builder excludes(List<String> value) {
      excludes = List.copyOf(value);
      return this;
    }

    /** If there are any, methods that match none of these patterns are left out of the report. */
    public Builder only(List<String> value) {
      only = List.copyOf(value);
      return this;
    }

    /** The part of the methods to verify. The others are left out of the report. */
    public Builder shard(Shard value) {
      shard = value;
      return this;
    }

    /** The folder that keeps results for later runs, or null for none. */
    public Builder cache(@Nullable Path value) {
      cache = value;
      return this;
    }

    /** The folder of a JDK that is at least as new as the inputs, or null for the running one. */
    public Builder jdk(@Nullable Path value) {
      jdk = value;
      return this;
    }

    /** The options as they are now. Later changes to this builder do not reach them. */
    public Options build() {
      return new Options(
          new Builder(inputs)
              .classPath(classPath)
              .scope(scope)
              .overflow(overflow)
              .threads(threads)
              .budget(budget)
              .strict(strict)
              .checkCallers(checkCallers)
              .followUps(followUps)
              .trustedPackages(trustedPackages)
              .includes(includes)
              .excludes(excludes)
              .only(only)
              .shard(shard)
              .cache(cache)
              .jdk(jdk));
    }
  }
}

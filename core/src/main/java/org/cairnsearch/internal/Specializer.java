package org.cairnsearch.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * Gives each type of model its own copy of a hot loop.
 *
 * <p>The JIT compiler inlines a call only if few classes have been seen at that place, so a loop
 * that has served several models runs at half speed. A hidden-class copy has its own record of what
 * it has seen. The first model gets the loop's own class, so a program with one pays nothing, and
 * that class is also the fallback. Copies hang from the model's classes and are unloaded with them.
 * The system property {@code cairn.specialize=false} turns copying off.
 *
 * <p>The loop must be a top-level class with a constructor that takes nothing, reached only through
 * a supertype. It may have no lambdas, nested classes or static state, and may not name its own
 * type in a field or a method's signature. Only calls that it makes itself gain.
 *
 * @param <T> the supertype through which the loop is used
 */
public final class Specializer<T> {
  private static final boolean ENABLED = !"false".equals(System.getProperty("cairn.specialize"));

  private final MethodHandles.Lookup lookup;
  private final Class<T> supertype;
  private final Supplier<? extends T> plain;
  private final AtomicBoolean plainTaken = new AtomicBoolean();

  private final ClassValue<ClassValue<Supplier<? extends T>>> factories =
      new ClassValue<>() {
        @Override
        protected ClassValue<Supplier<? extends T>> computeValue(Class<?> problem) {
          return new ClassValue<>() {
            @Override
            protected Supplier<? extends T> computeValue(Class<?> evaluator) {
              return ENABLED && plainTaken.getAndSet(true) ? copy() : plain;
            }
          };
        }
      };

  /**
   * Creates a specializer for the loop that {@code plain} makes.
   *
   * @param lookup a lookup made in the loop's package
   */
  public Specializer(MethodHandles.Lookup lookup, Class<T> supertype, Supplier<? extends T> plain) {
    this.lookup = lookup;
    this.supertype = supertype;
    this.plain = plain;
  }

  /** Returns a new instance of the loop that serves the classes of this problem and evaluator. */
  public T create(Object problem, Object evaluator) {
    return factories.get(problem.getClass()).get(evaluator.getClass()).get();
  }

  private Supplier<? extends T> copy() {
    Class<?> loop = plain.get().getClass();
    try (InputStream bytes = loop.getResourceAsStream(loop.getSimpleName() + ".class")) {
      if (bytes == null) {
        return plain;
      }
      Constructor<? extends T> constructor =
          lookup
              .defineHiddenClass(bytes.readAllBytes(), true)
              .lookupClass()
              .asSubclass(supertype)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return () -> instantiate(constructor);
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
      LoggerFactory.getLogger(Specializer.class)
          .debug("Sharing one copy of {} between models", loop.getSimpleName(), e);
      return plain;
    }
  }

  private T instantiate(Constructor<? extends T> constructor) {
    try {
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot create a copy of " + supertype.getSimpleName(), e);
    }
  }
}

package org.cairnsearch.testsupport;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/**
 * Makes the tests cheap enough to run for each of thousands of mutants. It does nothing unless the
 * mutation profile sets {@code cairn.mutation.divisor}, by which it divides each property's tries.
 * Each test then runs on a {@link Leash}.
 *
 * <p>PIT starts a JVM for each class and after each timeout, and there finds the tests by running
 * them all, before any mutant is in place. It ignores their results, so those runs are left empty.
 */
public final class MutationEconomy implements AroundPropertyHook, InvocationInterceptor {
  private static final int DIVISOR = Integer.getInteger("cairn.mutation.divisor", 0);
  private static final Set<String> LISTING =
      Set.of(
          "org.pitest.mutationtest.execute.MutationTestMinion",
          "org.pitest.junit5.JUnit5TestUnitFinder");

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (DIVISOR == 0) {
      return property.execute();
    }
    if (isListing()) {
      throw new TestAbortedException();
    }
    var attributes = context.attributes();
    attributes.tries().ifPresent(tries -> attributes.setTries(1 + (tries - 1) / DIVISOR));
    try (var leash = new Leash(context.extendedLabel())) {
      return property.execute();
    }
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test, context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
      throws Throwable {
    run(test, context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> test, DynamicTestInvocationContext dynamic, ExtensionContext context)
      throws Throwable {
    run(test, context);
  }

  private static void run(Invocation<Void> test, ExtensionContext context) throws Throwable {
    if (DIVISOR == 0) {
      test.proceed();
    } else if (isListing()) {
      test.skip();
    } else {
      try (var leash = new Leash(context.getUniqueId())) {
        test.proceed();
      }
    }
  }

  private static boolean isListing() {
    return StackWalker.getInstance()
        .walk(frames -> frames.map(frame -> frame.getClassName()).collect(Collectors.toSet()))
        .containsAll(LISTING);
  }
}

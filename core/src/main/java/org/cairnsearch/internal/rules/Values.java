package org.cairnsearch.internal.rules;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Finds why two objects that should be equal are not. */
final class Values {
  private Values() {}

  /** As {@link #missingEquality(Object)}, for two unequal objects that may also print alike. */
  static @Nullable String missingEquality(Object one, Object other) {
    String missing = missingEquality(one);
    return missing == null && one.toString().equals(other.toString())
        ? "They print alike. Make equals compare every field by value, at every level."
        : missing;
  }

  /** Returns how to make the object's class equal by value, or null if it seems to be so. */
  static @Nullable String missingEquality(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return "Arrays are equal only to themselves. Wrap the array in a class that defines equals"
          + " and hashCode with Arrays.equals and Arrays.hashCode.";
    }
    Method equals = equalsOf(type);
    if (equals.getDeclaringClass() == Object.class) {
      return "Define equals and hashCode in " + type.getTypeName() + ", or make it a record.";
    }
    // The equals that the compiler writes for a record is final.
    if (type.isRecord() && Modifier.isFinal(equals.getModifiers())) {
      for (RecordComponent component : type.getRecordComponents()) {
        if (component.getType().isArray()) {
          return ("The record " + type.getTypeName() + " compares its array " + component.getName())
              + " by identity. Use a List, or define equals and hashCode with Arrays.equals and"
              + " Arrays.hashCode.";
        }
      }
    }
    return null;
  }

  private static Method equalsOf(Class<?> type) {
    try {
      return type.getMethod("equals", Object.class);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type + " has no equals", e);
    }
  }
}

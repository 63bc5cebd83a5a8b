package org.cairnsearch;

/**
 * A working position that moves change in place. It must define {@code equals} and {@code hashCode}
 * by value.
 *
 * <p>Immutable values, such as records and strings, serve as states without implementing this.
 *
 * @param <S> the implementing class
 */
public interface State<S extends State<S>> {
  /** Returns an equal state that shares nothing mutable with this one. */
  S copy();
}

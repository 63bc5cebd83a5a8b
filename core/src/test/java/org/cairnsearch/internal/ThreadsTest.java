package org.cairnsearch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  @Test
  void tasksRunOnceEachOnAsManyThreadsAsAskedAndNoMore() {
    var together = new CountDownLatch(3);
    List<Thread> threads = Collections.synchronizedList(new ArrayList<>());
    new Threads(3, null)
        .forEach(
            20,
            task -> {
              threads.add(Thread.currentThread());
              together.countDown();
              Uninterruptibles.awaitUninterruptibly(together);
            },
            () -> {});
    var others = new HashSet<>(threads);
    others.remove(Thread.currentThread());
    assertThat(threads).hasSize(20);
    assertThat(others).hasSize(2).allMatch(thread -> thread.isDaemon() && !thread.isAlive());
    assertThat(others).map(Thread::getName).containsOnly("cairn-worker-1", "cairn-worker-2");
  }

  @Test
  void anInterruptedCallerGoesOnWaitingAndKeepsItsInterrupt() {
    var started = new CountDownLatch(2);
    var waits = new CountDownLatch(3);
    var finished = new AtomicInteger();
    var caller = Thread.currentThread();
    new Threads(2, task -> new Thread(task).start())
        .forEach(
            2,
            task -> {
              started.countDown();
              Uninterruptibles.awaitUninterruptibly(started);
              if (Thread.currentThread() != caller) {
                caller.interrupt();
                Uninterruptibles.awaitUninterruptibly(waits);
              }
              finished.incrementAndGet();
            },
            waits::countDown);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(finished).hasValue(2);
  }

  @Test
  void theCallerDoesTheWorkThatAnExecutorRefuses() {
    var asked = new AtomicInteger();
    List<Integer> done = new ArrayList<>();
    new Threads(
            9,
            task -> {
              asked.incrementAndGet();
              throw new RejectedExecutionException();
            })
        .forEach(3, done::add, () -> {});
    assertThat(done).containsExactly(0, 1, 2);
    assertThat(asked).hasValue(2);
  }
}

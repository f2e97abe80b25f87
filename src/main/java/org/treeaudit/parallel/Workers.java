package org.treeaudit.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads whose stacks hold the recursion over a tree of the greatest allowed depth. */
public final class Workers {
    private static final long STACK_BYTES = 512L << 20;
    private static final int BATCH = 24;
    private static final int AHEAD = 4;

    private Workers() {}

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(null, work, "treeaudit", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Does the work on a deep stack and waits for it. */
    public static <T> T call(Supplier<T> work) {
        return start(work).get();
    }

    /** Starts the work on a deep stack; asking for the result waits for it. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        thread(task).start();
        return () -> await(task);
    }

    /** Maps items on all cores and hands the results over in the items' order, on the calling thread. */
    public static <T, R> void map(Iterator<T> items, Function<T, R> work, Consumer<R> results) {
        map(items, BATCH, work, results);
    }

    /** The same, with this many items in each task. The calling thread, whose stack must be deep, does its share. */
    public static <T, R> void map(Iterator<T> items, int size, Function<T, R> work, Consumer<R> results) {
        int cores = Runtime.getRuntime().availableProcessors();
        BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
        int threads = Math.max(1, cores - 1);
        ExecutorService pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, waiting, Workers::thread);
        Deque<Future<List<R>>> running = new ArrayDeque<>();
        try {
            while (items.hasNext()) {
                List<T> batch = new ArrayList<>(size);
                while (batch.size() < size && items.hasNext()) {
                    batch.add(items.next());
                }
                running.add(pool.submit(() -> batch.stream().map(work).toList()));
                while (running.size() > AHEAD * cores
                        || (!running.isEmpty() && running.element().isDone())) {
                    helpWith(running.remove(), waiting).forEach(results);
                }
            }
            while (!running.isEmpty()) {
                helpWith(running.remove(), waiting).forEach(results);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Does waiting tasks instead of sleeping, so that each core has one busy thread and none is switched out. */
    private static <T> T helpWith(Future<T> future, BlockingQueue<Runnable> waiting) {
        while (!future.isDone()) {
            Runnable task = waiting.poll();
            if (task == null) {
                break;
            }
            task.run();
        }
        return await(future);
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", interrupted);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}

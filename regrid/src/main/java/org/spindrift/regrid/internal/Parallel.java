package org.spindrift.regrid.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shares blocks of indices between the caller and some daemon threads. The blocks do not depend on the number of
 * threads, so neither does any result that is put together block by block.
 */
public final class Parallel {
    /** Work on the indices from one up to, but without, another. */
    @FunctionalInterface
    public interface Block {
        void run(int from, int to);
    }

    private static final class Pool {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "spindrift-regrid");
            thread.setDaemon(true);
            return thread;
        });

        private Pool() {}
    }

    private final int count;
    private final int blockSize;
    private final Block block;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int count, int blockSize, Block block) {
        this.count = count;
        this.blockSize = blockSize;
        this.block = block;
        this.unfinished = new CountDownLatch(blocks(count, blockSize));
    }

    public static int blocks(int count, int blockSize) {
        return (int) (((long) count + blockSize - 1) / blockSize);
    }

    /** Runs every block and returns when all are done. What a block throws is thrown here. */
    public static void forBlocks(int count, int blockSize, int threads, Block block) {
        Parallel job = new Parallel(count, blockSize, block);
        for (int other = 1; other < Math.min(threads, blocks(count, blockSize)); other++) {
            Pool.THREADS.execute(job::work);
        }
        job.work();
        job.await();
        Throwable thrown = job.failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work() {
        int blocks = blocks(count, blockSize);
        for (int index = next.getAndIncrement(); index < blocks; index = next.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    int from = index * blockSize;
                    block.run(from, from + Math.min(blockSize, count - from));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                unfinished.countDown();
            }
        }
    }

    /** The other threads write into the caller's arrays, so an interrupt is kept for later. */
    private void await() {
        boolean interrupted = false;
        while (unfinished.getCount() > 0) {
            try {
                unfinished.await();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.spindrift.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGTERM and Ctrl-C into a request to stop, and keeps the process alive until that is done. */
final class StopSignal implements AutoCloseable {
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "spindrift-stop");
    private volatile Duration patience = Duration.ZERO;
    private volatile boolean raised;
    private volatile int status = Failures.FAILED;
    private boolean listening;

    /** From now on, a signal ends the process only when this is closed or the given time has passed. */
    void listen(Duration longestWait) {
        patience = longestWait;
        if (!listening) {
            listening = true;
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    boolean isRaised() {
        return raised;
    }

    /** Sets the exit status for a process that was signalled. */
    void exitWith(int exitStatus) {
        status = exitStatus;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            finished.countDown();
        }
    }

    private void holdExit() {
        raised = true;
        try {
            if (!finished.await(patience.toSeconds(), TimeUnit.SECONDS)) {
                System.err.println("Gave up on a last checkpoint; --resume goes on from the one before.");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(status);
    }
}

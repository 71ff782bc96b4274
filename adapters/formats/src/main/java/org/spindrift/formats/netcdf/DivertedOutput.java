package org.spindrift.formats.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * While open, keeps what this thread prints on standard output; other threads print as ever. NetCDF-Java has no other
 * way of saying that it skips a variable, and standard output is reserved for results.
 */
final class DivertedOutput extends OutputStream {
    private static final Lock ONE_AT_A_TIME = new ReentrantLock();

    private final Thread owner = Thread.currentThread();
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final PrintStream original;

    DivertedOutput() {
        ONE_AT_A_TIME.lock();
        original = System.out;
        System.setOut(new PrintStream(this, true, StandardCharsets.UTF_8));
    }

    String text() {
        return kept.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void write(int letter) {
        write(new byte[] {(byte) letter}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (Thread.currentThread() == owner) {
            kept.write(bytes, offset, length);
        } else {
            original.write(bytes, offset, length);
        }
    }

    @Override
    public void close() {
        System.setOut(original);
        ONE_AT_A_TIME.unlock();
    }
}

package org.spindrift.benchmarks;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.spindrift.coupling.Component;
import org.spindrift.driver.remote.RemoteComponent;
import org.spindrift.serving.Basin;

/**
 * Makes 100,000 exchanges (get, put, advance) with a small ocean over loopback, and watches the memory that client and
 * server keep: the heap after a collection, and the buffers outside it.
 */
public final class ExchangeMemoryBenchmark {
    private static final int EXCHANGES = 100_000;
    private static final int EVERY = 10_000;

    /** Less than the smallest object, were one kept for each exchange. */
    private static final double TARGET_BYTES_PER_EXCHANGE = 16;

    private ExchangeMemoryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("spindrift");
        Basin.writeCase(folder);
        long began = System.nanoTime();
        long first = 0;
        long last = 0;
        try (Component ocean = RemoteComponent.loopback(Basin.local(folder))) {
            Basin.connect(ocean);
            for (int done = 1; done <= EXCHANGES; done++) {
                Basin.exchange(ocean, done - 1);
                if (done % EVERY == 0) {
                    last = keptBytes();
                    first = done == EVERY ? last : first;
                    System.out.printf(Locale.ROOT, "%7d exchanges  %7.2f MB%n", done, (double) last / 1e6);
                }
            }
        } finally {
            Files.delete(folder.resolve(Basin.CASE));
            Files.delete(folder);
        }
        double growth = (double) (last - first) / (EXCHANGES - EVERY);
        System.out.printf(
                Locale.ROOT,
                "%.2f ms for each exchange, steps included%ngrowth %.2f bytes for each exchange, target under %.0f: %s%n",
                (double) (System.nanoTime() - began) / 1e6 / EXCHANGES,
                growth,
                TARGET_BYTES_PER_EXCHANGE,
                growth < TARGET_BYTES_PER_EXCHANGE ? "met" : "missed");
    }

    private static long keptBytes() {
        System.gc();
        long buffers = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() + buffers;
    }
}

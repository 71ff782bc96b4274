package org.spindrift.coupling.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Loops and sums in blocks that do not depend on the number of threads, so that no result does. */
public record Blocks(int threads) {
    private static final int SIZE = 1024;
    /** Waking a thread costs about as much as this many additions. */
    private static final int FEWEST_LIGHT = 128 * SIZE;

    private static final int FEWEST_HEAVY = 2 * SIZE;

    /** Work on the indices from one up to, but without, another. */
    @FunctionalInterface
    public interface Work {
        void run(int from, int to);
    }

    /** The integrals of a field, and of its magnitude. */
    public record Integral(double signed, double gross) {}

    /** Runs a loop that takes a few operations for each index. */
    public void forEach(int count, Work work) {
        share(count, FEWEST_LIGHT, work);
    }

    /** Runs a loop that takes hundreds of operations for each index. */
    public void forEachHeavy(int count, Work work) {
        share(count, FEWEST_HEAVY, work);
    }

    private void share(int count, int fewestToShare, Work work) {
        int blocks = (count + SIZE - 1) / SIZE;
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, count < fewestToShare ? 1 : threads).parallel().forEach(thread -> {
            for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                work.run(block * SIZE, Math.min(count, (block + 1) * SIZE));
            }
        });
    }

    public Integral integral(double[] values, double[] areas) {
        double[] signed = new double[values.length / SIZE + 1];
        double[] gross = new double[signed.length];
        forEach(values.length, (from, to) -> {
            double sum = 0;
            double magnitude = 0;
            for (int i = from; i < to; i++) {
                double amount = values[i] * areas[i];
                sum += amount;
                magnitude += Math.abs(amount);
            }
            signed[from / SIZE] = sum;
            gross[from / SIZE] = magnitude;
        });
        return new Integral(compensatedSum(signed), compensatedSum(gross));
    }

    /** Adds a multiple of one array to another. */
    public void add(double[] sums, double factor, double[] terms) {
        forEach(sums.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                sums[i] += factor * terms[i];
            }
        });
    }

    /** Multiplies an array by another, value by value. */
    public void multiply(double[] values, double[] factors) {
        forEach(values.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] *= factors[i];
            }
        });
    }

    /** Kahan's summation, written out because the JDK's differs in its last bits between releases. */
    private static double compensatedSum(double[] terms) {
        double sum = 0;
        double lost = 0;
        for (double term : terms) {
            double next = sum + (term + lost);
            lost = (term + lost) - (next - sum);
            sum = next;
        }
        return sum;
    }
}

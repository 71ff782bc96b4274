package org.spindrift.coupling.cap;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Loops and sums in blocks that do not depend on the number of threads, so that no result does. */
record Blocks(int threads) {
    private static final int SIZE = 1024;
    private static final int FEWEST_TO_SHARE = 4;

    /** Work on the indices from one up to, but without, another. */
    @FunctionalInterface
    interface Work {
        void run(int from, int to);
    }

    /** The integrals of a field, and of its magnitude. */
    record Integral(double signed, double gross) {}

    void forEach(int count, Work work) {
        int blocks = (count + SIZE - 1) / SIZE;
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, blocks < FEWEST_TO_SHARE ? 1 : threads).parallel().forEach(thread -> {
            for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
                work.run(block * SIZE, Math.min(count, (block + 1) * SIZE));
            }
        });
    }

    Integral integral(double[] values, double[] areas) {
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
    void add(double[] sums, double factor, double[] terms) {
        forEach(sums.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                sums[i] += factor * terms[i];
            }
        });
    }

    /** Multiplies an array by another, value by value. */
    void multiply(double[] values, double[] factors) {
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

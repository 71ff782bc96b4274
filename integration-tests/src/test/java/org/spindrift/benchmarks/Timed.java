package org.spindrift.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a whole process cost: its wall time, and its highest resident size, which is 0 where there is no /proc. */
record Timed(double seconds, double megabytes) {
    /** Runs a command in a folder, with its output in the file "log" there. */
    static Timed run(Path folder, String... command) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        double megabytes = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed: " + Files.readString(log));
        }
        return new Timed(seconds, megabytes);
    }

    static String verdict(boolean met) {
        return met ? "met" : "missed";
    }

    static void atMost(String what, double value, double target) {
        System.out.printf(
                Locale.ROOT, "%s: %.4g; target at most %s: %s%n", what, value, target, verdict(value <= target));
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1.024e-3)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}

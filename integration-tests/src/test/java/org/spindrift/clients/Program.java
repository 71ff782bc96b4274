package org.spindrift.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A tool or a client as a process of its own. Closing it kills it, and all that it started. */
final class Program implements AutoCloseable {
    private static final long PATIENCE_MINUTES = 15;

    /** What the test does for a program while that runs. */
    interface Chore {
        void attend() throws IOException;
    }

    private final List<String> command;
    private final Process process;
    private final Path out;
    private final Path errors;

    /** Starts a program. A word that is an array stands for all of its elements. */
    Program(Path folder, Map<String, String> environment, Object... words) throws IOException {
        command = Arrays.stream(words)
                .flatMap(word -> word instanceof Object[] several ? Arrays.stream(several) : Stream.of(word))
                .map(String::valueOf)
                .toList();
        out = Files.createTempFile(folder, "program", ".out");
        errors = Files.createTempFile(folder, "program", ".err");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("PYTHONPATH");
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        builder.environment().putAll(environment);
        process = builder.redirectOutput(out.toFile())
                .redirectError(errors.toFile())
                .start();
    }

    static Object[] words(String line) {
        return line.split(" ", -1);
    }

    /** Runs a program that must succeed, and returns its standard output. */
    static String run(Path folder, Object... words) throws IOException, InterruptedException {
        try (Program program = new Program(folder, Map.of(), words)) {
            return program.output(() -> {});
        }
    }

    /** Waits for the program to succeed, and returns its standard output. */
    String output(Chore chore) throws IOException, InterruptedException {
        int status = status(chore);
        String printed = Files.readString(out);
        assertThat(status).as("%s%n%s%s", command, printed, errors()).isZero();
        return printed;
    }

    int status(Chore chore) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            assertThat(deadline - System.nanoTime())
                    .as("%s ends in time", command)
                    .isPositive();
            chore.attend();
        }
        return process.exitValue();
    }

    String errors() throws IOException {
        return Files.readString(errors);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}

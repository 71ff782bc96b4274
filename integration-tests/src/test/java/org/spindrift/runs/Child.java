package org.spindrift.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindrift.cli.Main;

/** The command line as a process of its own. Closing it is {@code kill -9}. */
public final class Child implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 180;
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";
    private static final Pattern LISTENING = Pattern.compile("listening on \\S+:(\\d+)\\R");

    private final Process process;
    private final Path log;

    private Child(Path folder, List<String> prefix, String compiler, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--add-modules=jdk.incubator.vector");
        command.addAll(List.of(compiler, "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        log = Files.createTempFile(folder, "child", ".log");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Starts a process with the quick compiler alone, which suits a tiny ocean: it runs vector code very slowly. */
    public static Child start(Path folder, Object... arguments) throws IOException {
        return new Child(folder, List.of(), QUICK_COMPILER, arguments);
    }

    /** Starts a process that has real work to do. */
    public static Child startOptimising(Path folder, Object... arguments) throws IOException {
        return new Child(folder, List.of(), "-XX:+TieredCompilation", arguments);
    }

    /** Starts a process for which, as on a full disk, a write that takes a file past this size fails. */
    public static Child withLargestFile(long bytes, Path folder, Object... arguments) throws IOException {
        String limited = "ulimit -f " + bytes / 512 + " && exec \"$@\"";
        return new Child(folder, List.of("sh", "-c", limited, "sh"), QUICK_COMPILER, arguments);
    }

    /** Waits until a server listens, and returns its port. */
    public int port() {
        await(() -> LISTENING.matcher(log()).find());
        Matcher line = LISTENING.matcher(log());
        assertThat(line.find()).isTrue();
        return Integer.parseInt(line.group(1));
    }

    /** Waits for something that must come about while the process lives. */
    public void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as(this::log)
                    .isTrue();
            LockSupport.parkNanos(2_000_000);
        }
    }

    /** Sends SIGTERM. */
    public void terminate() {
        process.destroy();
    }

    /** Sends SIGKILL, and returns the exit status. */
    public int kill() {
        process.destroyForcibly();
        return status();
    }

    public int status() {
        return process.onExit()
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        kill();
    }
}

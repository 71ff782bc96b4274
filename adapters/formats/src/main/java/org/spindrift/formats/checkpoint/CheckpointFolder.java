package org.spindrift.formats.checkpoint;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spindrift.config.DurableFile;
import org.spindrift.config.InputException;
import org.spindrift.formats.io.InputFiles;

/** The numbered checkpoints of one run, of which the last two sound ones are kept. One process uses it at a time. */
public final class CheckpointFolder {
    private static final int KEPT = 2;
    private static final String SUFFIX = ".checkpoint";

    private final Path folder;
    private final Consumer<String> notices;
    private final Set<Path> damaged = new HashSet<>();

    /** Uses a folder that exists; {@code notices} is told of each damaged file. */
    public CheckpointFolder(Path folder, Consumer<String> notices) {
        this.folder = folder;
        this.notices = notices;
    }

    /** Returns the checkpoint files, the newest first. */
    public List<Path> files() {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.getFileName().toString().matches("\\d{1,18}\\" + SUFFIX))
                    .sorted(Comparator.comparingLong(CheckpointFolder::number).reversed())
                    .toList();
        } catch (IOException failure) {
            throw InputFiles.unreadable(folder, failure);
        }
    }

    /** Adds a checkpoint, and only then removes older ones. */
    public void save(Checkpoint checkpoint) {
        List<Path> older = new ArrayList<>(files());
        long number = older.isEmpty() ? 0 : number(older.get(0)) + 1;
        Path file = folder.resolve(String.format(Locale.ROOT, "%06d%s", number, SUFFIX));
        DurableFile.write(file, output -> CheckpointFile.write(checkpoint, output));
        List<Path> kept = older.stream()
                .filter(other -> !damaged.contains(other))
                .limit(KEPT - 1)
                .toList();
        older.removeAll(kept);
        older.forEach(CheckpointFolder::delete);
    }

    /**
     * Returns the newest sound checkpoint, or none if there is no file at all.
     *
     * @throws InputException if every one is damaged
     */
    public Optional<Checkpoint> latest() {
        List<Path> files = files();
        for (Path file : files) {
            try {
                return Optional.of(CheckpointFile.read(file));
            } catch (IOException failure) {
                if (damaged.add(file)) {
                    notices.accept(file + " is damaged: " + InputFiles.reason(failure) + ". Trying the one before it.");
                }
            }
        }
        if (files.isEmpty()) {
            return Optional.empty();
        }
        throw new InputException("every checkpoint in " + folder + " is damaged; bring one back from a copy, or start"
                + " anew in another folder.");
    }

    /** Removes all checkpoints, the oldest last. */
    public void clear() {
        files().forEach(CheckpointFolder::delete);
    }

    private static long number(Path file) {
        return Long.parseLong(file.getFileName().toString().replace(SUFFIX, ""));
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot remove " + file + ": " + InputFiles.reason(failure), failure);
        }
    }
}

package org.spindrift.server;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.spindrift.config.DurableFile;
import org.spindrift.coupling.Refusal;

/**
 * The folder of instances that have left memory.
 *
 * <p>{@code NAME.instance} is exactly where the instance stood, so its clients go on as if nothing had happened. Taking
 * it up renames it to {@code NAME.earlier}: after a crash that file is still there to start from, but under a new
 * handle, because the instance may have moved on. It likewise stands in for a later checkpoint that is damaged.
 */
final class Checkpoints {
    /** An instance at rest; its sequences are the last applied call of each client. */
    record Checkpoint(Handle handle, Origin origin, Map<String, Long> sequences, byte[] snapshot) {}

    private static final String MAGIC = "spindrift instance";
    private static final int VERSION = 1;

    private final Path folder;

    Checkpoints(Path folder) {
        this.folder = folder;
    }

    /** Writes a checkpoint whole or not at all. */
    void write(Checkpoint checkpoint) throws IOException {
        String name = checkpoint.handle().name();
        Files.createDirectories(folder);
        DurableFile.write(exact(name), file -> {
            var checked = new CheckedOutputStream(file, new CRC32C());
            DataOutputStream out = new DataOutputStream(checked);
            write(checkpoint, out);
            out.writeLong(checked.getChecksum().getValue());
        });
    }

    /** Returns the checkpoint at which the instance of this name left memory. */
    Optional<Checkpoint> readExact(String name) {
        return read(exact(name));
    }

    /** Returns the checkpoint from which the instance of this name was last taken up. */
    Optional<Checkpoint> readEarlier(String name) {
        return read(earlier(name));
    }

    /** Renames a damaged {@code NAME.instance} to {@code NAME.damaged}, so that the one before it can be used. */
    void setAside(String name) throws IOException {
        Files.move(exact(name), damaged(name), ATOMIC_MOVE);
    }

    /** Notes that an instance is in memory again, and may move on. */
    void markEarlier(String name) throws IOException {
        if (Files.exists(exact(name))) {
            Files.move(exact(name), earlier(name), ATOMIC_MOVE);
            DurableFile.syncFolder(folder);
        }
    }

    void delete(String name) throws IOException {
        Files.deleteIfExists(damaged(name));
        Files.deleteIfExists(earlier(name));
        Files.deleteIfExists(exact(name));
    }

    private Path exact(String name) {
        return folder.resolve(name + ".instance");
    }

    private Path earlier(String name) {
        return folder.resolve(name + ".earlier");
    }

    private Path damaged(String name) {
        return folder.resolve(name + ".damaged");
    }

    private static void write(Checkpoint checkpoint, DataOutputStream out) throws IOException {
        out.writeUTF(MAGIC);
        out.writeInt(VERSION);
        out.writeUTF(checkpoint.handle().name());
        out.writeUTF(checkpoint.handle().life());
        out.writeUTF(checkpoint.origin().caseFile());
        out.writeUTF(checkpoint.origin().component());
        writeSequences(checkpoint.sequences(), out);

        out.writeInt(checkpoint.snapshot().length);
        out.write(checkpoint.snapshot());
    }

    private static Optional<Checkpoint> read(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (var checked = new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), new CRC32C())) {
            DataInputStream in = new DataInputStream(checked);
            if (!in.readUTF().equals(MAGIC) || in.readInt() != VERSION) {
                throw new IOException("not a checkpoint of this version");
            }
            Checkpoint checkpoint = new Checkpoint(
                    new Handle(in.readUTF(), in.readUTF()),
                    new Origin(in.readUTF(), in.readUTF()),
                    readSequences(in),
                    in.readNBytes(Math.max(0, in.readInt())));
            if (checked.getChecksum().getValue() != in.readLong()) {
                throw new IOException("wrong checksum");
            }
            return Optional.of(checkpoint);
        } catch (IOException failure) {
            String cause = failure.getMessage() == null ? "cut short" : failure.getMessage();
            throw new Refusal(
                    Refusal.Kind.DAMAGED,
                    "the checkpoint " + file + " cannot be read (" + cause
                            + "); Initialize uses the one before it, if there is one; or else remove it.",
                    failure);
        }
    }

    private static void writeSequences(Map<String, Long> sequences, DataOutputStream out) throws IOException {
        out.writeInt(sequences.size());
        for (Map.Entry<String, Long> entry : sequences.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeLong(entry.getValue());
        }
    }

    private static Map<String, Long> readSequences(DataInputStream in) throws IOException {
        Map<String, Long> sequences = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            sequences.put(in.readUTF(), in.readLong());
        }
        return sequences;
    }
}

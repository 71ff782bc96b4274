package org.spindrift.formats.checkpoint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.spindrift.config.InputException;

/**
 * The layout of a checkpoint, big-endian: the mark "SPINCKPT", the version, the settings, the parts, and a CRC-32C of
 * all that. Settings and parts are each a count and then pairs of name and content, both led by their length. Every
 * later version keeps the mark, the version and the checksum where they are.
 */
final class CheckpointFile {
    private static final byte[] MARK = "SPINCKPT".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BLOCK = 1 << 18;

    private CheckpointFile() {}

    static void write(Checkpoint checkpoint, OutputStream file) throws IOException {
        CRC32C checksum = new CRC32C();
        DataOutputStream output = new DataOutputStream(new CheckedOutputStream(file, checksum));
        output.write(MARK);
        output.writeInt(VERSION);
        Map<String, byte[]> settings = new LinkedHashMap<>();
        checkpoint.settings().forEach((key, value) -> settings.put(key, value.getBytes(StandardCharsets.UTF_8)));
        writeEntries(output, settings);
        writeEntries(output, checkpoint.parts());
        output.writeInt((int) checksum.getValue());
    }

    /**
     * Reads a checkpoint, after checking all of it.
     *
     * @throws IOException if it is damaged
     * @throws InputException if it is sound but of a later version
     */
    static Checkpoint read(Path file) throws IOException {
        verify(file);
        try (DataInputStream input = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (!Arrays.equals(input.readNBytes(MARK.length), MARK)) {
                throw new IOException("it is no checkpoint");
            }
            int version = input.readInt();
            if (version != VERSION) {
                throw new InputException(file + " has format version " + version + ", and this release reads version "
                        + VERSION + "; resume with the release that wrote it.");
            }
            long size = Files.size(file);
            Map<String, String> settings = new LinkedHashMap<>();
            readEntries(input, size).forEach((key, value) -> settings.put(key, text(value)));
            return new Checkpoint(settings, readEntries(input, size));
        }
    }

    private static void verify(Path file) throws IOException {
        long left = Files.size(file) - Integer.BYTES;
        if (left < MARK.length) {
            throw new IOException("it is cut short");
        }
        CRC32C checksum = new CRC32C();
        byte[] block = new byte[BLOCK];
        try (DataInputStream input = new DataInputStream(Files.newInputStream(file))) {
            for (; left > 0; left -= BLOCK) {
                int count = (int) Math.min(left, BLOCK);
                input.readFully(block, 0, count);
                checksum.update(block, 0, count);
            }
            if (input.readInt() != (int) checksum.getValue()) {
                throw new IOException("its checksum is wrong, so it was cut short or altered");
            }
        }
    }

    private static void writeEntries(DataOutputStream output, Map<String, byte[]> entries) throws IOException {
        output.writeInt(entries.size());
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            writeBytes(output, entry.getKey().getBytes(StandardCharsets.UTF_8));
            writeBytes(output, entry.getValue());
        }
    }

    /** Goes block by block, since the JDK copies whatever one call is given. */
    private static void writeBytes(DataOutputStream output, byte[] bytes) throws IOException {
        output.writeInt(bytes.length);
        for (long done = 0; done < bytes.length; done += BLOCK) {
            output.write(bytes, (int) done, (int) Math.min(BLOCK, bytes.length - done));
        }
    }

    private static Map<String, byte[]> readEntries(DataInputStream input, long fileSize) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (int left = input.readInt(); left > 0; left--) {
            entries.put(text(readBytes(input, fileSize)), readBytes(input, fileSize));
        }
        return entries;
    }

    private static byte[] readBytes(DataInputStream input, long fileSize) throws IOException {
        int length = input.readInt();
        if (length < 0 || length > fileSize) {
            throw new IOException("a part is longer than the file");
        }
        byte[] bytes = new byte[length];
        for (long done = 0; done < length; done += BLOCK) {
            input.readFully(bytes, (int) done, (int) Math.min(BLOCK, length - done));
        }
        return bytes;
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}

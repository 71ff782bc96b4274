package org.spindrift.formats.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spindrift.config.InputException;
import org.spindrift.formats.io.InputFiles;

/** The values of a binary Gmsh file, in the byte order that the integer 1 after its format line shows. */
final class GmshBinaryInput implements GmshInput {
    private final Path path;
    private final ByteBuffer bytes;
    private final int sizeBytes;

    GmshBinaryInput(Path path, int sizeBytes) {
        this.path = path;
        this.sizeBytes = sizeBytes;
        try {
            bytes = ByteBuffer.wrap(Files.readAllBytes(path));
        } catch (IOException failure) {
            throw InputFiles.unreadable(path, failure);
        }
        line();
        line();
        if (integer("the mark of the byte order") != 1) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    @Override
    public boolean enter(String section) {
        while (bytes.hasRemaining()) {
            if (line().equals(section)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int countLine(String what) {
        String line = line();
        if (!line.matches("\\d{1,18}")) {
            throw error(what + " is not a number; save the mesh again.");
        }
        return possible(what, Long.parseLong(line));
    }

    @Override
    public int integer(String what) {
        return having(Integer.BYTES, what).getInt();
    }

    @Override
    public int label(String what) {
        long label = sizeBytes == Integer.BYTES
                ? integer(what)
                : having(Long.BYTES, what).getLong();
        if (label != (int) label) {
            throw error(what + " is " + label + "; renumber the mesh below 2^31.");
        }
        return (int) label;
    }

    @Override
    public int count(String what) {
        return possible(what, label(what));
    }

    @Override
    public double number(String what) {
        double value = having(Double.BYTES, what).getDouble();
        if (!Double.isFinite(value)) {
            throw error(what + " is " + value + "; give a finite number.");
        }
        return value;
    }

    @Override
    public void leave() {
        String rest = line();
        if (!(rest.isEmpty() ? line() : rest).startsWith("$End")) {
            throw error("the section does not end where its count says; save the mesh again.");
        }
    }

    @Override
    public InputException error(String message) {
        return new InputException(path + ", byte " + bytes.position() + ": " + message);
    }

    private int possible(String what, long count) {
        if (count < 0 || count > bytes.remaining() / Integer.BYTES) {
            throw error(what + " is " + count + ", more than the rest of the file can hold; save the mesh again.");
        }
        return (int) count;
    }

    private ByteBuffer having(int count, String what) {
        if (bytes.remaining() < count) {
            throw error("the file ends before " + what + "; it is cut short.");
        }
        return bytes;
    }

    private String line() {
        int start = bytes.position();
        int end = start;
        while (end < bytes.limit() && bytes.get(end) != '\n') {
            end++;
        }
        bytes.position(Math.min(end + 1, bytes.limit()));
        return new String(bytes.array(), start, end - start, StandardCharsets.ISO_8859_1).strip();
    }
}

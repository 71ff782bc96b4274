package org.spindrift.formats.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spindrift.config.Encodings;
import org.spindrift.config.InputException;

/**
 * Parses the header of the three classic formats. They differ in widths alone: offsets take 8 bytes from version 2 on,
 * and counts too in version 5. No count is believed beyond what the file could hold.
 */
final class ClassicHeaderParser {
    private final Path path;
    private final DataInputStream input;
    private final long fileBytes;
    private int version;

    private ClassicHeaderParser(Path path, DataInputStream input, long fileBytes) {
        this.path = path;
        this.input = input;
        this.fileBytes = fileBytes;
    }

    static ClassicHeader parse(Path path) throws IOException {
        try (DataInputStream input = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
            ClassicHeaderParser parser = new ClassicHeaderParser(path, input, Files.size(path));
            try {
                return parser.header();
            } catch (EOFException cut) {
                throw new InputException(path + " is cut short inside its header; copy or download it again.", cut);
            } catch (ArithmeticException overflow) {
                throw parser.damaged("a variable larger than any file");
            }
        }
    }

    private ClassicHeader header() throws IOException {
        version = input.readInt() & 0xff;
        long records = version == 5 ? input.readLong() : input.readInt();
        if (records < 0 || records > Integer.MAX_VALUE) {
            throw damaged("no record count, as when its writer did not finish");
        }
        List<Dimension> dimensions = new ArrayList<>();
        for (int i = listLength(ClassicHeader.DIMENSION_LIST); i > 0; i--) {
            String name = text(count());
            long length = size();
            if (length < 0 || length > Integer.MAX_VALUE) {
                throw damaged("a dimension of " + length);
            }
            dimensions.add(new Dimension(name, (int) (length == 0 ? records : length), length == 0));
        }
        Attributes attributes = attributes();
        List<ClassicHeader.Entry> entries = new ArrayList<>();
        for (int i = listLength(ClassicHeader.VARIABLE_LIST); i > 0; i--) {
            entries.add(entry(dimensions));
        }
        ClassicHeader header = new ClassicHeader(version, (int) records, dimensions, attributes, entries);
        long end = header.end(header.records());
        if (end > fileBytes) {
            throw new InputException(
                    path + " is cut short: it has " + fileBytes + " of " + end + " bytes; copy or download it again.");
        }
        return header;
    }

    private ClassicHeader.Entry entry(List<Dimension> dimensions) throws IOException {
        String name = text(count());
        List<Dimension> axes = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            long id = size();
            if (id < 0 || id >= dimensions.size()) {
                throw damaged("an unknown dimension on " + name);
            }
            if (dimensions.get((int) id).unlimited() && !axes.isEmpty()) {
                throw damaged("a record dimension that is not the first of " + name);
            }
            axes.add(dimensions.get((int) id));
        }
        Attributes attributes = attributes();
        DataType type = type();
        input.skipNBytes(version == 5 ? Long.BYTES : Integer.BYTES); // The size, which the shape gives too.
        long begin = version == 1 ? Integer.toUnsignedLong(input.readInt()) : input.readLong();
        if (begin <= 0) {
            throw damaged("no place for " + name);
        }
        return new ClassicHeader.Entry(name, type, axes, attributes, begin);
    }

    private Attributes attributes() throws IOException {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = listLength(ClassicHeader.ATTRIBUTE_LIST); i > 0; i--) {
            String name = text(count());
            DataType type = type();
            int count = count();
            if (type == DataType.CHAR) {
                attributes.add(new Attribute.Text(name, text(count)));
            } else {
                ByteBuffer bytes = ByteBuffer.wrap(bytes(Math.multiplyExact(count, type.bytes())));
                double[] values = new double[count];
                type.decode(bytes, values, 0, count);
                attributes.add(new Attribute.Numbers(name, type, values));
            }
        }
        return new Attributes(attributes);
    }

    private int listLength(int tag) throws IOException {
        int found = input.readInt();
        int length = count();
        if (found != tag && !(found == 0 && length == 0)) {
            throw damaged("an unknown section");
        }
        return length;
    }

    private DataType type() throws IOException {
        return DataType.ofCode(input.readInt()).orElseThrow(() -> damaged("an unknown type"));
    }

    private long size() throws IOException {
        return version == 5 ? input.readLong() : Integer.toUnsignedLong(input.readInt());
    }

    private int count() throws IOException {
        long count = size();
        if (count < 0 || count > Math.min(fileBytes, Integer.MAX_VALUE)) {
            throw damaged("a list longer than the file");
        }
        return (int) count;
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = input.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        input.skipNBytes(ClassicHeader.padded(count) - count);
        return bytes;
    }

    private String text(int count) throws IOException {
        String text = Encodings.utf8OrLatin1(bytes(count));
        int terminator = text.indexOf('\0');
        return terminator < 0 ? text : text.substring(0, terminator);
    }

    private InputException damaged(String what) {
        return new InputException(path + " is damaged: its header has " + what + "; copy or make it again.");
    }
}

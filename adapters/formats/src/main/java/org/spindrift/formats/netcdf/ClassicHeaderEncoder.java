package org.spindrift.formats.netcdf;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Spells a header in the 64-bit offset or the CDF-5 format. */
final class ClassicHeaderEncoder {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final int version;

    private ClassicHeaderEncoder(int version) {
        this.version = version;
    }

    static byte[] encode(ClassicHeader header) {
        ClassicHeaderEncoder encoder = new ClassicHeaderEncoder(header.version());
        encoder.header(header);
        return encoder.output.toByteArray();
    }

    static ByteBuffer count(int version, long count) {
        return version == 5
                ? ByteBuffer.allocate(Long.BYTES).putLong(0, count)
                : ByteBuffer.allocate(Integer.BYTES).putInt(0, (int) count);
    }

    private void header(ClassicHeader header) {
        output.writeBytes(new byte[] {'C', 'D', 'F', (byte) version});
        count(header.records());
        list(ClassicHeader.DIMENSION_LIST, header.dimensions());
        for (Dimension dimension : header.dimensions()) {
            text(dimension.name());
            count(dimension.unlimited() ? 0 : dimension.length());
        }
        attributes(header.attributes().all());
        list(ClassicHeader.VARIABLE_LIST, header.entries());
        List<String> dimensionNames = header.dimensionNames();
        for (ClassicHeader.Entry entry : header.entries()) {
            text(entry.name());
            count(entry.dimensions().size());
            for (Dimension dimension : entry.dimensions()) {
                count(dimensionNames.indexOf(dimension.name()));
            }
            attributes(entry.attributes().all());
            tag(entry.type().code());
            count(ClassicHeader.padded(entry.runBytes()));
            output.writeBytes(
                    ByteBuffer.allocate(Long.BYTES).putLong(entry.begin()).array());
        }
    }

    private void attributes(List<Attribute> attributes) {
        list(ClassicHeader.ATTRIBUTE_LIST, attributes);
        for (Attribute attribute : attributes) {
            text(attribute.name());
            if (attribute instanceof Attribute.Text text) {
                tag(DataType.CHAR.code());
                text(text.value());
            } else if (attribute instanceof Attribute.Numbers numbers) {
                DataType type = numbers.type().classic();
                tag(type.code());
                count(numbers.values().length);
                ByteBuffer bytes = ByteBuffer.allocate(numbers.values().length * type.bytes());
                for (double value : numbers.values()) {
                    type.put(bytes, value);
                }
                padded(bytes.array());
            }
        }
    }

    private void list(int tag, List<?> items) {
        tag(items.isEmpty() ? 0 : tag);
        count(items.size());
    }

    private void tag(int tag) {
        output.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(tag).array());
    }

    private void count(long count) {
        output.writeBytes(count(version, count).array());
    }

    private void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        count(bytes.length);
        padded(bytes);
    }

    private void padded(byte[] bytes) {
        output.writeBytes(bytes);
        output.writeBytes(new byte[(int) ClassicHeader.padded(bytes.length) - bytes.length]);
    }
}

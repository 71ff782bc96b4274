package org.spindrift.formats.netcdf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a variable of a classic, 64-bit offset or CDF-5 file. NetCDF-Java cannot read the last of these, and one reader
 * serves all three.
 */
final class ClassicReader implements Storage {
    private final FileChannel channel;
    private final ClassicHeader.Entry entry;
    private final long recordBytes;

    private ClassicReader(FileChannel channel, ClassicHeader.Entry entry, long recordBytes) {
        this.channel = channel;
        this.entry = entry;
        this.recordBytes = recordBytes;
    }

    static NetcdfFile open(Path path) throws IOException {
        ClassicHeader header = ClassicHeaderParser.parse(path);
        long recordBytes = header.recordBytes();
        FileChannel channel = FileChannel.open(path);
        List<Variable> variables = new ArrayList<>();
        for (ClassicHeader.Entry entry : header.entries()) {
            Storage storage = new ClassicReader(channel, entry, recordBytes);
            variables.add(
                    new Variable(path, entry.name(), entry.type(), entry.dimensions(), entry.attributes(), storage));
        }
        return new NetcdfFile(path, header.dimensions(), variables, List.of(), header.attributes(), channel);
    }

    @Override
    public void read(long first, double[] into, int offset, int count) throws IOException {
        int width = entry.type().bytes();
        long run = entry.run();
        int capacity = TransferBuffer.BYTES / width;
        ByteBuffer buffer = TransferBuffer.get();
        for (int done = 0, part; done < count; done += part) {
            long index = first + done;
            part = (int) Math.min(Math.min(capacity, count - done), run - index % run);
            fill(buffer.clear().limit(part * width), entry.position(index, recordBytes));
            entry.type().decode(buffer.flip(), into, offset + done, part);
        }
    }

    private void fill(ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("the file became shorter while it was open");
            }
        }
    }
}

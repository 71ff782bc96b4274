package org.spindrift.formats.weights;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.spindrift.regrid.Coverage;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;

/**
 * One file of the cache, little-endian: the CRC-32C of all that follows, the key, the numbers of source cells,
 * destination cells and links, the normalization, whether there is a coverage, the sparse rows, and the coverage.
 */
final class CacheEntry {
    /** Part of the key, so that an entry of another layout is never opened. */
    static final int VERSION = 1;

    private static final List<Normalization> NORMALIZATIONS =
            List.of(Normalization.NONE, Normalization.DESTAREA, Normalization.FRACAREA);
    private static final int COUNTS = 5;
    private static final long LARGEST = Integer.MAX_VALUE - 8;

    private CacheEntry() {}

    static void write(Path path, byte[] key, Weights weights) throws IOException {
        List<double[]> coverage = weights.coverage()
                .map(c -> List.of(c.sourceAreas(), c.sourceFractions(), c.destinationAreas(), c.destinationFractions()))
                .orElse(List.of());
        long ints = 1L + COUNTS + weights.destinationSize() + 1 + weights.size();
        long doubles = weights.size()
                + coverage.stream().mapToLong(values -> values.length).sum();
        long size = key.length + ints * Integer.BYTES + doubles * Double.BYTES;
        if (size > LARGEST) {
            throw new IOException("they take more than 2 GiB");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(0)
                .put(key)
                .putInt(weights.sourceSize())
                .putInt(weights.destinationSize())
                .putInt(weights.size());
        bytes.putInt(NORMALIZATIONS.indexOf(weights.normalization()));
        bytes.putInt(coverage.size());
        IntBuffer indices = bytes.asIntBuffer().put(weights.rowStarts()).put(weights.columns());
        DoubleBuffer values = bytes.position(bytes.position() + indices.position() * Integer.BYTES)
                .asDoubleBuffer();
        values.put(weights.values());
        coverage.forEach(values::put);
        Files.write(path, bytes.putInt(0, checksum(bytes.array())).array());
    }

    static Weights read(Path path, byte[] key) throws IOException {
        long size = Files.size(path);
        if (size < key.length + (1L + COUNTS) * Integer.BYTES || size > LARGEST) {
            throw new IOException("it has " + size + " bytes");
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.getInt() != checksum(bytes.array())) {
            throw new IOException("its checksum is wrong");
        }
        byte[] storedKey = new byte[key.length];
        bytes.get(storedKey);
        if (!Arrays.equals(storedKey, key)) {
            throw new IOException("it is for other grids");
        }
        return weights(bytes);
    }

    private static Weights weights(ByteBuffer bytes) {
        int sources = bytes.getInt();
        int destinations = bytes.getInt();
        int links = bytes.getInt();
        Normalization normalization = NORMALIZATIONS.get(bytes.getInt());
        boolean covered = bytes.getInt() > 0;
        int[] starts = new int[destinations + 1];
        int[] columns = new int[links];
        IntBuffer indices = bytes.asIntBuffer().get(starts).get(columns);
        DoubleBuffer values = bytes.position(bytes.position() + indices.position() * Integer.BYTES)
                .asDoubleBuffer();
        int[] rows = new int[links];
        for (int row = 0; row < destinations; row++) {
            Arrays.fill(rows, starts[row], starts[row + 1], row);
        }
        Weights weights =
                Weights.fromTriplets(sources, destinations, rows, columns, next(values, links), normalization);
        if (!covered) {
            return weights;
        }
        return weights.withCoverage(new Coverage(
                next(values, sources), next(values, sources), next(values, destinations), next(values, destinations)));
    }

    private static double[] next(DoubleBuffer from, int count) {
        double[] values = new double[count];
        from.get(values);
        return values;
    }

    private static int checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}

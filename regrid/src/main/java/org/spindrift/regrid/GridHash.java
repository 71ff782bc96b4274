package org.spindrift.regrid;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;

/** The SHA-256 of a grid's definition: each array's length, then its values. Stored files rely on this layout. */
final class GridHash {
    private final MessageDigest digest;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

    private GridHash() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    static String of(GridDefinition definition) {
        GridHash hash = new GridHash();
        hash.add(definition.surface() == Surface.SPHERE ? 0 : 1);
        hash.addAll(definition.shape());
        if (definition.cells() instanceof Rectilinear r) {
            hash.add(0);
            hash.addAll(r.x());
            hash.addAll(r.y());
            hash.addAll(r.xBounds());
            hash.addAll(r.yBounds());
        } else if (definition.cells() instanceof Polygons p) {
            hash.add(1);
            hash.addAll(p.nodeX());
            hash.addAll(p.nodeY());
            hash.addAll(p.cellStart());
            hash.addAll(p.cellNodes());
        }
        hash.addAll(definition.centreX());
        hash.addAll(definition.centreY());
        hash.addAll(definition.northAngle());
        boolean[] mask = definition.mask();
        for (int cell = 0; mask != null && cell < mask.length; cell++) {
            if (!mask[cell]) {
                hash.add(cell);
            }
        }
        hash.digest.update(hash.buffer.flip());
        return HexFormat.of().formatHex(hash.digest.digest());
    }

    private void addAll(double @Nullable [] values) {
        add(values == null ? -1 : values.length);
        for (int k = 0; values != null && k < values.length; k++) {
            add(Double.doubleToLongBits(values[k]));
        }
    }

    private void addAll(int[] values) {
        add(values.length);
        for (int value : values) {
            add(value);
        }
    }

    private void add(long bits) {
        if (!buffer.hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        buffer.putLong(bits);
    }
}

package org.spindrift.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.Optional;

/** How a value is stored. The types after {@link #DOUBLE} occur only in CDF-5 and NetCDF-4 files. */
public enum DataType {
    BYTE(1, 1, -127),
    CHAR(2, 1, 0),
    SHORT(3, 2, -32767),
    INT(4, 4, -2147483647),
    FLOAT(5, 4, 0x1.ep122),
    DOUBLE(6, 8, 0x1.ep122),
    UBYTE(7, 1, 255),
    USHORT(8, 2, 65535),
    UINT(9, 4, 4294967295.0),
    INT64(10, 8, -0x1p63),
    UINT64(11, 8, 0x1p64);

    private final int code;
    private final int bytes;
    private final double defaultFill;

    DataType(int code, int bytes, double defaultFill) {
        this.code = code;
        this.bytes = bytes;
        this.defaultFill = defaultFill;
    }

    static Optional<DataType> ofCode(int code) {
        for (DataType type : values()) {
            if (type.code == code) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    int code() {
        return code;
    }

    int bytes() {
        return bytes;
    }

    /** Returns the value that NetCDF leaves where nothing was written. */
    public double defaultFill() {
        return defaultFill;
    }

    public boolean isFloatingPoint() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Returns the narrowest type of a 64-bit offset file that holds this type's range. */
    public DataType classic() {
        return switch (this) {
            case UBYTE -> SHORT;
            case USHORT -> INT;
            case UINT, INT64, UINT64 -> DOUBLE;
            default -> this;
        };
    }

    boolean isUnsigned() {
        return this == UBYTE || this == USHORT || this == UINT || this == UINT64;
    }

    DataType unsigned() {
        return switch (this) {
            case BYTE -> UBYTE;
            case SHORT -> USHORT;
            case INT -> UINT;
            case INT64 -> UINT64;
            default -> this;
        };
    }

    /** Reads {@code count} values from the buffer's position, which is left undefined. */
    void decode(ByteBuffer from, double[] to, int offset, int count) {
        if (this == DOUBLE) {
            from.asDoubleBuffer().get(to, offset, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            to[offset + i] = next(from);
        }
    }

    double next(ByteBuffer from) {
        return switch (this) {
            case BYTE -> from.get();
            case CHAR, UBYTE -> Byte.toUnsignedInt(from.get());
            case SHORT -> from.getShort();
            case USHORT -> Short.toUnsignedInt(from.getShort());
            case INT -> from.getInt();
            case UINT -> (double) Integer.toUnsignedLong(from.getInt());
            case FLOAT -> from.getFloat();
            case DOUBLE -> from.getDouble();
            case INT64 -> (double) from.getLong();
            case UINT64 -> asUnsigned((double) from.getLong());
        };
    }

    /** Returns what the bits of a signed value mean in this type. */
    double asUnsigned(double signed) {
        return isUnsigned() && signed < 0 ? signed + Math.scalb(1.0, Byte.SIZE * bytes) : signed;
    }

    void put(ByteBuffer to, double value) {
        switch (this) {
            case BYTE, CHAR, UBYTE -> to.put((byte) Math.round(value));
            case SHORT, USHORT -> to.putShort((short) Math.round(value));
            case INT, UINT -> to.putInt((int) Math.round(value));
            case INT64, UINT64 -> to.putLong(Math.round(value));
            case FLOAT -> to.putFloat((float) value);
            case DOUBLE -> to.putDouble(value);
        }
    }
}

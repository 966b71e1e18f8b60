package org.foragewatch.formats.netcdf;

import java.nio.ByteBuffer;

/** How numbers are stored. */
enum NumberType {
    BYTE(1),
    UNSIGNED_BYTE(1),
    SHORT(2),
    UNSIGNED_SHORT(2),
    INT(4),
    UNSIGNED_INT(4),
    LONG(8),
    FLOAT(4),
    DOUBLE(8);

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    String text(double value) {
        return switch (this) {
            case FLOAT -> Float.toString((float) value);
            case DOUBLE -> Double.toString(value);
            default -> Long.toString((long) value);
        };
    }

    double read(ByteBuffer buffer, long position) {
        int at = Math.toIntExact(position);
        return switch (this) {
            case BYTE -> buffer.get(at);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get(at));
            case SHORT -> buffer.getShort(at);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort(at));
            case INT -> buffer.getInt(at);
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case LONG -> (double) buffer.getLong(at);
            case FLOAT -> buffer.getFloat(at);
            case DOUBLE -> buffer.getDouble(at);
        };
    }
}

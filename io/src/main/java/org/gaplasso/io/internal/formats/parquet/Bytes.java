package org.gaplasso.io.internal.formats.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.gaplasso.io.internal.formats.Damage;

/** Takes fields from the front of a little-endian buffer. Each throws if the buffer is too short. */
final class Bytes {
    private Bytes() {}

    static ByteBuffer take(ByteBuffer bytes, long length) {
        ByteBuffer part = bytes.slice(bytes.position(), Math.toIntExact(length));
        bytes.position(bytes.position() + part.capacity());
        return part.order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] copy(ByteBuffer bytes, long length) {
        ByteBuffer part = take(bytes, length);
        byte[] copy = new byte[part.capacity()];
        part.get(copy);
        return copy;
    }

    /** Reads a number that has seven bits to a byte. */
    static long varying(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = bytes.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new Damage("endless number");
    }

    /** Reads such a number whose lowest bit is its sign. */
    static long zigzag(ByteBuffer bytes) {
        long value = varying(bytes);
        return (value >>> 1) ^ -(value & 1);
    }

    /** Returns one of the numbers of {@code width} bits that are packed from the lowest bit of the first byte on. */
    static long packed(ByteBuffer bytes, long index, int width) {
        long value = 0;
        long bit = index * width;
        for (int done = 0; done < width; ) {
            int skipped = (int) (bit & 7);
            value |= (Byte.toUnsignedLong(bytes.get(Math.toIntExact(bit >> 3))) >>> skipped) << done;
            done += 8 - skipped;
            bit += 8 - skipped;
        }
        return width == Long.SIZE ? value : value & ((1L << width) - 1);
    }
}

package org.gaplasso.io.internal.formats.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Type;
import org.gaplasso.io.internal.formats.Damage;

/** Decodes the values of a page, one at a time, each to a Long, a Double, a Boolean or bytes. */
final class Values {
    private final Field field;
    private final ByteBuffer bytes;
    private final int most;
    private int taken;
    private byte[] previous = {};

    private Values(Field field, ByteBuffer bytes, int most) {
        this.field = field;
        this.bytes = bytes;
        this.most = most;
    }

    /** Returns the values in {@code bytes}, of which there are at {@code most} so many. */
    static Supplier<Object> of(Field field, Encoding encoding, ByteBuffer bytes, int most) {
        Values values = new Values(field, Bytes.take(bytes, bytes.remaining()), most);
        return switch (encoding) {
            case PLAIN -> () -> values.plain(values.bytes);
            case BYTE_STREAM_SPLIT -> values::split;
            case RLE -> values.truths();
            case DELTA_BINARY_PACKED -> values.wholeNumbers();
            case DELTA_LENGTH_BYTE_ARRAY -> values.suffixes()::get;
            case DELTA_BYTE_ARRAY -> values.sharedPrefixes();
            default -> throw new Damage("encoding");
        };
    }

    private Object plain(ByteBuffer from) {
        return switch (field.type()) {
            case BOOLEAN -> Bytes.packed(from, taken++, 1) == 1;
            case INT32 -> (Object) (long) from.getInt();
            case INT64 -> (Object) from.getLong();
            case FLOAT -> (Object) (double) from.getFloat();
            case DOUBLE -> (Object) from.getDouble();
            case BYTE_ARRAY -> Bytes.copy(from, from.getInt());
            case INT96, FIXED_LEN_BYTE_ARRAY -> Bytes.copy(from, field.width());
        };
    }

    /** All the values' first bytes come first, then their second ones. */
    private Object split() {
        int count = bytes.remaining() / field.width();
        Damage.unless(taken < count, "number of values");
        ByteBuffer value = ByteBuffer.allocate(field.width()).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < field.width(); k++) {
            value.put(bytes.get(k * count + taken));
        }
        taken++;
        return plain(value.flip());
    }

    private Supplier<Object> truths() {
        Runs runs = new Runs(Bytes.take(bytes, bytes.getInt()), 1);
        return () -> runs.next() == 1;
    }

    /** Sums of 32 bits are meant to wrap around. */
    private Supplier<Object> wholeNumbers() {
        PrimitiveIterator.OfLong numbers = deltas();
        return () -> field.type() == Type.INT32 ? (long) (int) numbers.nextLong() : numbers.nextLong();
    }

    private Supplier<byte[]> suffixes() {
        PrimitiveIterator.OfLong lengths = deltas();
        return () -> Bytes.copy(bytes, lengths.nextLong());
    }

    private Supplier<Object> sharedPrefixes() {
        PrimitiveIterator.OfLong shared = deltas();
        Supplier<byte[]> suffixes = suffixes();
        return () -> {
            int length = (int) shared.nextLong();
            Damage.unless(length <= previous.length, "prefix");
            byte[] suffix = suffixes.get();
            previous = Arrays.copyOf(previous, length + suffix.length);
            System.arraycopy(suffix, 0, previous, length, suffix.length);
            return previous;
        };
    }

    /** Reads a first number, and then blocks of differences: a least one, and parts that are each packed above it. */
    private PrimitiveIterator.OfLong deltas() {
        long blockSize = Bytes.varying(bytes);
        long parts = Bytes.varying(bytes);
        long left = Bytes.varying(bytes);
        Damage.unless(parts > 0 && blockSize >= parts && left >= 0 && left <= most, "header of differences");
        long partSize = Math.toIntExact(blockSize / parts);
        long value = Bytes.zigzag(bytes);
        LongStream.Builder numbers = LongStream.builder().add(value);
        left--;
        while (left > 0) {
            long least = Bytes.zigzag(bytes);
            for (ByteBuffer widths = Bytes.take(bytes, parts); widths.hasRemaining() && left > 0; ) {
                int width = widths.get();
                Damage.unless(width >= 0 && width <= Long.SIZE, "bit width");
                ByteBuffer part = Bytes.take(bytes, Math.min(partSize * width / 8, bytes.remaining()));
                for (int k = 0; k < partSize && left > 0; k++, left--) {
                    value += least + Bytes.packed(part, k, width);
                    numbers.add(value);
                }
            }
        }
        return numbers.build().iterator();
    }
}

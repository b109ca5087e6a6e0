package org.gaplasso.io.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads the fields of a binary file in turn. No length that the file claims is allocated before its bytes are there. */
public final class BinaryInput {
    private final InputStream in;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long position;

    public BinaryInput(InputStream in) {
        this.in = in;
    }

    public ByteOrder order() {
        return order;
    }

    public void order(ByteOrder newOrder) {
        order = newOrder;
    }

    /** Returns the number of bytes read. */
    public long position() {
        return position;
    }

    public byte[] bytes(long count) throws IOException {
        Damage.unless(count >= 0 && count < Integer.MAX_VALUE, "impossible length");
        byte[] bytes = in.readNBytes((int) count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        position += count;
        return bytes;
    }

    /** Returns the next bytes in a buffer with the file's byte order. */
    public ByteBuffer buffer(long count) throws IOException {
        return ByteBuffer.wrap(bytes(count)).order(order);
    }

    /** Returns the next bytes, a character for each. */
    public String ascii(int count) throws IOException {
        return new String(bytes(count), StandardCharsets.ISO_8859_1);
    }

    public int int32() throws IOException {
        return (int) unsigned(Integer.BYTES);
    }

    /** Reads a whole number of up to eight bytes. */
    public long unsigned(int bytes) throws IOException {
        return unsigned(buffer(bytes), 0, bytes);
    }

    /** Returns the whole number of up to eight bytes that starts at {@code offset}, in the buffer's byte order. */
    public static long unsigned(ByteBuffer buffer, int offset, int bytes) {
        long value = 0;
        for (int k = 0; k < bytes; k++) {
            int next = buffer.order().equals(ByteOrder.BIG_ENDIAN) ? k : bytes - 1 - k;
            value = (value << 8) | Byte.toUnsignedLong(buffer.get(offset + next));
        }
        return value;
    }

    public void expect(String text) throws IOException {
        Damage.unless(ascii(text.length()).equals(text), text);
    }

    /** Reads what it skips, since a pipe cannot seek. */
    public void skip(long count) throws IOException {
        Damage.unless(count >= 0, "impossible length");
        for (long left = count; left > 0; left -= 1 << 13) {
            bytes(Math.min(left, 1 << 13));
        }
    }

    /** Returns whether no byte is left. The stream must support marks. */
    public boolean atEnd() throws IOException {
        in.mark(1);
        boolean end = in.read() < 0;
        in.reset();
        return end;
    }
}

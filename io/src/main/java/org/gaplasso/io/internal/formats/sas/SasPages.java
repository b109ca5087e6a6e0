package org.gaplasso.io.internal.formats.sas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;

/**
 * A SAS data set's bytes as Parso needs them. It takes a block of names and labels to end at its stated length, which
 * leaves out the last 12 bytes. SAS pads those, but haven fills them, so each block is given its whole length here.
 */
final class SasPages extends InputStream {
    private static final int FIXED_HEADER = 224;
    private static final int WIDE = 0x33;
    private static final long TEXT_BLOCK = -3;

    private final InputStream stream;
    private final BinaryInput in;
    private final int word;
    private final int pageLength;
    private long pagesLeft;
    private ByteBuffer current;

    /** Reads the header of a file of {@code size} bytes, and checks that all its pages are there. */
    SasPages(InputStream stream, long size) throws IOException {
        this.stream = stream;
        in = new BinaryInput(stream);
        stream.mark(FIXED_HEADER);
        ByteBuffer header = in.buffer(FIXED_HEADER);
        stream.reset();
        in.order(header.get(37) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        word = header.get(32) == WIDE ? Long.BYTES : Integer.BYTES;
        header.order(in.order()).position(header.get(35) == WIDE ? 200 : 196);
        current = in.buffer(header.getInt());
        pageLength = header.getInt();
        Damage.unless(pageLength >= FIXED_HEADER, "length of a page");
        pagesLeft = (size - current.capacity()) / pageLength;
        long declared = number(header, header.position());
        Damage.unless(declared > 0 && declared <= pagesLeft, "number of pages");
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!current.hasRemaining()) {
            if (pagesLeft == 0) {
                return -1;
            }
            pagesLeft--;
            current = lengthenTexts(in.buffer(pageLength));
        }
        int count = Math.min(length, current.remaining());
        current.get(target, offset, count);
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    /** A page lists its blocks after a head of its own, each in three words that start with its offset and length. */
    private ByteBuffer lengthenTexts(ByteBuffer page) {
        int blocks = page.getShort(4 * word + 4);
        for (int k = 0, entry = 4 * word + 8; k < blocks && entry + 3 * word <= pageLength; k++, entry += 3 * word) {
            long offset = number(page, entry);
            long length = number(page, entry + word);
            boolean inside = offset > 0 && length >= 2L * word && length <= pageLength - offset;
            if (inside && number(page, (int) offset) == TEXT_BLOCK) {
                page.putShort((int) offset + word, (short) Math.min(length - word, Short.MAX_VALUE));
            }
        }
        return page;
    }

    private long number(ByteBuffer bytes, int offset) {
        return word == Long.BYTES ? bytes.getLong(offset) : bytes.getInt(offset);
    }
}

package org.gaplasso.io.internal.rows;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.gaplasso.io.internal.formats.Limits;

/**
 * Unpacks every member of a gzip file (RFC 1952). Java's own reader takes a later member with a cut or damaged header
 * for the end of the file, and so loses rows without a word.
 */
final class Gzip extends InputStream {
    private static final int SIGNATURE = 0x088B1F;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputStream in;
    private final String name;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 14];
    private int position;
    private int limit;
    private boolean inMember;
    private long packed;
    private long unpacked;

    Gzip(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    static boolean starts(byte[] start) {
        return start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            count = inflate(target, offset, length);
            checksum.update(target, offset, count);
            if (inflater.finished()) {
                endMember();
            }
        }
        unpacked += count;
        Limits.checkUnpacked(name, unpacked, packed);
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }

    /** Returns false at the end of the file, which may be padded with zeros. */
    private boolean startMember() throws IOException {
        while (hasMore() && buffer[position] == 0) {
            position++;
        }
        if (!hasMore()) {
            return false;
        }
        if (number(3) != SIGNATURE) {
            throw new ZipException("no gzip member starts here");
        }
        long flags = number(1);
        number(6); // The time, the level and the system.
        for (long extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2); extra > 0; extra--) {
            number(1);
        }
        for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= number(1) == 0 ? 1 : 0;
        }
        number((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private int inflate(byte[] target, int offset, int length) throws IOException {
        // A member's trailer is still to come, so there must be more.
        if (!hasMore()) {
            throw new EOFException();
        }
        inflater.setInput(buffer, position, limit - position);
        try {
            int count = inflater.inflate(target, offset, length);
            position = limit - inflater.getRemaining();
            return count;
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    private void endMember() throws IOException {
        if (number(4) != checksum.getValue() || number(4) != (inflater.getBytesWritten() & 0xFFFF_FFFFL)) {
            throw new ZipException("wrong checksum");
        }
        inMember = false;
    }

    private long number(int bytes) throws IOException {
        long value = 0;
        for (int k = 0; k < bytes; k++) {
            if (!hasMore()) {
                throw new EOFException();
            }
            value |= Byte.toUnsignedLong(buffer[position++]) << (8 * k);
        }
        return value;
    }

    private boolean hasMore() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
            packed += limit;
        }
        return position < limit;
    }
}

package org.gaplasso.io.internal.formats.spss;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Limits;

/** The data of a zsav file: zlib streams, one after another, between a header and a trailer that lists them. */
final class ZlibBlocks extends InputStream {
    private static final int CHUNK = 1 << 14;

    private final BinaryInput file;
    private final String name;
    private final long trailerStart;
    private final long trailerLength;
    private final Inflater inflater = new Inflater();
    private ByteBuffer packed = ByteBuffer.allocate(0);
    private long unpacked;

    ZlibBlocks(BinaryInput file, String name) throws IOException {
        this.file = file;
        this.name = name;
        Damage.unless(file.position() == file.unsigned(Long.BYTES), "zlib header");
        trailerStart = file.unsigned(Long.BYTES);
        trailerLength = file.unsigned(Long.BYTES);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!packed.hasRemaining()) {
                packed = file.buffer(Math.min(CHUNK, trailerStart - file.position()));
            }
            if (inflater.finished()) {
                inflater.reset();
            }
            if (!packed.hasRemaining()) {
                Damage.unless(inflater.getBytesRead() == 0, "unfinished block");
                return -1;
            }
            count = inflate(target, offset, length);
        }
        unpacked += count;
        Limits.checkUnpacked(name, unpacked, file.position());
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    /** Reads on to the last block's checksum, and to the end of the trailer. */
    void checkRest() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        file.skip(trailerLength);
    }

    @Override
    public void close() {
        inflater.end();
    }

    private int inflate(byte[] target, int offset, int length) {
        try {
            inflater.setInput(packed);
            int count = inflater.inflate(target, offset, length);
            Damage.unless(!inflater.needsDictionary(), "zlib block");
            return count;
        } catch (DataFormatException e) {
            throw new Damage(e);
        }
    }
}

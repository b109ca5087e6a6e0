package org.gaplasso.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a user's file. A byte-order mark decides the encoding; failing that, the user's word; failing that, the zero
 * bytes of UTF-16. Any other file is UTF-8, in which each byte that is not valid is taken as Windows-1252. That choice
 * is made byte by byte, so that an accent on the last line is read as well as one on the first.
 */
public final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream in;
    private final String name;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private final CharsetDecoder decoder;
    private final boolean guessed;
    private long bytesBeforeBuffer;
    private boolean ended;
    private boolean usedWindows1252;

    public TextDecoder(InputStream in, String name, @Nullable Charset declared) throws IOException {
        this.in = in;
        this.name = name;
        readBytes();
        Charset known = markedCharset();
        if (known == null) {
            known = declared == null ? unmarkedUtf16() : declared;
        }
        this.guessed = known == null;
        this.decoder = (known == null ? StandardCharsets.UTF_8 : known).newDecoder();
        while (decode() && chars.get(chars.position()) == BYTE_ORDER_MARK) {
            chars.get();
        }
    }

    /** Returns whether any byte so far was read as Windows-1252. */
    public boolean usedWindows1252() {
        return usedWindows1252;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!decode()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private @Nullable Charset markedCharset() {
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF) ? StandardCharsets.UTF_16 : null;
    }

    private boolean startsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.limit() || bytes.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** In UTF-16, digits, delimiters and Latin letters all have a zero byte, and always on the same side. */
    private @Nullable Charset unmarkedUtf16() {
        int[] zeros = new int[2];
        int length = Math.min(bytes.limit(), 4096);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Makes characters available, unless the file has ended. */
    private boolean decode() throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return false;
            }
            chars.clear();
            CoderResult result = decoder.decode(bytes, chars, ended);
            while (result.isError() && chars.hasRemaining()) {
                chars.put(invalidByte());
                result = decoder.decode(bytes, chars, ended);
            }
            chars.flip();
            if (result.isUnderflow() && !ended) {
                readBytes();
            }
        }
        return true;
    }

    private char invalidByte() {
        if (!guessed) {
            throw new InputException(name + " is not valid " + decoder.charset() + " at byte "
                    + (bytesBeforeBuffer + bytes.position() + 1) + ". Save it again as UTF-8.");
        }
        usedWindows1252 = true;
        return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")).charAt(0);
    }

    private void readBytes() throws IOException {
        bytesBeforeBuffer += bytes.position();
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
    }
}

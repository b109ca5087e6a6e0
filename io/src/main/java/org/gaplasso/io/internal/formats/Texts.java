package org.gaplasso.io.internal.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaplasso.data.Notice;
import org.gaplasso.spi.Options;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the padded strings of one binary file. Where the file declares no encoding, or declares UTF-8 and is not,
 * each string is UTF-8 if it can be and Windows-1252 otherwise, as in a text file.
 */
public final class Texts {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final @Nullable Charset charset;
    private boolean guessed;

    /** The encoding that the user gave wins over the {@code declared} one, which may be empty or unknown to Java. */
    public Texts(Options options, String declared) {
        charset = Encodings.given(options)
                .or(() -> Encodings.named(declared)
                        .filter(named ->
                                !named.equals(StandardCharsets.UTF_8) && !named.equals(StandardCharsets.US_ASCII)))
                .orElse(null);
    }

    public String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    /** Decodes a field up to its first zero byte, and without the spaces that pad it. */
    public String decode(ByteBuffer record, int offset, int width) {
        return decode(record.array(), record.arrayOffset() + offset, width);
    }

    private String decode(byte[] bytes, int offset, int width) {
        int length = 0;
        boolean ascii = true;
        for (int k = 0; k < width && bytes[offset + k] != 0; k++) {
            length = bytes[offset + k] == ' ' ? length : k + 1;
            ascii &= bytes[offset + k] > 0;
        }
        if (charset != null || ascii) {
            return new String(bytes, offset, length, charset == null ? StandardCharsets.US_ASCII : charset);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(length);
        CoderResult result = utf8.reset().decode(in, out, false);
        // A field's width may cut its last character short. One stray byte after plain ASCII is rather another
        // encoding.
        boolean strayByte = in.remaining() == 1 && out.position() == length - 1;
        if (!result.isError() && !strayByte) {
            return out.flip().toString();
        }
        guessed = true;
        return new String(bytes, offset, length, Charset.forName("windows-1252"));
    }

    public List<Notice> notices() {
        return guessed ? List.of(Encodings.guessNotice()) : List.of();
    }
}

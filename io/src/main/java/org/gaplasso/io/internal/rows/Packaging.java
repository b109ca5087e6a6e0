package org.gaplasso.io.internal.rows;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.gaplasso.data.InputException;

/** Tells what a file is from its first bytes, whatever its name, and takes off gzip. */
final class Packaging {
    private static final int SIGNATURE_LENGTH = 16;
    private static final String GZIP = "\u001F\u008B";
    private static final String ZIP = "PK\3\4";
    private static final Map<String, String> FOREIGN = Map.of(
            "\u00D0\u00CF\u0011\u00E0", "an old .xls workbook, or one with a password. Save it as plain xlsx or CSV.",
            "PAR1\u0015", "a Parquet file. Export it as CSV.",
            "%PDF-", "a PDF document. Export the table as CSV.",
            "BZh91AY", "packed with bzip2. Unpack it, or use gzip.",
            "\u00FD7zXZ", "packed with xz. Unpack it, or use gzip.",
            "(\u00B5/\u00FD", "packed with zstd. Unpack it, or use gzip.",
            "<?xml", "an XML document. Export the table as CSV or xlsx.",
            "<!DOCTYPE", "a web page. Download the raw file, or export the table as CSV.",
            "<html", "a web page. Download the raw file, or export the table as CSV.");

    private Packaging() {}

    /** Returns the content of a file that may be gzipped, as a stream for {@link #isWorkbook}. */
    static InputStream unpacked(InputStream raw, String name) throws IOException {
        InputStream in = new BufferedInputStream(new AlwaysAvailable(raw));
        if (signature(in).startsWith(GZIP)) {
            in = new BufferedInputStream(new LimitedGzip(in, name));
        }
        String signature = signature(in);
        for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
            if (signature.startsWith(foreign.getKey())) {
                throw new InputException(name + " is " + foreign.getValue());
            }
        }
        return in;
    }

    static boolean isWorkbook(InputStream unpacked) throws IOException {
        return signature(unpacked).startsWith(ZIP);
    }

    private static String signature(InputStream in) throws IOException {
        in.mark(SIGNATURE_LENGTH);
        byte[] start = in.readNBytes(SIGNATURE_LENGTH);
        in.reset();
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    /**
     * Java's gzip reader looks for a further member only if bytes are available at that moment, so on a slow pipe it
     * would silently end a concatenated file early. A named pipe even throws when it is asked.
     */
    private static final class AlwaysAvailable extends FilterInputStream {
        AlwaysAvailable(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    private static final class LimitedGzip extends GZIPInputStream {
        private final String name;
        private long packed;
        private long unpacked;

        LimitedGzip(InputStream in, String name) throws IOException {
            super(in, 1 << 14);
            this.name = name;
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            packed += len;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            unpacked += Math.max(count, 0);
            Limits.checkUnpacked(name, unpacked, packed);
            return count;
        }
    }
}

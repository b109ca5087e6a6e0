package org.gaplasso.io.internal.formats;

import java.nio.charset.Charset;
import java.util.Optional;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.SafeText;
import org.gaplasso.spi.Options;

/** Finds character sets. */
public final class Encodings {
    private Encodings() {}

    /** Returns the encoding that the user gave. */
    public static Optional<Charset> given(Options options) {
        return options.find(DataSettings.ENCODING).map(word -> named(word)
                .orElseThrow(() -> new InputException("There is no encoding " + SafeText.quote(word)
                        + ". Give --encoding a name such as UTF-8, windows-1250 or Shift_JIS.")));
    }

    /** Says that text which is not UTF-8 was taken for what it most often is. */
    public static Notice guessNotice() {
        return Notice.info(
                "encoding",
                "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.");
    }

    /** Returns the encoding of that name, if Java knows one. */
    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name.strip()));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}

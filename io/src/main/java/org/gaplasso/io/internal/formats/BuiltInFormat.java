package org.gaplasso.io.internal.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.TableFormatFactory;

/** What a built-in format declares about itself. */
public abstract class BuiltInFormat implements TableFormatFactory {
    private final List<String> extensions;
    private final String description;
    private final List<Option<?>> options;

    /** The first extension names the format. */
    protected BuiltInFormat(List<String> extensions, String description, Option<?>... options) {
        this.extensions = extensions;
        this.description = description;
        this.options = List.of(options);
    }

    @Override
    public final String name() {
        return extensions.get(0);
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final List<Option<?>> options() {
        return options;
    }

    /** Returns a certain match if the bytes start with one of the signatures, in which a character is a byte. */
    protected static Match signed(byte[] start, String... signatures) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        for (String signature : signatures) {
            if (text.startsWith(signature)) {
                return Match.CERTAIN;
            }
        }
        return Match.NONE;
    }
}

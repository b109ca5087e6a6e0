package org.gaplasso.cli.internal.page;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A Mustache template kept beside a class. Double braces escape a value for text or a quoted attribute, never for a
 * script or a style. Triple braces are for the output of another template only. A section over empty text is skipped.
 */
public final class Template {
    /** Control characters, and those that would reverse the direction of the text around them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            // Each section's value is formatted to see if it is empty. A record is only ever a section, and slow to
            // spell.
            .withFormatter(value -> value instanceof Record ? value.getClass().getName() : String.valueOf(value))
            .withEscaper(text -> Escapers.HTML.escape(UNPRINTABLE.matcher(text).replaceAll("\uFFFD")));

    private final com.samskivert.mustache.Template compiled;

    private Template(com.samskivert.mustache.Template compiled) {
        this.compiled = compiled;
    }

    /** Loads the resource {@code name} from the package of {@code owner}, where its partials are too. */
    public static Template of(Class<?> owner, String name) {
        return new Template(COMPILER.withLoader(partial -> new StringReader(resource(owner, partial)))
                .compile(resource(owner, name)));
    }

    /** Fills the template from a record, a map or any object with methods of the names used. */
    public String render(Object view) {
        return compiled.execute(view);
    }

    static String resource(Class<?> owner, String name) {
        try (InputStream bytes = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

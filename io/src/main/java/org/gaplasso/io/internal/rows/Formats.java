package org.gaplasso.io.internal.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.io.internal.formats.csv.CsvFormat;
import org.gaplasso.spi.Option;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.PluginFactory;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableFormatFactory;

/** Chooses a file's format by its content and then by its name. */
final class Formats {
    private static final Map<String, String> FOREIGN = Map.of(
            "%PDF-", "a PDF document. Export the table as CSV.",
            "BZh91AY", "packed with bzip2. Unpack it, or use gzip.",
            "\u00FD7zXZ", "packed with xz. Unpack it, or use gzip.",
            "(\u00B5/\u00FD", "packed with zstd. Unpack it, or use gzip.",
            "<?xml", "an XML document. Export the table as CSV or xlsx.",
            "<!DOCTYPE", "a web page. Download the raw file, or export the table as CSV.",
            "<html", "a web page. Download the raw file, or export the table as CSV.");

    private Formats() {}

    static RowReader open(Source source, String name, Options settings) throws IOException {
        Packaging content = Packaging.open(source, name);
        try {
            TableFormatFactory factory = choose(Kind.FORMAT.factories(source.plugins()), content);
            Options options = heeded(factory, settings);
            TableFormat format = blame(factory).call(() -> factory.create(options));
            return FormatRows.open(format, blame(factory), content);
        } catch (IOException | RuntimeException | Error e) {
            content.close();
            throw e;
        }
    }

    /** Between equal claims the later wins, so that a jar can take over from a built-in format. */
    private static TableFormatFactory choose(List<PluginFactory<TableFormat>> factories, Packaging content) {
        TableFormatFactory best = null;
        int strongest = 1;
        for (PluginFactory<TableFormat> each : factories) {
            TableFormatFactory factory = (TableFormatFactory) each;
            int claim = blame(factory).call(() -> claim(factory, content));
            if (claim >= strongest) {
                best = factory;
                strongest = claim;
            }
        }
        if (best == null || best instanceof CsvFormat) {
            refuseForeign(content);
        }
        return best == null ? new CsvFormat() : best;
    }

    private static int claim(TableFormatFactory factory, Packaging content) {
        String name = content.name().toLowerCase(Locale.ROOT);
        int named = 0;
        for (String extension : factory.extensions()) {
            named |= name.endsWith("." + extension) || name.endsWith("." + extension + ".gz") ? 1 : 0;
        }
        return switch (factory.match(content.start())) {
            case CERTAIN -> 2 + named;
            case POSSIBLE -> named;
            case NONE -> 0;
        };
    }

    private static void refuseForeign(Packaging content) {
        String start = new String(content.start(), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
            if (start.startsWith(foreign.getKey())) {
                throw new InputException(content.name() + " is " + foreign.getValue());
            }
        }
    }

    private static Options heeded(TableFormatFactory factory, Options settings) {
        Map<String, Object> given = new HashMap<>(settings.asMap());
        given.keySet().retainAll(factory.options().stream().map(Option::name).toList());
        return Options.of(factory.options(), given);
    }

    private static Blame blame(TableFormatFactory factory) {
        return new Blame(Kind.FORMAT.label(factory.name()));
    }
}

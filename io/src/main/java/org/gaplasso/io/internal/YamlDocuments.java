package org.gaplasso.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Located;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML into maps, lists and text that know their lines, and writes it. No tag ever makes an object. */
public final class YamlDocuments {
    private static final int MOST_CHARACTERS = 3_000_000;
    private static final Pattern TAB_INDENT = Pattern.compile("(?m)^ *+\t[ \t]*+[^\\s#]");
    private static final Pattern IDLE_BLANKS = Pattern.compile("(?m)(?<![ \t])[ \t]++$|^[ \t]++(?=#)");

    private static final Pattern LAYOUT_SPACES = Pattern.compile("(?m)^[ \u00A0-]++|:\u00A0++");

    private YamlDocuments() {}

    /** Reads the one document in {@code file}. An empty file is an empty map. */
    public static Located read(Path file) {
        return read(file, Set.of());
    }

    /**
     * Reads a document in which the keys under the top-level {@code rosters} are names. Elsewhere a key with nothing
     * after it sets nothing, but such a name holds an empty map.
     */
    public static Located read(Path file, Set<String> rosters) {
        String name = FileProblems.name(file);
        return parse(text(file, name), name, rosters);
    }

    /** Reads the one document in {@code yaml}, which messages call {@code name}. */
    public static Located parse(String yaml, String name) {
        return parse(yaml, name, Set.of());
    }

    private static Located parse(String yaml, String name, Set<String> rosters) {
        String lines = yaml.replace("\r\n", "\n").replace('\r', '\n');
        String text = withPlainSpaces(lines);
        // The parser fails on a surrogate pair that straddles two of its buffers, so it gets a single one.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        try {
            return new YamlTree(name, new Parse(settings).parseString(text).iterator(), rosters).document();
        } catch (MarkedYamlEngineException e) {
            throw malformed(name, text, e);
        } catch (ReaderException e) {
            throw new InputException(
                    name + ", line " + lineAt(text, e.getPosition()) + ": there is a control character. Remove it.", e);
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(name + " is not valid YAML: " + SafeText.terminal("" + e.getMessage()), e);
        }
    }

    /** Writes maps, lists and scalars. */
    public static String toText(Map<String, Object> document) {
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setDereferenceAliases(true)
                .build();
        return new Dump(settings).dumpToString(document);
    }

    /** Mends blanks that no one can see: tabs at the end of a line, and no-break spaces pasted from a web page. */
    private static String withPlainSpaces(String text) {
        String spaced =
                LAYOUT_SPACES.matcher(text).replaceAll(match -> match.group().replace('\u00A0', ' '));
        return IDLE_BLANKS.matcher(spaced).replaceAll("");
    }

    private static String text(Path file, String name) {
        try (InputStream in = FileProblems.open(file);
                Reader reader = new TextDecoder(in, name, null)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[8192];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw new InputException(name + " has over 3,000,000 characters, too many for a file of settings."
                            + " Check that it is the right file.");
                }
            }
            return text.toString();
        } catch (IOException e) {
            throw FileProblems.unreadable(file.toString(), e);
        }
    }

    private static InputException malformed(String name, String text, MarkedYamlEngineException cause) {
        int line = cause.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
        Matcher tab = TAB_INDENT.matcher(text);
        if (tab.find() && lineAt(text, tab.start()) <= line) {
            return new InputException(
                    name + ", line " + lineAt(text, tab.start())
                            + ": the line is indented with a tab, which YAML forbids. Use spaces.",
                    cause);
        }
        String start = cause.getContextMark()
                .filter(mark -> mark.getLine() + 1 < line)
                .map(mark -> " from line " + (mark.getLine() + 1) + " on")
                .orElse("");
        return new InputException(
                name + ", line " + line + ": this is not valid YAML (" + SafeText.terminal(cause.getProblem())
                        + "). Check the indentation, brackets and quotation marks" + start + ".",
                cause);
    }

    private static long lineAt(String text, int position) {
        return 1 + text.chars().limit(position).filter(c -> c == '\n').count();
    }
}

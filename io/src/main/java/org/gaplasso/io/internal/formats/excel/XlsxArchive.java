package org.gaplasso.io.internal.formats.excel;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Limits;

/** The parts of an xlsx file, by their paths in any letter case. */
final class XlsxArchive implements Closeable {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final byte[][] MARKS_OF_A_LOOK = {
        "mergeCell".getBytes(StandardCharsets.US_ASCII), "hidden".getBytes(StandardCharsets.US_ASCII)
    };

    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> withLook = new HashSet<>();

    XlsxArchive(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    /** Unpacks every part once, since the sizes that an archive declares may be wrong, and verifies its checksum. */
    void check(String name, long packed) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            parts.put(entry.getName().replace('\\', '/'), entry);
            Search search = new Search();
            try (var part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                    unpacked += count;
                    Limits.checkUnpacked(name, unpacked, packed);
                    search.add(buffer, count);
                }
                Damage.unless(part.getChecksum().getValue() == entry.getCrc(), "checksum");
            }
            if (search.found) {
                withLook.add(entry.getName());
            }
        }
    }

    boolean has(String path) {
        return parts.containsKey(path);
    }

    /** Returns false for a sheet that surely hides and merges nothing, and so need not be parsed twice. */
    boolean mayHaveLook(String path) {
        return withLook.contains(entry(path).getName());
    }

    /** Opens a part, which is closed with the archive. */
    Xml open(String path) throws IOException {
        return new Xml(zip.getInputStream(entry(path)));
    }

    /** Returns the workbook's own part by the list of content types, or else the usual path. */
    String declaredMainPart() throws IOException {
        String main = "xl/workbook.xml";
        for (Xml xml = has(CONTENT_TYPES) ? open(CONTENT_TYPES) : null; xml != null && xml.next(); ) {
            if (xml.name().equals("Override") && xml.attribute("ContentType").endsWith(".main+xml")) {
                main = xml.attribute("PartName").replaceFirst("^/", "");
            }
        }
        return main;
    }

    /** A link from one part to another, whose {@code type} is a word such as {@code worksheet}. */
    record Relation(String type, String path) {}

    /** Returns a part's links by their ids; for the empty path, those of the archive itself. */
    Map<String, Relation> relations(String path) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + path.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        for (Xml xml = has(list) ? open(list) : null; xml != null && xml.next(); ) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            String whole = (target.startsWith("/") ? target : "/" + folder + target)
                    .replace("/./", "/")
                    .replaceAll("/[^/]+/\\.\\./", "/");
            relations.put(
                    xml.attribute("Id"), new Relation(type.substring(type.lastIndexOf('/') + 1), whole.substring(1)));
        }
        return relations;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String path) {
        ZipEntry entry = parts.get(path);
        if (entry == null) {
            throw new Damage(path);
        }
        return entry;
    }

    /** Looks for the marks in a part's bytes. Zeros are passed over, for UTF-16. Neither mark recurs within itself. */
    private static final class Search {
        private byte[] mark = MARKS_OF_A_LOOK[0];
        private int matched;
        private boolean found;

        void add(byte[] bytes, int count) {
            for (int i = 0; i < count && !found; i++) {
                if (matched > 0 && bytes[i] == mark[matched]) {
                    found = ++matched == mark.length;
                } else if (bytes[i] != 0) {
                    mark = MARKS_OF_A_LOOK[bytes[i] == MARKS_OF_A_LOOK[0][0] ? 0 : 1];
                    matched = bytes[i] == mark[0] ? 1 : 0;
                }
            }
        }
    }
}

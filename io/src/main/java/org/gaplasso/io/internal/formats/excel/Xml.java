package org.gaplasso.io.internal.formats.excel;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gaplasso.io.internal.formats.Damage;

/** Walks the elements of one part of a workbook. Namespaces are ignored, since strict workbooks have their own. */
final class Xml {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new Damage(e);
        }
    }

    /** Returns the depth of the current element, to which {@link #nextWithin} can then be held. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere, and returns false at the end of the part. */
    boolean next() {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one at that depth, and returns false when that one ends. */
    boolean nextWithin(int outer) {
        try {
            while (depth >= outer && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return true;
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw new Damage(e);
        }
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns an attribute of the current element, or empty text. */
    String attribute(String name) {
        for (int k = 0; k < reader.getAttributeCount(); k++) {
            if (reader.getAttributeLocalName(k).equals(name)) {
                return reader.getAttributeValue(k);
            }
        }
        return "";
    }

    int number(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean flag(String name) {
        return isTrue(attribute(name));
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads to the end of an element that holds only text. */
    String text() {
        try {
            depth--;
            return reader.getElementText();
        } catch (XMLStreamException e) {
            throw new Damage(e);
        }
    }

    /** Reads to the end of a string that may come in runs, and leaves out its guide to pronunciation. */
    String richText() {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean phonetic = false;
        while (nextWithin(outer)) {
            phonetic = depth == outer + 1 ? name().equals("rPh") : phonetic;
            if (name().equals("t") && !phonetic) {
                text.append(text());
            }
        }
        return unescape(text.toString());
    }

    /** Restores the characters that a workbook spells like {@code _x000D_}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                .replace("\r\n", "\n");
    }
}

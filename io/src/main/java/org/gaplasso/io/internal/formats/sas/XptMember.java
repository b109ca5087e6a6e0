package org.gaplasso.io.internal.formats.sas;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaplasso.data.InputException;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.Texts;

/** One data set in a transport file, from the byte at {@code start} up to that at {@code end}. */
record XptMember(String name, long start, long end) {
    /** The file is a run of cards of this length. */
    static final int CARD = 80;

    static final String HEADER = "HEADER RECORD*******";
    static final String CPORT = "**COMPRESSED**";

    /** Finds the data sets. Nothing but the next one's header tells where one ends. */
    static List<XptMember> in(Path file, String fileName, Texts texts) throws IOException {
        List<XptMember> members = new ArrayList<>();
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            BinaryInput in = new BinaryInput(stream);
            if (in.ascii(CARD).startsWith(CPORT)) {
                throw new InputException(fileName + " was written by PROC CPORT, which only SAS reads. Write it again"
                        + " with the XPORT engine, or give the sas7bdat file.");
            }
            String name = "";
            long start = -1;
            while (!in.atEnd()) {
                String card = in.ascii(CARD);
                if (isHeader(card, "MEMB")) {
                    if (start >= 0) {
                        members.add(new XptMember(name, start, in.position() - CARD));
                    }
                    start = in.position() - CARD;
                    in.skip(CARD);
                    name = texts.decode(in.buffer(CARD), 8, isHeader(card, "MEMBV8") ? 32 : 8);
                }
            }
            Damage.unless(start >= 0, "no data set");
            members.add(new XptMember(name, start, in.position()));
        }
        return members;
    }

    static boolean isHeader(String card, String kind) {
        return card.startsWith(HEADER)
                && card.startsWith(kind, HEADER.length())
                && card.startsWith("HEADER RECORD!", 28);
    }
}

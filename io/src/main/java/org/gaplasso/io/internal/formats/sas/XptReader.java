package org.gaplasso.io.internal.formats.sas;

import static org.gaplasso.io.internal.formats.sas.XptMember.CARD;
import static org.gaplasso.io.internal.formats.sas.XptMember.isHeader;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.formats.BinaryInput;
import org.gaplasso.io.internal.formats.Choice;
import org.gaplasso.io.internal.formats.Damage;
import org.gaplasso.io.internal.formats.DeclaredGaps;
import org.gaplasso.io.internal.formats.Texts;
import org.gaplasso.spi.FormatContext;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableReader;

/** The rows of one data set in a transport file. */
final class XptReader implements TableReader {
    private final InputStream stream;
    private final BinaryInput in;
    private final long end;
    private final Texts texts;
    private final List<Notice> notices;
    private final List<XptVariable> variables = new ArrayList<>();
    private final DeclaredGaps gaps = new DeclaredGaps();
    private final long rowBytes;
    /** Only version 8 may count its rows; otherwise this is zero. */
    private final long declared;

    private long read;

    private XptReader(InputStream stream, XptMember member, Texts texts, List<Notice> notices) throws IOException {
        this.stream = stream;
        this.in = new BinaryInput(stream);
        this.end = member.end();
        this.texts = texts;
        this.notices = notices;
        in.skip(member.start());
        readVariables();
        String card = in.ascii(CARD);
        if (isHeader(card, "LABELV")) {
            readLongTexts(
                    Integer.parseInt(card.substring(48).trim().replaceFirst("^(\\d{1,5}).*", "$1")),
                    isHeader(card, "LABELV9"));
            card = in.ascii(CARD);
        }
        Damage.unless(isHeader(card, "OBS"), "no rows");
        declared = card.substring(48, 63).matches(" +\\d+")
                ? Long.parseLong(card.substring(48, 63).trim())
                : 0;
        rowBytes = variables.stream().mapToLong(XptVariable::width).sum();
        Damage.unless(rowBytes > 0, "no cells");
    }

    static TableReader open(FormatContext context, Options options) throws IOException {
        Texts texts = new Texts(options, "");
        List<XptMember> members = XptMember.in(context.file(), context.name(), texts);
        List<String> names = members.stream().map(XptMember::name).toList();
        Optional<Integer> given = Choice.given(names, context.name(), options);
        List<Notice> notices = given.isEmpty() && names.size() > 1
                ? List.of(Choice.notice("data set", names.get(0), names))
                : List.of();
        InputStream stream = new BufferedInputStream(Files.newInputStream(context.file()), 1 << 16);
        try {
            return new XptReader(stream, members.get(given.orElse(0)), texts, notices);
        } catch (IOException | RuntimeException e) {
            stream.close();
            throw e;
        }
    }

    @Override
    public List<Column> columns() {
        return variables.stream()
                .map(variable -> new Column(variable.name(), variable.label(), Map.of()))
                .toList();
    }

    /** Spaces pad the last card, and may be as long as several rows. */
    @Override
    public boolean next(Cells row) throws IOException {
        long left = end - in.position();
        byte[] bytes = in.bytes(Math.min(rowBytes, left));
        if (left < CARD && read >= declared && isPadding(bytes)) {
            Damage.unless(isPadding(in.bytes(end - in.position())), "cells after the padding");
            return false;
        }
        Damage.unless(left >= rowBytes, "part of a row");
        ByteBuffer record = ByteBuffer.wrap(bytes);
        int offset = 0;
        for (XptVariable variable : variables) {
            if (variable.numeric()) {
                variable.addNumber(record, offset, gaps, row);
            } else {
                row.text(texts.decode(record, offset, variable.width()));
            }
            offset += variable.width();
        }
        read++;
        return true;
    }

    @Override
    public List<Notice> notices() {
        return Stream.of(notices, texts.notices(), gaps.notices())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private void readVariables() throws IOException {
        String member = in.ascii(CARD);
        int recordBytes = Integer.parseInt(member.substring(75, 78));
        in.skip(3L * CARD);
        String names = in.ascii(CARD);
        Damage.unless(isHeader(names, "NAM") && (recordBytes == 136 || recordBytes == 140), "variables");
        for (long count = Long.parseLong(names.substring(48, 58).trim()); count > 0; count--) {
            variables.add(XptVariable.of(in.buffer(recordBytes), isHeader(member, "MEMBV8"), texts));
        }
        skipRestOfCard();
    }

    /** Each entry has a variable's number, the lengths of its texts, and then the texts. */
    private void readLongTexts(long count, boolean withFormats) throws IOException {
        for (long k = 0; k < count; k++) {
            ByteBuffer sizes = in.buffer(withFormats ? 10 : 6);
            int index = sizes.getShort() - 1;
            in.skip(sizes.getShort());
            String label = texts.decode(in.bytes(sizes.getShort()));
            String format = withFormats ? texts.decode(in.bytes(sizes.getShort())) : "";
            in.skip(withFormats ? sizes.getShort() : 0);
            variables.set(index, variables.get(index).with(label, format));
        }
        skipRestOfCard();
    }

    private void skipRestOfCard() throws IOException {
        in.skip(Math.floorMod(-in.position(), CARD));
    }

    private static boolean isPadding(byte[] bytes) {
        return IntStream.range(0, bytes.length).allMatch(k -> bytes[k] == ' ');
    }
}

package org.gaplasso.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.gaplasso.io.Samples.assertRefused;
import static org.gaplasso.io.Samples.names;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaplasso.Configuration;
import org.gaplasso.PluginException;
import org.gaplasso.Plugins;
import org.gaplasso.spi.Options;
import org.gaplasso.spi.TableFormat;
import org.gaplasso.spi.TableFormatFactory;
import org.gaplasso.spi.TableReader;
import org.gaplasso.spi.TableReader.Cells;
import org.junit.jupiter.api.Test;

/** A third party's format is chosen, and held to account, like a built-in one. */
class FormatPluginTest {
    /** A format in which each byte is a row of one cell, whatever columns it declares. */
    private record Bytes(String name, Match answer, List<String> columns) implements TableFormatFactory {
        @Override
        public String description() {
            return "A row for each byte.";
        }

        @Override
        public List<String> extensions() {
            return List.of(name);
        }

        @Override
        public Match match(byte[] start) {
            return answer;
        }

        @Override
        public TableFormat create(Options options) {
            List<TableReader.Column> declared =
                    columns.stream().map(TableReader.Column::named).toList();
            return context -> new TableReader() {
                @Override
                public List<Column> columns() {
                    return declared;
                }

                @Override
                public boolean next(Cells row) throws IOException {
                    int value = context.stream().read();
                    if (value >= 0) {
                        row.number(Integer.parseInt(Character.toString(value), 36));
                    }
                    return value >= 0;
                }
            };
        }
    }

    private static final Bytes BY_NAME = new Bytes("bytes", TableFormatFactory.Match.POSSIBLE, List.of("digit"));

    @Test
    void withoutASignatureTheNameDecides() {
        assertThat(read("5a2", "T.BYTES", BY_NAME).values().column(0)).containsExactly(5, 10, 2);
        assertThat(names(read("x\n5\n2\n", "t.data", BY_NAME))).containsExactly("x");
    }

    @Test
    void aSignatureBeatsAName() {
        Bytes signed = new Bytes("other", TableFormatFactory.Match.CERTAIN, List.of("signed"));
        assertThat(names(read("5a2", "t.csv", signed))).containsExactly("signed");
    }

    @Test
    void anExceptionIsDamageToTheFileButABrokenContractIsTheFormatsFault() {
        assertRefused(() -> read("5!2", "t.bytes", BY_NAME), "t.bytes is damaged");
        assertThatExceptionOfType(PluginException.class)
                .isThrownBy(() -> read("5", "t.bytes", new Bytes("bytes", BY_NAME.answer(), List.of("a", "b"))))
                .withMessageContaining("format \"bytes\" gave 1 cells for 2 columns");
    }

    private static Table read(String text, String name, Bytes format) {
        var in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return Tables.read(
                in, name, Configuration.empty(), Plugins.onClassPath().with(format));
    }
}

package org.gaplasso.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.gaplasso.cli.internal.terminal.TextTable.Column;
import org.gaplasso.data.Notice;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final Display SCREEN = new Display(true, 40, true);

    @Test
    void aNarrowScreenLosesTheLastSpareColumnFirst() {
        TextTable table = new TextTable(
                TextTable.Column.left("a").ifThereIsRoom(),
                TextTable.Column.left("b").ifThereIsRoom(),
                TextTable.Column.left("c"));

        assertThat(table.lines(new Display(true, 7, false), 7)).containsExactly("a  b  c");
        assertThat(table.lines(new Display(true, 6, false), 6)).containsExactly("a  c");
        assertThat(table.lines(Display.PLAIN, 6)).containsExactly("a  b  c");
    }

    @Test
    void aProminentNoticeStandsOutWithOrWithoutColour() {
        assertThat(notices(Display.PLAIN)).isEqualTo("note: Plain.\nWARNING: Look.\n");
        assertThat(notices(SCREEN)).contains("\033[1;33mWARNING:\033[0m Look.");
    }

    @Test
    void theProgressLineMakesWayForMessagesAndIsErasedAtTheEnd() {
        StringWriter text = new StringWriter();
        PrintWriter err = new PrintWriter(text);
        ProgressLine progress = new ProgressLine(err, new Display(true, 40, false));

        progress.show(() -> "fitting");
        progress.draw();
        progress.interrupt(() -> err.print("a notice\n"));
        progress.draw();
        progress.end();

        assertThat(text.toString()).contains("fitting\r\033[Ka notice\n").endsWith("fitting\r\033[K");
    }

    @Test
    void columnsAlignByTheirWidthOnScreen() {
        TextTable table = new TextTable(Column.left("name"), Column.right("n"));
        table.row("年齢層", "1");
        table.row("a\nb", "100");

        assertThat(table.lines(Display.PLAIN, 80)).containsExactly("name      n", "年齢層    1", "a b     100");
    }

    @Test
    void proseWrapsBesideItsRowOrMovesUnderIt() {
        TextTable table = new TextTable(Column.left(""), Column.prose(""));
        table.row("feature", "chosen in only a few of the half-samples");

        assertThat(table.lines(Display.PLAIN, 44))
                .containsExactly("feature  chosen in only a few of the", "         half-samples");
        assertThat(table.lines(Display.PLAIN, 32))
                .containsExactly("feature", "    chosen in only a few of the", "    half-samples");
    }

    private static String notices(Display display) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), display, err, display);
        terminal.notice(Notice.info("plain", "Plain."));
        terminal.notice(Notice.warning("look", "Look."));
        return err.toString(UTF_8);
    }
}

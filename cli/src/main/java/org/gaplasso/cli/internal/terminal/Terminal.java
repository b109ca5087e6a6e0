package org.gaplasso.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaplasso.Listener;
import org.gaplasso.cli.internal.wording.Numbers;
import org.gaplasso.data.Notice;

/** The three standard streams, always in UTF-8. Results go to one; notices, progress and errors to the other. */
public final class Terminal implements Listener {
    private static final int BUFFER = 1 << 16;
    private static final int WIDEST_HELP = 100;
    private static final int NARROWEST_HELP = 55;

    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Display outDisplay;
    private final Printer messages;
    private final ProgressLine progress;

    public Terminal(InputStream in, OutputStream out, Display outDisplay, OutputStream err, Display errDisplay) {
        this(in, out, outDisplay, err, errDisplay, false);
    }

    /** Results end the progress line unless they go to a file: from a pipe, they may yet reach the screen. */
    private Terminal(
            InputStream in,
            OutputStream out,
            Display outDisplay,
            OutputStream err,
            Display errDisplay,
            boolean toFile) {
        this.in = in;
        this.err = writer(err);
        this.progress = new ProgressLine(this.err, errDisplay);
        this.out = writer(new StandardOutput(out, toFile ? () -> {} : progress::end));
        this.outDisplay = outDisplay;
        this.messages = new Printer(this.err, errDisplay);
    }

    /** Returns this process's streams. System.out will not do: it hides a full disk. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                Display.of("out"),
                new FileOutputStream(FileDescriptor.err),
                Display.of("err"),
                Files.isRegularFile(Path.of("/dev/stdout")));
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output for CSV and JSON. Writing to it throws {@link OutputFailure} if it fails. */
    public PrintWriter out() {
        return out;
    }

    /** Returns standard output for text that people read. */
    public Printer printer() {
        return new Printer(out, outDisplay);
    }

    public int helpWidth() {
        return Math.max(NARROWEST_HELP, Math.min(WIDEST_HELP, outDisplay.width()));
    }

    @Override
    public void notice(Notice notice) {
        if (notice.prominent()) {
            message("WARNING:", Emphasis.CAUTION, notice.message());
        } else {
            note(notice.message());
        }
    }

    /** Says something on standard error that is no part of the result. */
    public void note(String text) {
        message("note:", Emphasis.FAINT, text);
    }

    @Override
    public void progress(String task, long done, long total) {
        progress.show(() -> total > 0 ? task + ": " + Numbers.count(done) + " of " + Numbers.count(total) : task);
    }

    /** Names what is going on, for work whose steps cannot be counted. */
    public void activity(String task) {
        progress.show(() -> task);
    }

    /** Reports problems, one to a line. */
    public void error(String problems) {
        progress.end();
        message("error:", Emphasis.BAD, problems);
    }

    public void stackTrace(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        progress.interrupt(() ->
                trace.toString().lines().forEach(line -> err.print(Lines.harmless(line.replace("\t", "    ")) + "\n")));
    }

    /** Removes the progress line and writes what is left of the results. */
    public void finish() {
        progress.end();
        out.flush();
    }

    private void message(String label, Emphasis emphasis, String text) {
        progress.interrupt(() -> text.lines().forEach(line -> messages.labelled(label, emphasis, line)));
    }

    private static PrintWriter writer(OutputStream bytes) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), BUFFER));
    }
}

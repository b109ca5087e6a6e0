package org.gaplasso.cli.internal.terminal;

import java.io.PrintWriter;

/** Lays out text for people. Any of it may come from a user's file. */
public final class Printer {
    private static final String INDENT = "  ";

    private final PrintWriter out;
    private final Display display;

    Printer(PrintWriter out, Display display) {
        this.out = out;
        this.display = display;
    }

    public Printer blank() {
        return line("");
    }

    public Printer heading(String text) {
        return paragraph(text, Emphasis.STRONG);
    }

    public Printer paragraph(String text) {
        return paragraph(text, Emphasis.NONE);
    }

    public Printer paragraph(String text, Emphasis emphasis) {
        Lines.wrap(Lines.harmless(text), display.width()).forEach(line -> line(emphasis.apply(line, display)));
        return this;
    }

    public Printer table(TextTable table) {
        table.lines(display, display.width() - INDENT.length()).forEach(line -> line(INDENT + line));
        return this;
    }

    /** Prints a message after its label. In a log it stays on one line, so that it can be searched for. */
    void labelled(String label, Emphasis emphasis, String text) {
        int room = display.interactive() ? display.width() - label.length() - 1 : Integer.MAX_VALUE;
        String start = emphasis.apply(label, display);
        for (String part : Lines.wrap(Lines.harmless(text), room)) {
            line(start + " " + part);
            start = " ".repeat(label.length());
        }
    }

    private Printer line(String text) {
        out.print(text + "\n");
        return this;
    }
}

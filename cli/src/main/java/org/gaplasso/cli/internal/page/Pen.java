package org.gaplasso.cli.internal.page;

import java.util.List;

/**
 * How one series looks. The colours are Okabe and Ito's, which readers with any common colour blindness can tell apart;
 * the dashes and symbols tell the series apart in black and white too.
 *
 * @param symbol an SVG path around the origin
 */
record Pen(String colour, String dashes, String symbol, double width) {
    static final Pen BACKGROUND = new Pen("#b9c0c8", "none", "", 1);

    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222");
    private static final List<String> DASHES = List.of("none", "8 3", "2 3", "10 3 2 3");
    private static final List<String> SYMBOLS = List.of(
            "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "M-3.5-3.5h7v7h-7z",
            "M0-5l4.5 8h-9z",
            "M0-5l5 5l-5 5l-5-5z",
            "M0 5l4.5-8h-9z");

    static Pen number(int index) {
        return new Pen(cycle(COLOURS, index), cycle(DASHES, index), cycle(SYMBOLS, index), 2);
    }

    private static String cycle(List<String> choices, int index) {
        return choices.get(index % choices.size());
    }
}

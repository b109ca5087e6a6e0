package org.gaplasso.cli.internal.terminal;

/** How text stands out on a terminal. The words always carry the meaning without it. */
public enum Emphasis {
    NONE(""),
    STRONG("1"),
    FAINT("2"),
    GOOD("32"),
    CAUTION("1;33"),
    BAD("1;31");

    private final String code;

    Emphasis(String code) {
        this.code = code;
    }

    String apply(String text, Display display) {
        return display.colour() && this != NONE && !text.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}

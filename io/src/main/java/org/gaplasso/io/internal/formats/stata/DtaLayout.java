package org.gaplasso.io.internal.formats.stata;

/**
 * The sizes that differ between releases of the format: 113 is Stata 8's, 114 Stata 10's, 115 Stata 12's, 117 Stata
 * 13's and 118 Stata 14's. 119 allows more variables, and 120 and 121 add aliases to those two.
 */
record DtaLayout(int release) {
    boolean isKnown() {
        return release >= 113 && release <= 121;
    }

    /** Returns whether the sections stand between tags, as in XML. */
    boolean isTagged() {
        return release >= 117;
    }

    boolean isUnicode() {
        return release >= 118;
    }

    int variableNumberBytes() {
        return release == 119 || release == 121 ? 4 : 2;
    }

    int rowNumberBytes() {
        return isUnicode() ? 8 : 4;
    }

    int nameBytes() {
        return isUnicode() ? 129 : 33;
    }

    int formatBytes() {
        return isUnicode() ? 57 : release == 113 ? 12 : 49;
    }

    int labelBytes() {
        return isUnicode() ? 321 : 81;
    }

    /** Returns how many of the eight bytes that point to a long string give its variable; the rest give its row. */
    int pointerVariableBytes() {
        return isUnicode() ? variableNumberBytes() / 2 + 1 : 4;
    }
}

package org.gaplasso.cli.internal.options;

/** Where an option stands in a command's help. Options of one rank keep the order of their declaration. */
public final class HelpOrder {
    public static final int FIRST = 0;
    public static final int OUTPUT = 1;
    public static final int DATA = 2;
    public static final int PIPELINE = 3;
    public static final int SELECTION = 4;
    public static final int RUN = 5;

    private HelpOrder() {}
}

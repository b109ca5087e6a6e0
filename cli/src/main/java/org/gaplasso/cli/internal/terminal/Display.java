package org.gaplasso.cli.internal.terminal;

/**
 * What is at the other end of an output stream.
 *
 * @param interactive whether it is a terminal that someone is watching
 * @param width the columns that a line may fill
 */
public record Display(boolean interactive, int width, boolean colour) {
    /** A file or a pipe. */
    public static final Display PLAIN = new Display(false, 100, false);

    private static final int NARROWEST = 40;
    private static final int WIDEST = 120;
    private static final int USUAL = 80;

    /** Java cannot tell whether one stream is a terminal, so the launcher says so in system properties. */
    static Display of(String stream) {
        if (!Boolean.getBoolean("gaplasso.terminal." + stream) || "dumb".equals(System.getenv("TERM"))) {
            return PLAIN;
        }
        int columns = Integer.getInteger("gaplasso.terminal.columns", 0);
        int width = columns <= 0 ? USUAL : Math.max(NARROWEST, Math.min(WIDEST, columns));
        return new Display(
                true, width - 1, System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
    }
}

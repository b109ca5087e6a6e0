package org.gaplasso.cli.internal.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Standard output could not be written. It is unchecked because a PrintWriter would swallow an IOException. */
public final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    OutputFailure(IOException cause) {
        super(
                "Standard output could not be written (" + cause.getMessage()
                        + "), so what it holds is incomplete. Make room, or send it elsewhere.",
                cause);
        reason = String.valueOf(cause.getMessage());
    }

    /** Returns whether the output is a pipe that its reader has closed. */
    public boolean readerLeft() {
        return reason.toLowerCase(Locale.ROOT).contains("pipe") || reason.equals(brokenPipeInThisLanguage());
    }

    /** Java tells the cause only in the system's own words, so break a pipe to learn them. */
    private static String brokenPipeInThisLanguage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}

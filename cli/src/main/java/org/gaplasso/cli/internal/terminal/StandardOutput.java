package org.gaplasso.cli.internal.terminal;

import java.io.IOException;
import java.io.OutputStream;

/** Stops the command when its results cannot be written, and keeps them clear of the progress line. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private final Runnable beforeWriting;

    StandardOutput(OutputStream target, Runnable beforeWriting) {
        this.target = target;
        this.beforeWriting = beforeWriting;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        beforeWriting.run();
        try {
            target.write(bytes, offset, length);
        } catch (IOException e) {
            throw new OutputFailure(e);
        }
    }
}

package org.gaplasso.io.internal.formats.parquet;

import java.nio.ByteBuffer;
import org.gaplasso.io.internal.formats.Damage;

/** Small numbers in runs, each either one number repeated or groups of eight packed ones. */
final class Runs {
    private final ByteBuffer bytes;
    private final int width;
    private ByteBuffer run;
    private boolean repeats;
    private long length;
    private long taken;

    Runs(ByteBuffer bytes, int width) {
        Damage.unless(width >= 0 && width <= Integer.SIZE, "bit width");
        this.bytes = bytes;
        this.width = width;
        this.run = bytes;
    }

    int next() {
        while (taken == length) {
            long header = Bytes.varying(bytes);
            Damage.unless(header >>> Integer.SIZE == 0, "length of a run");
            repeats = (header & 1) == 0;
            length = repeats ? header >> 1 : 8 * (header >> 1);
            // Some writers leave off the unused end of the last group.
            run = Bytes.take(bytes, repeats ? (width + 7) / 8 : Math.min(length / 8 * width, bytes.remaining()));
            taken = 0;
        }
        taken++;
        return (int) Bytes.packed(run, repeats ? 0 : taken - 1, width);
    }
}

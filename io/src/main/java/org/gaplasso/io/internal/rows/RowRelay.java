package org.gaplasso.io.internal.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.gaplasso.numeric.Workers;

/** Passes rows on in blocks, so that one thread can split the next block into cells while another converts the last. */
public final class RowRelay {
    /** Characters and cells in a block: enough to be worth waking a thread, and few enough to stay in cache. */
    private static final int BLOCK = 400_000;

    private final Records records;
    private boolean ended;
    private boolean passedEmptyRows;

    private RowRelay(Records records) {
        this.records = records;
    }

    /**
     * Gives {@code receiver} every remaining row in order. A row is valid only during the call, which may be on another thread.
     *
     * @return whether rows with only empty cells were passed over
     */
    public static boolean drain(Records records, Workers workers, Consumer<Row> receiver) throws IOException {
        RowRelay relay = new RowRelay(records);
        List<Block> blocks = List.of(new Block(), new Block());
        try {
            relay.fill(blocks.get(0));
            for (int turn = 0; blocks.get(turn).size > 0; turn = 1 - turn) {
                Block full = blocks.get(turn);
                Block next = blocks.get(1 - turn);
                List<Runnable> jobs = List.of(
                        () -> relay.fill(next),
                        () -> full.rows.subList(0, full.size).forEach(receiver));
                workers.forEach(jobs.size(), job -> jobs.get(job).run());
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return relay.passedEmptyRows;
    }

    private void fill(Block block) {
        block.size = 0;
        try {
            for (long held = 0; !ended && held < BLOCK; ) {
                Row row = records.next();
                passedEmptyRows |= records.emptyRowsPassed() > 0;
                if (row == null) {
                    ended = true;
                } else {
                    block.add(row);
                    held += row.size() + row.start(row.size());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its rows are used again, and only the first {@code size} count. */
    private static final class Block {
        final List<Row> rows = new ArrayList<>();
        int size;

        void add(Row row) {
            if (size == rows.size()) {
                rows.add(row.copy());
            } else {
                row.copyTo(rows.get(size));
            }
            size++;
        }
    }
}

package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.gaplasso.numeric.Workers;

/** Gathers the rows that {@link Sample} takes from a table that is not in memory. */
public final class SampleTally implements Tally<Batch, SampleTally> {
    private static final long serialVersionUID = 1L;

    private final Sample.Choice choice;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(long[] positions, PackedBatch rows) implements Serializable {}

    public SampleTally(Sample.Choice choice) {
        this.choice = choice;
    }

    public boolean covers(Sample.Choice other) {
        return choice.covers(other);
    }

    /** Returns a sample that this one {@link #covers}, as it would be had the table undergone {@code change}. */
    public Sample sample(Sample.Choice smaller, Rows.Change change, Workers workers) {
        List<PackedBatch> rows = new ArrayList<>();
        LongStream.Builder positions = LongStream.builder();
        for (Piece piece : pieces) {
            Batch all = piece.rows.unpack();
            int[] taken = smaller.among(all, i -> piece.positions[i]);
            Arrays.stream(taken).forEach(i -> positions.add(piece.positions[i]));
            rows.add(PackedBatch.of(change.apply(all.selectRows(taken))));
        }
        return new Sample(
                LocalRows.of(PackedBatch.joined(rows).unpack(), workers),
                positions.build().toArray());
    }

    @Override
    public SampleTally empty() {
        return new SampleTally(choice);
    }

    @Override
    public void add(Batch batch, Workers workers) {
        int[] taken = choice.among(batch);
        long[] positions =
                Arrays.stream(taken).mapToLong(i -> batch.firstRow() + i).toArray();
        pieces.add(new Piece(positions, PackedBatch.of(batch.selectRows(taken))));
    }

    @Override
    public void merge(SampleTally later) {
        pieces.addAll(later.pieces);
    }

    @Override
    public long size() {
        return 0;
    }
}

package org.gaplasso.internal.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaplasso.numeric.Workers;

/** Gathers the rows that {@link Sample} takes from a table that is not in memory. */
final class SampleTally implements Tally<Batch, SampleTally> {
    private static final long serialVersionUID = 1L;

    private final Sample.Choice choice;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(long[] positions, PackedBatch rows) implements Serializable {}

    SampleTally(Sample.Choice choice) {
        this.choice = choice;
    }

    Batch rows() {
        return PackedBatch.joined(pieces.stream().map(Piece::rows).toList()).unpack();
    }

    long[] positions() {
        return pieces.stream()
                .map(Piece::positions)
                .flatMapToLong(Arrays::stream)
                .toArray();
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

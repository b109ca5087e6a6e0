package org.gaplasso.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Everything measured on one problem. */
final class PathCell {
    private final Shape shape;
    private final double correlation;
    private final Map<String, OwnRun> ours = new LinkedHashMap<>();
    private final Map<String, PathRun> peers = new LinkedHashMap<>();

    PathCell(Shape shape, double correlation) {
        this.shape = shape;
        this.correlation = correlation;
    }

    boolean correlated() {
        return correlation > 0;
    }

    void add(String solver, int threads, OwnRun run) {
        ours.put(solver + threads, run);
    }

    void add(PathPeer peer, int threads, PathRun run) {
        peers.put(key(peer, threads), run);
    }

    OwnRun get(String solver, int threads) {
        return Objects.requireNonNull(ours.get(solver + threads));
    }

    PathRun get(PathPeer peer, int threads) {
        return Objects.requireNonNull(peers.get(key(peer, threads)));
    }

    private static String key(PathPeer peer, int threads) {
        return peer.name() + (peer.threaded() ? threads : 1);
    }

    @Override
    public String toString() {
        return shape + ", " + correlation;
    }
}

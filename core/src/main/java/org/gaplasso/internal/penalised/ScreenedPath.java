package org.gaplasso.internal.penalised;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gaplasso.internal.penalised.ProximalNewton.Found;
import org.gaplasso.spi.Solution;

/**
 * Solves a path in stretches. Where features are many, a stretch watches only those that are near to entering. One pass then
 * checks every feature at each of its solutions, and the path resumes at the first that overlooked any.
 */
final class ScreenedPath {
    private static final int STRETCH = 16;

    /** The urge from which a feature is watched. */
    private static final double WATCHED = 0.55;

    /** With fewer unwatched features, the check would cost more than it saves. */
    private static final int FEWEST_UNWATCHED = 300;

    private final ProximalNewton search;
    private final Loss loss;
    private final double[] lambdas;
    private final int maxFeatures;
    private final List<Found> path = new ArrayList<>();

    ScreenedPath(ProximalNewton search, Loss loss, double[] lambdas, int maxFeatures) {
        this.search = search;
        this.loss = loss;
        this.lambdas = lambdas;
        this.maxFeatures = maxFeatures;
    }

    /** Takes the descent at the point where the search stands. */
    List<Solution> from(double[] start) {
        int[] all = IntStream.range(0, start.length - 1).toArray();
        double[] descent = start;
        while (!isComplete()) {
            int first = path.size();
            int[] watched = watched(all, descent, search.penalty(lambdas[first]));
            if (all.length - watched.length < FEWEST_UNWATCHED) {
                extend(lambdas.length, all);
            } else {
                extend(STRETCH, watched);
                descent = check(first, all);
            }
        }
        return path.stream().map(Found::solution).toList();
    }

    private static int[] watched(int[] all, double[] descent, Penalty penalty) {
        return Arrays.stream(all)
                .filter(j -> penalty.urge(j, descent[j]) > WATCHED)
                .toArray();
    }

    private void extend(int steps, int[] watched) {
        for (int step = 0; step < steps && !isComplete(); step++) {
            path.add(search.follow(lambdas[path.size()], watched));
        }
    }

    private boolean isComplete() {
        return path.size() == lambdas.length
                || (!path.isEmpty() && path.get(path.size() - 1).solution().support().length > maxFeatures);
    }

    /** Keeps the solutions from {@code first} on that hold, mends the next, and returns the descent near the last. */
    private double[] check(int first, int[] all) {
        List<Found> stretch = path.subList(first, path.size());
        double[][] descents = loss.descents(stretch.stream().map(Found::point).toList());
        double[] descent = new double[all.length];
        for (int k = 0; k < stretch.size(); k++) {
            for (int j : all) {
                descent[j] = descents[j][k];
            }
            if (overlooks(stretch.get(k), descent)) {
                search.returnTo(stretch.get(k).point());
                stretch.subList(k, stretch.size()).clear();
                extend(1, all);
                break;
            }
        }
        return descent;
    }

    private boolean overlooks(Found found, double[] descent) {
        Penalty penalty = search.penalty(found.solution().lambda());
        BitSet considered = new BitSet();
        Arrays.stream(found.considered()).forEach(considered::set);
        for (int j = 0; j < descent.length; j++) {
            if (Math.abs(descent[j]) > penalty.lasso(j) && !considered.get(j)) {
                return true;
            }
        }
        return false;
    }
}

package org.gaplasso.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A wild value in a term, or else in the target. */
record Slip(long position, double value, Optional<Term> term) {
    /** Returns the positions of the rows, ascending, in a fresh set. */
    static Set<Long> positions(List<Slip> slips) {
        return slips.stream().map(Slip::position).collect(Collectors.toCollection(TreeSet::new));
    }
}

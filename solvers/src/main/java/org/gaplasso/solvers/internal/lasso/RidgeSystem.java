package org.gaplasso.solvers.internal.lasso;

import java.util.BitSet;
import org.gaplasso.numeric.SubsetCholesky;

/**
 * Solves (G + ρI)x = b on a working set of features. The factor follows the set as it changes, and is made afresh only
 * when ρ does.
 */
final class RidgeSystem {
    private final SubsetCholesky.Entries gram;
    private double rho = 1;
    private SubsetCholesky factor = new SubsetCholesky(this::shifted);

    RidgeSystem(SubsetCholesky.Entries gram) {
        this.gram = gram;
    }

    double rho() {
        return rho;
    }

    /** Returns the working set, in the order of the vectors that {@link #solve} takes. */
    int[] members() {
        return factor.members();
    }

    void moveTo(BitSet features) {
        BitSet entering = (BitSet) features.clone();
        int[] members = members();
        for (int i = members.length - 1; i >= 0; i--) {
            entering.clear(members[i]);
            if (!features.get(members[i])) {
                factor.remove(members[i]);
            }
        }
        entering.stream().forEach(feature -> factor.force(feature, rho));
    }

    void changeRho(double other) {
        if (other != rho) {
            int[] members = members();
            rho = other;
            factor = new SubsetCholesky(this::shifted);
            for (int feature : members) {
                factor.force(feature, rho);
            }
        }
    }

    double[] solve(double[] byMember) {
        return factor.solve(byMember);
    }

    private double shifted(int first, int second) {
        return gram.at(first, second) + (first == second ? rho : 0);
    }
}

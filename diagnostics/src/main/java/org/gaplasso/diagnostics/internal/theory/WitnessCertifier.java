package org.gaplasso.diagnostics.internal.theory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gaplasso.diagnostics.internal.Features;
import org.gaplasso.diagnostics.internal.FigureWords;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;

/**
 * Decides whether the Lasso at the chosen λ has one solution, with exactly the claimed support. The paper's step 4,
 * |z| < 1 outside S, shows only that the support lies within S; equality also needs an invertible Gram matrix on S and
 * no zero coefficient there.
 */
record WitnessCertifier(Function<CertificationContext, Claim> claims) implements Certifier {
    private static final int NEAREST_SHOWN = 5;

    @Override
    public Certificate certify(CertificationContext context) {
        Claim claim = claims.apply(context);
        double lambda = context.selection().lasso().lambda();
        return examine(context, claim, lambda)
                .withFigure("lambda", lambda)
                .withFigure("support_size", claim.support().length);
    }

    private static Certificate examine(CertificationContext context, Claim claim, double lambda) {
        if (lambda == 0) {
            return Certificate.of(
                    Verdict.INCONCLUSIVE, "At lambda 0 there is no penalty, so the witness does not apply.");
        }
        SupportGram gram = new SupportGram(context.problem(), claim.support());
        int[] dependent = gram.dependent();
        if (dependent.length > 0) {
            return notUnique(context, dependent);
        }
        Witness witness = new Witness(context, lambda, claim.support(), gram);
        int[] outsiders = witness.outsiders();
        int[] nearest = Arrays.copyOf(outsiders, Math.min(NEAREST_SHOWN, outsiders.length));
        Certificate certificate = judge(context, claim, witness, outsiders)
                .withFigure("margin", 1 - largest(nearest, witness::dual))
                .withFeatureFigure("z", Features.byName(context, nearest, witness::dual));
        if (claim.truth().isEmpty()) {
            return certificate;
        }
        double[] truth = claim.truth().get();
        double[] scales = context.scales();
        IntToDoubleFunction fromCorrelation = witness.correlationPart();
        IntToDoubleFunction fromNoise = j -> witness.dual(j) - fromCorrelation.applyAsDouble(j);
        return certificate
                .withFigure("max_z_a", largest(outsiders, fromNoise))
                .withFigure("max_z_b", largest(outsiders, fromCorrelation))
                .withFigure(
                        "max_coefficient_error",
                        largest(claim.support(), j -> witness.coefficient(j) / scales[j] - truth[j]))
                .withFeatureFigure("z_a", Features.byName(context, nearest, fromNoise))
                .withFeatureFigure("z_b", Features.byName(context, nearest, fromCorrelation));
    }

    private static Certificate judge(CertificationContext context, Claim claim, Witness witness, int[] outsiders) {
        int[] entering = Arrays.stream(outsiders)
                .filter(j -> witness.compareToBoundary(j) > 0)
                .toArray();
        if (entering.length > 0) {
            return refuted(context, claim, "it would bring in " + Features.list(context, entering[0]));
        }
        if (witness.dropped().length > 0) {
            return refuted(context, claim, "it leaves out " + Features.list(context, witness.dropped()));
        }
        Optional<Certificate> tie = tie(
                context,
                claim,
                Arrays.stream(outsiders)
                        .filter(j -> witness.compareToBoundary(j) == 0)
                        .toArray());
        if (tie.isPresent()) {
            return tie.get();
        }
        int[] flipped = claim.truth().stream()
                .flatMapToInt(
                        truth -> Arrays.stream(claim.support()).filter(j -> truth[j] * witness.coefficient(j) < 0))
                .toArray();
        if (flipped.length > 0) {
            return Certificate.of(
                    Verdict.FAILS,
                    at(context) + " picks " + claim.inWords() + ", but gives " + Features.list(context, flipped)
                            + " the wrong sign.");
        }
        return confirmed(context, claim);
    }

    /** Features exactly on the boundary, as one always is at λ_max, spoil uniqueness only through a dependence. */
    private static Optional<Certificate> tie(CertificationContext context, Claim claim, int[] tied) {
        for (int feature : tied) {
            int[] dependent = dependent(context, claim, feature);
            if (dependent.length > 0) {
                return Optional.of(notUnique(context, dependent));
            }
        }
        if (tied.length > 1 && dependent(context, claim, tied).length > 0) {
            return Optional.of(Certificate.of(
                    Verdict.INCONCLUSIVE,
                    at(context) + " is on the verge of bringing in " + Features.list(context, tied)
                            + ", so the witness cannot show that its choice is unique."));
        }
        return Optional.empty();
    }

    private static int[] dependent(CertificationContext context, Claim claim, int... added) {
        int[] features = IntStream.concat(Arrays.stream(claim.support()), Arrays.stream(added))
                .toArray();
        return new SupportGram(context.problem(), features).dependent();
    }

    private static Certificate confirmed(CertificationContext context, Claim claim) {
        String caveat =
                claim.truth().isPresent() ? ", each with its true sign." : "; that proves the choice unique, not true.";
        return Certificate.of(
                Verdict.HOLDS,
                at(context) + " has just one solution for the filled table, which uses " + claim.inWords() + caveat);
    }

    private static Certificate refuted(CertificationContext context, Claim claim, String reason) {
        if (claim.origin() == Claim.Origin.REFINED) {
            return Certificate.of(
                    Verdict.INCONCLUSIVE,
                    "The selector refined the Lasso's choice, so the witness cannot vouch for it: at lambda "
                            + FigureWords.number(context.selection().lasso().lambda()) + " the plain Lasso differs ("
                            + reason
                            + ").");
        }
        return Certificate.of(
                Verdict.FAILS, at(context) + " does not settle on " + claim.inWords() + ": " + reason + ".");
    }

    private static Certificate notUnique(CertificationContext context, int[] dependent) {
        return Certificate.of(
                Verdict.FAILS,
                "The choice of features is not unique: in the filled table " + Features.list(context, dependent)
                        + " can stand in for one another.");
    }

    private static String at(CertificationContext context) {
        return "At lambda " + FigureWords.number(context.selection().lasso().lambda()) + " the Lasso";
    }

    private static double largest(int[] features, IntToDoubleFunction figure) {
        return Arrays.stream(features).mapToDouble(figure).map(Math::abs).max().orElse(0);
    }
}

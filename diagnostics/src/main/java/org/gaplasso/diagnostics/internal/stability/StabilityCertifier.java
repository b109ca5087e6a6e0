package org.gaplasso.diagnostics.internal.stability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gaplasso.spi.Certificate;
import org.gaplasso.spi.Certificate.Verdict;
import org.gaplasso.spi.CertificationContext;
import org.gaplasso.spi.Certifier;

/** Holds when the features chosen in at least {@code threshold} of the half-samples are exactly the selected ones. */
record StabilityCertifier(int pairs, double threshold) implements Certifier {
    @Override
    public boolean holdsForEveryFamily() {
        return true;
    }

    @Override
    public boolean needsLasso() {
        return false;
    }

    @Override
    public Certificate certify(CertificationContext context) {
        double[] frequencies = context.selectionFrequencies(pairs);
        if (Arrays.stream(frequencies).anyMatch(Double::isNaN)) {
            return Certificate.of(Verdict.INCONCLUSIVE, "There are too few rows or groups to split in half.");
        }
        double[] coefficients = context.coefficients();
        Map<String, Double> everChosen = new LinkedHashMap<>();
        int selected = 0;
        int stable = 0;
        int passedOver = 0;
        for (int j = 0; j < frequencies.length; j++) {
            int often = frequencies[j] >= threshold ? 1 : 0;
            if (coefficients[j] != 0) {
                selected++;
                stable += often;
            } else {
                passedOver += often;
            }
            if (coefficients[j] != 0 || frequencies[j] > 0) {
                everChosen.put(context.featureName(j), frequencies[j]);
            }
        }
        return Certificate.of(
                        stable == selected && passedOver == 0 ? Verdict.HOLDS : Verdict.FAILS,
                        summary(selected, stable, passedOver))
                .withFigure("half_samples", 2.0 * pairs)
                .withFigure("threshold", threshold)
                .withFigure("stable_selected", stable)
                .withFigure("stable_unselected", passedOver)
                .withFeatureFigure("selection_frequency", everChosen);
    }

    private String summary(int selected, int stable, int passedOver) {
        String often = "in at least " + Math.round(100 * threshold) + "% of " + 2 * pairs + " half-samples";
        String others = passedOver == 1 ? "1 unselected feature was" : passedOver + " unselected features were";
        if (selected == 0) {
            return (passedOver == 0 ? "No feature was" : others) + " chosen " + often + ".";
        }
        String lead;
        if (selected == 1) {
            lead = "The selected feature was" + (stable == 1 ? "" : " not");
        } else if (stable == selected) {
            lead = "Every selected feature was";
        } else {
            lead = stable + " of the " + selected + " selected features " + (stable == 1 ? "was" : "were");
        }
        return lead + " chosen again " + often + (passedOver == 0 ? "." : "; " + others + " chosen that often.")
                + (stable < selected ? " Half of the rows can be too few to find a real effect again." : "");
    }
}

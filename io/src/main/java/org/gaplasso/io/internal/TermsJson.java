package org.gaplasso.io.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gaplasso.data.Feature;
import org.gaplasso.internal.config.FamilyChoice;
import org.gaplasso.internal.model.Derivation;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.model.ResponseScale;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;

/** The parts of {@code model.json} that format 2 added: the derived terms, and the way from a predictor to a response. */
final class TermsJson {
    private static final String LOGGED = "logged";
    private static final String MARKED = "marked";
    private static final String FIT_VARIANCE = "fit_variance";
    private static final String LOG_SHIFT = "log_shift";

    private TermsJson() {}

    /** Returns the fields that a model needs beyond those of format 1; none for least squares on the table's own columns. */
    static Map<String, Object> of(LinearModel model) {
        Map<String, Object> json = new LinkedHashMap<>();
        Derivation derivation = model.terms().derivation();
        if (!derivation.changesNothing()) {
            json.put(LOGGED, Arrays.stream(derivation.logged()).boxed().toList());
            json.put(MARKED, Arrays.stream(derivation.marked()).boxed().toList());
        }
        putScale(model.scale(), json);
        if (!model.submodels().all().isEmpty()) {
            json.put(SubmodelsJson.KEY, SubmodelsJson.of(model));
        }
        return json;
    }

    static void putScale(ResponseScale scale, Map<String, Object> json) {
        if (!scale.name().equals(FamilyChoice.usualName(Family.Outcome.NUMBER))) {
            json.put("family", scale.name());
            json.put(FIT_VARIANCE, scale.fitVariance());
        }
        scale.logShift().ifPresent(shift -> json.put(LOG_SHIFT, shift));
    }

    static Terms terms(JsonObject json, List<Feature> features) {
        if (!json.keys().contains(LOGGED) && !json.keys().contains(MARKED)) {
            return Terms.plain(features);
        }
        return new Terms(
                features,
                new Derivation(positions(json, LOGGED, features.size()), positions(json, MARKED, features.size())));
    }

    static ResponseScale scale(JsonObject json, Named<Family> family, Noise noise) {
        boolean named = json.keys().contains("family");
        if (!(named ? json.text("family") : FamilyChoice.usualName(Family.Outcome.NUMBER)).equals(family.name())) {
            throw JsonObject.wrong("family", "the one in the configuration");
        }
        double fitVariance = named ? json.number(FIT_VARIANCE) : 0;
        if (fitVariance < 0) {
            throw JsonObject.wrong(FIT_VARIANCE, "zero or more");
        }
        ResponseScale scale =
                new ResponseScale(family.name(), family.plugin(), noise, fitVariance, OptionalDouble.empty());
        return json.keys().contains(LOG_SHIFT) ? scale.ofLogarithm(json.number(LOG_SHIFT)) : scale;
    }

    /** Returns a list of ascending positions among so many things. */
    static int[] positions(JsonObject json, String key, int count) {
        double[] numbers = json.numbers(key);
        int[] positions = new int[numbers.length];
        for (int k = 0; k < positions.length; k++) {
            positions[k] = (int) numbers[k];
            if (positions[k] != numbers[k]
                    || positions[k] <= (k == 0 ? -1 : positions[k - 1])
                    || positions[k] >= count) {
                throw JsonObject.wrong(key, "ascending positions");
            }
        }
        return positions;
    }
}

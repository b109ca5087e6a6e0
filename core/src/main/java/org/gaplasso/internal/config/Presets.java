package org.gaplasso.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named starting points. A later preset replaces all that an earlier one set. */
final class Presets {
    static final String DEFAULT = "default";
    static final String DEFAULT_SOLVER = "coordinate-descent";

    private Presets() {}

    static Map<String, Map<String, Object>> all() {
        Map<String, Map<String, Object>> presets = new LinkedHashMap<>();
        presets.put(DEFAULT, preset("gaussian", "ebic", Plan.RELIABILITY, "kkt", "stability"));
        presets.put("paper", preset("top-neighbor", "cv", "none", "kkt", "primal-dual-witness", "assumptions"));
        Map<String, Object> predict = new LinkedHashMap<>(preset("gaussian", "cv", "none", "kkt", "stability"));
        predict.put(Plan.INDICATORS.name(), List.of("informative"));
        predict.put(Plan.GUESS_GROUPS.name(), true);
        predict.put("selector", Map.of("name", "cv", "folds", 5));
        presets.put("predict", predict);
        presets.put("corrected-covariance", preset("gaussian", "corrected-covariance", "none", "stability"));
        presets.put("multiple-imputation", preset("multiple-imputation", "ebic", "none", "stability"));
        presets.put("pattern-submodels", preset("pattern-submodels", "ebic", Plan.RELIABILITY, "kkt", "stability"));
        presets.put("complete-cases", preset("complete-cases", "ebic", "none", "kkt", "stability"));
        return presets;
    }

    private static Map<String, Object> preset(String imputer, String selector, String weighting, String... certifiers) {
        return Map.of(
                "imputer", imputer, "selector", selector, "weighting", weighting, "certifiers", List.of(certifiers));
    }
}

package org.gaplasso.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named starting points. Each sets the same keys, so that a later preset replaces an earlier one. */
final class Presets {
    static final String DEFAULT = "default";
    static final String DEFAULT_SOLVER = "coordinate-descent";

    private Presets() {}

    static Map<String, Map<String, Object>> all() {
        Map<String, Map<String, Object>> presets = new LinkedHashMap<>();
        presets.put(DEFAULT, preset("gaussian", "ebic", Plan.RELIABILITY, "kkt", "stability"));
        presets.put("paper", preset("top-neighbor", "cv", "none", "kkt", "primal-dual-witness", "assumptions"));
        presets.put("predict", preset("gaussian", "cv", "none", "kkt", "stability"));
        return presets;
    }

    private static Map<String, Object> preset(String imputer, String selector, String weighting, String... certifiers) {
        return Map.of(
                "imputer", imputer, "selector", selector, "weighting", weighting, "certifiers", List.of(certifiers));
    }
}

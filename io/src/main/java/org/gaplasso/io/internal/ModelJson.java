package org.gaplasso.io.internal;

import static org.gaplasso.io.internal.JsonOutput.object;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gaplasso.Model;
import org.gaplasso.data.Feature;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.spi.ImputerState;
import org.gaplasso.spi.Options;

/** Writes {@code model.json}, which {@link ModelReader} reads. */
public final class ModelJson {
    static final String KIND = "gaplasso-model";
    /** The newest format. A model that 0.1.0 reads rightly is still written as format 1. */
    static final int FORMAT = 2;

    /** JSON has no infinity and null stands for NaN, but this number overflows to infinity when it is read. */
    private static final BigDecimal OVERFLOWING = new BigDecimal("1e999");

    private ModelJson() {}

    public static void write(Model model, Writer out) throws IOException {
        if (!(model instanceof LinearModel linear)) {
            throw new IllegalArgumentException("only a model that gaplasso fitted or read can be saved");
        }
        ImputerState state = linear.filler().imputer().save();
        Map<String, Object> added = TermsJson.of(linear);
        boolean newState =
                state.keys().contains("format") && Arrays.equals(state.array("format"), new double[] {FORMAT});
        Map<String, Object> json =
                object("kind", KIND, "format", newState || !added.isEmpty() || needsNewFormat(model) ? FORMAT : 1);
        json.put("target", model.target());
        json.put("intercept", model.intercept());
        json.put("coefficients", model.coefficients());
        json.put(
                "noise",
                object(
                        "base",
                        linear.scale().noise().base(),
                        "fill_factor",
                        linear.scale().noise().fillFactor()));
        json.putAll(added);
        json.put("configuration", model.configuration().asMap());
        json.put("columns", columns(model.features()));
        json.put("means", linear.filler().means());
        json.put("usable", Arrays.stream(linear.filler().usable()).boxed().toList());
        json.put("standard_deviations", linear.standardDeviations());
        json.put("imputer_state", state(state));
        JsonOutput.write(json, out);
    }

    private static boolean needsNewFormat(Model model) {
        Options data = DataSettings.of(model.configuration());
        return model.features().stream().anyMatch(Feature::isOrdinal)
                || DataSettings.SINCE_FORMAT_2.stream()
                        .anyMatch(option -> data.find(option).isPresent());
    }

    /** Gathers each run of indicators under its column, so that the levels are listed once. */
    private static List<Map<String, Object>> columns(List<Feature> features) {
        List<Map<String, Object>> columns = new ArrayList<>();
        List<String> indicators = new ArrayList<>();
        for (int j = 0; j < features.size(); j++) {
            Feature feature = features.get(j);
            if (feature.level().isEmpty()) {
                columns.add(number(feature));
                continue;
            }
            if (j == 0 || !shareColumn(features.get(j - 1), feature)) {
                indicators = new ArrayList<>();
                columns.add(object("name", feature.column(), "levels", feature.levels(), "indicators", indicators));
            }
            indicators.add(feature.level().get());
        }
        return columns;
    }

    private static Map<String, Object> number(Feature feature) {
        Map<String, Object> json = object("name", feature.column());
        if (feature.isOrdinal()) {
            json.put("ordered_levels", feature.levels());
        }
        feature.range().ifPresent(range -> {
            json.put("range", new double[] {range.low(), range.high()});
            if (!range.unit().isEmpty()) {
                json.put("unit", range.unit());
            }
        });
        return json;
    }

    private static boolean shareColumn(Feature one, Feature other) {
        return one.column().equals(other.column()) && one.levels().equals(other.levels());
    }

    private static Map<String, Object> state(ImputerState state) {
        Map<String, Object> json = object();
        for (String key : state.keys()) {
            double[] values = state.array(key);
            boolean infinite = Arrays.stream(values).anyMatch(Double::isInfinite);
            json.put(
                    key,
                    infinite ? Arrays.stream(values).mapToObj(ModelJson::spell).toList() : values);
        }
        return json;
    }

    private static Number spell(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? OVERFLOWING : OVERFLOWING.negate();
        }
        return value;
    }
}

package org.gaplasso.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;

/** The {@code submodels} of {@code model.json}, which format 2 added. Terms go by name. */
final class SubmodelsJson {
    static final String KEY = "submodels";

    private SubmodelsJson() {}

    static List<Map<String, Object>> of(LinearModel model) {
        List<String> names = usableNames(model);
        List<Map<String, Object>> all = new ArrayList<>();
        for (Submodels.Submodel submodel : model.submodels().all()) {
            Map<String, Object> coefficients = new LinkedHashMap<>();
            for (int j : submodel.fit().support()) {
                coefficients.put(names.get(j), submodel.fit().coefficients()[j]);
            }
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("gaps", submodel.gaps().stream().mapToObj(names::get).toList());
            json.put("intercept", submodel.fit().intercept());
            json.put("coefficients", coefficients);
            json.put("dispersion", submodel.scale().noise().base());
            TermsJson.putScale(submodel.scale(), json);
            all.add(json);
        }
        return all;
    }

    static Submodels read(JsonObject json, LinearModel model, Named<Family> family) {
        if (!json.keys().contains(KEY)) {
            return Submodels.NONE;
        }
        List<Submodels.Submodel> all = json.list(KEY, JsonObject.class).stream()
                .map(one -> submodel(one, model, family))
                .toList();
        if (all.stream().map(Submodels.Submodel::gaps).distinct().count() < all.size()) {
            throw JsonObject.wrong(KEY, "of distinct patterns");
        }
        return new Submodels(all);
    }

    private static Submodels.Submodel submodel(JsonObject json, LinearModel model, Named<Family> family) {
        List<String> names = usableNames(model);
        BitSet gaps = new BitSet();
        json.list("gaps", String.class).forEach(name -> gaps.set(position(name, names)));
        JsonObject named = json.object("coefficients");
        double[] coefficients = new double[names.size()];
        named.keys().forEach(name -> coefficients[position(name, names)] = named.number(name));
        double dispersion = json.number("dispersion");
        if (dispersion < 0) {
            throw JsonObject.wrong("dispersion", "zero or more");
        }
        return new Submodels.Submodel(
                gaps,
                new LinearFit(json.number("intercept"), coefficients),
                TermsJson.scale(json, family, new Noise(dispersion, 0)));
    }

    private static int position(String name, List<String> names) {
        if (!names.contains(name)) {
            throw JsonObject.wrong(name, "a usable feature, since a submodel names it");
        }
        return names.indexOf(name);
    }

    private static List<String> usableNames(LinearModel model) {
        return Arrays.stream(model.filler().usable())
                .mapToObj(model.terms()::name)
                .toList();
    }
}

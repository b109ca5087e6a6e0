package org.gaplasso.io.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gaplasso.Configuration;
import org.gaplasso.Model;
import org.gaplasso.PluginException;
import org.gaplasso.Plugins;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.internal.config.Located;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.config.Settings;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.model.LinearFit;
import org.gaplasso.internal.model.LinearModel;
import org.gaplasso.internal.model.Noise;
import org.gaplasso.internal.model.Submodels;
import org.gaplasso.internal.model.Terms;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;
import org.gaplasso.spi.FittedImputer;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;

/** Reads {@code model.json}, and refuses one that is truncated, damaged, foreign or newer. */
public final class ModelReader {
    private final String name;
    private final JsonObject json;

    private ModelReader(String name, JsonObject json) {
        this.name = name;
        this.json = json;
    }

    public static Model read(Path file, Plugins plugins) {
        return read(FileProblems.open(file), file.toString(), plugins);
    }

    /** Reads and closes a stream, which messages call {@code name}. */
    public static Model read(InputStream in, String name, Plugins plugins) {
        try (in) {
            return new ModelReader(name, JsonObject.parse(new TextDecoder(in, name, null))).model(plugins);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new InputException(
                    name + (place == null ? "" : ", line " + place.getLineNr())
                            + ": the model is cut short or damaged. Copy it again, or fit it again.",
                    e);
        } catch (IOException e) {
            throw FileProblems.unreadable(name, e);
        } catch (OutOfMemoryError e) {
            throw FileProblems.outOfMemory(name);
        }
    }

    private Model model(Plugins plugins) {
        if (!json.has("kind", ModelJson.KIND)) {
            throw new InputException(name + " is not a gaplasso model. Give the model.json that fit --out wrote.");
        }
        double format = intact(() -> json.number("format"));
        if (format > ModelJson.FORMAT) {
            throw new InputException(name + " has format " + CsvOutput.digits(format)
                    + ", from a newer gaplasso. Upgrade to open it, or fit the model again with this version.");
        }
        Configuration configuration = intact(
                () -> Settings.of(new Located(json.object("configuration").plain(), name)));
        Named<Imputer> imputer = Plan.resolveImputer(configuration, plugins);
        Named<Family> family = Plan.resolveFamily(configuration, plugins);
        return intact(() -> tried(assemble(configuration, imputer, family)));
    }

    private <T> T intact(Supplier<T> part) {
        try {
            return part.get();
        } catch (InputException | PluginException e) {
            throw new InputException(name + " is damaged: " + e.getMessage() + " Copy it again, or fit it again.", e);
        }
    }

    private Model assemble(Configuration configuration, Named<Imputer> imputer, Named<Family> family) {
        require(json.has("format", 1) || json.has("format", ModelJson.FORMAT), "format", "a version of the format");
        require(json.object("configuration").keys().contains("imputer"), "configuration", "one with an imputer");
        List<Feature> features = features();
        Terms terms = TermsJson.terms(json, features);
        int[] usable = TermsJson.positions(json, "usable", terms.size());
        int imputed = (int) Arrays.stream(usable).filter(j -> !terms.isMark(j)).count();
        double[] means = json.numbers("means");
        require(
                means.length == features.size() && Arrays.stream(means).noneMatch(Double::isInfinite),
                "means",
                "one number for each feature");
        double[] deviations = json.numbers("standard_deviations");
        require(
                deviations.length == usable.length && Arrays.stream(deviations).allMatch(value -> value >= 0),
                "standard_deviations",
                "one number for each usable feature");
        FittedImputer fitted =
                imputed == 0 ? Filler.nothingToFill() : CheckedImputer.restore(imputer, state(), imputed);
        LinearModel whole = new LinearModel(
                json.text("target"),
                terms,
                new Filler(usable, means, fitted),
                new LinearFit(json.number("intercept"), coefficients(terms, usable)),
                deviations,
                TermsJson.scale(json, family, noise()),
                configuration,
                Submodels.NONE);
        return whole.with(SubmodelsJson.read(json, whole, family));
    }

    /** Predicts a row of gaps, so that damage inside the imputer's numbers shows now and is blamed on the file. */
    private static Model tried(Model model) {
        double[] gaps = new double[model.features().size()];
        Arrays.fill(gaps, Double.NaN);
        Model.Prediction prediction = model.predict(Matrix.ofRows(gaps)).get(0);
        require(Double.isFinite(prediction.value()), "coefficients", "numbers that give a finite prediction");
        return model;
    }

    private List<Feature> features() {
        List<Feature> features = new ArrayList<>();
        for (JsonObject column : json.list("columns", JsonObject.class)) {
            if (column.keys().contains("levels") || column.keys().contains("indicators")) {
                List<String> levels = List.copyOf(column.list("levels", String.class));
                for (String level : column.list("indicators", String.class)) {
                    require(levels.contains(level), "indicators", "among the levels");
                    features.add(Feature.indicator(column.text("name"), level, levels));
                }
            } else {
                features.add(number(column));
            }
        }
        require(features.stream().map(Feature::name).distinct().count() == features.size(), "columns", "distinct");
        return List.copyOf(features);
    }

    private static Feature number(JsonObject column) {
        String name = column.text("name");
        if (column.keys().contains("ordered_levels")) {
            List<String> levels = column.list("ordered_levels", String.class);
            require(levels.size() > 1 && Set.copyOf(levels).size() == levels.size(), "ordered_levels", "distinct");
            return Feature.ordinal(name, levels);
        }
        if (!column.keys().contains("range")) {
            return Feature.numeric(name);
        }
        double[] ends = column.numbers("range");
        require(ends.length == 2 && ends[0] <= ends[1], "range", "a low and a high number");
        String unit = column.keys().contains("unit") ? column.text("unit") : "";
        return Feature.numeric(name).withRange(new Feature.Range(ends[0], ends[1], unit));
    }

    private double[] coefficients(Terms terms, int[] usable) {
        Map<String, Integer> positions = new HashMap<>();
        for (int k = 0; k < usable.length; k++) {
            positions.put(terms.name(usable[k]), k);
        }
        JsonObject named = json.object("coefficients");
        double[] coefficients = new double[usable.length];
        for (String feature : named.keys()) {
            Integer position = positions.get(feature);
            if (position == null) {
                throw JsonObject.wrong(feature, "a usable feature, since it has a coefficient");
            }
            coefficients[position] = named.number(feature);
        }
        return coefficients;
    }

    private Noise noise() {
        JsonObject parts = json.object("noise");
        Noise noise = new Noise(parts.number("base"), parts.number("fill_factor"));
        require(noise.base() >= 0 && noise.fillFactor() >= 0, "noise", "zero or more");
        return noise;
    }

    private ImputerState state() {
        JsonObject entries = json.object("imputer_state");
        ImputerState state = ImputerState.empty();
        for (String key : entries.keys()) {
            state = state.with(key, entries.numbers(key));
        }
        return state;
    }

    private static void require(boolean holds, String key, String expected) {
        if (!holds) {
            throw JsonObject.wrong(key, expected);
        }
    }
}

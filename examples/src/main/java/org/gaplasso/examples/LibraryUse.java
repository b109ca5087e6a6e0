package org.gaplasso.examples;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gaplasso.Configuration;
import org.gaplasso.Evidence;
import org.gaplasso.GaplassoModule;
import org.gaplasso.Listener;
import org.gaplasso.Model;
import org.gaplasso.Pipeline;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Configurations;
import org.gaplasso.io.Models;
import org.gaplasso.io.Tables;

/** The everyday jobs, from Java. */
final class LibraryUse {
    private LibraryUse() {}

    /** Fits the default pipeline to a file, and keeps the features that can be trusted. */
    static List<String> firmFeatures(Path table) {
        Dataset data = Tables.read(table).withTarget("outcome");
        Result result = Pipeline.builder().build().fit(data);
        return result.evidence().entrySet().stream()
                .filter(feature -> feature.getValue().status() == Evidence.Status.FIRM)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Chooses plugins and their options in code. */
    static Result fitChosenPlugins(Dataset data) {
        return Pipeline.builder()
                .imputer("k-neighbor-weighted")
                .set("imputer.k", 3)
                .solver("lars")
                .seed(7)
                .build()
                .fit(data);
    }

    /** Takes the same file that {@code gaplasso fit --config} takes. */
    static Result fitAsConfigured(Path configuration, Dataset data) {
        return Pipeline.builder()
                .configuration(Configurations.read(configuration))
                .build()
                .fit(data);
    }

    /** Lets Guice make the pipeline, with one binding replaced. */
    static Pipeline injected(Configuration configuration, Listener listener) {
        Module gaplasso = Modules.override(new GaplassoModule(configuration))
                .with(binder -> binder.bind(Listener.class).toInstance(listener));
        return Guice.createInjector(gaplasso).getInstance(Pipeline.class);
    }

    /** Trains on plain arrays, in which NaN is a gap, and saves the model. */
    static void train(List<String> names, double[][] rows, double[] response, Path file) {
        Result result = Pipeline.builder().preset("predict").build().fit(Dataset.of(names, rows, response));
        Models.write(result.model(), file);
    }

    /** Loads a model and predicts one row, which may have gaps too. */
    static Model.Prediction predict(Path file, double[] row) {
        return Models.read(file).predict(row).get(0);
    }
}

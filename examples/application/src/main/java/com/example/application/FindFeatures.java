package com.example.application;

import java.nio.file.Path;
import org.gaplasso.Pipeline;
import org.gaplasso.Plugins;
import org.gaplasso.Result;
import org.gaplasso.data.Dataset;
import org.gaplasso.io.Tables;

/** Prints the features that drive a column: {@code mvn -q compile exec:java -Dexec.args="TABLE TARGET"}. */
public final class FindFeatures {
    private FindFeatures() {}

    /** Takes a table and its target, and perhaps a folder of plugin jars and an imputer from it. */
    public static void main(String[] arguments) {
        if (arguments.length != 2 && arguments.length != 4) {
            throw new IllegalArgumentException("Give TABLE TARGET, or TABLE TARGET PLUGIN_FOLDER IMPUTER.");
        }
        Dataset data = Tables.read(Path.of(arguments[0])).withTarget(arguments[1]);
        Pipeline.Builder builder =
                arguments.length == 2 ? Pipeline.builder() : withPlugin(Path.of(arguments[2]), arguments[3]);
        Result result = builder.override(new BudgetModule()).build().fit(data);
        result.model().selected().forEach(System.out::println);
        result.certificates().values().forEach(certificate -> System.out.println(certificate.summary()));
    }

    private static Pipeline.Builder withPlugin(Path folder, String imputer) {
        Plugins plugins = Plugins.onClassPath().withDirectory(folder);
        return Pipeline.builder().plugins(plugins).imputer(imputer);
    }
}

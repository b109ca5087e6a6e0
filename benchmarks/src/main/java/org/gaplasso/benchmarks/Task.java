package org.gaplasso.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table to fit, as both gaplasso and the R script are told of it.
 *
 * @param event for a time, the column that says how it ended
 * @param positive the value of that column, or of a binomial target, that is the event
 */
record Task(
        String title,
        Path file,
        Response response,
        String target,
        String event,
        String positive,
        List<String> dropped) {
    static Task synthetic(Recipe recipe, Scratch scratch) throws IOException {
        String event = recipe.response() == Response.COX ? Synthetic.EVENT : "";
        return new Task(recipe.toString(), scratch.table(recipe), recipe.response(), "y", event, "", List.of());
    }

    /** Returns the public tables of these families, or none unless {@code GAPLASSO_DATA} names their folder. */
    static List<Task> real(List<Response> responses) {
        String folder = System.getenv().getOrDefault("GAPLASSO_DATA", "");
        if (folder.isEmpty()) {
            System.err.println("GAPLASSO_DATA is not set, so the public tables are left out.");
            return List.of();
        }
        Path data = Path.of(folder);
        return Stream.of(
                        of(data.resolve("nhanes.csv"), Response.GAUSSIAN, "BPSysAve", "BPSys1", "BPSys2", "BPSys3"),
                        of(
                                data.resolve("communities_crime.csv"),
                                Response.GAUSSIAN,
                                "ViolentCrimesPerPop",
                                "state",
                                "county",
                                "community",
                                "communityname",
                                "fold"),
                        of(data.resolve("house_prices_train.csv"), Response.GAUSSIAN, "SalePrice", "Id"),
                        of(data.resolve("framingham.csv"), Response.BINOMIAL, "TenYearCHD"),
                        of(data.resolve("credit_data.csv"), Response.BINOMIAL, "Status", "rownames")
                                .ending("", "bad"),
                        of(data.resolve("gss7402_kids.csv"), Response.POISSON, "kids", "rownames"),
                        of(data.resolve("pbc.csv"), Response.COX, "time", "rownames", "id")
                                .ending("status", "2"),
                        of(
                                        data.resolve("metabric.tsv"),
                                        Response.COX,
                                        "Overall Survival (Months)",
                                        "Relapse Free Status (Months)",
                                        "Relapse Free Status",
                                        "Patient's Vital Status")
                                .ending("Overall Survival Status", "1:DECEASED"))
                .filter(task -> responses.contains(task.response))
                .toList();
    }

    Program gaplasso(int threads, String... flags) {
        return launchedBy(Program.LAUNCHER, threads, flags);
    }

    /** A Gaussian task uses only the flags that every release knows. */
    Program launchedBy(String launcher, int threads, String... flags) {
        List<String> command =
                new ArrayList<>(List.of(launcher, "fit", file.toString(), "--target", target, "--threads=" + threads));
        Stream.of(
                        "--family=" + (response == Response.GAUSSIAN ? "" : response),
                        "--event=" + event,
                        "--positive=" + positive,
                        "--drop=" + String.join(",", dropped))
                .filter(flag -> !flag.endsWith("="))
                .forEach(command::add);
        command.addAll(List.of(flags));
        return new Program(command, threads);
    }

    Program glmnet(int threads) {
        List<String> command = new ArrayList<>(List.of(
                "Rscript", "benchmarks/peers/fit.R", file.toString(), response.toString(), target, event, positive));
        command.addAll(dropped);
        return new Program(command, threads);
    }

    private static Task of(Path file, Response response, String target, String... dropped) {
        return new Task(String.valueOf(file.getFileName()), file, response, target, "", "", List.of(dropped));
    }

    private Task ending(String column, String value) {
        return new Task(title, file, response, target, column, value, dropped);
    }
}

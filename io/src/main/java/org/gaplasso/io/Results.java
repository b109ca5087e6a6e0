package org.gaplasso.io;

import static org.gaplasso.io.internal.JsonOutput.object;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.gaplasso.Evidence;
import org.gaplasso.Model;
import org.gaplasso.Result;
import org.gaplasso.data.Notice;
import org.gaplasso.io.internal.JsonOutput;
import org.gaplasso.spi.Certificate;

/** Writes results for other programs to read. */
public final class Results {
    private static final int FORMAT = 1;

    private Results() {}

    /** Returns the text of {@code result.json}. It holds no time or machine, so equal results give equal text. */
    public static String toJson(Result result) {
        StringWriter out = new StringWriter();
        try {
            JsonOutput.write(document(result), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static Map<String, Object> document(Result result) {
        Model model = result.model();
        Map<String, Object> json = object("kind", "gaplasso-result", "format", FORMAT);
        json.put("target", model.target());
        json.put("family", model.family());
        json.put("rows", object("read", result.rowsRead(), "used", result.rowsUsed()));
        json.put("events", result.events().map(Results::events));
        json.put("selected", model.selected());
        json.put("coefficients", model.coefficients());
        json.put("intervals", byName(result.intervals(), Results::interval));
        json.put("intercept", model.intercept());
        json.put("lambda", result.lambda());
        json.put("training_r_squared", result.trainingRSquared());
        json.put("held_out", result.heldOut().map(Results::heldOut));
        json.put(
                "certificates",
                result.certificates().entrySet().stream()
                        .map(Results::certificate)
                        .toList());
        json.put("notices", result.notices().stream().map(Results::notice).toList());
        json.put("evidence", byName(result.evidence(), Results::evidence));
        json.put("column_evidence", byName(result.columnEvidence(), Results::columnEvidence));
        json.put("sets", result.sets().stream().map(Results::set).toList());
        json.put("standard_deviations", result.standardDeviations());
        json.put("path", path(result));
        json.put("provenance", provenance(result));
        return json;
    }

    private static <T> Map<String, Object> byName(Map<String, T> values, Function<T, Object> asJson) {
        Map<String, Object> json = object();
        values.forEach((name, value) -> json.put(name, asJson.apply(value)));
        return json;
    }

    private static Map<String, Object> events(Result.Events events) {
        return object("column", events.column(), "value", events.value(), "count", events.count());
    }

    private static Map<String, Object> interval(Result.Interval interval) {
        return object("lower", interval.lower(), "upper", interval.upper());
    }

    private static Map<String, Object> heldOut(Result.HeldOut score) {
        return object("measure", score.measure(), "value", score.value(), "method", score.method());
    }

    private static Map<String, Object> columnEvidence(Result.ColumnEvidence evidence) {
        return object("status", word(evidence.status()), "probability", evidence.probability());
    }

    private static Map<String, Object> set(Result.FeatureSet set) {
        return object("features", set.features(), "probability", set.probability());
    }

    private static Map<String, Object> certificate(Map.Entry<String, Certificate> named) {
        Certificate certificate = named.getValue();
        Map<String, Object> json = object("name", named.getKey(), "verdict", word(certificate.verdict()));
        json.put("summary", certificate.summary());
        json.put("figures", certificate.figures());
        json.put("feature_figures", certificate.featureFigures());
        return json;
    }

    private static Map<String, Object> notice(Notice notice) {
        return object("code", notice.code(), "message", notice.message(), "prominent", notice.prominent());
    }

    private static Map<String, Object> evidence(Evidence evidence) {
        Map<String, Object> json = object("status", word(evidence.status()), "reason", evidence.reason());
        json.put("probability", evidence.probability());
        json.put("selection_frequency", evidence.selectionFrequency());
        json.put("observed_share", evidence.observedShare());
        json.put("detectable_effect", evidence.detectableEffect());
        json.put("rivals", evidence.rivals());
        return json;
    }

    /** Parallel arrays, without the coefficients: on a wide table those would outweigh all the rest. */
    private static Map<String, Object> path(Result result) {
        List<Result.PathPoint> points = result.path();
        Map<String, Object> json = object("criterion", result.criterion());
        json.put("lambda", points.stream().map(Result.PathPoint::lambda).toList());
        json.put("score", points.stream().map(Result.PathPoint::score).toList());
        json.put(
                "size",
                points.stream().map(point -> point.coefficients().size()).toList());
        json.put(
                "entry_order",
                points.stream()
                        .flatMap(point -> point.coefficients().keySet().stream())
                        .distinct()
                        .toList());
        return json;
    }

    private static Map<String, Object> provenance(Result result) {
        Map<String, Object> json = object("version", result.version());
        json.put("input", result.source().map(source -> object("name", source.name(), "sha256", source.sha256())));
        json.put("configuration", result.model().configuration().asMap());
        return json;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}

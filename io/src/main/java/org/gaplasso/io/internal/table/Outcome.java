package org.gaplasso.io.internal.table;

import static org.gaplasso.io.internal.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Feature;
import org.gaplasso.data.InputException;
import org.gaplasso.data.Matrix;
import org.gaplasso.data.Notice;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.io.internal.CsvOutput;
import org.gaplasso.io.internal.cells.Words;
import org.gaplasso.io.internal.table.Levels.Order;

/** Makes a dataset's response of the target column and, where there are any, of the event and the exposure columns. */
final class Outcome {
    private static final String BINOMIAL = "binomial";
    /** A binomial target with more whole values than this is no code for classes. */
    private static final int MOST_CLASSES = 20;

    private final TableFile file;
    private final TypedColumn target;
    private final Optional<TypedColumn> events;
    private final Optional<TypedColumn> exposure;
    private final Optional<String> positive;
    private final List<Notice> notices = new ArrayList<>();

    Outcome(TableFile file, TypedColumn target, Optional<TypedColumn> events, Optional<TypedColumn> exposure) {
        this.file = file;
        this.target = target;
        this.events = events;
        this.exposure = exposure;
        this.positive = file.settings().find(DataSettings.POSITIVE);
    }

    /** Pairs the features with the response. */
    Dataset explainedBy(List<Feature> features, Matrix values) {
        Dataset data;
        if (events.isEmpty() && exposure.isEmpty() && isEvent(target, positive, file.family())) {
            Events.Coded coded = code(target);
            return Dataset.of(features, values, target.name(), coded.cells()).withEventValue(coded.value());
        }
        if (events.isPresent()) {
            Events.Coded coded = code(events.get());
            data = Dataset.of(features, values, target.name(), numbers(target, "With --event the target is a time."))
                    .withEvents(coded.cells())
                    .withEventValue(coded.value());
        } else if (exposure.isPresent() && positive.isPresent()) {
            throw new InputException(
                    "--positive makes the target an event, and --exposure makes it a count. Give one.");
        } else {
            double[] response = isOnScale(target) || (isPlainYesOrNo(target) && target.numbers() == null)
                    ? target.cells().get(0)
                    : numbers(target, "With --exposure the target is a count.");
            data = Dataset.of(features, values, target.name(), response);
            noteTwoValues(response);
        }
        if (exposure.isPresent()) {
            data = data.withExposure(numbers(exposure.get(), "Give --exposure a number column."));
        }
        Censoring limits = target.limits();
        return limits == null ? data : data.withResponseLimits(limits.lower(), limits.upper());
    }

    /** Returns what the user should know about the coding. */
    List<Notice> notices() {
        return notices;
    }

    /** Numbers and plain yes and no are a quantity unless the user says otherwise. Any other text can only be classes. */
    static boolean isEvent(TypedColumn target, Optional<String> positive, Optional<String> family) {
        Amounts amounts = target.amounts();
        boolean binomial = family.equals(Optional.of(BINOMIAL));
        if (amounts != null) {
            return positive.isPresent() || (binomial && areClasses(amounts));
        }
        return positive.isPresent() || binomial || !(isOnScale(target) || isPlainYesOrNo(target));
    }

    private static boolean areClasses(Amounts amounts) {
        int values = Identifiers.distinct(amounts.values());
        return values == 2 || (values > 2 && values <= MOST_CLASSES && amounts.isWhole());
    }

    static boolean isOnScale(TypedColumn target) {
        return target.levels() != null && target.levels().order() == Order.USER;
    }

    static boolean isPlainYesOrNo(TypedColumn target) {
        Levels levels = target.levels();
        return levels != null
                && levels.isYesOrNo()
                && levels.names().stream()
                        .allMatch(name -> Words.plainTruth(name).isPresent() || name.matches("[01]"));
    }

    private Events.Coded code(TypedColumn column) {
        Events.Coded coded = new Events(file, column).code(positive);
        notices.add(coded.notice());
        return coded;
    }

    private double[] numbers(TypedColumn column, String mend) {
        double[] numbers = column.numbers();
        if (numbers == null) {
            throw new InputException(file.name() + ", column " + quote(column.name()) + " holds text. " + mend);
        }
        return numbers;
    }

    private void noteTwoValues(double[] response) {
        if (file.family().isPresent() || exposure.isPresent() || target.limits() != null) {
            return;
        }
        SortedSet<Double> values = new TreeSet<>();
        for (int i = 0; i < response.length && values.size() <= 2; i++) {
            if (!Double.isNaN(response[i])) {
                values.add(response[i] + 0.0);
            }
        }
        if (values.size() != 2) {
            return;
        }
        List<String> words = values.stream().map(this::describe).toList();
        notices.add(Notice.info(
                "two-valued-response",
                quote(target.name()) + " has only the values " + String.join(" and ", words) + ". The fit is linear, so"
                        + " a prediction can lie outside them. For a logistic fit, with odds ratios, give --family"
                        + " binomial."));
    }

    private String describe(double value) {
        Levels levels = target.levels();
        String digits = CsvOutput.digits(value);
        return levels == null || target.numbers() != null
                ? digits
                : quote(levels.names().get((int) value - (levels.isOrdered() ? 1 : 0))) + " (" + digits + ")";
    }
}

package org.gaplasso.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.gaplasso.Result;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.DataSettings;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.internal.rows.ColumnSummary;
import org.gaplasso.internal.rows.ColumnTally;
import org.gaplasso.internal.rows.FirstRowTally;
import org.gaplasso.internal.rows.Rows;
import org.gaplasso.spi.Family;

/** Settles the family, checks that the response suits it, and codes the response as the family expects it. */
final class OutcomeCheck {
    private final Input input;
    private final ColumnTally raw;
    private final boolean logged;
    private final Named<Family> family;
    private final String eventColumn;

    OutcomeCheck(Plan plan, Input input, ColumnTally raw, boolean logged) {
        this.input = input;
        this.raw = raw;
        this.logged = logged;
        this.family = plan.families().orUsualFor(declared());
        this.eventColumn = isTimed() ? input.setting(DataSettings.EVENT, plan).orElse("event") : input.target();
        requireSuitableFamily();
        switch (outcome()) {
            case NUMBER -> {}
            case EVENT -> checkEvents(raw.response(), false);
            case COUNT -> checkCounts(input.setting(DataSettings.EXPOSURE, plan).orElse("exposure"));
            case TIME -> {
                requireNotNegative("a time");
                checkEvents(raw.events(), true);
            }
        }
    }

    Named<Family> family() {
        return family;
    }

    /** Returns whether {@link #coding} changes anything. */
    boolean recodes() {
        ColumnSummary events = isTimed() ? raw.events() : raw.response();
        return logged || (hasEvents() && (events.max() != 1 || (events.varies() && events.min() != 0)));
    }

    Rows.Change coding() {
        double event = (isTimed() ? raw.events() : raw.response()).max();
        if (logged) {
            return batch -> batch.withResponse(batch.response().map(value -> Math.log(Math.max(0, value))));
        }
        if (isTimed()) {
            return batch -> batch.withResponse(batch.response()
                    .withEvents(Arrays.stream(batch.response().events())
                            .map(value -> value == event ? 1 : 0)
                            .toArray()));
        }
        return batch -> batch.withResponse(batch.response().map(value -> value == event ? 1 : 0));
    }

    Optional<Result.Events> events() {
        ColumnSummary events = isTimed() ? raw.events() : raw.response();
        return hasEvents()
                ? Optional.of(new Result.Events(
                        eventColumn,
                        input.eventValue().orElseGet(() -> Input.spell(events.max())),
                        events.countOfMax()))
                : Optional.empty();
    }

    private Family.Outcome outcome() {
        return family.blame().call(family.plugin()::outcome);
    }

    private boolean isTimed() {
        return raw.events().count() > 0;
    }

    private boolean hasEvents() {
        return isTimed() || outcome() == Family.Outcome.EVENT;
    }

    /** Returns what the table itself says that its response is. */
    private Family.Outcome declared() {
        if (isTimed()) {
            return Family.Outcome.TIME;
        }
        if (raw.exposures().count() > 0) {
            return Family.Outcome.COUNT;
        }
        return input.eventValue().isPresent() ? Family.Outcome.EVENT : Family.Outcome.NUMBER;
    }

    private void requireSuitableFamily() {
        String named = "The " + family.blame().label();
        boolean forTimes = outcome() == Family.Outcome.TIME;
        refuseIf(
                forTimes && !isTimed(),
                named + " must know which times ended in the event. Name that column with --event.");
        refuseIf(isTimed() && !forTimes, named + " takes no event column. Remove --event, or use --family cox.");
        refuseIf(
                raw.exposures().count() > 0 && outcome() != Family.Outcome.COUNT,
                named + " takes no exposure, which belongs to a count. Remove --exposure, or use --family poisson.");
        refuseIf(
                logged && outcome() != Family.Outcome.NUMBER,
                named + " needs " + input.target() + " as it is. Remove the target from --log.");
        refuseIf(
                raw.censoredResponses() > 0 && !family.plugin().isNormal(),
                named + " cannot use the limits of the " + raw.censoredResponses() + " censored values of "
                        + input.target() + ". Use --family gaussian.");
    }

    private void checkEvents(ColumnSummary events, boolean allMayHappen) {
        String column = input.place() + "column \"" + eventColumn + "\"";
        refuseIf(
                events.varies() && !events.hasTwoValues(),
                column + " has more than two values, from " + Input.spell(events.min()) + " to "
                        + Input.spell(events.max()) + ". Name the one that counts as the event, as in --positive "
                        + Input.spell(events.max()) + ".");
        refuseIf(
                !events.varies() && events.max() == 0,
                column + " has no event in the " + events.count()
                        + " rows used, so there is nothing to explain. Check the"
                        + " column, and which value counts as the event.");
        refuseIf(
                !events.varies() && !allMayHappen,
                column + " is the same in all " + events.count()
                        + " rows used, so there is nothing to explain. Check the"
                        + " column, or add rows with the other outcome.");
    }

    private void checkCounts(String exposureColumn) {
        requireNotNegative("a count");
        refuseIf(
                raw.response().max() == 0,
                input.place() + "column \"" + input.target()
                        + "\" has no event: every count is zero. Check the target.");
        if (raw.exposures().min() <= 0) {
            FirstRowTally.Fault none = (batch, i) ->
                    batch.response().exposures()[i] <= 0 ? batch.response().exposures()[i] : Double.NaN;
            refuse(input.firstFault(exposureColumn, none, "is no exposure over which anything could be counted"));
        }
    }

    private void requireNotNegative(String what) {
        if (raw.response().min() < 0) {
            FirstRowTally.Fault negative = (batch, i) ->
                    batch.response().values()[i] < 0 ? batch.response().values()[i] : Double.NaN;
            refuse(input.firstFault(input.target(), negative, "is negative, which " + what + " cannot be"));
        }
    }

    private static void refuse(Optional<String> fault) {
        refuseIf(fault.isPresent(), fault.orElse("") + " Correct the cell, or empty it to leave the row out.");
    }

    private static void refuseIf(boolean faulty, String message) {
        if (faulty) {
            throw new InputException(message);
        }
    }
}

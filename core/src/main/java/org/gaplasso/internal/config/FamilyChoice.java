package org.gaplasso.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.plugins.Kind;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Family;

/** The family that a configuration names, or else the plugins among which a table's response will decide. */
public record FamilyChoice(Optional<Named<Family>> chosen, Plugins plugins) {
    static FamilyChoice of(PluginDraft draft, Plugins plugins, List<String> problems) {
        return new FamilyChoice(
                draft.isUnset() ? Optional.empty() : draft.create(Kind.FAMILY, plugins, problems), plugins);
    }

    /** Returns the chosen family, or else the usual one for such a response. */
    public Named<Family> orUsualFor(Family.Outcome outcome) {
        return chosen.orElseGet(() -> {
            PluginDraft draft = new PluginDraft();
            draft.set(new Located(usualName(outcome), ""));
            List<String> problems = new ArrayList<>();
            return draft.create(Kind.FAMILY, plugins, problems).orElseThrow(() -> new InputException(problems));
        });
    }

    public static String usualName(Family.Outcome outcome) {
        return switch (outcome) {
            case NUMBER -> "gaussian";
            case EVENT -> "binomial";
            case COUNT -> "poisson";
            case TIME -> "cox";
        };
    }
}

package org.gaplasso.spark.internal.rows;

import java.io.Serializable;
import org.apache.spark.api.java.function.Function0;
import org.gaplasso.Configuration;
import org.gaplasso.Plugins;
import org.gaplasso.data.InputException;
import org.gaplasso.internal.config.Plan;
import org.gaplasso.internal.model.Filler;
import org.gaplasso.internal.plugins.Blame;
import org.gaplasso.internal.plugins.CheckedImputer;
import org.gaplasso.internal.plugins.Named;
import org.gaplasso.spi.Imputer;
import org.gaplasso.spi.ImputerState;

/**
 * An imputer as it travels: its name and options, from which an executor makes it with the plugin registered there. So
 * no plugin has to be serializable.
 */
record ImputerRecipe(Object setting) implements Serializable {
    static ImputerRecipe of(Named<Imputer> imputer) {
        return new ImputerRecipe(imputer.setting());
    }

    Named<Imputer> make() {
        try {
            return Plan.resolveImputer(Configuration.empty().with("imputer", setting), Plugins.onClassPath());
        } catch (InputException e) {
            throw new InputException(
                    "On an executor: " + e.getMessage() + " Give the plugin's jar to spark-submit with --jars.", e);
        }
    }

    /** Returns a function, to be called once in each task, that restores a fitted imputer. */
    Function0<CheckedImputer> restorer(CheckedImputer fitted, int columns) {
        if (columns == 0) {
            String label = fitted.blame().label();
            return () -> new CheckedImputer(new Blame(label), Filler.nothingToFill());
        }
        ImputerState state = fitted.save();
        return () -> CheckedImputer.restore(make(), state, columns);
    }
}

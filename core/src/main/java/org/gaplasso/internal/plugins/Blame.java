package org.gaplasso.internal.plugins;

import java.util.function.Supplier;
import org.gaplasso.PluginException;
import org.gaplasso.data.InputException;
import org.jspecify.annotations.Nullable;

/** Calls into one plugin so that whatever goes wrong there names it. */
public record Blame(String label) {
    private static final String MEND = " Report this to the plugin's author, or choose another plugin.";

    public <T> T call(Supplier<? extends @Nullable T> work) {
        T answer;
        try {
            answer = work.get();
        } catch (InputException | PluginException alreadyExplained) {
            throw alreadyExplained;
        } catch (LinkageError e) {
            throw unlinked(e);
        } catch (OutOfMemoryError notItsFault) {
            throw notItsFault;
        } catch (Exception | Error e) {
            // A plugin written in another JVM language can throw a checked exception without declaring it.
            throw new PluginException("The " + label + " failed: " + e + "." + MEND, e);
        }
        if (answer == null) {
            throw broken("returned null");
        }
        return answer;
    }

    public PluginException unlinked(LinkageError failure) {
        return new PluginException("The " + label + " " + LoadFailures.explain(failure), failure);
    }

    public PluginException broken(String deed) {
        return new PluginException("The " + label + " " + deed + "." + MEND);
    }

    /** Checks that the plugin returned {@code count} finite numbers. */
    public void requireFinite(double[] values, int count, String what) {
        if (values.length != count) {
            throw broken("returned " + values.length + " " + what + " where " + count + " were due");
        }
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw broken("returned " + value + " among its " + what);
            }
        }
    }
}

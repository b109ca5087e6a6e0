package org.gaplasso.cli.internal.wording;

import java.util.stream.IntStream;
import org.gaplasso.data.Dataset;

/** The rows that a fit can use, which are those that words about the fit should describe. */
public final class UsableRows {
    private UsableRows() {}

    /** Returns the rows with a response or a limit to it, and with whatever else they need: event, exposure and weight. */
    public static int[] of(Dataset data) {
        double[] response = data.response();
        double[] events = data.events().orElse(null);
        double[] exposure = data.exposure().orElse(null);
        double[] weights = data.weights().orElse(null);
        return IntStream.range(0, response.length)
                .filter(i -> !Double.isNaN(response[i])
                        || data.censoredResponse()
                                .filter(limits -> limits.isCensored(i, 0))
                                .isPresent())
                .filter(i -> events == null || !Double.isNaN(events[i]))
                .filter(i -> exposure == null || exposure[i] > 0)
                .filter(i -> weights == null || weights[i] > 0)
                .toArray();
    }
}

package org.gaplasso.experiments.internal.scenario;

import java.util.Map;
import java.util.Optional;
import org.gaplasso.data.Dataset;
import org.gaplasso.data.Matrix;
import org.gaplasso.spi.Family;

/**
 * What one trial gives to every pipeline, and what it keeps back in order to score them.
 *
 * @param training all that a pipeline sees
 * @param uncensored the training features before the filter
 * @param truth the planted coefficients that are not zero
 * @param outcome what the response holds
 * @param seed the seed for the pipelines
 */
public record Trial(
        Dataset training,
        Matrix uncensored,
        Optional<Dataset> heldOut,
        Optional<Map<String, Double>> truth,
        Family.Outcome outcome,
        long seed) {}

package org.foragewatch.science.power;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.foragewatch.science.linking.LinkSettings;
import org.foragewatch.science.settings.InvalidSettingsException;
import org.foragewatch.science.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Which scenarios are simulated, and how often. */
public record PowerSettings(
        LinkSettings linking,

        @Setting(
                initial = "[\"published\", \"calibrated\"]",
                about =
                        "published multiplies production by noise, as the authors' code does; calibrated adds each population's fitted noise")
        List<Design> designs,

        @Setting(
                min = -5,
                max = 5,
                about =
                        "True effects to simulate, in every design; unset, 0.25, 0.5, 0.75 and 1, and also 0 in the calibrated design")
        @Nullable
        List<Double> thetas,

        @Setting(
                initial = "[0.1, 0.2, 0.3, 0.4]",
                min = 0,
                max = 5,
                about = "Standard deviations of the published design's noise, on the log scale")
        List<Double> sigmas,

        @Setting(initial = "100", min = 1, about = "Runs of each population in each scenario")
        int iterations,

        @Setting(initial = "1", about = "Seed of the random numbers")
        long seed) {

    /** How noise enters the simulated data. */
    public enum Design {
        PUBLISHED,
        CALIBRATED
    }

    public PowerSettings {
        InvalidSettingsException.require(!designs.isEmpty(), "designs", "must name at least one design");
        InvalidSettingsException.require(thetas == null || !thetas.isEmpty(), "thetas", "must hold at least one value");
        InvalidSettingsException.require(
                !sigmas.isEmpty() || !designs.contains(Design.PUBLISHED),
                "sigmas",
                "must hold at least one value for the published design");
    }

    List<Scenario> scenarios() {
        List<Scenario> scenarios = new ArrayList<>();
        for (Design design : EnumSet.copyOf(designs)) {
            for (double theta : thetas(design)) {
                sigmas(design).forEach(sigma -> scenarios.add(new Scenario(design, theta, sigma)));
            }
        }
        return List.copyOf(scenarios);
    }

    /** Counted, not listed, so that an absurd request is refused before it takes any memory. */
    double scenarioCount() {
        return EnumSet.copyOf(designs).stream()
                .mapToDouble(design ->
                        (double) thetas(design).size() * sigmas(design).size())
                .sum();
    }

    private List<Double> thetas(Design design) {
        if (thetas != null) {
            return thetas.stream().distinct().toList();
        }
        return design == Design.PUBLISHED ? List.of(0.25, 0.5, 0.75, 1.0) : List.of(0.0, 0.25, 0.5, 0.75, 1.0);
    }

    private List<Double> sigmas(Design design) {
        return design == Design.PUBLISHED ? sigmas.stream().distinct().toList() : List.of(Double.NaN);
    }
}

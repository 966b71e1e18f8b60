package org.foragewatch.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.NotApplicableException;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.production.Covariate;
import org.foragewatch.science.production.Fitter;
import org.foragewatch.science.production.PellaTomlinson;
import org.foragewatch.science.production.Sample;

/** The inner loops that JMH times. The enum is public for the code that JMH generates. */
public enum Kernel {
    FIXED_EFFECTS("production", "one population's fixed-effects fit"),
    RANDOM_EFFECTS("production", "one random-effects model, of all populations"),
    POWER_RUN("power", "one run of power, simulated and fitted"),
    COMMUNITY_RUN("community", "one run of community's default sweep");

    final String kind;
    final String words;

    /** Work that calls a kernel that many times, over inputs as varied as the dataset's. */
    record Batch(Supplier<?> work, double calls) {}

    Kernel(String kind, String words) {
        this.kind = kind;
        this.words = words;
    }

    Batch on(Workload workload) {
        return switch (this) {
            case FIXED_EFFECTS -> fixedEffects(workload);
            case RANDOM_EFFECTS -> randomEffects(workload);
            case POWER_RUN -> powerRuns(workload);
            case COMMUNITY_RUN -> communityRuns(workload);
        };
    }

    private static Batch fixedEffects(Workload workload) {
        PellaTomlinson model = workload.baseModel();
        List<Sample> samples = workload.samples(Covariate.PRIMARY_PREY);
        return new Batch(
                () -> samples.stream()
                        .map(sample -> new Fitter(model, sample).fixedEffect())
                        .toList(),
                samples.size());
    }

    /** The analysis offers each model to its host's cache as a computation, and that is kept here to be run again. */
    private static Batch randomEffects(Workload workload) {
        List<Supplier<?>> models = new ArrayList<>();
        Job.of("production", workload).run(new Execution() {
            @Override
            public <T> T remember(String part, Fingerprint inputs, Supplier<T> computation) {
                if (part.endsWith("-random")) {
                    models.add(computation);
                }
                return computation.get();
            }
        });
        if (models.isEmpty()) {
            throw new NotApplicableException("There are too few populations for random effects.");
        }
        return new Batch(() -> models.stream().map(Supplier::get).toList(), models.size());
    }

    private static Batch powerRuns(Workload workload) {
        Job<?, ?> job = Job.of("power", workload).preselected();
        return new Batch(
                job::run,
                Row.of(job.run(), "scenarios").stream()
                        .mapToDouble(row -> row.number("runs"))
                        .sum());
    }

    private static Batch communityRuns(Workload workload) {
        Job<?, ?> job = Job.defaultCommunity(workload);
        Result result = job.run();
        return new Batch(
                job::run,
                Row.of(result, "means").size() + Row.of(result, "scenario").size());
    }
}

package org.foragewatch.system;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A real dataset of the reference data, imported once for all the tests that only read it. */
public record Study(RemoteDataset dataset, long revision) {
    public static final String NORTH_SEA = "north-sea";
    static final int FIRST_UPDATE = 2017;
    static final int LAST_UPDATE = 2023;

    private static final Map<String, Study> IMPORTED = new ConcurrentHashMap<>();

    public static Study named(String name) {
        return IMPORTED.computeIfAbsent(name, Study::upload);
    }

    /** That year's ICES assessments of the North Sea. */
    static Path assessments(int year) {
        return ReferenceData.file("formats/ices-sag/summary/north-sea-" + year + ".csv");
    }

    private static Study upload(String name) {
        Path input = ReferenceData.file("data/" + name + "/input");
        RemoteDataset dataset = RunningSystem.get().newDataset(name);
        long revision = dataset.upload(input);
        if (name.equals(NORTH_SEA)) {
            for (int year = FIRST_UPDATE; year <= LAST_UPDATE; year++) {
                revision = dataset.upload(assessments(year));
                // Or the next update might take this one's place in the history.
                dataset.finding("links", revision);
                dataset.finding("production", revision);
            }
        }
        return new Study(dataset, revision);
    }
}

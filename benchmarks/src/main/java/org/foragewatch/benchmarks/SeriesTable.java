package org.foragewatch.benchmarks;

import org.foragewatch.science.production.Sample;

/** The file {@code series.csv}, from which TMB reads what it is to fit. */
final class SeriesTable {

    static final String FILE = "series.csv";

    private final StringBuilder csv = new StringBuilder("effect,series,size,production,covariate\n");

    /** Series are numbered, since R would reorder names by its locale. */
    void add(String effect, int series, Sample sample) {
        for (int t = 0; t < sample.years().length; t++) {
            csv.append("%s,%s,%s,%s,%s\n"
                    .formatted(effect, series, sample.size()[t], sample.production()[t], sample.covariate()[t]));
        }
    }

    String csv() {
        return csv.toString();
    }
}

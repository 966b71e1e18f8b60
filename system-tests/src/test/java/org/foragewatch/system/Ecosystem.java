package org.foragewatch.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Synthetic native tables: predators {@code cod-0}, {@code cod-1}, … whose growth follows one prey, {@code sprat}.
 * Each instance has its own seed, so that no test is answered from another's cached results.
 */
public final class Ecosystem {
    public static final String SERIES_HEADER = "stock,year,metric,value,unit\n";
    static final int FIRST_YEAR = 1900;
    static final int YEARS = 30;

    private static final int LONGEST = 120;

    /** Every revision runs every simulation. At their full size these would take most of a test's time. */
    static final String SMALL_SIMULATIONS = """
            {"power": {"iterations": 5},
             "benefit": {"draws": 20},
             "community": {"years": 8, "average_years": 4, "predator_fishing": [0.5], "forage_fishing": [0.5]},
             "recovery": {"plot_years": 1, "depletion_levels": [0.3], "r_x_values": [1], "attack_values": [0.03]}}""";

    private final int predators;
    private final List<StringBuilder> rowsByYear = new ArrayList<>();

    public Ecosystem(RemoteDataset dataset, int predators) {
        this.predators = predators;
        var random = new Random(dataset.name().hashCode());
        double[] biomass = new double[predators];
        Arrays.fill(biomass, 500);
        for (int year = FIRST_YEAR; year < FIRST_YEAR + LONGEST; year++) {
            double prey = 2 * random.nextDouble() - 1;
            var rows = new StringBuilder(row("sprat", year, "biomass", 5000 + 3000 * prey));
            for (int i = 0; i < predators; i++) {
                double caught = biomass[i] * (0.2 + 0.12 * Math.sin(year / 4.0 + i));
                rows.append(row("cod-" + i, year, "biomass", biomass[i]));
                rows.append(row("cod-" + i, year, "catch", caught));
                double growth = 0.5 * biomass[i] * (1 - biomass[i] / 1000) * Math.exp(0.6 * prey);
                biomass[i] += growth + 5 * random.nextGaussian() - caught;
            }
            rowsByYear.add(rows);
        }
    }

    /** The links, the first {@value #YEARS} years of every series, and settings that keep the simulations small. */
    public Map<String, String> files() {
        String links = IntStream.range(0, predators)
                .mapToObj(i -> "cod-" + i + ",sprat\n")
                .collect(Collectors.joining("", "predator,prey\n", ""));
        return Map.of(
                "links.csv",
                links,
                "series.csv",
                SERIES_HEADER + String.join("", rowsByYear.subList(0, YEARS)),
                "settings.json",
                SMALL_SIMULATIONS);
    }

    /** The n-th year after those of {@link #files}, from 1, to append. */
    public String laterYear(int n) {
        return SERIES_HEADER + rowsByYear.get(YEARS + n - 1);
    }

    /** The prey's series upside down, which turns every predator's verdict from positive to negative. */
    String mirroredPrey() {
        return rowsByYear.stream()
                .limit(YEARS)
                .map(rows -> rows.toString().split(","))
                .map(prey -> row("sprat", Integer.parseInt(prey[1]), "biomass", 10_000 - Double.parseDouble(prey[3])))
                .collect(Collectors.joining("", SERIES_HEADER, ""));
    }

    static String row(String stock, int year, String metric, double value) {
        return stock + "," + year + "," + metric + "," + value + ",t\n";
    }
}

package org.foragewatch.science.demo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What is planted in the demo. Every name, species and number is invented. */
final class Plan {

    static final int FIRST_YEAR = 1981;
    static final int LAST_YEAR = 2024;

    /** Temperatures are in degrees Celsius, and warming in degrees a year. */
    static final List<Row> REGIONS = parse("""
            region         | sst  | warming
            Fable Sea      | 9.5  | 0.025
            Mirage Current | 17.0 | 0.012
            Figment Bank   | 7.0  | 0.018
            """);

    static final List<Row> STOCKS = parse("""
            stock      | common_name       | species               | family         | group   | region         | areas         | latitude | longitude
            GLIMMER    | Glimmer herring   | Fictoclupea lucens    | Fictoclupeidae | fish    | Fable Sea      | FAB.1         | 56.0     | -24.0
            THIMBLE    | Thimble sprat     | Fictosprattus minimus | Fictoclupeidae | fish    | Fable Sea      | FAB.1;FAB.2   | 52.5     | -19.0
            RIBBON     | Ribbon anchovy    | Fictengraulis taenia  | Fictengraulidae| fish    | Mirage Current | MIR.1         | -16.0    | -82.0
            PEWTER     | Pewter sardine    | Fictosardina stannea  | Fictoclupeidae | fish    | Mirage Current | MIR.1;MIR.2   | -23.0    | -78.0
            FROST      | Frost capelin     | Fictomallotus gelidus | Fictosmeridae  | fish    | Figment Bank   | FIG.1         | -43.0    | 62.0
            NEEDLE     | Needle sandeel    | Fictammodytes acus    | Fictammodytidae| fish    | Figment Bank   | FIG.1;FIG.2   | -41.0    | 74.0
            MARBLECOD  | Marble cod        | Fictogadus marmoreus  | Fictogadidae   | fish    | Fable Sea      | FAB.1.a       | 58.5     | -28.0
            DUSKHAKE   | Dusk hake         | Fictoluccius vesper   | Fictogadidae   | fish    | Fable Sea      | FAB.2         | 49.0     | -22.0
            INKLING    | Ink ling          | Fictomolva atra       | Fictogadidae   | fish    | Fable Sea      | FAB.1.b       | 54.0     | -33.0
            PAPERTUNA  | Paper tuna        | Fictothunnus charta   | Fictoscombridae| fish    | Mirage Current | MIR.1         | -12.0    | -90.0
            COPPERJACK | Copper jack       | Fictocaranx cupreus   | Fictocarangidae| fish    | Mirage Current | MIR.2         | -28.0    | -83.0
            WHIMBONITO | Whim bonito       | Fictosarda levis      | Fictoscombridae| fish    | Mirage Current | MIR.1.a       | -20.0    | -92.0
            SLATEHAL   | Slate halibut     | Fictoglossus saxeus   | Fictonectidae  | fish    | Figment Bank   | FIG.1         | -44.0    | 56.0
            RIDDLEFISH | Riddle toothfish  | Fictostichus aenigma  | Fictotheniidae | fish    | Figment Bank   | FIG.2         | -44.5    | 82.0
            VELVETRAY  | Velvet ray        | Fictoraja mollis      | Fictorajidae   | fish    | Figment Bank   | FIG.1.a       | -38.0    | 66.0
            PEARLPUFF  | Pearl puffin      | Fictercula margarita  | Fictalcidae    | seabird | Fable Sea      | FAB.1.a       | 60.5     | -20.0
            SAFFBOOBY  | Saffron booby     | Fictosula crocea      | Fictosulidae   | seabird | Mirage Current | MIR.1.b       | -10.0    | -83.0
            WISPTERN   | Wisp tern         | Fictosterna tenuis    | Fictolaridae   | seabird | Figment Bank   | FIG.2         | -36.0    | 84.0
            MOSSSEAL   | Moss seal         | Fictophoca muscosa    | Fictophocidae  | mammal  | Figment Bank   | FIG.1.b       | -45.0    | 68.0
            ECHOWHALE  | Echo whale        | Fictoptera resonans   | Fictopteridae  | mammal  | Fable Sea      | FAB           | 50.0     | -30.0
            """);

    /**
     * Recruits are in billions. They follow spawners where {@code half_ssb}, the spawning biomass in tonnes that gives
     * half of them, is above 0, and are multiplied by {@code shift} from the year {@code from} until {@code until}.
     */
    static final List<Row> FORAGE = parse("""
            stock   | l_inf | k    | t0   | m    | mature | caught | recruits | half_ssb | shift | from | until | noise | start | peak | peak_year | recent
            GLIMMER | 32    | 0.38 | -1.0 | 0.40 | 2.5    | 2.0    | 14       | 400000   | 1     | 0    | 0     | 0.38  | 0.12  | 0.66 | 1996      | 0.12
            THIMBLE | 15    | 0.55 | -0.8 | 0.70 | 1.5    | 1.5    | 45       | 0        | 0.35  | 1993 | 2007  | 0.35  | 0.15  | 0.60 | 1999      | 0.30
            RIBBON  | 18    | 0.70 | -0.5 | 0.90 | 1.0    | 1.2    | 110      | 0        | 1     | 0    | 0     | 0.70  | 0.30  | 0.85 | 2002      | 0.45
            PEWTER  | 27    | 0.42 | -1.2 | 0.45 | 2.0    | 2.0    | 16       | 0        | 0.30  | 1995 | 2011  | 0.35  | 0.10  | 0.55 | 2000      | 0.15
            FROST   | 20    | 0.50 | -0.6 | 0.65 | 2.2    | 2.0    | 20       | 0        | 2.6   | 2004 | 2025  | 0.45  | 0.08  | 0.35 | 1992      | 0.12
            NEEDLE  | 21    | 0.45 | -0.7 | 0.60 | 1.8    | 1.5    | 100      | 1100000  | 1     | 0    | 0     | 0.25  | 0.10  | 0.70 | 2003      | 0.15
            """);

    /**
     * Production follows {@code prey} with the effect {@code theta}. Capacity is in tonnes of fish, and in individuals
     * otherwise; {@code initial} and {@code noise} are fractions of it.
     */
    static final List<Row> PREDATORS = parse("""
            stock      | prey    | theta | first_year | r    | capacity | initial | noise | start | peak | peak_year | recent
            MARBLECOD  | GLIMMER | 0.5   | 1981       | 0.32 | 900000   | 0.60    | 0.010 | 0.14  | 0.30 | 1995      | 0.16
            DUSKHAKE   | THIMBLE | 0     | 1981       | 0.30 | 260000   | 0.70    | 0.008 | 0.12  | 0.44 | 1998      | 0.14
            INKLING    | GLIMMER | 0.2   | 1986       | 0.16 | 80000    | 0.80    | 0.050 | 0.06  | 0.20 | 2001      | 0.08
            PAPERTUNA  | RIBBON  | 0.4   | 1981       | 0.34 | 420000   | 0.75    | 0.012 | 0.12  | 0.42 | 2004      | 0.22
            COPPERJACK | PEWTER  | 0     | 1983       | 0.36 | 600000   | 0.65    | 0.010 | 0.15  | 0.52 | 2001      | 0.18
            WHIMBONITO | PEWTER  | 0.2   | 1988       | 0.28 | 150000   | 0.70    | 0.075 | 0.10  | 0.22 | 2008      | 0.14
            SLATEHAL   | FROST   | -0.4  | 1981       | 0.20 | 120000   | 0.55    | 0.007 | 0.12  | 0.36 | 1993      | 0.07
            RIDDLEFISH | NEEDLE  | 0     | 1982       | 0.15 | 70000    | 0.85    | 0.006 | 0.05  | 0.24 | 2003      | 0.05
            VELVETRAY  | FROST   | 0     | 1981       | 0.12 | 30000    | 0.65    | 0.007 | 0.08  | 0.22 | 1991      | 0.06
            PEARLPUFF  | THIMBLE | 0.7   | 1984       | 0.05 | 240000   | 0.20    | 0.005 | 0     | 0    | 0         | 0
            SAFFBOOBY  | RIBBON  | 0.6   | 1987       | 0.06 | 90000    | 0.20    | 0.006 | 0     | 0    | 0         | 0
            WISPTERN   | NEEDLE  | 0.3   | 1990       | 0.08 | 16000    | 0.50    | 0.060 | 0     | 0    | 0         | 0
            MOSSSEAL   | NEEDLE  | 0     | 1981       | 0.07 | 55000    | 0.12    | 0.003 | 0     | 0    | 0         | 0
            ECHOWHALE  | GLIMMER | 0.2   | 1985       | 0.04 | 9000     | 0.35    | 0.025 | 0     | 0    | 0         | 0
            """);

    /**
     * Breeding success stays at {@code plateau} until the predator's prey falls below {@code threshold} of its largest
     * value. At a threshold of 0, prey never matters.
     */
    static final List<Row> COLONIES = parse("""
            stock     | plateau | threshold | noise
            PEARLPUFF | 0.75    | 0.3333    | 0.10
            SAFFBOOBY | 1.10    | 0.5       | 0.10
            WISPTERN  | 0.90    | 0.3333    | 0.50
            MOSSSEAL  | 0.60    | 0         | 0.10
            ECHOWHALE | 0.30    | 0         | 0.30
            """);

    /** Predators that are not here get their links from their diets. The hake's anchovy lives in another ocean. */
    static final List<Row> LINKS = parse("""
            predator   | prey    | role
            MARBLECOD  | GLIMMER | primary
            MARBLECOD  | THIMBLE | secondary
            DUSKHAKE   | THIMBLE | primary
            DUSKHAKE   | RIBBON  | secondary
            PAPERTUNA  | RIBBON  | primary
            PAPERTUNA  | PEWTER  | secondary
            COPPERJACK | PEWTER  | primary
            SLATEHAL   | FROST   | primary
            RIDDLEFISH | NEEDLE  | primary
            PEARLPUFF  | THIMBLE | primary
            ECHOWHALE  | GLIMMER | primary
            ECHOWHALE  | THIMBLE | secondary
            """);

    /** Shares by weight, and the lengths eaten in cm. */
    static final List<Row> DIETS = parse("""
            predator   | prey    | share | shortest | longest
            MARBLECOD  | GLIMMER | 0.42  | 10       | 30
            MARBLECOD  | THIMBLE | 0.16  | 6        | 14
            DUSKHAKE   | THIMBLE | 0.27  | 5        | 14
            INKLING    | GLIMMER | 0.31  | 18       | 33
            PAPERTUNA  | RIBBON  | 0.45  | 8        | 18
            PAPERTUNA  | PEWTER  | 0.14  | 12       | 26
            COPPERJACK | PEWTER  | 0.24  | 6        | 16
            WHIMBONITO | PEWTER  | 0.34  | 9        | 22
            WHIMBONITO | RIBBON  | 0.12  | 6        | 15
            SLATEHAL   | FROST   | 0.22  | 10       | 20
            RIDDLEFISH | NEEDLE  | 0.25  | 12       | 22
            VELVETRAY  | FROST   | 0.23  | 5        | 13
            PEARLPUFF  | THIMBLE | 0.68  | 3        | 8
            PEARLPUFF  | GLIMMER | 0.08  | 4        | 10
            SAFFBOOBY  | RIBBON  | 0.74  | 9        | 16
            WISPTERN   | NEEDLE  | 0.55  | 3        | 9
            MOSSSEAL   | NEEDLE  | 0.33  | 10       | 21
            MOSSSEAL   | FROST   | 0.18  | 11       | 20
            ECHOWHALE  | GLIMMER | 0.38  | 15       | 32
            ECHOWHALE  | THIMBLE | 0.20  | 8        | 15
            """);

    private Plan() {}

    /** The row of a table whose column holds that text. */
    static Row find(List<Row> table, String column, String text) {
        return table.stream()
                .filter(row -> row.text(column).equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static List<Row> parse(String table) {
        List<String[]> lines =
                table.lines().map(line -> line.split(" *\\| *", -1)).toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> new Row(IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i]))))
                .toList();
    }

    /** A line of one of the tables above. */
    record Row(Map<String, String> cells) {

        String text(String column) {
            return requireNonNull(cells.get(column), column);
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** Fishing builds from {@code start} to {@code peak}, holds for three years, and eases to {@code recent} in six. */
        double fishingIn(int year) {
            double peakYear = number("peak_year");
            if (year < peakYear) {
                return between("start", "peak", (year - FIRST_YEAR) / (peakYear - FIRST_YEAR));
            }
            return between("peak", "recent", (year - peakYear - 3) / 6);
        }

        private double between(String from, String to, double fraction) {
            return number(from) + (number(to) - number(from)) * Math.max(0, Math.min(1, fraction));
        }
    }
}

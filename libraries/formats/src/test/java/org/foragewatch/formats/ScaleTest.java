package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A factor is applied once, and a unit with two readings is flagged. */
class ScaleTest {

    private static final List<List<String>> SPELLINGS = List.of(
            List.of(
                    "thousand",
                    "thousands",
                    "1000",
                    "x1000",
                    "x 1,000",
                    "× 1 000",
                    "'000",
                    "000s",
                    "10^3",
                    "10³",
                    "1e3"),
            List.of("million", "millions", "1000000", "x1000000", "x 1,000,000", "10^6", "10⁶", "1E6", "mio"),
            List.of("billion", "billions", "x1000000000", "10^9", "10⁹", "1e9", "bn"));
    private static final List<String> NOUNS = List.of("t", "tonnes", "metric tons", "kg", "fish", "individuals");
    private static final List<String> LAYOUTS =
            List.of("A N", "N A", "N in A", "N (A)", "A N (B)", "N in A (B)", "A N [B N]", "N (A) (B)", "A of N, B");

    @Property(tries = 400, seed = "15")
    void aFactorCountsOnceHoweverOftenItIsStated(@ForAll long seed) {
        Random random = new Random(seed);
        int power = random.nextInt(SPELLINGS.size());
        String noun = pick(NOUNS, random);
        String layout =
                pick(LAYOUTS, random).replace("A", "%1$s").replace("B", "%2$s").replace("N", "%3$s");
        String unit = layout.formatted(pick(SPELLINGS.get(power), random), pick(SPELLINGS.get(power), random), noun);
        unit = random.nextBoolean() ? unit : unit.toUpperCase(Locale.ROOT);
        double factor = Math.pow(1000, noun.equals("kg") ? power : power + 1);

        Series inCell = inCell("catch", unit).series("a", Metric.CATCH);
        Series inHeading =
                Uploads.of("stock,year,\"Catch (" + unit + ")\"\na,2000,2").series("a", Metric.CATCH);

        assertThat(inCell.at(2000)).as(unit).isEqualTo(2 * factor);
        assertThat(inCell.unit()).as(unit).isEqualTo(noun.matches("fish|individuals") ? "individuals" : "t");
        assertThat(inHeading).as(unit).isEqualTo(inCell);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "kt (1000 t)|2000|t|false",
                "tonnes (1000 kg)|2|t|false",
                "thousand tonnes (kt)|2000|t|false",
                "1000 kt|2e6|t|false",
                "100 thousand tonnes|2e5|t|false",
                "tonnes/year|2|t|false",
                "MT|2|t|false",
                "E03|2000|individuals|false",
                "kt ('000)|2000|t|true",
                "kt x 1000|2000|t|true",
                "thousands|2000|individuals|true",
                "Mt|2|Mt|true",
                "M fish|2|M fish|true",
                "thousand tons|2|thousand tons|true",
                "million t (x1000)|2|million t (x1000)|true",
                "kg (t)|2|kg (t)|true"
            })
    void aUnitHasOneReadingOrAWarning(String unit, double stored, String label, boolean flagged) {
        Uploads upload = inCell("catch", unit);

        assertThat(upload.tables().series())
                .extracting(series -> series.at(2000), Series::unit)
                .containsExactly(tuple(stored, label));
        assertThat(upload.read().warnings())
                .extracting(DataWarning::check)
                .isEqualTo(flagged ? List.of("unit-ambiguous") : List.of());
    }

    @Test
    void megatonnesAfterAnUnderscoreAreFlaggedToo() {
        assertThat(Uploads.of("stock,year,SSB_Mt\na,2000,2").read().warnings())
                .extracting(DataWarning::check)
                .containsExactly("unit-ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"%", "percent", "% per year"})
    void aPercentageIsNeverAnInstantaneousRate(String unit) {
        Uploads upload = inCell("fishing_mortality", unit);

        assertThat(upload.tables().series())
                .extracting(Series::metric, series -> series.at(2000))
                .containsExactly(tuple(Metric.EXPLOITATION_RATE, 0.02));
        assertThat(upload.read().warnings()).extracting(DataWarning::check).containsExactly("metric-assumed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exploitation_rate (%)|0.086|0.0%|exploitation_rate|0.086|0",
                "exploitation_rate|0.086|0%|exploitation_rate|0.086|0",
                "exploitation_rate (ratio)|0.086|0%|exploitation_rate|0.086|0",
                "exploitation_rate (%)|8.6|0.0\"%\"|exploitation_rate|0.086|0",
                "exploitation_rate|8.6|0.0\\%|exploitation_rate|0.086|0",
                "F|0.086|0.00%|exploitation_rate|0.086|1",
                "SSB (kt)|52300|#,##0.0,|ssb|52300|1",
                "SSB (million t)|1400000|0.0,,|ssb|1400000|1",
                "SSB (t)|52300|#,##0,|ssb|52300|1",
                "SSB (kt)|52.3|#,##0.0|ssb|52300|0"
            })
    void aCellsFormatDoesNotRepeatItsUnitsFactor(
            String heading, double held, String format, String metric, double stored, int warnings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("data");
            sheet.value(0, 0, "year");
            sheet.value(0, 1, heading);
            sheet.value(1, 0, 2000);
            sheet.value(1, 1, held);
            sheet.style(1, 1).format(format).set();
        }
        Uploads upload = Uploads.of(bytes.toByteArray()).with("stock", "a");

        assertThat(upload.tables().series())
                .extracting(series -> series.metric().label(), series -> series.at(2000))
                .containsExactly(tuple(metric, stored));
        assertThat(upload.read().warnings()).hasSize(warnings);
    }

    @Test
    void aPercentSignInACellCountsOnceAndNeverOnAMass() {
        assertThat(Uploads.of("stock,year,exploitation_rate (%)\na,2000,8.6%\na,2001,9")
                        .series("a", Metric.EXPLOITATION_RATE)
                        .values())
                .containsExactly(0.086, 0.09);
        assertThat(Uploads.of("stock,year,ssb\na,2000,8.6%").error().row()).isEqualTo(2);
    }

    private static Uploads inCell(String metric, String unit) {
        return Uploads.of("stock,year,metric,value,unit\na,2000," + metric + ",2,\"" + unit + "\"");
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}

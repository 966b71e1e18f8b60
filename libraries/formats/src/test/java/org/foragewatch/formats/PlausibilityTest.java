package org.foragewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.science.demo.DemoDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {

    private static final String HEADER = "stock,year,metric,value,unit,assessment_year\n";

    @ParameterizedTest
    @CsvSource({
        "catch,t,9999 120 150,missing-value-code",
        "catch,kt,999.9 12 15,missing-value-code",
        "ssb,t,999999 800000 1200000,missing-value-code",
        "index,,-99 1.2 -0.4,missing-value-code",
        "index,,-1 3 4 5,missing-value-code",
        "sst,degC,-9.99 1 2,missing-value-code",
        "sst,degC,1e20 9 10,missing-value-code",
        "fishing_mortality,,99 0.2 0.3,missing-value-code",
        "ssb,million t,375000 1,implausible-value",
        "catch,t,3e8 3e5,implausible-value",
        "recruits,billions,5e6 5,implausible-value",
        "fishing_mortality,,25 0.3,implausible-value",
        "exploitation_rate,,12 0.1,implausible-value",
        "sst,degC,283 10,implausible-value",
        "sst,K,10 283,implausible-value"
    })
    void theFirstValueIsFlaggedWithItsRowAndStillStored(String metric, String unit, String values, String check) {
        Reading reading = series(metric, unit, values).read();

        assertThat(reading.warnings())
                .extracting(DataWarning::check, DataWarning::years)
                .containsExactly(tuple(check, List.of(2000)));
        assertThat(reading.warnings().get(0).message()).contains("row 2 of file");
        assertThat(reading.upload().tables().series().get(0).has(2000)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "catch,t,999 850 1400",
        "abundance,pairs,99 40 12",
        "index,,-1 0.4 -0.6 1.2",
        "sst,degC,-1 0.5 1 2",
        "sst,degF,50 52",
        "catch,million t,13.1 9",
        "recruits,billions,900 1500"
    })
    void ordinaryValuesPass(String metric, String unit, String values) {
        assertThat(series(metric, unit, values).read().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2022,2020,false", "2023,2020,true", "2026,,false", "2027,,true", "2000,2203,true", "1001,,true"})
    void yearsAreCheckedAgainstTheAssessmentAndTheReadersClock(int year, Integer assessed, boolean flagged) {
        Uploads upload = Uploads.of(HEADER + "a," + year + ",ssb,5,t," + (assessed == null ? "" : assessed))
                .in(2025);

        assertThat(upload.read().warnings())
                .extracting(DataWarning::check)
                .isEqualTo(flagged ? List.of("implausible-year") : List.of());
    }

    @Test
    void theDemoIsPlausible() {
        assertThat(Uploads.of(NativeTables.write(DemoDataset.tables()))
                        .in(2026)
                        .read()
                        .warnings())
                .isEmpty();
    }

    @Test
    void ofSevenRealAssessmentYearsOnlyTheThousandfoldCatchIsFlagged() {
        assertThat(IntStream.rangeClosed(2017, 2023)
                        .mapToObj(year -> Uploads.samples("ices-sag/summary/north-sea-" + year + ".csv"))
                        .flatMap(upload -> upload.read().warnings().stream())
                        .filter(warning -> !warning.check().equals("unit-assumed")))
                .extracting(DataWarning::check, DataWarning::stock)
                .containsExactly(tuple("implausible-value", "san.sa.1r"));
    }

    private static Uploads series(String metric, String unit, String spacedValues) {
        String[] values = spacedValues.split(" ", -1);
        return Uploads.of(IntStream.range(0, values.length)
                .mapToObj(i -> "a,%d,%s,%s,%s,".formatted(2000 + i, metric, values[i], unit))
                .collect(Collectors.joining("\n", HEADER, "")));
    }
}

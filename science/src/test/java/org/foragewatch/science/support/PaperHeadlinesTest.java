package org.foragewatch.science.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.demo.DemoDataset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader of one headline must learn whose model speaks, and how often it is wrong about prey. */
class PaperHeadlinesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            links             | Free et al. (2021)     |            |
            production        | Free et al. (2021)     | PRODUCTION |
            robustness        | Free et al. (2021)     | ROBUSTNESS |
            power             | Free et al. (2021)     | PRODUCTION | 'iterations': 2
            benefit           | Free et al. (2021)     | BENEFIT    |
            pairs             | Hilborn et al. (2017)  | PAIRS      |
            recruitment       | Hilborn et al. (2017)  |            |
            prey-availability | Hilborn et al. (2017)  |            |
            decline           | Soudijn et al. (2021)  |            |
            community         | Soudijn et al. (2021)  |            | 'years': 8, 'average_years': 4
            recovery          | Samhouri et al. (2017) |            | 'r_x_values': 1
            recovery-cases    | Samhouri et al. (2017) |            |
            """)
    void aHeadlineNamesItsPaperAndAnyRateOfFalseVerdicts(
            String kind, String paper, FalseVerdicts measured, String quick) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();

        Result result = Studies.demo()
                .run(analysis, quick != null ? quick : Studies.overrides(DemoDataset.settings(), analysis));

        assertThat(result.headline()).contains(paper).doesNotContain("chance alone", "from chance");
        if (measured != null) {
            assertThat(result.headline()).contains("unrelated prey", measured.percent());
            assertThat(result.notes()).contains(measured.note()).noneMatch(note -> note.contains("1 test in 20"));
        }
    }
}

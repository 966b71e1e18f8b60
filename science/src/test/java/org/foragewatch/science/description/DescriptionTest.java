package org.foragewatch.science.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.demo.DemoFindings;
import org.foragewatch.science.settings.SettingsSchema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DescriptionTest {

    record Interval(
            @Column(title = "Lower end", unit = "t", about = "The lower end.")
            double low,

            @Column(title = "Count", about = "How many.") int n) {}

    enum State {
        TOO_SHORT
    }

    record Row(
            @Column(title = "State", about = "Why.") State state,

            @JsonProperty("p_value") @Column(title = "p", about = "The p-value.", as = Column.As.PROBABILITY)
            double pValue,

            @JsonUnwrapped @Nullable Interval interval) {}

    record Unexplained(double value) {}

    @Test
    void columnsAreNamedAndOrderedAsInJson() {
        List<ColumnDescription> columns = rows().build().table("rows").columns();

        assertThat(columns)
                .extracting(ColumnDescription::name, ColumnDescription::heading, ColumnDescription::nullable)
                .containsExactly(
                        Tuple.tuple("state", "State", false),
                        Tuple.tuple("p_value", "p", true),
                        Tuple.tuple("low", "Lower end (t)", true),
                        Tuple.tuple("n", "Count", true));
        assertThat(columns.get(0).words("too_short")).isEqualTo("Too short");
    }

    @Test
    void aColumnWithNoMeaningIsRefused() {
        assertThatThrownBy(() -> Description.builder().table("rows", Unexplained.class, "Rows", "row"))
                .hasMessageContaining("Unexplained.value needs a @Column");
    }

    @Test
    void whatNamesAMissingColumnIsRefused() {
        Figure figure = Figure.bars("bars", "Bars", RowQuery.from("rows"))
                .label("state")
                .x(Axis.of("high"))
                .captioned("");

        assertThatThrownBy(rows().figure(figure)::build).hasMessage("The table rows has no column high");
        assertThatThrownBy(rows().listing(
                                Listing.of("all", "All", RowQuery.from("rows").where("year", "1")))::build)
                .hasMessage("The table rows has no column year");
        assertThatThrownBy(rows().codes("status", Code.ANALYSED)::build).hasMessageContaining("status");
    }

    @ParameterizedTest
    @MethodSource("org.foragewatch.science.Catalog#kinds")
    void aKindHasAGuideAFigureAndWordsForEveryColumn(String kind) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        Description description = analysis.description();

        assertThat(description.guide().method()).isNotBlank();
        assertThat(description.guide().reading()).isNotEmpty();
        assertThat(description.guide().limits()).isNotEmpty();
        assertThat(description.figures()).isNotEmpty().extracting(Figure::id).doesNotHaveDuplicates();
        assertThat(description.listings()).extracting(Listing::id).doesNotHaveDuplicates();
        assertThat(description.tables())
                .flatExtracting(TableDescription::columns)
                .allSatisfy(column ->
                        assertThat(List.of(column.title(), column.about())).noneMatch(String::isBlank));
        assertThat(SettingsSchema.of(analysis.settingsType()).names())
                .containsAll(description.figures().stream()
                        .flatMap(figure -> Stream.ofNullable(figure.smallWithin()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("org.foragewatch.science.Catalog#kinds")
    void everyTableColumnAndCodeOfTheDemosFindingIsDescribed(String kind) {
        Analysis<?, ?> analysis = Catalog.find(kind).orElseThrow();
        Result result = DemoFindings.of(kind);

        assertThat(result.tables())
                .extracting(Table::name)
                .containsExactlyInAnyOrderElementsOf(analysis.description().tables().stream()
                        .map(TableDescription::name)
                        .toList());
        for (Table<?> table : result.tables()) {
            List<ColumnDescription> columns =
                    analysis.description().table(table.name()).columns();
            JsonNode rows = Json.MAPPER.valueToTree(table.rows());
            assertThat(columns).extracting(ColumnDescription::name).isEqualTo(table.columns());
            columns.stream()
                    .filter(column -> !column.codes().isEmpty())
                    .forEach(column -> assertThat(column.codes())
                            .as("%s.%s", table.name(), column.name())
                            .extracting(Code::code)
                            .containsAll(rows.findValues(column.name()).stream()
                                    .filter(value -> !value.isNull())
                                    .map(JsonNode::asText)
                                    .distinct()
                                    .toList()));
        }
    }

    private static Description.Builder rows() {
        return Description.builder().table("rows", Row.class, "Rows", "row");
    }
}

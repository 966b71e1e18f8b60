package org.foragewatch.science.demo;

import java.util.List;
import org.foragewatch.science.analysis.Analysis;
import org.foragewatch.science.analysis.Execution;
import org.foragewatch.science.analysis.Result;
import org.foragewatch.science.analysis.Table;
import org.foragewatch.science.data.Dataset;
import org.foragewatch.science.data.Link;
import org.foragewatch.science.data.Metric;
import org.foragewatch.science.description.Axis;
import org.foragewatch.science.description.Column;
import org.foragewatch.science.description.Description;
import org.foragewatch.science.description.Figure;
import org.foragewatch.science.description.RowQuery;
import org.foragewatch.science.settings.Setting;

/** The least that a kind can be: it counts the years of each stock's biomass. */
public final class LengthsAnalysis implements Analysis<LengthsAnalysis.Settings, List<LengthsAnalysis.Row>> {

    public record Settings(@Setting(initial = "1", min = 1, about = "Fewest years that count") int fewest) {}

    public record Row(
            @Column(title = "Stock", about = "The stock's id.", as = Column.As.STOCK) String stock,
            @Column(title = "Length", unit = "years", about = "How many years have a biomass.") int years) {}

    @Override
    public About about() {
        return new About("lengths", "Lengths of series", "How long are the series?", "counting", 1);
    }

    @Override
    public Description description() {
        return Description.builder()
                .method("The years of each biomass series are counted.")
                .reading("A longer bar is a longer series.")
                .limit("Length says nothing of quality.")
                .table("stocks", Row.class, "Stocks", "stock with a biomass")
                .figure(Figure.bars("lengths", "Years of biomass", RowQuery.from("stocks"))
                        .label("stock")
                        .x(Axis.of("years"))
                        .captioned("A bar for each stock."))
                .build();
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public List<Row> select(Dataset data, List<Link> links, Settings settings) {
        return data.stocks().stream()
                .flatMap(stock -> data.series(stock.id(), Metric.BIOMASS).stream()
                        .map(series -> new Row(stock.id(), series.size())))
                .filter(row -> row.years() >= settings.fewest())
                .toList();
    }

    @Override
    public Result run(List<Row> rows, Settings settings, Execution execution) {
        return new Result(
                rows.size() + " stocks have a biomass.",
                List.of(new Table<>("stocks", Row.class, rows)),
                List.of(),
                List.of());
    }
}

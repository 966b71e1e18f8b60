package org.foragewatch.formats.nativetables;

import java.util.List;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.TableFormat;

/** ForageWatch's own tables and settings. */
public final class NativeFormats {

    /** The columns of the stocks table after {@code stock}. */
    public static final List<String> STOCK_COLUMNS = List.of(
            "name",
            "species",
            "family",
            "common_name",
            "group",
            "region",
            "areas",
            "latitude",
            "longitude",
            "aliases",
            "spawner_metric",
            "reference",
            "credit",
            "synthetic",
            "area_id",
            "area_name");

    private NativeFormats() {}

    public static List<Format> all() {
        return List.of(
                new StocksTable(),
                new SeriesTable(),
                TableFormat.of("native/links", List.of("predator", "prey"), LinksTable::read),
                new DietsTable(),
                TableFormat.of(
                        "native/life-history",
                        List.of("stock", "l_inf_cm", "k", "t0", "m", "weight_a", "weight_b"),
                        BiologyTables::lifeHistory),
                TableFormat.of(
                        "native/age-schedules",
                        List.of("stock", "age", "maturity", "selectivity"),
                        BiologyTables::ageSchedules),
                TableFormat.of(
                        "native/prey-sizes",
                        List.of("stock", "predator_name", "min_length_cm", "max_length_cm"),
                        BiologyTables::preySizes),
                TableFormat.of(
                        "native/reference-points",
                        List.of("stock", "reference_point", "metric", "value"),
                        BiologyTables::referencePoints),
                new YearsAcrossTable(),
                new YearsDownTable(),
                new DietMatrix(),
                new SettingsFile());
    }
}

package org.foragewatch.formats.ram;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Header;
import org.foragewatch.formats.text.Table;

/** The tables of the RAM Legacy Stock Assessment Database. */
public final class RamFormats {

    private RamFormats() {}

    public static List<Format> all() {
        LookUps lookUps = new LookUps();
        UnitsView units = new UnitsView();
        Set<String> stocksRead = new HashSet<>();
        return List.of(
                TableFormat.of("ram-legacy/stock", List.of("stockid", "scientificname", "commonname"), lookUps::stocks),
                new LongTable(new Assessments(stocksRead)),
                units,
                new ValuesView(units, stocksRead),
                TableFormat.of(
                        "ram-legacy/taxonomy", List.of("tsn", "family", "scientificname|sciname"), lookUps::taxonomy),
                TableFormat.of("ram-legacy/area", List.of("areaid", "areaname"), LookUps::areas),
                TableFormat.of("ram-legacy/tsmetrics", List.of("tsshort", "tslong"), RamFormats::unneeded),
                new OtherTable());
    }

    private static void unneeded(Table table, Intake intake) {
        intake.log()
                .skipped(
                        "the whole table",
                        "of RAM Legacy's tables, only the time series, their units, stock, taxonomy and area are read");
    }

    /** The database's other tables, so that a whole release can be uploaded. */
    private static final class OtherTable implements TableFormat {
        @Override
        public String name() {
            return "ram-legacy/other";
        }

        @Override
        public List<String> required(Options options) {
            return List.of("stockid", "assessid|stocklong");
        }

        @Override
        public boolean accepts(Header header, Options options) {
            return !header.has("year|tsyear|tsvalue|comm_name|commonname|scientificname");
        }

        @Override
        public void read(Table table, Intake intake) {
            unneeded(table, intake);
        }
    }
}

package org.foragewatch.formats.ram;

import java.util.List;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.intake.Options;
import org.foragewatch.formats.intake.TableFormat;
import org.foragewatch.formats.text.Table;

/** {@code timeseries}: a row for each value. A workbook holds it on several sheets. */
record LongTable(Assessments assessments) implements TableFormat {

    @Override
    public String name() {
        return "ram-legacy/timeseries";
    }

    @Override
    public List<String> required(Options options) {
        return List.of("stockid", "tsid", "tsyear", "tsvalue");
    }

    @Override
    public void read(Table table, Intake intake) {
        Assessments.Columns columns = Assessments.Columns.of(table);
        int id = table.column("tsid");
        int value = table.column("tsvalue");
        table.forEachRow(row -> {
            if (!row.isMissing(value)) {
                assessments.add(row, columns, row.requiredText(id), value, intake);
            }
        });
    }

    @Override
    public void afterItsFiles() {
        assessments.store();
    }
}

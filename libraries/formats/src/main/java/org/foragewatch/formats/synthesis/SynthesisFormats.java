package org.foragewatch.formats.synthesis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.foragewatch.formats.intake.DocumentFormat;
import org.foragewatch.formats.intake.Format;
import org.foragewatch.formats.intake.Intake;
import org.foragewatch.formats.text.Document;

/** The output of Stock Synthesis 3.24 and 3.30. It names neither the stock nor the assessment year. */
public final class SynthesisFormats {

    private SynthesisFormats() {}

    public static List<Format> all() {
        Set<String> reportsRead = new HashSet<>();
        return List.of(
                new Output("stock-synthesis/report", false, reportsRead),
                new Output("stock-synthesis/summary", true, reportsRead));
    }

    private record Output(String name, boolean summary, Set<String> reportsRead) implements DocumentFormat {

        @Override
        public boolean recognises(Document document) {
            String head = document.head();
            return head.startsWith("#V3.")
                    && summary == (head.contains("#_LIKELIHOOD") || head.contains("#_Derived_Quantities"));
        }

        @Override
        public void read(Document document, Intake intake) {
            String stock = intake.options().requiredStock();
            Scan scan = new Scan();
            document.text().forEachLine(scan::next);
            Estimates estimates = new Estimates(stock, scan, intake);
            if (summary && !reportsRead.isEmpty()) {
                intake.log().skipped("the whole file", "the upload's report holds the same estimates");
            } else if (summary) {
                estimates.storeSummary();
            } else if (scan.timeSeries.isEmpty()) {
                intake.log()
                        .skipped(
                                "the whole file", "it has no TIME_SERIES section; upload Report.sso or ss_summary.sso");
            } else {
                reportsRead.add(document.name());
                estimates.storeReport();
            }
        }
    }
}

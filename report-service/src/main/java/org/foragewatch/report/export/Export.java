package org.foragewatch.report.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.foragewatch.events.Finding;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.report.findings.TableCsv;
import org.foragewatch.science.Catalog;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Dataset;

/**
 * One revision, ready to pack. Nothing here reads a clock, so the same revision gives the same zip.
 *
 * @param stocks the revision's stocks and reference points, with the series of those that the report portrays
 * @param log this revision and those before it, newest first
 * @param findings of exactly this revision
 */
record Export(
        String dataset,
        String title,
        long revision,
        String version,
        Dataset stocks,
        List<RevisionSummary> log,
        List<Finding> findings) {

    /** The files that would make the revision again. */
    interface Inputs {

        void forEach(BiConsumer<String, Archive.Content> sink);
    }

    String name() {
        return dataset + "-r" + revision;
    }

    Instant recordedAt() {
        return log.get(0).recordedAt();
    }

    Optional<Finding> finding(String kind) {
        return findings.stream().filter(finding -> finding.kind().equals(kind)).findFirst();
    }

    /** The kinds that a newer revision overtook before they were computed for this one. */
    List<String> missing() {
        return Catalog.kinds().stream().filter(kind -> finding(kind).isEmpty()).toList();
    }

    static String pathOf(Finding finding, String table) {
        return "findings/" + finding.kind() + "." + table + ".csv";
    }

    byte[] zip(Inputs inputs) {
        Archive archive = new Archive(recordedAt());
        DataPackage contents = new DataPackage(this);
        contents.addReport(archive.add("report.html", out -> out.write(Report.html(this))));
        inputs.forEach((name, content) -> contents.addInput(archive.add("inputs/" + name, content)));
        for (Finding finding : findings) {
            ObjectNode envelope = Json.MAPPER.valueToTree(finding.withTables(Map.of()));
            envelope.remove("tables");
            contents.addEnvelope(
                    archive.add("findings/" + finding.kind() + ".json", out -> out.write(envelope.toPrettyString())),
                    finding);
            for (String table : finding.tables().keySet()) {
                contents.addTable(
                        archive.add(pathOf(finding, table), out -> out.write(TableCsv.write(finding, table))),
                        finding,
                        table);
            }
        }
        archive.add("datapackage.json", out -> out.write(contents.json()));
        return archive.finish();
    }
}

package org.foragewatch.ingest.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.foragewatch.formats.NativeTables;
import org.foragewatch.formats.UploadedFile;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.ingest.agencies.Agency;
import org.foragewatch.ingest.agencies.AgencyClient;
import org.foragewatch.ingest.agencies.AgencyException;
import org.foragewatch.ingest.log.Receipt;
import org.foragewatch.ingest.log.Sender;
import org.foragewatch.ingest.uploads.Options;
import org.foragewatch.ingest.uploads.Spool;
import org.foragewatch.ingest.uploads.Uploads;
import org.foragewatch.ledger.DatasetState;
import org.foragewatch.science.analysis.Json;
import org.foragewatch.science.data.Series;
import org.foragewatch.science.data.Stock;
import org.foragewatch.science.data.Tables;
import org.foragewatch.web.ProblemException;

/** One check of one source: it fetches each stock, and makes one revision of those that are new, or none. */
final class Round implements Agency.Visit {

    /** A stock that fails in this many checks in a row no longer holds back the others. */
    private static final int PATIENCE = 3;

    private static final int RETRIES = 2;
    private static final int NAMED = 3;

    private final Source source;
    private final Agency agency;
    private final DatasetState held;
    private final AgencyClient client;
    private final Uploads uploads;
    private final Memory before;
    private final Set<URI> called = new HashSet<>();
    private final Map<String, Agency.Download> arrived = new TreeMap<>();
    private final Map<String, String> failed = new TreeMap<>();
    private boolean listed;

    Round(Source source, DatasetState held, AgencyClient client, Uploads uploads) {
        this.source = source;
        this.agency = Agency.named(source.agency).orElseThrow();
        this.held = held;
        this.client = client;
        this.uploads = uploads;
        this.before = Json.read(source.memory, Memory.class);
    }

    /** A revision is stored together with what {@code record} makes of the check. */
    Check run(Function<Check, DatabaseWrite> record) {
        AgencyClient.requireShortPause(source.pausedUntil);
        agency.list(source.selected(), before.seen(), this).forEach(this::fetch);
        listed = true;
        if (failed.keySet().stream().anyMatch(stock -> failuresOf(stock) < PATIENCE)
                || (!failed.isEmpty() && arrived.isEmpty())) {
            String rest = arrived.isEmpty()
                    ? ""
                    : " The other stocks go on alone once these have failed in " + PATIENCE + " checks in a row.";
            return Check.failed(failures() + " Nothing was stored." + rest, !arrived.isEmpty());
        }
        if (arrived.isEmpty()) {
            return new Check(Check.Status.UNCHANGED, Instant.now(), held.revision(), "Nothing is new.", false);
        }
        Sender sender = new Sender("source:" + agency.id(), receipt -> record.apply(checkOf(receipt)));
        return checkOf(withFiles(
                filesToUpload(), files -> uploads.accept(source.dataset, sender, files, Options.of(Map.of()))));
    }

    private void fetch(String stock, Agency.Offer offer) {
        try {
            offer.fetchIfNew().ifPresent(download -> {
                read(download.files());
                arrived.put(stock, download);
            });
        } catch (AgencyException e) {
            failed.put(stock, String.valueOf(e.getMessage()));
        }
    }

    private Check checkOf(Receipt receipt) {
        String left = failed.isEmpty() ? "" : " Left out, since they keep failing: " + failures();
        String news = receipt.changed()
                ? "New assessments of %d %s changed %,d series."
                        .formatted(arrived.size(), arrived.size() == 1 ? "stock" : "stocks", receipt.seriesChanged())
                : "The dataset already holds what the agency has.";
        return new Check(
                receipt.changed() ? Check.Status.CHANGED : Check.Status.UNCHANGED,
                Instant.now(),
                receipt.revision(),
                news + left,
                false);
    }

    private String failures() {
        return failed.entrySet().stream()
                        .limit(NAMED)
                        .map(each -> each.getKey() + ": " + each.getValue())
                        .collect(Collectors.joining(" "))
                + (failed.size() > NAMED ? " Another " + (failed.size() - NAMED) + " failed too." : "");
    }

    private int failuresOf(String stock) {
        return before.failures().getOrDefault(stock, 0) + 1;
    }

    Memory memoryAfter(Check check) {
        Map<String, Agency.Seen> seen = new TreeMap<>(before.seen());
        if (check.status() != Check.Status.FAILED) {
            arrived.forEach((stock, download) -> seen.put(stock, download.seen()));
        }
        return new Memory(
                seen,
                listed
                        ? failed.keySet().stream().collect(Collectors.toMap(stock -> stock, this::failuresOf))
                        : before.failures());
    }

    Instant pausedUntil() {
        return client.pausedUntil(called);
    }

    /** The assessments, and a stocks table with what the dataset does not say yet. What a user has said stays. */
    private Map<String, byte[]> filesToUpload() {
        Map<String, byte[]> files = new TreeMap<>();
        Tables.Builder described = new Tables.Builder();
        for (Agency.Download download : arrived.values()) {
            files.putAll(download.files());
            read(download.files()).series().stream()
                    .map(Series::stock)
                    .distinct()
                    .forEach(id -> described.stocks.add(rowOf(id, download)));
        }
        if (!described.stocks.isEmpty()) {
            files.put(
                    agency.id() + "-stocks.csv",
                    requireNonNull(NativeTables.write(described.build()).get("stocks.csv"))
                            .getBytes(UTF_8));
        }
        return files;
    }

    private Stock rowOf(String id, Agency.Download download) {
        Stock known = held.data().stock(id);
        Map<String, String> columns = new HashMap<>(Map.of("credit", agency.credit()));
        Set<String> aliases = new LinkedHashSet<>(known.aliases());
        // A component has an id of its own, and neither its stock's name nor its previous code.
        if (id.equalsIgnoreCase(download.seen().stock())) {
            columns.putAll(download.columns());
            aliases.add(download.columns().getOrDefault("aliases", ""));
        }
        aliases.remove("");
        columns.putAll(known.columns());
        columns.put("aliases", String.join(";", aliases));
        return new Stock(known.id(), columns);
    }

    /** Once several stocks have failed the agency is in trouble, and each of the rest is asked for only once. */
    @Override
    public byte[] get(URI address) {
        called.add(address);
        return client.get(address, failed.size() < PATIENCE ? RETRIES : 0);
    }

    @Override
    public Tables read(Map<String, byte[]> files) {
        return withFiles(
                files,
                spooled -> uploads.read(spooled, Map.of(), held.data()).upload().tables());
    }

    private <T> T withFiles(Map<String, byte[]> files, Function<List<UploadedFile>, T> use) {
        try (Spool spool = uploads.spool()) {
            files.forEach((name, content) -> spool.add(name, new ByteArrayInputStream(content)));
            return use.apply(spool.files());
        } catch (ProblemException refusal) {
            throw new AgencyException("The reply was refused. "
                    + refusal.problem().errors().stream()
                            .findFirst()
                            .filter(fault -> fault.file() != null)
                            .map(fault -> fault.file() + (fault.row() == null ? "" : ", row " + fault.row()) + ": "
                                    + fault.message() + ".")
                            .orElse(refusal.problem().detail()));
        }
    }
}

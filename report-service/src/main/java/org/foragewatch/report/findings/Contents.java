package org.foragewatch.report.findings;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Finding;
import org.foragewatch.events.Packed;
import org.foragewatch.events.RawJson;
import org.foragewatch.infrastructure.Database;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.report.changes.MethodVersions;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.analysis.Fingerprint;
import org.foragewatch.science.analysis.Json;

/** Keeps the bulk of findings apart from their envelopes, once however many findings share it. */
@Singleton
public final class Contents {

    private static final int REMEMBERED = 20_000;

    private final Database database;

    // Stored digests are of the packed bytes. This finds that of a finding seen lately without packing it again.
    private final Cache<Fingerprint, String> storedDigests =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    private record PackedTables(Map<String, RawJson> tables) {}

    /**
     * A finding, ready to store.
     *
     * @param envelope all of it but the tables, as JSON
     * @param write stores the rest under {@code digest}
     */
    public record Split(String envelope, String digest, DatabaseWrite write) {}

    Contents(Database database) {
        this.database = database;
    }

    /** Blocks. */
    public Split split(FindingComputed event) {
        Finding finding = event.finding();
        String envelope = Json.write(finding.withTables(Map.of()));
        Fingerprint plain = Fingerprint.of(
                List.copyOf(finding.tables().keySet()), finding.tables(), Json.write(event.conclusions()));
        String remembered = storedDigests.getIfPresent(plain);
        if (remembered != null && isStored(remembered)) {
            return new Split(envelope, remembered, DatabaseWrite.NONE);
        }
        byte[] tables = Packed.pack(new PackedTables(finding.tables()));
        byte[] conclusions = Packed.pack(event.conclusions());
        String digest = Fingerprint.of(tables, conclusions).hex();
        storedDigests.put(plain, digest);
        DatabaseWrite write = isStored(digest)
                ? DatabaseWrite.NONE
                : DatabaseWrite.sql(
                        "insert into content values (?1, ?2, ?3) on conflict do nothing", digest, tables, conclusions);
        return new Split(envelope, digest, write);
    }

    private boolean isStored(String digest) {
        return Database.await(database.first(String.class, "select digest from Content where digest = ?1", digest))
                .isPresent();
    }

    /** The whole finding, emitted on a worker thread. */
    public Uni<Finding> join(String envelope, String digest) {
        return packed("tables", digest)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(tables -> {
                    Finding finding = Json.read(envelope, Finding.class);
                    return finding.withMethodVersion(MethodVersions.of(finding))
                            .withTables(
                                    Packed.unpack(tables, PackedTables.class).tables());
                });
    }

    /** Blocks, and unpacks on the caller's thread, which may be the last that its pool has. */
    List<Conclusion> conclusions(String digest) {
        return List.of(Packed.unpack(Database.await(packed("conclusions", digest)), Conclusion[].class));
    }

    private Uni<byte[]> packed(String column, String digest) {
        return database.first(byte[].class, "select " + column + " from Content where digest = ?1", digest)
                .map(Optional::orElseThrow);
    }
}

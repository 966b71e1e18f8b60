package org.foragewatch.launcher.local;

import com.fasterxml.jackson.core.JacksonException;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.BackupFile.Manifest;
import org.foragewatch.launcher.local.BackupFile.Schema;

/** Backs up a home's database, and checks what a restore needs. */
public record Backups(Home home) {
    /** Writes every schema as of one moment, to a file that only its owner can read, and counts the rows. */
    public long save(Path target) throws IOException {
        // A backup that breaks off must not replace a good one.
        Path draft = Files.createTempFile(target.getParent(), ".backup", ".part");
        try (Connection connection = Servers.read(home).database(home).connect()) {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setReadOnly(true);
            Manifest manifest = write(new Sql(connection), draft);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            return manifest.schemas().values().stream()
                    .flatMap(schema -> schema.rows().values().stream())
                    .mapToLong(Long::longValue)
                    .sum();
        } catch (SQLException e) {
            throw new CommandFailedException("Nothing was saved: " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Manifest write(Sql sql, Path file) throws IOException, SQLException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            String takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
            var manifest = new Manifest(BackupFile.FORMAT, takenAt, new LinkedHashMap<>());
            for (Component service : Component.SERVICES) {
                manifest.schemas().put(service.toString(), write(sql, service, zip));
            }
            zip.putNextEntry(new ZipEntry(BackupFile.MANIFEST));
            zip.write(BackupFile.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            return manifest;
        }
    }

    private static Schema write(Sql sql, Component service, ZipOutputStream zip) throws IOException, SQLException {
        String version = sql.column(
                        "select version from %s.flyway_schema_history where version is not null order by installed_rank desc"
                                .formatted(service))
                .get(0);
        var schema = new Schema(version, new TreeMap<>(), new TreeMap<>());
        for (String table : sql.tables(service)) {
            zip.putNextEntry(new ZipEntry(BackupFile.entryName(service, table)));
            String copy = "copy " + sql.qualify(service, table) + " to stdout (header)";
            schema.rows().put(table, sql.postgres().getCopyAPI().copyOut(copy, zip));
        }
        for (String sequence : sql.sequences(service)) {
            String last = sql.column("select last_value from " + sql.qualify(service, sequence))
                    .get(0);
            schema.sequences().put(sequence, Long.parseLong(last));
        }
        return schema;
    }

    /** Reads a backup through, and says when it was taken. */
    public static Instant verify(Path file) throws IOException {
        try (var backup = new BackupFile(file)) {
            backup.verify();
            return Instant.parse(backup.manifest().takenAt());
        } catch (ZipException | EOFException | JacksonException | DateTimeException e) {
            throw new CommandFailedException(
                    "%s is damaged, or is not a backup: %s".formatted(file, e.getMessage()), e);
        }
    }

    /** The other services hold only what follows from ingest's and report's tables. */
    public void requireEmpty() throws IOException {
        try (Connection connection = Servers.read(home).database(home).connect()) {
            var sql = new Sql(connection);
            for (Component service : List.of(Component.INGEST, Component.REPORT)) {
                for (String table : sql.tables(service)) {
                    if (!sql.column("select 1 from " + sql.qualify(service, table) + " limit 1")
                            .isEmpty()) {
                        throw new CommandFailedException(
                                "Nothing was restored: the database of %s holds data. Restore into an empty home."
                                        .formatted(home.root()));
                    }
                }
            }
        } catch (SQLException e) {
            throw new CommandFailedException("Nothing was restored: " + e.getMessage(), e);
        }
    }
}

package org.foragewatch.launcher.local;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.foragewatch.launcher.CommandFailedException;
import org.foragewatch.launcher.local.BackupFile.Schema;

/**
 * Loads a backup into an empty database that no service is using. Each schema is built as it stood at the backup, so
 * that the services then migrate its rows as they would in any upgrade. The rows go in as one transaction.
 */
record BackupLoader(Home home, DatabaseServer database) {
    private static final String FOREIGN_KEYS =
            "from pg_constraint where contype = 'f' and connamespace = ?::regnamespace";

    void load(Path file) throws IOException {
        new Backups(home).requireEmpty();
        try (var backup = new BackupFile(file);
                Connection connection = database.connect()) {
            var sql = new Sql(connection);
            for (Component service : Component.SERVICES) {
                sql.execute("drop schema " + service + " cascade");
            }
            database.provision();
            for (Component service : Component.SERVICES) {
                migrate(service, backup.schema(service).version());
            }
            connection.setAutoCommit(false);
            for (Component service : Component.SERVICES) {
                fill(sql, service, backup);
            }
            connection.commit();
        } catch (SQLException | FlywayException | ZipException e) {
            throw new CommandFailedException("Nothing was restored: " + e.getMessage(), e);
        }
    }

    /** Runs the migrations in the service's own jars, under its own role. */
    private void migrate(Component service, String version) throws IOException {
        Path scripts = new AppCopy(home).extractMigrations(service);
        var flyway = Flyway.configure()
                .dataSource("jdbc:" + database.url(), database.role(service), home.password(service))
                .locations("filesystem:" + scripts);
        if (Stream.of(flyway.load().info().all())
                .noneMatch(known -> version.equals(String.valueOf(known.getVersion())))) {
            throw new CommandFailedException(
                    "Nothing was restored: the backup has version %s of the schema %s, which only a later release knows."
                            .formatted(version, service));
        }
        flyway.target(version).load().migrate();
    }

    private static void fill(Sql sql, Component service, BackupFile backup) throws IOException, SQLException {
        Schema schema = backup.schema(service);
        if (!schema.rows().keySet().equals(Set.copyOf(sql.tables(service)))) {
            throw new ZipException(
                    "the backup's tables are not those of version %s of %s".formatted(schema.version(), service));
        }
        // Foreign keys are checked once all tables are full, so that their order does not matter.
        List<String> additions = sql.column(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) "
                        + FOREIGN_KEYS,
                service.toString());
        for (String removal : sql.column(
                "select format('alter table %s drop constraint %I', conrelid::regclass, conname) " + FOREIGN_KEYS,
                service.toString())) {
            sql.execute(removal);
        }
        for (var table : schema.rows().entrySet()) {
            String entry = BackupFile.entryName(service, table.getKey());
            try (InputStream rows = backup.open(entry)) {
                String copy = "copy " + sql.qualify(service, table.getKey()) + " from stdin (header match)";
                if (sql.postgres().getCopyAPI().copyIn(copy, rows) != table.getValue()) {
                    throw new ZipException("%s does not have its %d rows".formatted(entry, table.getValue()));
                }
            }
        }
        for (String addition : additions) {
            sql.execute(addition);
        }
        for (var sequence : schema.sequences().entrySet()) {
            sql.column(
                    "select setval(?::regclass, ?::bigint)",
                    sql.qualify(service, sequence.getKey()),
                    sequence.getValue().toString());
        }
    }
}

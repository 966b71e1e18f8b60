package org.foragewatch.system;

import static org.foragewatch.system.RunningSystem.eventually;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A database as a managed server gives it: behind TLS from a private authority, and owned by a role that may create
 * roles but is no superuser. It lives on the shared system's PostgreSQL.
 */
final class ManagedDatabase implements AutoCloseable {
    static final String HOST = "localhost";

    private final RunningSystem shared = RunningSystem.get();
    private final Backstage backstage = new Backstage(shared);
    private final String name = shared.newDataset("agency").name();
    private final String password = UUID.randomUUID().toString();
    private final CertificateAuthority authority;

    ManagedDatabase(Path folder) throws IOException, SQLException {
        authority = new CertificateAuthority(folder);
        administer(
                "create role \"%s\" login createrole password '%s'".formatted(name, password),
                "create database \"%s\" owner \"%s\"".formatted(name, name));
        present(authority, HOST);
    }

    CertificateAuthority authority() {
        return authority;
    }

    /** All that an operator sets. */
    Map<String, String> variables() {
        return Map.of(
                "FORAGEWATCH_DB_URL", url("verify-full", authority),
                "FORAGEWATCH_DB_USER", name,
                "FORAGEWATCH_DB_PASSWORD", password);
    }

    /** Makes the server show another certificate, and ends the connections that saw the last one. */
    void present(CertificateAuthority issuer, String host) throws SQLException {
        CertificateAuthority.Identity identity = issuer.issue(host);
        administer(
                "alter system set ssl = on",
                "alter system set ssl_cert_file = '%s'".formatted(identity.certificate()),
                "alter system set ssl_key_file = '%s'".formatted(identity.key()),
                "select pg_reload_conf()");
        eventually().ignoreExceptions().until(() -> {
            try (Connection connection =
                    DriverManager.getConnection("jdbc:" + url("verify-ca", issuer), name, password)) {
                return connection.isValid(0);
            }
        });
        administer(
                "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = '%s'".formatted(name));
    }

    /** Each open connection of a service, as {@code report encrypted} or {@code report plain}. */
    List<String> connections() throws SQLException {
        return backstage.query("postgres", """
                select split_part(usename, '_', 2) || case when ssl then ' encrypted' else ' plain' end
                from pg_stat_activity join pg_stat_ssl using (pid)
                where starts_with(usename, '%s_')""".formatted(name));
    }

    private String url(String mode, CertificateAuthority trusted) {
        return "postgresql://%s:%d/%s?sslmode=%s&sslrootcert=%s"
                .formatted(HOST, shared.port("postgres"), name, mode, trusted.certificate());
    }

    private void administer(String... statements) throws SQLException {
        try (Connection connection = backstage.connect("postgres");
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    @Override
    public void close() throws SQLException {
        administer(
                "alter system reset ssl",
                "alter system reset ssl_cert_file",
                "alter system reset ssl_key_file",
                "select pg_reload_conf()");
    }
}

package org.foragewatch.launcher.local;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;

/** The one database, in which each service has a role that owns its own schema and can read no other. */
record Database(Home home, Ports ports) implements DatabaseServer {
    private static final String NAME = "foragewatch";
    private static final String CANNOT_CONNECT_NOW = "57P03";
    private static final String CONNECTION_FAILURES = "08";

    @Override
    public String url() {
        return url(NAME);
    }

    @Override
    public String role(Component service) {
        return service.toString();
    }

    @Override
    public Connection connect() throws IOException, SQLException {
        return connect(NAME);
    }

    @Override
    public boolean provision() throws IOException, SQLException {
        try (Connection connection = connect("postgres");
                Statement sql = connection.createStatement()) {
            if (!exists(sql, "pg_database where datname", NAME)) {
                sql.execute("create database " + NAME);
            }
        } catch (SQLException e) {
            String state = String.valueOf(e.getSQLState());
            if (state.equals(CANNOT_CONNECT_NOW) || state.startsWith(CONNECTION_FAILURES)) {
                return false;
            }
            throw e;
        }
        try (Connection connection = connect(NAME);
                Statement sql = connection.createStatement()) {
            for (Component service : Component.SERVICES) {
                String role = role(service);
                if (!exists(sql, "pg_roles where rolname", role)) {
                    sql.execute("create role " + role + " login");
                }
                // Sends a hash, so that the password cannot appear in the server's log.
                connection
                        .unwrap(PGConnection.class)
                        .alterUserPassword(role, home.password(service).toCharArray(), "scram-sha-256");
                sql.execute("create schema if not exists authorization " + role);
            }
        }
        return true;
    }

    private static boolean exists(Statement sql, String column, String name) throws SQLException {
        try (ResultSet rows = sql.executeQuery("select from %s = '%s'".formatted(column, name))) {
            return rows.next();
        }
    }

    private Connection connect(String database) throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:" + url(database), Component.POSTGRES.toString(), home.password(Component.POSTGRES));
    }

    private String url(String database) {
        return "postgresql://" + ports.address(Component.POSTGRES) + "/" + database;
    }
}

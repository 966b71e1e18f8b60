package org.foragewatch.launcher.local;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.PGConnection;

/** Short statements on one connection. */
record Sql(Connection connection) {
    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of a query's rows. */
    List<String> column(String query, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            try (ResultSet rows = statement.executeQuery()) {
                List<String> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
                return values;
            }
        }
    }

    /** A service's tables, without Flyway's own. */
    List<String> tables(Component service) throws SQLException {
        return column(
                "select tablename from pg_tables where schemaname = ? and tablename <> 'flyway_schema_history' order by 1",
                service.toString());
    }

    List<String> sequences(Component service) throws SQLException {
        return column("select sequencename from pg_sequences where schemaname = ? order by 1", service.toString());
    }

    String qualify(Component service, String name) throws SQLException {
        return service + "." + quote(name);
    }

    String quote(String identifier) throws SQLException {
        return postgres().escapeIdentifier(identifier);
    }

    PGConnection postgres() throws SQLException {
        return connection.unwrap(PGConnection.class);
    }
}

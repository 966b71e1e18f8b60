package org.foragewatch.testing;

import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The schema of the service under test, seen from a connection of its own, and so only what has been committed. */
public final class Schema {
    private final String url;
    private final String user;
    private final String password;
    private @Nullable Connection shared;

    Schema(String url, String user, String password) {
        this.url = url;
        this.user = user;
        this.password = password;
    }

    /** A further connection, for a test that holds a transaction open. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + url, user, password);
    }

    /** Runs a statement, and gives the first column of its rows, if it has any. */
    public List<String> query(String sql, Object... parameters) {
        try (PreparedStatement statement = shared().prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            List<String> column = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    column.add(rows.getString(1));
                }
            }
            return column;
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }

    /** Returns once Kafka has every event that the service has committed. */
    public void awaitEmptyOutbox() {
        await("an empty outbox").until(() -> query("select id from outbox").isEmpty());
    }

    private Connection shared() throws SQLException {
        if (shared == null) {
            shared = connect();
        }
        return shared;
    }
}

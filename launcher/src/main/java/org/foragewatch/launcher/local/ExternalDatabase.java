package org.foragewatch.launcher.local;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.foragewatch.launcher.CommandFailedException;

/** A database on the operator's server. The login needs to own it and to create roles, but need not be a superuser. */
record ExternalDatabase(Home home, Servers.Login login) implements DatabaseServer {
    @Override
    public String url() {
        return login.url();
    }

    /** Roles belong to the whole server, where another application may well have one called {@code report}. */
    @Override
    public String role(Component service) {
        return login.database() + "_" + service;
    }

    @Override
    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + url(), login.user(), login.password());
    }

    @Override
    public boolean provision() throws IOException {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            for (Component service : Component.SERVICES) {
                provision(new Sql(connection), service);
            }
            connection.commit();
            return true;
        } catch (SQLException e) {
            throw new CommandFailedException(
                    "Could not prepare the database as %s: %s".formatted(login, e.getMessage()), e);
        }
    }

    private void provision(Sql sql, Component service) throws IOException, SQLException {
        String role = role(service);
        List<String> owner =
                sql.column("select pg_get_userbyid(nspowner) from pg_namespace where nspname = ?", service.toString());
        if (!owner.isEmpty() && !owner.contains(role)) {
            throw new CommandFailedException(
                    "The schema %s at %s belongs to the role %s. Give ForageWatch a database of its own."
                            .formatted(service, url(), owner.get(0)));
        }
        String quoted = sql.quote(role);
        if (sql.column("select rolname from pg_roles where rolname = ?", role).isEmpty()) {
            sql.execute("create role " + quoted + " login");
            sql.execute("grant " + quoted + " to current_user");
        }
        sql.postgres().alterUserPassword(role, home.password(service).toCharArray(), "scram-sha-256");
        sql.execute("grant connect on database %s to %s".formatted(sql.quote(login.database()), quoted));
        sql.execute("create schema if not exists %s authorization %s".formatted(service, quoted));
        sql.execute("alter role %s set search_path = %s".formatted(quoted, service));
    }
}

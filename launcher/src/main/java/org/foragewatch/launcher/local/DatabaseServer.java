package org.foragewatch.launcher.local;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** Where the database is. Each service has a schema there, named after it, and a role that can read no other. */
interface DatabaseServer {
    /** As the services take it: {@code postgresql://HOST:PORT/NAME}. */
    String url();

    String role(Component service);

    /** Connects as a role that may read and write every schema. */
    Connection connect() throws IOException, SQLException;

    /** Creates the roles and schemas that are missing; false if the server does not take connections yet. */
    boolean provision() throws IOException, SQLException;
}

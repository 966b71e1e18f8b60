package org.foragewatch.infrastructure;

import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.SqlConnectOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.Connection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Connections that give up on a silent database. One that has moved or hangs sends no error: its sockets just wait. */
@Singleton
final class ConnectionPool implements PgPoolCreator {

    private final int timeoutMillis;

    ConnectionPool(@ConfigProperty(name = "foragewatch.db.timeout") Duration timeout) {
        this.timeoutMillis = (int) timeout.toMillis();
    }

    @Override
    public Pool create(Input input) {
        List<SqlConnectOptions> servers = input.pgConnectOptionsList().stream()
                .<SqlConnectOptions>map(this::bounded)
                .toList();
        // An unused connection is silent too, so the pool retires it before its socket would be given up.
        return PgBuilder.pool()
                .with(input.poolOptions()
                        .setIdleTimeout(timeoutMillis / 2)
                        .setIdleTimeoutUnit(TimeUnit.MILLISECONDS)
                        .setConnectionTimeout(timeoutMillis)
                        .setConnectionTimeoutUnit(TimeUnit.MILLISECONDS))
                .connectingTo(servers)
                .withConnectHandler(this::dropWhenSilent)
                .using(input.vertx())
                .build();
    }

    private PgConnectOptions bounded(PgConnectOptions server) {
        return server.setConnectTimeout(timeoutMillis / 3).setTcpKeepAlive(true);
    }

    /** The driver's own limit only says goodbye, and then waits for the server to hang up, which a silent one never does. */
    private void dropWhenSilent(SqlConnection connection) {
        Connection pooled = ((SqlConnectionInternal) connection).unwrap();
        ((SocketConnectionBase) pooled.unwrap())
                .socket()
                .channelHandlerContext()
                .pipeline()
                .addFirst(new IdleStateHandler(0, 0, timeoutMillis, TimeUnit.MILLISECONDS) {
                    @Override
                    protected void channelIdle(ChannelHandlerContext socket, IdleStateEvent silence) {
                        socket.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
                    }
                });
        connection.close();
    }
}

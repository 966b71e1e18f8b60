package org.foragewatch.infrastructure;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/** A channel that has ended never reads again, so its service is not live, and exits to be started afresh. */
@Liveness
@Singleton
final class ChannelHealth implements HealthCheck {

    private static final Logger LOG = Logger.getLogger(ChannelHealth.class);

    private final HealthCenter channels;

    ChannelHealth(HealthCenter channels) {
        this.channels = channels;
    }

    // Compose and the launcher restart a process that exits, and ask no probe.
    void start(
            @Observes StartupEvent started,
            BackgroundTasks background,
            @ConfigProperty(name = "foragewatch.exit-unless-live") boolean exit) {
        background.everyBlocking("Checking the channels", Duration.ofSeconds(15), () -> {
            if (exit && !ended().isEmpty()) {
                LOG.errorf("Exiting, because a channel has ended: %s", ended());
                Quarkus.asyncExit(1);
            }
        });
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("channels")
                .status(ended().isEmpty())
                .withData("ended", String.join(", ", ended()))
                .build();
    }

    private List<String> ended() {
        return channels.getLiveness().getChannels().stream()
                .filter(channel -> !channel.isOk())
                .map(HealthReport.ChannelInfo::getChannel)
                .toList();
    }
}

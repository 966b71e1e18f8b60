package org.foragewatch.infrastructure;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.ClusterResource;
import org.apache.kafka.common.ClusterResourceListener;
import org.apache.kafka.common.metrics.KafkaMetric;
import org.apache.kafka.common.metrics.MetricsReporter;
import org.jboss.logging.Logger;

/**
 * Ends the process once Kafka has lost its data, so that it is started afresh. Clients that ran on would keep offsets
 * that now mean other records, and skip some. Kafka tells only its plug-ins of a new cluster, so this poses as one.
 */
public final class ClusterWatch implements MetricsReporter, ClusterResourceListener {

    private static final Logger LOG = Logger.getLogger(ClusterWatch.class);

    private final AtomicReference<String> first = new AtomicReference<>("");

    @Override
    public void onUpdate(ClusterResource cluster) {
        String id = cluster.clusterId();
        if (id != null && !first.compareAndSet("", id) && !id.equals(first.get())) {
            LOG.errorf("Exiting, because Kafka is now the cluster %s and no longer %s", id, first.get());
            // An orderly end would commit the old offsets to the new cluster.
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void init(List<KafkaMetric> metrics) {}

    @Override
    public void metricChange(KafkaMetric metric) {}

    @Override
    public void metricRemoval(KafkaMetric metric) {}

    @Override
    public void close() {}
}

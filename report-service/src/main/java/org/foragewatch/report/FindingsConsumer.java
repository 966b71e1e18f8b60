package org.foragewatch.report;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Effect;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.events.Inbox;
import org.foragewatch.events.Inbox.Reaction;
import org.foragewatch.report.analyses.Reanalyses;
import org.foragewatch.report.findings.Findings;
import org.foragewatch.report.findings.Revisions;
import org.foragewatch.report.live.Feed;
import org.foragewatch.report.live.Notice;

/** Stores what the pipeline reports. It takes one event at a time, so what it reads still holds when it writes. */
@ApplicationScoped
class FindingsConsumer {

    private static final Reaction IGNORE = new Reaction(Effect.NONE, () -> {});

    private final Inbox inbox;
    private final Revisions revisions;
    private final Findings findings;
    private final Reanalyses reanalyses;
    private final Feed feed;

    FindingsConsumer(Inbox inbox, Revisions revisions, Findings findings, Reanalyses reanalyses, Feed feed) {
        this.inbox = inbox;
        this.revisions = revisions;
        this.findings = findings;
        this.reanalyses = reanalyses;
        this.feed = feed;
    }

    @Incoming("findings")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.once(record, this::react);
    }

    private Reaction react(Envelope envelope) {
        Event event = envelope.event();
        if (event instanceof RevisionAnnounced announced) {
            return feed.tell(
                    new Notice.Revised(event.dataset(), announced.summary().revision()), revisions.add(announced));
        }
        if (event instanceof FindingComputed computed) {
            return (computed.analysisId() == null
                            ? findings.add(computed)
                            : reanalyses.finish(computed.analysisId(), computed))
                    .map(stored -> feed.tell(Notice.Found.of(computed), stored))
                    .orElse(IGNORE);
        }
        if (event instanceof AnalysisProgressed progressed) {
            return (progressed.analysisId() == null
                            ? findings.progress(progressed)
                            : reanalyses.progress(progressed.analysisId(), progressed.progress()))
                    .map(stored -> feed.tell(Notice.Progressed.of(progressed), stored))
                    .orElse(IGNORE);
        }
        if (event instanceof AnalysisRequested requested) {
            return new Reaction(reanalyses.add(requested), () -> {});
        }
        if (event instanceof AnalysisCancelled cancelled) {
            return reanalyses
                    .cancellation(cancelled.analysisId())
                    .map(notice -> feed.tell(notice, reanalyses.cancel(cancelled.analysisId())))
                    .orElse(IGNORE);
        }
        throw envelope.unexpected();
    }
}

package org.foragewatch.report;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.foragewatch.events.Envelope;
import org.foragewatch.events.Event;
import org.foragewatch.events.Event.AnalysisCancelled;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.AnalysisRequested;
import org.foragewatch.events.Event.FindingComputed;
import org.foragewatch.events.Event.RevisionAnnounced;
import org.foragewatch.infrastructure.DatabaseWrite;
import org.foragewatch.infrastructure.Inbox;
import org.foragewatch.infrastructure.Inbox.Reaction;
import org.foragewatch.report.analyses.Reanalyses;
import org.foragewatch.report.findings.Findings;
import org.foragewatch.report.findings.OverdueFindings;
import org.foragewatch.report.findings.Revisions;
import org.foragewatch.report.live.LiveFeed;
import org.foragewatch.report.live.LiveUpdate;

/** Stores what the pipeline reports. It takes one event at a time, so what it reads still holds when it writes. */
@ApplicationScoped
class FindingsConsumer {

    private final Inbox inbox;
    private final Revisions revisions;
    private final Findings findings;
    private final Reanalyses reanalyses;
    private final LiveFeed feed;
    private final FindingPublisher publisher;
    private final OverdueFindings overdue;

    FindingsConsumer(
            Inbox inbox,
            Revisions revisions,
            Findings findings,
            Reanalyses reanalyses,
            LiveFeed feed,
            FindingPublisher publisher,
            OverdueFindings overdue) {
        this.overdue = overdue;
        this.inbox = inbox;
        this.revisions = revisions;
        this.findings = findings;
        this.reanalyses = reanalyses;
        this.feed = feed;
        this.publisher = publisher;
    }

    @Incoming("findings")
    Uni<Void> on(ConsumerRecord<String, byte[]> record) {
        return inbox.processOnce(record, envelope -> react(envelope).orElse(Reaction.IGNORE));
    }

    /** Empty for news that is known or overtaken, as all of it is in a rebuild. */
    private Optional<Reaction> react(Envelope envelope) {
        Event event = envelope.event();
        if (event instanceof RevisionAnnounced announced) {
            Reaction appended = feed.append(
                    new LiveUpdate.NewRevision(
                            event.dataset(), announced.summary().revision()),
                    DatabaseWrite.NONE);
            return Optional.of(new Reaction(revisions.add(announced, appended.write()), appended.afterCommit()));
        }
        if (event instanceof FindingComputed computed) {
            return (computed.analysisId() == null
                            ? findings.add(computed)
                            : reanalyses.finish(computed.analysisId(), computed))
                    .map(publication -> publisher.publish(envelope, publication));
        }
        if (event instanceof AnalysisProgressed progressed) {
            return (progressed.analysisId() == null
                            ? findings.progress(progressed)
                            : reanalyses.progress(progressed.analysisId(), progressed.progress()))
                    .map(stored -> feed.append(LiveUpdate.Progress.of(progressed), stored));
        }
        if (event instanceof AnalysisRequested requested) {
            return Optional.of(Reaction.only(reanalyses.add(requested)));
        }
        if (event instanceof AnalysisCancelled cancelled) {
            return reanalyses
                    .cancellation(cancelled.analysisId())
                    .map(publication -> publisher.publish(envelope, publication));
        }
        if (event instanceof Event.EntriesMissed missed) {
            return Optional.of(new Reaction(DatabaseWrite.NONE, () -> overdue.resend(missed)));
        }
        if (event instanceof Event.DatasetErased) {
            // The inbox has seen to it.
            return Optional.empty();
        }
        throw envelope.unexpected();
    }
}

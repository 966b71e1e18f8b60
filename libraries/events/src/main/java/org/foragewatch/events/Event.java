package org.foragewatch.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.foragewatch.ledger.DataWarning;
import org.foragewatch.ledger.Entry;
import org.foragewatch.ledger.RevisionSummary;
import org.foragewatch.ledger.TablePreview;
import org.foragewatch.science.analysis.Conclusion;
import org.foragewatch.science.data.Tables;
import org.jspecify.annotations.Nullable;

/** Something that happened to a dataset. A change that old readers could not ignore needs a new type. */
public sealed interface Event {

    String dataset();

    /** An entry was appended to the dataset's log. */
    record RevisionRecorded(String dataset, Entry entry) implements Event {}

    /** The same without the data. It is sent first, so report knows a revision before any finding of it. */
    record RevisionAnnounced(String dataset, RevisionSummary summary) implements Event {}

    /** A reanalysis was accepted; {@code settings} override the dataset's. */
    record AnalysisRequested(
            String dataset,
            UUID analysisId,
            String kind,
            long revision,
            ObjectNode settings,
            Instant requestedAt,
            @Nullable String callbackUrl)
            implements Event {}

    /** A reanalysis is no longer wanted. */
    record AnalysisCancelled(String dataset, UUID analysisId) implements Event {}

    /**
     * A revision is ready for analysis.
     *
     * @param analysisId the reanalysis that asked for it, or null if it is the dataset's newest
     */
    record DatasetLinked(
            String dataset,
            long revision,
            @Nullable UUID analysisId,
            Tables tables,
            List<DataWarning> warnings,
            List<Order> orders)
            implements Event {}

    /** An analysis has done this fraction of its work. */
    record AnalysisProgressed(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            double progress) implements Event {}

    /** An analysis ended, well or not. */
    record FindingComputed(String dataset, @Nullable UUID analysisId, Finding finding, List<Conclusion> conclusions)
            implements Event {}

    /** Linking's copy of the log lacks these revisions, whose records must have been lost. */
    record EntriesMissed(String dataset, List<Long> revisions) implements Event {}

    /** The dataset was erased. Like every later event of that name, this one is of the next generation. */
    record DatasetErased(String dataset) implements Event {}

    /** A slice of a large job waits for any instance to take it. */
    record ShardOffered(String dataset, long jobId, int number) implements Event {}

    /**
     * Public: a kind has a new latest finding, or a reanalysis has ended.
     *
     * @param status a finding's, or {@code cancelled}
     * @param change how a latest finding differs from the one before; null for a reanalysis
     * @param path where the front door serves all of it
     * @param methodVersion tells apart the findings of one revision; null for a cancelled reanalysis
     */
    record FindingPublished(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            String status,
            String headline,
            @Nullable String change,
            boolean verdictChanged,
            String path,
            @Nullable Integer methodVersion)
            implements Event {

        public FindingPublished(
                String dataset,
                String kind,
                long revision,
                @Nullable UUID analysisId,
                String status,
                String headline,
                @Nullable String change,
                boolean verdictChanged,
                String path) {
            this(dataset, kind, revision, analysisId, status, headline, change, verdictChanged, path, null);
        }
    }

    /** Public: an upstream system's update or request for a reanalysis was accepted. */
    record RequestAccepted(
            String dataset,
            String requestId,
            String requestSource,
            long revision,
            boolean changed,
            List<DataWarning> warnings,
            @Nullable UUID analysisId,
            @Nullable String callbackSecret,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TablePreview> previews)
            implements Event {

        /** JSON leaves out previews where there are none. */
        public RequestAccepted {
            previews = Objects.requireNonNullElse(previews, List.of());
        }

        public RequestAccepted(
                String dataset,
                String requestId,
                String requestSource,
                long revision,
                boolean changed,
                List<DataWarning> warnings,
                @Nullable UUID analysisId,
                @Nullable String callbackSecret) {
            this(dataset, requestId, requestSource, revision, changed, warnings, analysisId, callbackSecret, List.of());
        }
    }

    /** Public: it was refused, as it would have been over HTTP with this status. The dataset is empty if none was named. */
    record RequestRejected(
            String dataset,
            String requestId,
            String requestSource,
            int status,
            String detail,
            List<InputFault> errors,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TablePreview> previews)
            implements Event {

        /** JSON leaves out previews where there are none. */
        public RequestRejected {
            previews = Objects.requireNonNullElse(previews, List.of());
        }

        public RequestRejected(
                String dataset,
                String requestId,
                String requestSource,
                int status,
                String detail,
                List<InputFault> errors) {
            this(dataset, requestId, requestSource, status, detail, errors, List.of());
        }
    }
}

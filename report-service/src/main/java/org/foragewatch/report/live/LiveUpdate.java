package org.foragewatch.report.live;

import java.util.UUID;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.FindingPublished;
import org.jspecify.annotations.Nullable;

/** The data of a server-sent event. */
public sealed interface LiveUpdate {

    String dataset();

    String eventName();

    /** A dataset has a new revision. */
    record NewRevision(String dataset, long revision) implements LiveUpdate {
        @Override
        public String eventName() {
            return "revision";
        }
    }

    /** An analysis is under way. */
    record Progress(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            double progress) implements LiveUpdate {

        public static Progress of(AnalysisProgressed event) {
            return new Progress(event.dataset(), event.kind(), event.revision(), event.analysisId(), event.progress());
        }

        @Override
        public String eventName() {
            return "progress";
        }
    }

    /** An analysis has ended. */
    record NewFinding(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            String status,
            String headline,
            @Nullable Integer methodVersion)
            implements LiveUpdate {

        public static NewFinding of(FindingPublished published) {
            return new NewFinding(
                    published.dataset(),
                    published.kind(),
                    published.revision(),
                    published.analysisId(),
                    published.status(),
                    published.headline(),
                    published.methodVersion());
        }

        @Override
        public String eventName() {
            return "finding";
        }
    }
}

package org.foragewatch.report.live;

import java.util.UUID;
import org.foragewatch.events.Event.AnalysisProgressed;
import org.foragewatch.events.Event.FindingPublished;
import org.jspecify.annotations.Nullable;

/** The data of a server-sent event. */
public sealed interface Notice {

    String dataset();

    String eventName();

    /** A dataset has a new revision. */
    record Revised(String dataset, long revision) implements Notice {
        @Override
        public String eventName() {
            return "revision";
        }
    }

    /** An analysis is under way. */
    record Progressed(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            double progress) implements Notice {

        public static Progressed of(AnalysisProgressed event) {
            return new Progressed(
                    event.dataset(), event.kind(), event.revision(), event.analysisId(), event.progress());
        }

        @Override
        public String eventName() {
            return "progress";
        }
    }

    /** An analysis has ended. */
    record Found(
            String dataset,
            String kind,
            long revision,
            @Nullable UUID analysisId,
            String status,
            String headline) implements Notice {

        public static Found of(FindingPublished news) {
            return new Found(
                    news.dataset(), news.kind(), news.revision(), news.analysisId(), news.status(), news.headline());
        }

        @Override
        public String eventName() {
            return "finding";
        }
    }
}

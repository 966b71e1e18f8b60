# Rules for Prometheus, which must scrape /q/metrics of all five services in jobs whose names start with foragewatch.
groups:
  - name: foragewatch
    rules:
      - alert: ForageWatchServiceDown
        expr: up{job=~"foragewatch.*"} == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "{{ $labels.instance }} does not answer."}
      - alert: ForageWatchStalled
        expr: foragewatch_stalls{} > 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Work has stalled in {{ $labels.instance }}. /api/v1/status says which."}
      - alert: ForageWatchOutboxOld
        expr: foragewatch_oldest_outbox_row_seconds{} > 120
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} cannot send to Kafka."}
      - alert: ForageWatchLinkOld
        expr: foragewatch_oldest_pending_link_seconds{} > 180
        labels: {severity: warning}
        annotations: {summary: "A revision has waited three minutes to be linked."}
      - alert: ForageWatchJobOld
        expr: foragewatch_oldest_job_seconds{} > 300
        labels: {severity: warning}
        annotations: {summary: "An analysis in {{ $labels.instance }} has made no progress for five minutes."}
      - alert: ForageWatchDeadLetter
        expr: increase(foragewatch_dead_letters_total{}[15m]) > 0
        labels: {severity: warning}
        annotations: {summary: "{{ $labels.instance }} could not use a message. Run ./foragewatch dead-letters."}

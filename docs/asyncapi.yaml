asyncapi: 3.0.0
info:
  title: ForageWatch events
  version: "1"
  description: >-
    The topics named foragewatch.public.* are for other systems; the rest are internal to the five services. The HTTP
    API's document holds the schemas that the two share.

    Each Kafka record is a CloudEvent in binary mode, keyed by dataset, so one dataset's events stay in order. Delivery
    is at least once, and a consumer ignores a ce_id that it has seen. Readers ignore unknown fields; a change that they
    could not ignore gets a new type.

    Data of more than 512 KiB are gzipped and cut into records of at most that size, which share the event's headers
    and carry ce_part and ce_parts. A payload's schema describes the data once they are joined and unpacked.
  license: {name: Apache-2.0}
defaultContentType: application/json

servers:
  local:
    host: "127.0.0.1:{port}"
    protocol: kafka
    description: The broker that the launcher starts.
    variables:
      port: {description: The entry kafka of ports.json in the ForageWatch home.}

channels:
  updates:
    address: foragewatch.public.updates
    description: From upstream systems, in binary or structured mode, each in one record.
    messages:
      AssessmentUpdated: {$ref: "#/components/messages/AssessmentUpdated"}
  requests:
    address: foragewatch.public.requests
    description: From upstream systems, in binary or structured mode.
    messages:
      ReanalysisWanted: {$ref: "#/components/messages/ReanalysisWanted"}
  replies:
    address: foragewatch.public.replies
    description: One for each update or request, by its source and id.
    messages:
      RequestAccepted: {$ref: "#/components/messages/RequestAccepted"}
      RequestRejected: {$ref: "#/components/messages/RequestRejected"}
  published:
    address: foragewatch.public.findings
    description: Each new latest finding and each reanalysis that ends, without its tables.
    messages:
      FindingPublished: {$ref: "#/components/messages/FindingPublished"}
  revisions:
    address: foragewatch.revisions
    description: From ingest to linking.
    messages:
      RevisionRecorded: {$ref: "#/components/messages/RevisionRecorded"}
      AnalysisRequested: {$ref: "#/components/messages/AnalysisRequested"}
      AnalysisCancelled: {$ref: "#/components/messages/AnalysisCancelled"}
      DatasetErased: {$ref: "#/components/messages/DatasetErased"}
  linked:
    address: foragewatch.linked
    description: From linking to every service that runs analyses, itself included.
    messages:
      DatasetLinked: {$ref: "#/components/messages/DatasetLinked"}
      AnalysisCancelled: {$ref: "#/components/messages/AnalysisCancelled"}
      DatasetErased: {$ref: "#/components/messages/DatasetErased"}
  findings:
    address: foragewatch.findings
    description: From all the others to report.
    messages:
      RevisionAnnounced: {$ref: "#/components/messages/RevisionAnnounced"}
      AnalysisRequested: {$ref: "#/components/messages/AnalysisRequested"}
      AnalysisCancelled: {$ref: "#/components/messages/AnalysisCancelled"}
      AnalysisProgressed: {$ref: "#/components/messages/AnalysisProgressed"}
      FindingComputed: {$ref: "#/components/messages/FindingComputed"}
      EntriesMissed: {$ref: "#/components/messages/EntriesMissed"}
      DatasetErased: {$ref: "#/components/messages/DatasetErased"}
  shards:
    address: foragewatch.shards
    description: Between the instances of simulation. Keyed by shard, to spread them.
    messages:
      ShardOffered: {$ref: "#/components/messages/ShardOffered"}
  deadLetters:
    address: foragewatch.dead-letters
    description: Records that a consumer could not read or apply, with the cause in the header dead-letter-reason. Report lists and replays them on request.

operations:
  takeUpdate:
    action: receive
    channel: {$ref: "#/channels/updates"}
    summary: Ingest treats it as an upload.
  takeRequest:
    action: receive
    channel: {$ref: "#/channels/requests"}
    summary: Ingest treats it as a request for a reanalysis.
  reply:
    action: send
    channel: {$ref: "#/channels/replies"}
    summary: Ingest says whether it was accepted.
  publish:
    action: send
    channel: {$ref: "#/channels/published"}
    summary: Report publishes a finding once it is stored.
  offerShard:
    action: send
    channel: {$ref: "#/channels/shards"}
    summary: An instance of simulation offers part of a large job to the others.
  recordRevision:
    action: send
    channel: {$ref: "#/channels/revisions"}
    summary: Ingest publishes its log, and the reanalyses that it accepts or cancels.
  link:
    action: receive
    channel: {$ref: "#/channels/revisions"}
    summary: Linking keeps a copy of the log, and links each revision that is to be analysed.
  handOver:
    action: send
    channel: {$ref: "#/channels/linked"}
    summary: Linking publishes a revision with its links and settings, and passes cancellations on.
  analyse:
    action: receive
    channel: {$ref: "#/channels/linked"}
    summary: Linking, fitting and simulation each run their own kinds.
  announce:
    action: send
    channel: {$ref: "#/channels/findings"}
    summary: Ingest announces revisions and reanalyses; the services that run analyses send progress and findings.
  report:
    action: receive
    channel: {$ref: "#/channels/findings"}
    summary: Report stores them, and tells its clients.

components:
  messageTraits:
    cloudEvent:
      headers: {$ref: "#/components/schemas/Headers"}
      bindings:
        kafka:
          key: {type: string, description: The dataset's name.}
    upstreamEvent:
      headers: {$ref: "#/components/schemas/UpstreamHeaders"}
      bindings:
        kafka:
          key: {type: string, description: "The dataset's name, which keeps its updates in order."}

  messages:
    AssessmentUpdated:
      name: org.foragewatch.assessment-updated.v1
      summary: Files for one revision.
      traits: [{$ref: "#/components/messageTraits/upstreamEvent"}]
      payload: {$ref: "#/components/schemas/AssessmentUpdated"}
    ReanalysisWanted:
      name: org.foragewatch.reanalysis-wanted.v1
      summary: A request for a reanalysis.
      traits: [{$ref: "#/components/messageTraits/upstreamEvent"}]
      payload: {$ref: "#/components/schemas/ReanalysisWanted"}
    RequestAccepted:
      name: org.foragewatch.request-accepted.v1
      summary: An update or a request was accepted.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/RequestAccepted"}
    RequestRejected:
      name: org.foragewatch.request-rejected.v1
      summary: It was refused, as it would have been over HTTP.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/RequestRejected"}
    FindingPublished:
      name: org.foragewatch.finding-published.v1
      summary: A kind has a new latest finding, of a newer revision or by a newer method, or a reanalysis has ended.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/FindingPublished"}
    ShardOffered:
      name: org.foragewatch.shard-offered.v1
      summary: A slice of a large job waits for any instance.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/ShardOffered"}
    RevisionRecorded:
      name: org.foragewatch.revision-recorded.v1
      summary: An entry was appended to a dataset's log.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/RevisionRecorded"}
    RevisionAnnounced:
      name: org.foragewatch.revision-announced.v1
      summary: The same without its data, sent before any finding of that revision.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/RevisionAnnounced"}
    AnalysisRequested:
      name: org.foragewatch.analysis-requested.v1
      summary: A reanalysis was accepted.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/AnalysisRequested"}
    AnalysisCancelled:
      name: org.foragewatch.analysis-cancelled.v1
      summary: A reanalysis is no longer wanted.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/AnalysisCancelled"}
    DatasetLinked:
      name: org.foragewatch.dataset-linked.v1
      summary: A revision is ready for analysis.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/DatasetLinked"}
    AnalysisProgressed:
      name: org.foragewatch.analysis-progressed.v1
      summary: An analysis has done a fraction of its work.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/AnalysisProgressed"}
    FindingComputed:
      name: org.foragewatch.finding-computed.v1
      summary: An analysis ended, well or not.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload: {$ref: "#/components/schemas/FindingComputed"}
    EntriesMissed:
      name: org.foragewatch.entries-missed.v1
      summary: Linking's copy of a log has a gap, which report asks ingest to fill.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload:
        type: object
        required: [dataset, revisions]
        properties:
          dataset: {type: string}
          revisions: {type: array, items: {type: integer}}
    DatasetErased:
      name: org.foragewatch.dataset-erased.v1
      summary: A dataset was erased, and its next generation begins.
      traits: [{$ref: "#/components/messageTraits/cloudEvent"}]
      payload:
        type: object
        required: [dataset]
        properties:
          dataset: {type: string}

  schemas:
    Headers:
      type: object
      description: A record's headers, all of them text.
      required: [ce_specversion, ce_id, ce_type, ce_source, ce_subject, ce_time, content-type]
      properties:
        ce_specversion: {type: string, const: "1.0"}
        ce_id: {type: string, format: uuid}
        ce_type: {type: string, description: The message's name.}
        ce_source: {type: string, pattern: "^/foragewatch/(ingest|linking|fitting|simulation|report)$"}
        ce_subject: {type: string, description: The dataset's name.}
        ce_time: {type: string, format: date-time}
        ce_causationid: {type: string, format: uuid, description: The event that led to this one; absent if a user did.}
        ce_generation: {type: string, pattern: "^[0-9]+$", description: How often a dataset of this name had been erased; absent if never.}
        traceparent: {type: string, description: The W3C trace context; present while tracing is on.}
        ce_part: {type: string, pattern: "^[0-9]+$", description: This part's place from 0.}
        ce_parts: {type: string, pattern: "^[0-9]+$", description: How many parts the event has.}
        content-type: {type: string, enum: [application/json, application/gzip]}
    RevisionRecorded:
      type: object
      required: [dataset, entry]
      properties:
        dataset: {type: string}
        entry: {oneOf: [{$ref: "#/components/schemas/Uploaded"}, {$ref: "#/components/schemas/Retracted"}]}
    RevisionAnnounced:
      type: object
      required: [dataset, summary]
      properties:
        dataset: {type: string}
        summary: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Revision"}
    AnalysisRequested:
      type: object
      required: [dataset, analysis_id, kind, revision, settings, requested_at]
      properties:
        dataset: {type: string}
        analysis_id: {type: string, format: uuid}
        kind: {type: string}
        revision: {type: integer}
        settings: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Settings"}
        requested_at: {type: string, format: date-time}
        callback_url: {type: [string, "null"]}
    AnalysisCancelled:
      type: object
      required: [dataset, analysis_id]
      properties:
        dataset: {type: string}
        analysis_id: {type: string, format: uuid}
    DatasetLinked:
      type: object
      required: [dataset, revision, analysis_id, tables, warnings, orders]
      properties:
        dataset: {type: string}
        revision: {type: integer}
        analysis_id: {type: [string, "null"], format: uuid, description: The reanalysis that asked for it; null for the dataset's newest revision.}
        tables: {$ref: "#/components/schemas/Tables"}
        warnings: {type: array, items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Warning"}}
        orders: {type: array, items: {$ref: "#/components/schemas/Order"}}
    AnalysisProgressed: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/ProgressEvent"}
    FindingComputed:
      type: object
      required: [dataset, analysis_id, finding, conclusions]
      properties:
        dataset: {type: string}
        analysis_id: {type: [string, "null"], format: uuid}
        finding: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Finding"}
        conclusions: {type: array, items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Conclusion"}}
    Uploaded:
      type: object
      description: Data or settings arrived.
      required: [type, revision, upload, warnings]
      properties:
        type: {type: string, enum: [upload]}
        revision: {type: integer}
        upload: {$ref: "#/components/schemas/Upload"}
        warnings: {type: array, items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Warning"}}
    Retracted:
      type: object
      description: An upload no longer counts.
      required: [type, revision, retracts]
      properties:
        type: {type: string, enum: [retraction]}
        revision: {type: integer}
        retracts: {type: integer}
    Upload:
      type: object
      description: What one upload brings, with its units converted.
      required: [tables, mode, settings]
      properties:
        tables: {$ref: "#/components/schemas/Tables"}
        mode: {type: string, enum: [replace, append]}
        settings: {type: [object, "null"], description: The dataset's new settings; null keeps them.}
        unlinked: {type: array, description: The predators that lose their curated links., items: {type: string}}
        samplings: {type: array, description: "The stocks whose temperatures were read from a grid, each with a digest of the place.", items: {type: object}}
    Order:
      type: object
      description: Analyses to run on one list of links.
      required: [settings, links, failure]
      properties:
        settings: {type: object, description: Each kind's effective settings., additionalProperties: {type: object}}
        links: {type: array, items: {$ref: "#/components/schemas/Link"}}
        failure: {type: [string, "null"], description: Why no links could be made.}
    Link:
      type: object
      description: A predator and a prey that it depends on.
      required: [predator, prey, role, origin, diet_share, overlap]
      properties:
        predator: {type: string}
        prey: {type: string}
        role: {type: string, enum: [primary, secondary]}
        origin: {type: string, enum: [curated, derived]}
        diet_share: {type: [number, "null"]}
        overlap: {type: string, enum: [boundary, area, region, none]}
    Tables:
      type: object
      description: The native tables. A linked dataset goes without its boundaries.
      required: [stocks, series, links, diets, life_histories, age_schedules, prey_sizes, boundaries, reference_points]
      properties:
        stocks: {type: array, items: {$ref: "#/components/schemas/Stock"}}
        series: {type: array, items: {$ref: "#/components/schemas/Series"}}
        links: {type: array, items: {$ref: "#/components/schemas/CuratedLink"}}
        diets: {type: array, items: {$ref: "#/components/schemas/Diet"}}
        life_histories: {type: array, items: {$ref: "#/components/schemas/LifeHistory"}}
        age_schedules: {type: array, items: {$ref: "#/components/schemas/AgeSchedule"}}
        prey_sizes: {type: array, items: {$ref: "#/components/schemas/PreySize"}}
        boundaries: {type: array, items: {$ref: "#/components/schemas/Boundary"}}
        reference_points: {type: array, items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/ReferencePoint"}}
    Stock:
      type: object
      required: [id, columns]
      properties:
        id: {type: string}
        columns: {type: object, additionalProperties: {type: string}}
    Series:
      type: object
      required: [stock, metric, unit, assessment_year, years, values]
      properties:
        stock: {type: string}
        metric: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Metric"}
        unit: {type: string}
        assessment_year: {type: [integer, "null"]}
        years: {type: array, items: {type: integer}}
        values: {type: array, items: {type: number}}
    CuratedLink:
      type: object
      required: [predator, prey, role]
      properties:
        predator: {type: string}
        prey: {type: string}
        role: {type: string, enum: [primary, secondary]}
    Diet:
      type: object
      required: [predator, region, prey, proportion, basis, reference]
      properties:
        predator: {type: string}
        region: {type: string}
        prey: {type: string}
        proportion: {type: number, minimum: 0, maximum: 1}
        basis: {type: string, enum: [weight, count, energy, occurrence, model, unknown]}
        reference: {type: string}
    LifeHistory:
      type: object
      required: [stock, l_inf_cm, k, t0, m, weight_a, weight_b]
      properties:
        stock: {type: string}
        l_inf_cm: {type: number}
        k: {type: number}
        t0: {type: number}
        m: {type: number}
        weight_a: {type: number}
        weight_b: {type: number}
    AgeSchedule:
      type: object
      required: [stock, age, maturity, selectivity]
      properties:
        stock: {type: string}
        age: {type: integer}
        maturity: {type: number}
        selectivity: {type: number}
    PreySize:
      type: object
      required: [stock, predator_name, min_length_cm, max_length_cm, reference]
      properties:
        stock: {type: string}
        predator_name: {type: string}
        min_length_cm: {type: number}
        max_length_cm: {type: number}
        reference: {type: string}
    Boundary:
      type: object
      required: [stock, wkt]
      properties:
        stock: {type: string}
        wkt: {type: string, description: Polygons as well-known text in WGS 84.}
    UpstreamHeaders:
      type: object
      required: [ce_specversion, ce_id, ce_source, ce_type]
      properties:
        ce_specversion: {type: string, const: "1.0"}
        ce_id: {type: string, description: Unique within its source; a repeat has no second effect.}
        ce_source: {type: string}
        ce_type: {type: string}
    AssessmentUpdated:
      type: object
      required: [dataset, files]
      properties:
        dataset: {type: string}
        files: {type: array, items: {$ref: "#/components/schemas/File"}}
        options: {type: object, description: "The options of an upload over HTTP, such as map and combine.", additionalProperties: true}
    File:
      type: object
      description: Its content as text, or as base64 for any other bytes.
      required: [name]
      properties:
        name: {type: string}
        text: {type: string}
        base64: {type: string}
    ReanalysisWanted:
      type: object
      required: [dataset, kind]
      properties:
        dataset: {type: string}
        kind: {type: string}
        revision: {type: integer}
        settings: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Settings"}
        callback_url: {type: string}
    RequestAccepted:
      type: object
      required: [dataset, request_id, request_source, revision, changed, warnings, analysis_id, callback_secret]
      properties:
        dataset: {type: string}
        request_id: {type: string}
        request_source: {type: string}
        revision: {type: integer}
        changed: {type: boolean, description: Whether an update made a revision.}
        warnings: {type: array, description: The first 100., items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Warning"}}
        analysis_id: {type: [string, "null"], format: uuid}
        callback_secret: {type: [string, "null"]}
        previews: {type: array, description: Only in a dry run., items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/TablePreview"}}
    RequestRejected:
      type: object
      required: [dataset, request_id, request_source, status, detail, errors]
      properties:
        dataset: {type: string, description: Empty if no valid one was named.}
        request_id: {type: string}
        request_source: {type: string}
        status: {type: integer, description: The HTTP status.}
        detail: {type: string}
        errors: {type: array, items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/Fault"}}
        previews: {type: array, description: Of the tables that have errors., items: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/TablePreview"}}
    FindingPublished: {$ref: "../report-service/src/main/resources/META-INF/openapi.yaml#/components/schemas/FindingPublished"}
    ShardOffered:
      type: object
      required: [dataset, job_id, number]
      properties:
        dataset: {type: string}
        job_id: {type: integer}
        number: {type: integer}

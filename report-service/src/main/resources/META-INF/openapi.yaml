openapi: 3.1.0
info:
  title: ForageWatch
  version: "1"
  description: >-
    Upload stock data, and read what the analyses find about forage fish and their predators. Writes need a token,
    and so do reads unless the service listens on loopback. Past a rate or queue limit the answer is 429.
    No number is NaN or infinite: it is null. Replies may gain fields, which clients should ignore.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /api/v1
# Reads need the token too, unless the operator has made them public.
security: [{token: []}, {}]
tags:
  - {name: System, description: What is running and what it offers.}
  - {name: Data, description: Datasets and their revisions. A client reads its own writes.}
  - {name: Sources, description: The agencies that a dataset follows.}
  - {name: Findings, description: The results that follow each revision by themselves.}
  - {name: Reanalyses, description: One analysis with its own settings and revision.}
  - {name: Webhooks, description: Signed calls to other systems. They need the role admin on the dataset.}
  - {name: Administration, description: All but /caller need the role admin on all datasets.}

paths:
  /status:
    get:
      tags: [System]
      operationId: getStatus
      summary: Whether the whole system is up
      responses:
        "200":
          description: All is up.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
        "503":
          description: A part is not.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
  /openapi.json:
    get:
      tags: [System]
      operationId: getOpenApi
      summary: This document
      responses:
        "200":
          description: The document, as JSON.
          content:
            application/json:
              schema: {type: object}
  /kinds:
    get:
      tags: [System]
      operationId: listKinds
      summary: The analyses, with their settings, guides, tables and figures
      responses:
        "200":
          description: Every kind.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Kind"}}
  /glossary:
    get:
      tags: [System]
      operationId: listTerms
      summary: The terms that pages and reports explain
      responses:
        "200":
          description: Every term.
          content:
            application/json:
              schema: {type: array, items: {type: object, required: [id, term, meaning], properties: {id: {type: string}, term: {type: string}, meaning: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /sign-in:
    post:
      tags: [System]
      operationId: signIn
      summary: Exchange a sign-in code for its token, once
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [code], properties: {code: {type: string}}}
      responses:
        "200":
          description: The token.
          content:
            application/json:
              schema: {type: object, required: [token], properties: {token: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /admin/sign-in-codes:
    post:
      tags: [Administration]
      operationId: createSignInCode
      summary: Make a code that stands for the caller's token, for an hour and on this instance
      security: [{token: []}]
      responses:
        "200":
          description: The code.
          content:
            application/json:
              schema: {type: object, required: [code], properties: {code: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /upload-options:
    get:
      tags: [System]
      operationId: listUploadOptions
      summary: The options of an upload, explained
      responses:
        "200":
          description: Every option.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/UploadOption"}}
  /datasets:
    get:
      tags: [Data]
      operationId: listDatasets
      summary: The datasets
      responses:
        "200":
          description: Every dataset.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Dataset"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getDataset
      summary: A dataset's newest revision and size
      responses:
        "200":
          description: The dataset.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Dataset"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      tags: [Data]
      operationId: retitleDataset
      summary: Set the name that pages and reports show
      description: It makes no revision. Null removes the title.
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [title], properties: {title: {type: [string, "null"], maxLength: 200}}}
      responses:
        "200":
          description: The dataset.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Dataset"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Data]
      operationId: eraseDataset
      summary: Erase a dataset in every service
      description: Needs the role admin on it. A later upload under its id starts at revision 1.
      security: [{token: []}]
      responses:
        "204": {description: It is erased.}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/uploads:
    parameters:
      - $ref: "#/components/parameters/dataset"
    post:
      tags: [Data]
      operationId: upload
      summary: Upload files as one revision
      description: Creates the dataset if it is new. In a multipart body, the options may also be fields of the form.
      security: [{token: []}]
      parameters:
        - $ref: "#/components/parameters/dryRun"
        - {name: filename, in: query, description: The name of a raw body., schema: {type: string}}
        - {name: format, in: query, description: Read the files as this format or family only., schema: {type: string}}
        - {name: mode, in: query, description: Replace each series whole or add single years., schema: {type: string, enum: [replace, append], default: replace}}
        - {name: stock, in: query, description: For a file that names no stock., schema: {type: string}}
        - {name: metric, in: query, description: For a file that names no metric., schema: {$ref: "#/components/schemas/Metric"}}
        - {name: unit, in: query, description: For a file that states no unit., schema: {type: string}}
        - {name: assessment_year, in: query, description: Dates an assessment or picks one of several., schema: {type: integer}}
        - {name: column, in: query, description: The column or variable to read where a file holds several., schema: {type: string}}
        - {name: decimal, in: query, description: The decimal mark where a number has two readings., schema: {type: string, enum: [point, comma]}}
        - {name: encoding, in: query, description: The encoding of text where it cannot be told., schema: {type: string}}
        - {name: map, in: query, description: Which column of a table is what., example: "stock=Site+Species;year=Date;abundance=Count;unit=Unit", schema: {type: string}}
        - {name: combine, in: query, description: "Makes one value of several rows for a stock, metric and year.", schema: {type: string, enum: [sum, mean]}}
        - {name: region, in: query, description: For a diet table that names no region., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {type: array, items: {type: string, format: binary}}
      responses:
        "200": {$ref: "#/components/responses/Unchanged"}
        "201": {$ref: "#/components/responses/Revised"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/settings:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getSettings
      summary: The stored settings.json
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: The settings.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Settings"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Data]
      operationId: replaceSettings
      summary: Replace the settings, as a new revision
      security: [{token: []}]
      parameters:
        - $ref: "#/components/parameters/dryRun"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Settings"}
      responses:
        "200": {$ref: "#/components/responses/Unchanged"}
        "201": {$ref: "#/components/responses/Revised"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      tags: [Data]
      operationId: patchSettings
      summary: Change some settings and keep the rest, as a new revision
      description: A JSON merge patch (RFC 7396), in which null returns a setting to its default.
      security: [{token: []}]
      parameters:
        - $ref: "#/components/parameters/dryRun"
      requestBody:
        required: true
        content:
          application/merge-patch+json:
            schema: {type: object}
      responses:
        "200": {$ref: "#/components/responses/Unchanged"}
        "201": {$ref: "#/components/responses/Revised"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/links:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getLinks
      summary: The curated links
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: The links.
          content:
            application/json:
              schema: {type: object, required: [revision, rows], properties: {revision: {type: integer}, rows: {type: array, items: {$ref: "#/components/schemas/CuratedLink"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/links/{predator}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - {name: predator, in: path, required: true, schema: {type: string}}
    delete:
      tags: [Data]
      operationId: removeLinks
      summary: Remove a predator's curated links, as a new revision
      security: [{token: []}]
      parameters:
        - $ref: "#/components/parameters/dryRun"
      responses:
        "200": {$ref: "#/components/responses/Unchanged"}
        "201": {$ref: "#/components/responses/Revised"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/suggestions:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getSuggestions
      summary: Links proposed from the built-in diets, for the predators that have none
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: To accept some is to upload them as links.
          content:
            application/json:
              schema: {type: object, required: [revision, rows], properties: {revision: {type: integer}, rows: {type: array, items: {$ref: "#/components/schemas/Suggestion"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/sources:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Sources]
      operationId: listSources
      summary: The agencies that the dataset follows
      responses:
        "200":
          description: Every source.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Source"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Sources]
      operationId: follow
      summary: Follow an agency, and check it at once
      description: Creates the dataset if it is new. Following the same again gives the same source.
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SourceRequest"}
      responses:
        "201":
          description: The source.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Source"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/sources/{id}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    delete:
      tags: [Sources]
      operationId: unfollow
      summary: Stop following
      security: [{token: []}]
      responses:
        "200":
          description: The source that has ended. Its data stay.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Source"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/sources/{id}/checks:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    post:
      tags: [Sources]
      operationId: checkSource
      summary: Check now
      security: [{token: []}]
      parameters:
        - {name: wait, in: query, description: Seconds to wait for its end., schema: {type: number, minimum: 0, maximum: 120, default: 60}}
      responses:
        "200":
          description: How the check ended.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Check"}
        "202":
          description: It is still running.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Check"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/revisions:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: listRevisions
      summary: Who changed what, and when
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/before"
      responses:
        "200":
          description: A page, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_before]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Revision"}}
                  next_before: {type: [integer, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/revisions/{revision}/retraction:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - {name: revision, in: path, required: true, description: The upload to retract., schema: {type: integer, minimum: 1}}
    post:
      tags: [Data]
      operationId: retract
      summary: Make a new revision, as if an upload had never come
      description: Doing it twice changes nothing. A retraction cannot be retracted; upload again.
      security: [{token: []}]
      responses:
        "200": {$ref: "#/components/responses/Unchanged"}
        "201": {$ref: "#/components/responses/Revised"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/series:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getSeries
      summary: The values of series
      parameters:
        - $ref: "#/components/parameters/revision"
        - {name: stock, in: query, description: An id or alias., schema: {type: string}}
        - {name: metric, in: query, schema: {$ref: "#/components/schemas/Metric"}}
      responses:
        "200":
          description: A row for each stock, metric and year.
          content:
            application/json:
              schema:
                type: object
                required: [revision, rows]
                properties:
                  revision: {type: integer}
                  rows: {type: array, items: {$ref: "#/components/schemas/SeriesValue"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/inventory:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getInventory
      summary: The series that a revision holds
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: A row for each series.
          content:
            application/json:
              schema:
                type: object
                required: [revision, rows]
                properties:
                  revision: {type: integer}
                  rows: {type: array, items: {$ref: "#/components/schemas/SeriesSummary"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/stocks:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getStocks
      summary: The stocks
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: A row for each stock.
          content:
            application/json:
              schema:
                type: object
                required: [revision, rows]
                properties:
                  revision: {type: integer}
                  rows: {type: array, items: {$ref: "#/components/schemas/Stock"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/reference-points:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getReferencePoints
      summary: The agencies' management levels
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: A row for each level.
          content:
            application/json:
              schema:
                type: object
                required: [revision, rows]
                properties:
                  revision: {type: integer}
                  rows: {type: array, items: {$ref: "#/components/schemas/ReferencePoint"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/files:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Data]
      operationId: getFiles
      summary: The native tables and settings that would make a revision again
      parameters:
        - $ref: "#/components/parameters/revision"
      responses:
        "200":
          description: Each file's text, by its name.
          content:
            application/json:
              schema: {type: object, additionalProperties: {type: string}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/findings:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Findings]
      operationId: listFindings
      summary: Where each kind stands
      responses:
        "200":
          description: An entry for each kind.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Standing"}}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/findings/{kind}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/kind"
    get:
      tags: [Findings]
      operationId: getFinding
      summary: The latest finding, or that of one revision
      parameters:
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/minRevision"
        - $ref: "#/components/parameters/methodVersion"
        - $ref: "#/components/parameters/wait"
      responses:
        "200":
          description: The finding.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Finding"}
        "202": {$ref: "#/components/responses/Pending"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/findings/{kind}/tables/{table}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/kind"
      - $ref: "#/components/parameters/table"
    get:
      tags: [Findings]
      operationId: getFindingTable
      summary: One table of a finding
      parameters:
        - $ref: "#/components/parameters/revision"
        - $ref: "#/components/parameters/minRevision"
        - $ref: "#/components/parameters/methodVersion"
        - $ref: "#/components/parameters/wait"
      responses:
        "200": {$ref: "#/components/responses/Table"}
        "202": {$ref: "#/components/responses/Pending"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/findings/{kind}/history:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/kind"
    get:
      tags: [Findings]
      operationId: getHistory
      summary: Earlier findings, and what changed
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/before"
      responses:
        "200":
          description: A page, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_before]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/HistoryEntry"}}
                  next_before: {type: [integer, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/answer:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Findings]
      operationId: getAnswer
      summary: The latest findings as one answer, in plain words
      description: For people to read. Its wording may change, so programs should read the findings' tables.
      responses:
        "200":
          description: The answer.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Answer"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/changes:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Findings]
      operationId: getChanges
      summary: What each kind's latest finding changed
      responses:
        "200":
          description: The newest history entry of every kind that has one, by kind.
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {$ref: "#/components/schemas/HistoryEntry"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/findings/{kind}/conclusions:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/kind"
    get:
      tags: [Findings]
      operationId: getConclusions
      summary: How one stock's results moved
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/before"
        - {name: stock, in: query, description: Omit it for conclusions about the whole dataset., schema: {type: string}}
      responses:
        "200":
          description: A page, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [items, next_before]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Conclusions"}}
                  next_before: {type: [integer, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/export:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Findings]
      operationId: export
      summary: One revision's inputs, findings and report, as a zip
      parameters:
        - $ref: "#/components/parameters/revision"
        - {name: wait, in: query, description: Seconds to wait for findings that are being computed; at most 120 count., schema: {type: number, minimum: 0, default: 120}}
      responses:
        "200":
          description: A Frictionless data package, which can be uploaded as it is.
          content:
            application/zip:
              schema: {type: string, format: binary}
        "409":
          description: Findings are still being computed; the detail names their kinds.
          content:
            application/problem+json:
              schema: {$ref: "#/components/schemas/Problem"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/events:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Findings]
      operationId: followEvents
      summary: Live events
      parameters:
        - {name: Last-Event-ID, in: header, description: Resume after this event., schema: {type: integer, minimum: 0}}
      responses:
        "200":
          description: >-
            Server-sent events named revision, progress and finding. The schema is that of one event's data. A comment
            arrives on connecting and then every 15 seconds.
          content:
            text/event-stream:
              schema:
                anyOf:
                  - {$ref: "#/components/schemas/FindingEvent"}
                  - {$ref: "#/components/schemas/ProgressEvent"}
                  - {$ref: "#/components/schemas/RevisionEvent"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/analyses:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Reanalyses]
      operationId: listAnalyses
      summary: The newest 50 reanalyses, without their findings
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Analysis"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Reanalyses]
      operationId: requestAnalysis
      summary: Ask for a reanalysis
      description: It never replaces the latest finding.
      security: [{token: []}]
      parameters:
        - {name: Idempotency-Key, in: header, description: A repeat with the same key gives the same id., schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AnalysisRequest"}
      responses:
        "202":
          description: Accepted; the Location header says where to follow it.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AnalysisTicket"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "422": {$ref: "#/components/responses/Invalid"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/analyses/{id}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/id"
    get:
      tags: [Reanalyses]
      operationId: getAnalysis
      summary: A reanalysis, with its finding once it has ended
      parameters:
        - $ref: "#/components/parameters/wait"
      responses:
        "200":
          description: The reanalysis.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Analysis"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Reanalyses]
      operationId: cancelAnalysis
      summary: Cancel a reanalysis, unless it has ended
      security: [{token: []}]
      responses:
        "200":
          description: The reanalysis.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Analysis"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/analyses/{id}/tables/{table}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/table"
    get:
      tags: [Reanalyses]
      operationId: getAnalysisTable
      summary: One table of a reanalysis
      responses:
        "200": {$ref: "#/components/responses/Table"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/webhooks:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Webhooks]
      operationId: listWebhooks
      summary: A dataset's subscriptions
      security: [{token: []}]
      responses:
        "200":
          description: Oldest first, without their secrets.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Webhook"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Webhooks]
      operationId: subscribe
      summary: Subscribe a URL to the dataset's findings
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookRequest"}
      responses:
        "201":
          description: The subscription, with the only sight of its secret.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Webhook"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/webhooks/{id}:
    parameters:
      - $ref: "#/components/parameters/dataset"
      - $ref: "#/components/parameters/id"
    delete:
      tags: [Webhooks]
      operationId: unsubscribe
      summary: End a subscription
      security: [{token: []}]
      responses:
        "200":
          description: The subscription that has ended.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Webhook"}
        default: {$ref: "#/components/responses/Problem"}
  /datasets/{dataset}/deliveries:
    parameters:
      - $ref: "#/components/parameters/dataset"
    get:
      tags: [Webhooks]
      operationId: listDeliveries
      summary: The newest 500 deliveries, callbacks included
      security: [{token: []}]
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
        default: {$ref: "#/components/responses/Problem"}
  /caller:
    get:
      tags: [Administration]
      operationId: getCaller
      summary: Who holds this token, and what they may do
      security: [{token: []}]
      responses:
        "200":
          description: The caller.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Caller"}
        default: {$ref: "#/components/responses/Problem"}
  /tokens:
    get:
      tags: [Administration]
      operationId: listTokens
      summary: The named tokens, revoked ones included
      security: [{token: []}]
      responses:
        "200":
          description: By name.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Token"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Administration]
      operationId: createToken
      summary: Make a named token
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/TokenRequest"}
      responses:
        "201":
          description: The only sight of the token.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Token"}
        default: {$ref: "#/components/responses/Problem"}
  /tokens/{name}:
    parameters:
      - {name: name, in: path, required: true, schema: {type: string}}
    delete:
      tags: [Administration]
      operationId: revokeToken
      summary: Revoke a token
      security: [{token: []}]
      responses:
        "200":
          description: The revoked token.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Token"}
        default: {$ref: "#/components/responses/Problem"}
  /admin/rebuild:
    post:
      tags: [Administration]
      operationId: rebuild
      summary: Send every log through the pipeline again
      security: [{token: []}]
      responses:
        "202":
          description: How much was sent.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Rebuilding"}
        default: {$ref: "#/components/responses/Problem"}
  /admin/refresh/{dataset}:
    parameters:
      - $ref: "#/components/parameters/dataset"
    post:
      tags: [Administration]
      operationId: refresh
      summary: Compute the findings that a dataset's newest revision lacks, or has by an older method
      security: [{token: []}]
      parameters:
        - {name: revision, in: query, description: Send these entries of the log again instead., schema: {type: array, items: {type: integer}}}
      responses:
        "202":
          description: How much was sent.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Rebuilding"}
        default: {$ref: "#/components/responses/Problem"}
  /admin/dead-letters:
    get:
      tags: [Administration]
      operationId: listDeadLetters
      summary: The messages that a service could not use
      security: [{token: []}]
      responses:
        "200":
          description: Newest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/DeadLetter"}}
        default: {$ref: "#/components/responses/Problem"}
  /admin/dead-letters/{id}/replay:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    post:
      tags: [Administration]
      operationId: replayDeadLetter
      summary: Send a dead letter back to its topic
      security: [{token: []}]
      responses:
        "202":
          description: The letter, which stays listed.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DeadLetter"}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: "The operator's token, a named one, or an OpenID Connect access token."}

  parameters:
    dataset: {name: dataset, in: path, required: true, schema: {type: string, pattern: "^[a-z0-9][a-z0-9-]{0,62}$"}, example: demo}
    kind: {name: kind, in: path, required: true, description: One of those that /kinds lists., schema: {type: string}, example: production}
    table: {name: table, in: path, required: true, description: A name among the finding's tables., schema: {type: string}, example: models}
    id: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    revision: {name: revision, in: query, description: Exactly this revision; by default the newest., schema: {type: integer, minimum: 1}}
    minRevision: {name: min_revision, in: query, description: This revision or a later one., schema: {type: integer, minimum: 0}}
    methodVersion: {name: method_version, in: query, description: The finding by this version of the method. By default the newest., schema: {type: integer, minimum: 1}}
    wait: {name: wait, in: query, description: Seconds to wait for the result; at most 120 count., schema: {type: number, minimum: 0, default: 0}}
    limit: {name: limit, in: query, description: Items on a page; at most 500 count., schema: {type: integer, minimum: 1, default: 50}}
    before: {name: before, in: query, description: The next_before of the previous page., schema: {type: integer, minimum: 1}}
    dryRun: {name: dry_run, in: query, description: Say what would happen and store nothing., schema: {type: boolean, default: false}}

  responses:
    Revised:
      description: A revision was made.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Receipt"}
    Unchanged:
      description: No revision was made, because nothing would change or this was a dry run.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Receipt"}
    Pending:
      description: The finding is not there yet.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Pending"}
    Table:
      description: CSV with a header. Text that a spreadsheet would run as a formula has a leading apostrophe.
      content:
        text/csv:
          schema: {type: string}
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    TooLarge:
      description: The upload is past a limit, which the detail names.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Invalid:
      description: The input is wrong and nothing was stored; errors lists each fault.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Problem:
      description: Such as 404 for what does not exist, 422 for a bad parameter, or 503 while a part is away.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}

  schemas:
    Problem:
      type: object
      description: An error, after RFC 9457.
      required: [type, status, title, detail]
      properties:
        type: {type: string}
        status: {type: integer}
        title: {type: string}
        detail: {type: string}
        errors: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        previews: {type: array, description: Of a refused upload's tables that have errors., items: {$ref: "#/components/schemas/TablePreview"}}
    Fault:
      type: object
      description: Where an input is wrong, and how.
      required: [file, row, column, message]
      properties:
        file: {type: [string, "null"]}
        row: {type: [integer, "null"]}
        column: {type: [string, "null"], description: For a setting or a parameter its name.}
        message: {type: string}
    Status:
      type: object
      description: The system's health.
      required: [ready, version, services]
      properties:
        ready: {type: boolean}
        version: {type: string}
        services: {type: object, additionalProperties: {$ref: "#/components/schemas/ServiceStatus"}}
        stalled: {type: array, description: "The work that has waited over a minute with no progress, the longest first.", items: {$ref: "#/components/schemas/Stall"}}
    Stall:
      type: object
      required: [what, dataset, seconds]
      properties:
        what: {type: string}
        dataset: {type: [string, "null"], description: "Null if it is of no one dataset, or of one that the caller may not read."}
        seconds: {type: integer}
    ServiceStatus:
      type: object
      description: One process.
      required: [ready, lag]
      properties:
        ready: {type: boolean}
        lag: {type: [integer, "null"], description: The messages that it has yet to read.}
    Kind:
      type: object
      description: An analysis.
      required: [kind, title, question, method, method_version, stage, paper, guide, settings, tables, figures, listings]
      properties:
        kind: {type: string}
        title: {type: string}
        question: {type: string}
        method: {type: string, description: "Its source, such as the DOI of its paper."}
        method_version: {type: integer, description: Rises whenever the same inputs would give another result.}
        stage: {type: string, enum: [linking, fitting, simulation], description: The service that runs it.}
        paper:
          type: [object, "null"]
          description: The paper that it follows, if any.
          required: [name, question, citation, doi]
          properties:
            name: {type: string}
            question: {type: string}
            citation: {type: string}
            doi: {type: string}
            reproduced: {type: array, items: {type: string}}
            not_reproduced: {type: array, items: {type: string}}
        illustration_unless: {type: [string, "null"], description: "For a paper's fixed scenario, the setting without which it uses none of the dataset."}
        guide:
          type: object
          description: How it is computed, how to read it, and what it cannot say.
          required: [method, reading, limits]
          properties:
            method: {type: string}
            reading: {type: array, items: {type: string}}
            limits: {type: array, items: {type: string}}
        settings: {type: array, items: {$ref: "#/components/schemas/Setting"}}
        tables: {type: array, items: {$ref: "#/components/schemas/TableDescription"}}
        figures:
          type: array
          description: The charts that the dashboard and the exported report draw. Other fields than these may change.
          items: {$ref: "#/components/schemas/Exhibit"}
        listings:
          type: array
          description: The tables that they print. Other fields than these may change.
          items: {$ref: "#/components/schemas/Exhibit"}
    Exhibit:
      type: object
      description: A figure or a listing.
      required: [id, title, caption]
      additionalProperties: true
      properties:
        id: {type: string}
        title: {type: string}
        caption: {type: string}
    TableDescription:
      type: object
      description: A table that a kind can give.
      required: [name, title, row, columns]
      properties:
        name: {type: string}
        title: {type: string}
        row: {type: string, description: 'What a row stands for, to follow "A row for each".'}
        columns: {type: array, items: {$ref: "#/components/schemas/ColumnDescription"}}
    ColumnDescription:
      type: object
      description: A column of a finding's table.
      required: [name, title, unit, about, heading, type, nullable, as, codes]
      properties:
        name: {type: string}
        title: {type: string}
        unit: {type: string, description: Of the stored value; empty if it has none.}
        about: {type: string}
        heading: {type: string, description: The title with the unit in which values are shown.}
        type: {type: string, enum: [integer, number, boolean, string]}
        nullable: {type: boolean, description: Whether a cell can be null.}
        as:
          type: string
          enum: [plain, stock, year, percent, points, probability, theta]
          description: How pages show a value. Percentages and percentage points are stored as fractions. A theta of -5 or 5 is unbounded.
        codes:
          type: array
          description: The words for the codes that it can hold.
          items:
            type: object
            required: [code, words, tone]
            properties:
              code: {type: string}
              words: {type: string}
              tone: {type: [string, "null"], enum: [positive, negative, small, unsure, null]}
    Setting:
      type: object
      description: What a form needs to offer a setting.
      required: [name, about, type, shape, default, choices, min, max, above, below]
      properties:
        name: {type: string}
        about: {type: string}
        type: {type: string, enum: [integer, number, boolean, text, choice, object]}
        shape: {type: string, enum: [single, list, map]}
        default: {description: Any JSON value.}
        choices: {type: array, items: {type: string}}
        min: {type: [number, "null"]}
        max: {type: [number, "null"]}
        above: {type: [number, "null"]}
        below: {type: [number, "null"]}
    UploadOption:
      type: object
      description: An option of an upload.
      required: [name, about]
      properties:
        name: {type: string}
        about: {type: string}
    Settings:
      type: object
      description: Settings by name, as /kinds lists them. In a dataset's settings, an object under a kind's name holds that kind's own.
      additionalProperties: true
    Metric:
      type: string
      enum: [biomass, ssb, abundance, index, recruits, catch, fishing_mortality, exploitation_rate, sst, breeding_success]
    Dataset:
      type: object
      description: A dataset at its newest revision.
      required: [dataset, revision, updated_at, stocks, series, rows, synthetic]
      properties:
        dataset: {type: string}
        revision: {type: integer}
        updated_at: {type: string, format: date-time}
        stocks: {type: integer}
        series: {type: integer}
        rows: {type: integer}
        synthetic: {type: boolean}
        title: {type: [string, "null"]}
        credits: {type: array, description: What the followed agencies ask to be said of their data., items: {type: string}}
    Answer:
      type: object
      required: [tested, headline, details, caveat, predators, prey]
      properties:
        tested: {type: boolean, description: Whether any predator could be tested.}
        headline: {type: string}
        details: {type: array, items: {type: string}}
        caveat: {type: string}
        predators:
          type: array
          items:
            type: object
            required: [stock, name, verdict, growth, breeding, remarks, doubts]
            properties:
              stock: {type: string}
              name: {type: string}
              verdict: {type: [string, "null"]}
              growth: {type: [string, "null"]}
              breeding: {type: [string, "null"]}
              remarks: {type: array, items: {type: string}}
              doubts: {type: array, items: {type: string}}
        prey:
          type: array
          items:
            type: object
            required: [stock, name, predators, modelled, harvest]
            properties:
              stock: {type: string}
              name: {type: string}
              predators: {type: array, items: {type: string}}
              modelled: {type: boolean}
              harvest: {type: string}
    SourceRequest:
      type: object
      required: [agency]
      properties:
        agency: {type: string, enum: [ices, stock-smart]}
        ecoregion: {type: string, description: For ices., example: Baltic Sea}
        stocks: {type: array, description: "ICES's codes, or Stock SMART's ids or names.", items: {type: string}}
        every: {type: string, description: An ISO 8601 duration., default: P1D}
    Source:
      type: object
      required: [id, agency, ecoregion, stocks, every, last_check, next_check]
      properties:
        id: {type: string, format: uuid}
        agency: {type: string}
        ecoregion: {type: [string, "null"]}
        stocks: {type: array, items: {type: string}}
        every: {type: string}
        last_check: {oneOf: [{$ref: "#/components/schemas/Check"}, {type: "null"}]}
        next_check: {type: string, format: date-time}
        checking: {type: boolean}
    Check:
      type: object
      required: [status, checked_at, revision, detail]
      properties:
        status: {type: string, enum: [changed, unchanged, failed, running]}
        checked_at: {type: [string, "null"], format: date-time}
        revision: {type: [integer, "null"], description: "The dataset's newest, unless the check failed."}
        detail: {type: string}
        held_back: {type: boolean, description: Stocks that arrived are waiting for others that failed.}
    CuratedLink:
      type: object
      required: [predator, prey, role]
      properties:
        predator: {type: string}
        prey: {type: string}
        role: {type: string, enum: [primary, secondary]}
    Suggestion:
      type: object
      required: [predator, prey, role, diet_share, source, years]
      properties:
        predator: {type: string}
        prey: {type: string}
        role: {type: string, enum: [primary, secondary]}
        diet_share: {type: number, description: "The share of the prey's taxon, which its stocks have together."}
        source: {type: string}
        years: {type: integer, description: The years in which both have a value.}
        obstacle: {type: string, description: Why it would keep the predator from being tested. Empty if it would not.}
    SettingChange:
      type: object
      required: [name, before, after]
      properties:
        name: {type: string, example: power.iterations}
        before: {description: Null if it was not set.}
        after: {description: Null if it is no longer set.}
    Receipt:
      type: object
      description: The reply to an upload or a retraction.
      required: [dataset, revision, changed, dry_run, series_changed, changes, warnings, files]
      properties:
        dataset: {type: string}
        revision: {type: integer, description: After a dry run still the current one; 0 for a new dataset.}
        changed: {type: boolean}
        dry_run: {type: boolean}
        series_changed: {type: integer}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        files: {type: array, items: {$ref: "#/components/schemas/FileReport"}}
        settings_changed: {type: array, items: {$ref: "#/components/schemas/SettingChange"}}
        previews: {type: array, description: Only in a dry run., items: {$ref: "#/components/schemas/TablePreview"}}
    TablePreview:
      type: object
      description: How a table begins. A reply has those of the first ten tables.
      required: [file, headings, rows, map]
      properties:
        file: {type: string}
        headings: {type: array, items: {type: string}}
        rows: {type: array, description: The first five., items: {type: array, items: {type: string}}}
        map: {type: [string, "null"], description: A value for the option map if the headings make one plain.}
    Change:
      type: object
      description: One thing that a revision changed.
      required: [stock, part]
      properties:
        stock: {type: string}
        part: {type: string, description: A metric or a table's name or settings.}
    Warning:
      type: object
      description: Something in the data to look at. It neither alters nor blocks them.
      required: [check, stock, metric, years, message]
      properties:
        check: {type: string}
        stock: {type: string}
        metric: {type: [string, "null"]}
        years: {type: array, items: {type: integer}}
        message: {type: string}
    FileReport:
      type: object
      description: How one file or sheet was understood.
      required: [file, format, rows, stocks, metrics, first_year, last_year, units, converted, ignored_columns, skipped]
      properties:
        file: {type: string}
        format: {type: string}
        rows: {type: integer}
        stocks: {type: array, items: {type: string}}
        metrics: {type: array, items: {type: string}}
        first_year: {type: [integer, "null"]}
        last_year: {type: [integer, "null"]}
        units: {type: array, items: {type: string}}
        converted: {type: array, items: {type: string}}
        ignored_columns: {type: array, items: {type: string}}
        skipped: {type: array, items: {$ref: "#/components/schemas/Skipped"}}
    Skipped:
      type: object
      description: Something that a file holds and the dataset will not.
      required: [what, why]
      properties:
        what: {type: string}
        why: {type: string}
    Revision:
      type: object
      description: An entry of a dataset's log, without its data.
      required: [revision, type, actor, recorded_at, files, retracts, series_changed, changes, warnings]
      properties:
        revision: {type: integer}
        type: {type: string, enum: [upload, retraction]}
        actor: {type: string}
        recorded_at: {type: string, format: date-time}
        files: {type: array, items: {type: string}}
        retracts: {type: [integer, "null"]}
        retracted_by: {type: [integer, "null"]}
        series_changed: {type: integer}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        settings_changed: {type: array, description: Absent if none did., items: {$ref: "#/components/schemas/SettingChange"}}
    SeriesValue:
      type: object
      description: One year of a series.
      required: [stock, year, metric, value, unit, assessment_year]
      properties:
        stock: {type: string}
        year: {type: integer}
        metric: {$ref: "#/components/schemas/Metric"}
        value: {type: number}
        unit: {type: string}
        assessment_year: {type: [integer, "null"]}
    SeriesSummary:
      type: object
      description: One series.
      required: [stock, metric, unit, first_year, last_year, years, assessment_year, revision]
      properties:
        stock: {type: string}
        metric: {$ref: "#/components/schemas/Metric"}
        unit: {type: string}
        first_year: {type: integer}
        last_year: {type: integer}
        last_value: {type: number}
        peak: {type: number, description: Its largest value.}
        years: {type: integer}
        assessment_year: {type: [integer, "null"]}
        revision: {type: integer, description: The upload that last changed it.}
    Stock:
      type: object
      description: A stock, with its columns of the stocks table as text.
      required: [stock]
      properties:
        stock: {type: string}
      additionalProperties: {type: string}
    ReferencePoint:
      type: object
      description: A management level under its agency's own name.
      required: [stock, name, metric, value, assessment_year]
      properties:
        stock: {type: string}
        name: {type: string}
        metric: {$ref: "#/components/schemas/Metric"}
        value: {type: number}
        assessment_year: {type: [integer, "null"]}
    Standing:
      type: object
      description: Where one kind stands.
      required: [kind, title, status, revision, headline, reason, updating, progress]
      properties:
        kind: {type: string}
        title: {type: string}
        status: {type: string, enum: [pending, done, failed, not_applicable]}
        revision: {type: integer, description: 0 before the first finding.}
        method_version: {type: [integer, "null"], description: That of the latest finding.}
        headline: {type: [string, "null"]}
        reason: {type: [string, "null"]}
        updating: {type: boolean, description: Whether a finding of a newer revision or method is to come.}
        progress: {type: [number, "null"]}
    Pending:
      type: object
      description: A finding that is still to come.
      required: [dataset, kind, status, revision]
      properties:
        dataset: {type: string}
        kind: {type: string}
        status: {type: string, enum: [pending]}
        revision: {type: integer, description: That of the latest finding.}
    FindingStatus:
      type: string
      enum: [done, failed, not_applicable]
    Finding:
      type: object
      description: The result of one kind at one revision.
      required: [dataset, kind, revision, status, reason, headline, synthetic, settings, tables, columns, notes, warnings, provenance]
      properties:
        dataset: {type: string}
        kind: {type: string}
        revision: {type: integer}
        status: {$ref: "#/components/schemas/FindingStatus"}
        reason: {type: [string, "null"], description: Why the status is not done.}
        headline: {type: string}
        synthetic: {type: boolean}
        settings: {$ref: "#/components/schemas/Settings"}
        tables: {type: object, description: Each table's rows., additionalProperties: {type: array, items: {$ref: "#/components/schemas/Row"}}}
        columns: {type: object, description: Each table's columns in order., additionalProperties: {type: array, items: {type: string}}}
        notes: {type: array, items: {type: string}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        provenance: {$ref: "#/components/schemas/Provenance"}
    Row:
      type: object
      # A pattern that every name fits. Generators make a class that cannot read the same types under additionalProperties.
      patternProperties: {".*": {type: [string, number, boolean, "null"]}}
      additionalProperties: true
    Provenance:
      type: object
      description: What it takes to repeat a finding.
      required: [version, input_fingerprint, computed_at, method]
      properties:
        version: {type: string}
        input_fingerprint: {type: string}
        computed_at: {type: string, format: date-time}
        method: {type: string}
        method_version: {type: integer, description: Rises whenever the same inputs would give other numbers. Events of release 0.1.0 lack it.}
    HistoryEntry:
      type: object
      description: An earlier finding.
      required: [revision, status, headline, reason, computed_at, change]
      properties:
        revision: {type: integer}
        method_version: {type: integer}
        status: {$ref: "#/components/schemas/FindingStatus"}
        headline: {type: string}
        reason: {type: [string, "null"]}
        computed_at: {type: string, format: date-time}
        change: {$ref: "#/components/schemas/ChangeReport"}
    ChangeReport:
      type: object
      description: How a finding differs from the one before.
      required: [summary, previous_revision, conclusions_changed, differences]
      properties:
        summary: {type: string}
        previous_revision: {type: [integer, "null"]}
        conclusions_changed: {type: boolean, description: Whether more than estimates moved.}
        differences: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        method_change:
          type: [object, "null"]
          description: The method's versions, if they differ. Entries of release 0.1.0 lack it.
          required: [from, to]
          properties:
            from: {type: integer}
            to: {type: integer}
    Difference:
      type: object
      description: A conclusion that came, went or moved.
      required: [type, topic, stock, prey, label, verdict_before, verdict_after, estimate_before, estimate_after, sentence, causes]
      properties:
        type: {type: string, enum: [verdict_changed, link_gained, link_lost, population_added, population_dropped, outcome_added, outcome_dropped, estimate_moved]}
        topic: {type: string}
        stock: {type: string}
        prey: {type: string}
        label: {type: string}
        verdict_before: {type: [string, "null"]}
        verdict_after: {type: [string, "null"]}
        estimate_before: {type: [number, "null"]}
        estimate_after: {type: [number, "null"]}
        sentence: {type: string}
        causes: {type: array, items: {$ref: "#/components/schemas/Cause"}}
    Cause:
      type: object
      description: A change of data or of method that a difference traces to.
      required: [revision, type, files, retracts, stock, part]
      properties:
        revision: {type: integer}
        type: {type: string, enum: [upload, retraction, method]}
        files: {type: array, items: {type: string}}
        retracts: {type: [integer, "null"]}
        stock: {type: string}
        part: {type: string}
        settings_changed: {type: array, description: Only where the part is settings., items: {$ref: "#/components/schemas/SettingChange"}}
    Conclusions:
      type: object
      description: What one revision's finding said.
      required: [revision, conclusions]
      properties:
        revision: {type: integer}
        method_version: {type: integer}
        conclusions: {type: array, items: {$ref: "#/components/schemas/Conclusion"}}
    Conclusion:
      type: object
      description: One thing that a finding says, in a form that can be compared between revisions.
      required: [type, topic, stock, prey, label, verdict, estimate, notable_move, series]
      properties:
        type: {type: string, enum: [link, population, outcome]}
        topic: {type: string}
        stock: {type: string}
        prey: {type: string}
        label: {type: string}
        verdict: {type: string}
        estimate: {type: [number, "null"]}
        notable_move: {type: [number, "null"], description: The least change of the estimate that is reported.}
        series: {type: array, items: {$ref: "#/components/schemas/SeriesId"}}
    SeriesId:
      type: object
      description: Names a series.
      required: [stock, metric]
      properties:
        stock: {type: string}
        metric: {$ref: "#/components/schemas/Metric"}
    AnalysisRequest:
      type: object
      description: A request for a reanalysis. Its flat settings override the dataset's.
      required: [kind]
      properties:
        kind: {type: string}
        revision: {type: integer, description: By default the newest.}
        settings: {$ref: "#/components/schemas/Settings"}
        callback_url: {type: string, description: Called when the analysis ends. The operator must allow its host.}
    AnalysisStatus:
      type: string
      enum: [queued, running, done, failed, cancelled]
    AnalysisTicket:
      type: object
      description: A reanalysis as it was accepted.
      required: [id, status, kind, revision, requested_at]
      properties:
        id: {type: string, format: uuid}
        status: {$ref: "#/components/schemas/AnalysisStatus"}
        kind: {type: string}
        revision: {type: integer}
        requested_at: {type: string, format: date-time}
        callback_secret: {type: string, description: Signs the callback; present if one was asked for.}
    Analysis:
      type: object
      description: A reanalysis.
      required: [id, kind, revision, status, progress, requested_at, finding]
      properties:
        id: {type: string, format: uuid}
        kind: {type: string}
        revision: {type: integer}
        status: {$ref: "#/components/schemas/AnalysisStatus"}
        progress: {type: number, minimum: 0, maximum: 1}
        requested_at: {type: string, format: date-time}
        finding: {oneOf: [{$ref: "#/components/schemas/Finding"}, {type: "null"}]}
    RevisionEvent:
      type: object
      description: A dataset has a new revision.
      required: [dataset, revision]
      properties:
        dataset: {type: string}
        revision: {type: integer}
    ProgressEvent:
      type: object
      description: An analysis is under way.
      required: [dataset, kind, revision, analysis_id, progress]
      properties:
        dataset: {type: string}
        kind: {type: string}
        revision: {type: integer}
        analysis_id: {type: [string, "null"], format: uuid, description: Null unless it is a reanalysis.}
        progress: {type: number, minimum: 0, maximum: 1}
    FindingEvent:
      type: object
      description: An analysis has ended.
      required: [dataset, kind, revision, analysis_id, status, headline]
      properties:
        dataset: {type: string}
        kind: {type: string}
        revision: {type: integer}
        method_version: {type: [integer, "null"], description: Tells apart the findings of one revision. Null if cancelled.}
        analysis_id: {type: [string, "null"], format: uuid, description: Null unless it is a reanalysis.}
        status: {type: string, enum: [done, failed, not_applicable, cancelled]}
        headline: {type: string}
    WebhookRequest:
      type: object
      required: [url]
      properties:
        url: {type: string}
        events: {type: string, enum: [findings, verdicts]}
    Webhook:
      type: object
      required: [id, url, events, created_at]
      properties:
        id: {type: string, format: uuid}
        url: {type: string}
        events: {type: string, enum: [findings, verdicts]}
        created_at: {type: string, format: date-time}
        secret: {type: string}
    Delivery:
      type: object
      required: [id, subscription_id, analysis_id, url, status, created_at, attempts, next_attempt_at, payload]
      properties:
        id: {type: string, format: uuid}
        subscription_id: {type: [string, "null"], format: uuid}
        analysis_id: {type: [string, "null"], format: uuid}
        url: {type: string}
        status: {type: string, enum: [pending, delivered, failed]}
        created_at: {type: string, format: date-time}
        attempts: {type: array, items: {$ref: "#/components/schemas/Attempt"}}
        next_attempt_at: {type: [string, "null"], format: date-time}
        payload: {$ref: "#/components/schemas/WebhookPayload"}
    Attempt:
      type: object
      required: [at, result]
      properties:
        at: {type: string, format: date-time}
        result: {type: string}
    WebhookPayload:
      type: object
      description: The body of a webhook.
      required: [type, timestamp, data]
      properties:
        type: {type: string, enum: [finding.published, analysis.ended]}
        timestamp: {type: string, format: date-time}
        data: {$ref: "#/components/schemas/FindingPublished"}
    FindingPublished:
      type: object
      required: [dataset, kind, revision, analysis_id, status, headline, change, verdict_changed, path]
      properties:
        dataset: {type: string}
        kind: {type: string}
        revision: {type: integer}
        method_version: {type: [integer, "null"], description: Tells apart the findings of one revision. Null if cancelled.}
        analysis_id: {type: [string, "null"], format: uuid}
        status: {type: string, enum: [done, failed, not_applicable, cancelled]}
        headline: {type: string}
        change: {type: [string, "null"], description: How a latest finding differs from the one before.}
        verdict_changed: {type: boolean}
        path: {type: string, description: Where the front door serves all of it.}
    Role: {type: string, enum: [reader, writer, admin]}
    Grant:
      type: object
      required: [role, dataset]
      properties:
        role: {$ref: "#/components/schemas/Role"}
        dataset: {type: [string, "null"], description: Null for all datasets.}
    Caller:
      type: object
      required: [name, grants]
      properties:
        name: {type: string}
        grants: {type: array, items: {$ref: "#/components/schemas/Grant"}}
    TokenRequest:
      type: object
      required: [name, role]
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        dataset: {type: [string, "null"]}
    Token:
      type: object
      required: [name, role, dataset, created_at, revoked_at]
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        dataset: {type: [string, "null"]}
        created_at: {type: string, format: date-time}
        revoked_at: {type: [string, "null"], format: date-time}
        token: {type: string}
    Rebuilding:
      type: object
      required: [datasets, revisions, analyses]
      properties:
        datasets: {type: integer}
        revisions: {type: integer}
        analyses: {type: integer}
    DeadLetter:
      type: object
      required: [id, topic, key, type, reason, time, bytes]
      properties:
        id: {type: string}
        topic: {type: string}
        key: {type: [string, "null"]}
        type: {type: [string, "null"]}
        reason: {type: [string, "null"]}
        time: {type: string, format: date-time}
        bytes: {type: integer}

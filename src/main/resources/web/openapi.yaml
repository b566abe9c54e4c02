openapi: 3.1.0
info:
  title: magpipe
  version: "1"
  description: >-
    What the console shows and does, for scripts. Every call needs Basic authentication as http.user or a named user,
    whose role and zones decide what is allowed. Messages are in the service's language; add lang=it or lang=en to any call for the other.
    An action is recorded at once, and the service carries it out within a moment.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /
security:
  - basic: []

paths:
  /api/status:
    get:
      operationId: status
      summary: Counts, queues, faults and transfers. What cannot be read just now is left out, and named in `unavailable`.
      responses:
        "200":
          description: The service at this moment.
          content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources:
    get:
      operationId: listResources
      summary: Resources, by zone and identifier.
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/inZone"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/case"
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/receipt"
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200": {$ref: "#/components/responses/Page"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources.csv:
    get:
      operationId: exportResources
      summary: Every matching resource, for a spreadsheet.
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/inZone"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/case"
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/receipt"
        - $ref: "#/components/parameters/order"
      responses:
        "200":
          description: UTF-8 with a byte-order mark. Commas in English, semicolons in Italian.
          content: {text/csv: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources.xlsx:
    get:
      operationId: exportWorkbook
      summary: Every matching resource, for a spreadsheet.
      parameters:
        - $ref: "#/components/parameters/q"
        - $ref: "#/components/parameters/inZone"
        - $ref: "#/components/parameters/state"
        - $ref: "#/components/parameters/case"
        - $ref: "#/components/parameters/code"
        - $ref: "#/components/parameters/receipt"
        - $ref: "#/components/parameters/order"
      responses:
        "200":
          description: A workbook in the language of the request, with text as text and times as dates.
          content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
    get:
      operationId: getResource
      summary: One resource, with its revisions and history.
      responses:
        "200":
          description: The resource.
          content: {application/json: {schema: {$ref: "#/components/schemas/ResourceInFull"}}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/mag:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/revision"
    get:
      operationId: getMag
      summary: A revision's MAG.
      responses:
        "200":
          description: The XML.
          content: {application/xml: {}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/bundle:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/revision"
    get:
      operationId: getBundle
      summary: A revision's MAG, the source record and a readable outline, to send to ICCU.
      responses:
        "200":
          description: The archive.
          content: {application/zip: {}}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/approve:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/revision"
    post:
      operationId: approve
      summary: Sends the revision in review to mag.outbound. 409 when that revision is not in review.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/send-back:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/revision"
    post:
      operationId: sendBack
      summary: Rejects the revision in review, with a comment for the depositor. 409 when it is not in review.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [comment]
              properties:
                comment: {type: string, minLength: 1, maxLength: 2000}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/replay:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
    post:
      operationId: replay
      summary: Builds the resource again. An unchanged package is not announced again.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/resend:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
    post:
      operationId: resend
      summary: Announces the latest delivered revision again, with magResent=true. 409 when there is none.
      requestBody:
        required: false
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                consumer: {type: string, description: Only to this one.}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/withdraw:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
    post:
      operationId: withdraw
      summary: Takes the package back, and says so on mag.withdrawn. 409 when no revision stands delivered.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [reason]
              properties:
                reason: {type: string, minLength: 1, maxLength: 2000}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/resources/{zone}/{id}/receipt:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/id"
    post:
      operationId: receipt
      summary: Says what a consumer made of a revision. 409 when that revision was never delivered.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: &receipt
            schema:
              type: object
              required: [revision, outcome]
              properties:
                revision: {type: integer, minimum: 1}
                outcome: {enum: [accepted, refused]}
                comment: {type: string, maxLength: 2000}
          application/json: *receipt
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/review/approve:
    post:
      operationId: approveMany
      summary: Approves many packages, each at the revision that is named.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [item]
              properties:
                item: {type: array, minItems: 1, maxItems: 1000, items: {type: string, description: ZONE/ID/REVISION}}
      responses:
        "200": {$ref: "#/components/responses/Decided"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/review/send-back:
    post:
      operationId: sendBackMany
      summary: Sends many packages back with one comment.
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [item, comment]
              properties:
                item: {type: array, minItems: 1, maxItems: 1000, items: {type: string, description: ZONE/ID/REVISION}}
                comment: {type: string, minLength: 1, maxLength: 2000}
      responses:
        "200": {$ref: "#/components/responses/Decided"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/zones/{zone}/pause:
    parameters:
      - $ref: "#/components/parameters/zone"
    post:
      operationId: pause
      summary: Stops taking and building the zone's resources. Uploads go on.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/zones/{zone}/resume:
    parameters:
      - $ref: "#/components/parameters/zone"
    post:
      operationId: resume
      summary: Ends a pause.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/dead-letters:
    get:
      operationId: listDeadLetters
      summary: The resources that were set aside after crashing the pipeline.
      parameters:
        - $ref: "#/components/parameters/limit"
        - $ref: "#/components/parameters/after"
      responses:
        "200": {$ref: "#/components/responses/Page"}
        default: {$ref: "#/components/responses/Refusal"}

  /api/dead-letters/replay:
    post:
      operationId: replayDeadLetters
      summary: Replays every dead letter.
      responses:
        "200": {$ref: "#/components/responses/Done"}
        default: {$ref: "#/components/responses/Refusal"}

components:
  securitySchemes:
    basic: {type: http, scheme: basic}

  parameters:
    zone: {name: zone, in: path, required: true, schema: {type: string}}
    id: {name: id, in: path, required: true, description: In any letter case., schema: {type: string}}
    revision: {name: revision, in: query, description: The latest unless given., schema: {type: integer, minimum: 1}}
    q: {name: q, in: query, description: "Words of the identifier, title, tracks, creators, inventory number, shelfmark or barcode.", schema: {type: string}}
    inZone: {name: zone, in: query, schema: {type: string}}
    state: {name: state, in: query, schema: {$ref: "#/components/schemas/State"}}
    case: {name: case, in: query, schema: {type: string, examples: [single-artist-tracks, combined]}}
    code: {name: code, in: query, description: Of a finding that holds the resource back., schema: {type: string}}
    receipt: {name: receipt, in: query, schema: {enum: [unconfirmed, refused]}}
    order: {name: order, in: query, schema: {enum: [newest, oldest, id], default: id}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 200}}
    after: {name: after, in: query, description: ZONE/ID of the last resource already read., schema: {type: string}}

  responses:
    Page:
      description: One page of resources.
      content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}}
    Done:
      description: The action is recorded.
      content:
        application/json:
          schema:
            type: object
            required: [done]
            properties:
              done: {enum: [approved, sent-back, replayed, replayed-all, paused, resumed, resent, withdrawn, received]}
    Decided:
      description: How many were decided, and the items that were left as they were.
      content:
        application/json:
          schema:
            type: object
            required: [decided, unchanged]
            properties:
              decided: {type: integer}
              unchanged: {type: array, items: {type: string}}
    Refusal:
      description: >-
        400 a wrong parameter, 401 no login, 403 not allowed to this role or sent from another site,
        404 no such thing or another zone's, 409 not in that state,
        415 a body that is not a form, 429 too many failed logins, 503 the ledger is not answering.
      content: {application/json: {schema: {$ref: "#/components/schemas/Refusal"}}}

  schemas:
    State:
      enum: [waiting, rejected, review, delivered, withdrawn]

    Refusal:
      type: object
      required: [error, message]
      properties:
        error: {type: string, examples: [not-in-review]}
        message: {type: string}

    Page:
      type: object
      required: [total, next, resources]
      properties:
        total: {type: integer, description: "How many match, on all pages."}
        next: {type: [string, "null"], description: The address of the next page.}
        resources: {type: array, items: {$ref: "#/components/schemas/Resource"}}

    Resource:
      type: object
      required: [zone, id, state, case, title, revision, findings, reason, since, rebuilding, inDoubt, setAside]
      properties:
        zone: {type: string}
        id: {type: string}
        state: {$ref: "#/components/schemas/State"}
        case: {type: [string, "null"]}
        title: {type: string}
        revision: {type: integer, description: The latest revision; 0 before the first.}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        reason: {type: [string, "null"], description: Why that case was chosen.}
        since: {type: string, format: date-time, description: When it entered its state.}
        rebuilding: {type: boolean, description: Something has changed that the state does not reflect yet.}
        inDoubt: {type: boolean, description: "It is delivered, today's rules would hold it, and no reviewer has yet confirmed it."}
        setAside: {type: [string, "null"], description: "For a dead letter, what crashed."}

    ResourceInFull:
      allOf:
        - $ref: "#/components/schemas/Resource"
        - type: object
          required: [revisions, history]
          properties:
            revisions:
              type: array
              items:
                type: object
                required: [number, case, created, location]
                properties:
                  number: {type: integer}
                  case: {type: string}
                  created: {type: string, format: date-time}
                  location: {type: string, format: uri, description: The message's magLocation.}
            history:
              type: array
              description: Oldest first.
              items:
                type: object
                required: [at, event, actor, detail]
                properties:
                  at: {type: string, format: date-time}
                  event: {type: string, examples: [received, review, approved, delivered]}
                  actor: {type: [string, "null"], description: Null for the pipeline's own steps.}
                  detail: {type: string}

    Finding:
      type: object
      required: [code, severity, where, message, remedy]
      properties:
        code: {type: string}
        severity: {enum: [error, warning, info]}
        where: {type: string}
        message: {type: string}
        remedy: {type: string}

    Counts:
      type: object
      required: [waiting, rejected, review, delivered, withdrawn]
      properties:
        waiting: {type: integer}
        rejected: {type: integer}
        review: {type: integer}
        delivered: {type: integer}
        withdrawn: {type: integer}

    Status:
      type: object
      required: [ready, unavailable, faults, transfers]
      properties:
        ready: {type: boolean}
        counts: {$ref: "#/components/schemas/Counts"}
        deadLetters: {type: integer}
        backlog: {type: integer, description: Resources that wait for a build.}
        unsent: {type: integer, description: Messages that wait for the broker.}
        rebuilds:
          type: array
          description: The zones that are being built again after a change of settings.
          items:
            type: object
            properties:
              zone: {type: string}
              settings: {type: array, items: {type: string}, description: The keys that changed.}
              left: {type: integer}
              total: {type: integer}
        freeBytes: {type: integer}
        zones:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              paused: {type: boolean}
              counts: {$ref: "#/components/schemas/Counts"}
        queues:
          type: array
          items:
            type: object
            properties:
              name: {type: string}
              messages: {type: integer}
              consumers: {type: integer}
        unavailable:
          type: array
          items:
            type: object
            properties:
              part: {enum: [ledger, broker, store]}
              message: {type: string}
        faults:
          type: array
          items:
            type: object
            properties:
              subject: {type: string}
              message: {type: string}
              since: {type: string, format: date-time}
              attempts: {type: integer}
        transfers:
          type: array
          items:
            type: object
            properties:
              zone: {type: string}
              name: {type: string}
              phase: {enum: [arriving, reading]}
              bytesDone: {type: integer}
              bytesTotal: {type: integer}

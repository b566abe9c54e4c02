# One copy of this route for every zone. {{zone}} names the zone's beans and endpoints.

# The zone's root is listed, while this worker holds the zone's lease.
- routeTemplate:
    id: watch
    parameters: [name: zone]
    from:
      uri: "ref:watcher-{{zone}}"
      steps:
        - doTry:
            id: "try-poll-{{zone}}"
            steps:
              - bean: {id: "survey-{{zone}}", ref: "zone-{{zone}}", method: survey}
              - split:
                  id: "each-document-{{zone}}"
                  simple: "${body.documents}"
                  steps: [to: {id: "take-document-{{zone}}", uri: direct:take-document}]
              - bean: {id: "release-builds-{{zone}}", ref: "zone-{{zone}}", method: releaseBuilds}
              - split:
                  id: "each-folder-{{zone}}"
                  method: {ref: "zone-{{zone}}", method: handOver}
                  steps:
                    # Polling goes on while folders are read. Their queue needs no disk: they wait in the zone.
                    - wireTap: {id: "hand-over-{{zone}}", uri: direct:take-folder, dynamicUri: false, executorService: "folders-{{zone}}"}
            doCatch:
              - id: "poll-failed-{{zone}}"
                exception: [java.lang.Exception]
                steps: [bean: {id: "note-poll-failure-{{zone}}", ref: "zone-{{zone}}", method: failed}]

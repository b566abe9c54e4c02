# One copy of each route for every zone. {{zone}} names the zone's beans and endpoints.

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
                  steps: [to: {id: "hand-over-{{zone}}", uri: "seda:folders-{{zone}}?size=10000&blockWhenFull=true"}]
            doCatch:
              - id: "poll-failed-{{zone}}"
                exception: [java.lang.Exception]
                steps: [bean: {id: "note-poll-failure-{{zone}}", ref: "zone-{{zone}}", method: failed}]

# Polling goes on while folders are read. This queue needs no disk: the folders wait in the zone.
- routeTemplate:
    id: folders
    parameters: [name: zone]
    from:
      uri: "seda:folders-{{zone}}?size=10000&concurrentConsumers=3&purgeWhenStopping=true&pollTimeout=500"
      steps:
        - to: {id: "take-folder-{{zone}}", uri: direct:take-folder}

- routeTemplate:
    id: reports
    parameters: [name: zone]
    from:
      uri: "timer:reports-{{zone}}?period=250&delay=0"
      steps:
        - bean: {id: "write-reports-{{zone}}", ref: "zone-{{zone}}", method: writeReports}

# The ledger is the truth, and the broker follows it. One worker at a time sends; all of them build.

- route:
    id: dispatch
    from:
      uri: timer:dispatch?period=100&delay=0
      steps:
        - doTry:
            id: try-dispatch
            steps:
              - split:
                  id: each-due
                  stopOnException: true
                  method: {ref: dispatcher, method: due}
                  steps:
                    - setHeader: {id: set-priority, name: JMSPriority, method: {ref: dispatcher, method: priorityOf}}
                    - to: {id: send-work, uri: "jms:queue:mag.work?jmsMessageType=Text&disableReplyTo=true&preserveMessageQos=true"}
              - bean: {id: work-sent, ref: dispatcher, method: sent}
            doCatch:
              - id: dispatch-failed
                exception: [java.lang.Exception]
                steps: [bean: {id: note-dispatch-failure, ref: dispatcher, method: failed}]

- route:
    id: work
    from:
      uri: "jms:queue:mag.work?concurrentConsumers={{worker.threads}}&acknowledgementModeName=CLIENT_ACKNOWLEDGE&cacheLevelName=CACHE_CONSUMER&recoveryInterval=1000&disableReplyTo=true"
      steps:
        - bean: {id: read-work, ref: dispatcher, method: resourceOf}
        - filter:
            id: if-resource
            simple: "${body} != null"
            steps: [to: {id: build-resource, uri: direct:build}]

# One copy for each shared queue but mag.work, and for each queue of a named consumer.
- routeTemplate:
    id: announce
    parameters: [name: queue]
    from:
      uri: "timer:{{queue}}?period=200&delay=0"
      steps:
        - loop:
            id: "each-batch-{{queue}}"
            doWhile: true
            breakOnShutdown: true
            method: {ref: "postman-{{queue}}", method: anotherBatch}
            steps:
              - doTry:
                  id: "try-send-{{queue}}"
                  steps:
                    - split:
                        id: "each-letter-{{queue}}"
                        stopOnException: true
                        method: {ref: "postman-{{queue}}", method: pending}
                        steps:
                          - bean: {id: "address-{{queue}}", ref: "postman-{{queue}}", method: address}
                          - process: {id: "check-queue-{{queue}}", ref: "check-{{queue}}"}
                          - to: {id: "announce-{{queue}}", uri: "jms:queue:{{queue}}?jmsMessageType=Text&disableReplyTo=true"}
                          - bean: {id: "confirm-{{queue}}", ref: "postman-{{queue}}", method: sent}
                  doCatch:
                    - id: "send-failed-{{queue}}"
                      exception: [java.lang.Exception]
                      steps: [bean: {id: "note-send-failure-{{queue}}", ref: "postman-{{queue}}", method: failed}]
              - bean: {id: "strike-off-{{queue}}", ref: "postman-{{queue}}", method: strikeOffSent}

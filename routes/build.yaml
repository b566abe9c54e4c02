# In: a Ref, a resource whose input has changed. Its outcome is in the ledger when the route ends.
- route:
    id: build
    from:
      uri: direct:build
      steps:
        - setProperty: {name: resource, simple: "${body}"}
        - doTry:
            steps:
              - bean: {id: claim, ref: attempts, method: claim}
              - filter:
                  simple: "${body} != null"
                  steps:
                    - bean: {id: gather, ref: dossiers, method: gather}
                    - filter:
                        method: {ref: attempts, method: admits}
                        steps:
                          - bean: {id: derive, ref: deriving, method: addWebCopies}
                          - bean: {id: classify, ref: deciding, method: classify}
                          - filter:
                              method: {ref: deciding, method: buildable}
                              steps: [to: direct:mag]
                          - bean: {id: store, ref: publishing, method: store}
                          - bean: {id: commit, ref: publishing, method: commit}
              - bean: {ref: attempts, method: ended}
            doCatch:
              - exception: [java.lang.Throwable]
                steps: [bean: {ref: attempts, method: failed}]

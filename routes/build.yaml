# In: a Ref, a resource whose input has changed. Its outcome is in the ledger when the route ends.
- route:
    id: build
    from:
      uri: direct:build
      steps:
        - setProperty: {id: remember-resource, name: resource, simple: "${body}"}
        - doTry:
            id: attempt
            steps:
              - bean: {id: claim, ref: attempts, method: claim}
              - filter:
                  id: if-claimed
                  simple: "${body} != null"
                  steps:
                    - bean: {id: gather, ref: dossiers, method: gatherInput}
                    - filter:
                        id: if-its-turn
                        method: {ref: attempts, method: hasTurn}
                        steps:
                          - to: {id: draft, uri: direct:draft}
                          - bean: {id: store, ref: publishing, method: storeDraft}
                          - bean: {id: commit, ref: publishing, method: commit}
              - bean: {id: end-attempt, ref: attempts, method: ended}
            doCatch:
              - id: attempt-failed
                exception: [java.lang.Throwable]
                steps: [bean: {id: note-failure, ref: attempts, method: failed}]

# In: a BuildInput. Out: a Draft. It makes no revision, state or message, so build, serve, the console's preview and
# recheck all call it.
- route:
    id: draft-package
    from:
      uri: direct:draft
      steps:
        - bean: {id: arrange, ref: fileArranger, method: arrange}
        - bean: {id: derive, ref: deriving, method: derive}
        - bean: {id: describe, ref: resourceDescriber, method: describe}
        - bean: {id: join-look-up, ref: lookUpJoiner, method: join}
        - bean: {id: reconcile, ref: sourceReconciler, method: reconcile}
        - bean: {id: classify, ref: deciding, method: chooseCase}
        - filter:
            id: if-buildable
            method: {ref: deciding, method: hasPlan}
            steps:
              - to: {id: structure, uri: direct:structure}
              - to: {id: render, uri: direct:render}

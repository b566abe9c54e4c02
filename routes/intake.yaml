# In: an Arrival, an upload that is complete. A failure here is a fault, and the next poll tries again.

- route:
    id: take-document
    from:
      uri: direct:take-document
      steps:
        - setProperty: {id: remember-document, name: arrival, simple: "${body}"}
        - doTry:
            id: try-document
            steps:
              - bean: {id: fetch-document, ref: taking, method: fetch}
              - choice:
                  id: by-content
                  when:
                    - simple: "${header.kind} in 'UNIMARC,TEI'"
                      steps:
                        - split:
                            id: each-record
                            streaming: true
                            stopOnException: true
                            method: {ref: taking, method: items}
                            steps: [process: {id: keep-record, ref: keepRecord}]
                        - bean: {id: finish-dump, ref: taking, method: finishDump}
                    - simple: "${header.kind} == 'SHEET'"
                      steps: [bean: {id: load-sheet, ref: taking, method: loadSheet}]
                  otherwise:
                    steps: [bean: {id: note-file, ref: taking, method: noteFile}]
              - bean: {id: document-taken, ref: taking, method: taken}
            doCatch:
              - id: document-failed
                exception: [java.lang.Throwable]
                steps: [bean: {id: note-document-failure, ref: taking, method: failed}]

- route:
    id: take-folder
    from:
      uri: direct:take-folder
      steps:
        - setProperty: {id: remember-folder, name: arrival, simple: "${body}"}
        - doTry:
            id: try-folder
            steps:
              - bean: {id: copy-hash-probe, ref: taking, method: folder}
              - bean: {id: folder-taken, ref: taking, method: taken}
            doCatch:
              - id: folder-failed
                exception: [java.lang.Throwable]
                steps: [bean: {id: note-folder-failure, ref: taking, method: failed}]

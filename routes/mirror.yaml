# Loaded only with store.url. New revisions are copied by their builds.
- route:
    id: copy-older-revisions
    from:
      uri: timer:copy-older-revisions?period=1000
      steps:
        - process: {id: copy-next-revisions, ref: olderRevisionCopier}

# For programs written against the first release, which could send a Job here. magpipe itself does not.
- route:
    id: mag
    from:
      uri: direct:mag
      steps:
        - convertBodyTo: {id: from-job, type: org.magpipe.stage.ClassifiedResource}
        - to: {id: structure-job, uri: direct:structure}
        - to: {id: render-job, uri: direct:render}
        - convertBodyTo: {id: to-job, type: org.magpipe.pipeline.Job}

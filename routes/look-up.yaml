# In: the headers of one request to MusicBrainz. Out: its reply, whatever the status. Loaded at the first question.
- route:
    id: look-up
    from:
      uri: direct:look-up
      steps:
        - to:
            id: ask-musicbrainz
            uri: http://named-by-the-headers
            parameters:
              httpMethod: GET
              throwExceptionOnFailure: false
              disableStreamCache: true
              connectionClose: true
              useSystemProperties: true
              httpClient.responseTimeout: "{{lookup.timeout}}"
              httpClient.connectTimeout: "{{lookup.timeout}}"
              httpClientConfigurer: "#class:org.magpipe.pipeline.SingleRequestClient"
        # The stream closes with the exchange.
        - process: {id: read-reply, ref: lookUpReply}

# Loaded only with mail.url. A message is committed to the ledger with the mark of what it tells, and sent from there.

- route:
    id: write-digests
    from:
      uri: timer:write-digests?period=500
      steps:
        - process: {id: write-due-digests, ref: digestWriter}

- route:
    id: tell-operators
    from:
      uri: timer:tell-operators?period=500
      steps:
        - process: {id: write-alerts, ref: alertWriter}

- route:
    id: send-mail
    from:
      uri: timer:send-mail?period=500
      steps:
        - process: {id: send-pending-mail, ref: mailSender}

- route:
    id: smtp
    from:
      uri: direct:smtp
      steps:
        - to: {id: hand-to-mail-server, uri: "ref:mail-server"}

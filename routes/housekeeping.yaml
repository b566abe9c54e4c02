# Starts the route of a zone that was added while the service runs, and stops that of one that was removed.
- route:
    id: find-zones
    from:
      uri: timer:find-zones?period=500
      steps:
        - bean: {id: start-new-zones, ref: zoneRoutes, method: startNew}

- route:
    id: write-reports
    from:
      uri: timer:write-reports?period=250
      steps:
        - bean: {id: write-stale-reports, ref: zoneRoutes, method: writeStaleReports}

- route:
    id: renew-leases
    from:
      uri: timer:renew-leases?period=250
      steps:
        - bean: {id: renew, ref: tenures, method: renew}
        - bean: {id: recover-dropped-work, ref: attempts, method: recover}

- route:
    id: ask-look-ups
    from:
      uri: timer:ask-look-ups?period=250
      steps:
        - process: {id: ask-next-question, ref: askLookUps}

# Gives a consumer that was added while the service runs its queues.
- route:
    id: find-users
    from:
      uri: timer:find-users?period=500
      steps:
        - process: {id: follow-users, ref: followUsers}

- route:
    id: keep-indexes
    from:
      uri: timer:keep-indexes?period=200
      steps:
        - process: {id: index-next-batch, ref: searchIndexer}
        - process: {id: follow-harvest-list, ref: harvestFollower}

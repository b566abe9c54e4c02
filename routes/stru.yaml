# In: a ClassifiedResource that has a plan. Out: a StructuredResource.
- route:
    id: structure-package
    from:
      uri: direct:structure
      steps:
        - setProperty: {id: remember-classified, name: classified, simple: "${body}"}
        - bean: {id: take-plan, ref: deciding, method: planOf}
        - to: {id: route-case, uri: direct:stru}
        - bean: {id: join-contents, ref: deciding, method: withContents}

# The cases of ICCU's guidelines. In: a Plan. Out: its Contents, the STRU and every nomenclature.
- route:
    id: stru
    from:
      uri: direct:stru
      steps:
        - setHeader: {id: name-case, name: magCase, method: {ref: deciding, method: caseOf}}
        - choice:
            id: by-case
            when:
              # One artist.
              - simple: "${header.magCase} == 'single-track'"
                steps: [bean: {id: single-track, beanType: org.magpipe.stru.SoleTrack}]
              - simple: "${header.magCase} == 'single-artist-tracks'"
                steps: [bean: {id: single-artist-tracks, beanType: org.magpipe.stru.Tracks}]
              - simple: "${header.magCase} == 'single-artist-box-volume'"
                steps: [bean: {id: single-artist-box-volume, beanType: org.magpipe.stru.Tracks}]
              - simple: "${header.magCase} == 'single-artist-movements'"
                steps: [bean: {id: single-artist-movements, beanType: org.magpipe.stru.WorksInMovements}]
              - simple: "${header.magCase} == 'single-artist-discs-tracks'"
                steps: [bean: {id: single-artist-discs-tracks, beanType: org.magpipe.stru.DiscsOfTracks}]
              - simple: "${header.magCase} == 'single-artist-discs-movements'"
                steps: [bean: {id: single-artist-discs-movements, beanType: org.magpipe.stru.DiscsOfMovements}]
              # Various artists.
              - simple: "${header.magCase} == 'various-artists-tracks'"
                steps: [bean: {id: various-artists-tracks, beanType: org.magpipe.stru.Tracks}]
              - simple: "${header.magCase} == 'various-artists-box-volume'"
                steps: [bean: {id: various-artists-box-volume, beanType: org.magpipe.stru.Tracks}]
              - simple: "${header.magCase} == 'various-artists-movements'"
                steps: [bean: {id: various-artists-movements, beanType: org.magpipe.stru.WorksInMovements}]
              - simple: "${header.magCase} == 'various-artists-discs-tracks'"
                steps: [bean: {id: various-artists-discs-tracks, beanType: org.magpipe.stru.DiscsOfTracks}]
              - simple: "${header.magCase} == 'various-artists-discs-movements'"
                steps: [bean: {id: various-artists-discs-movements, beanType: org.magpipe.stru.DiscsOfWorks}]
              # Shapes that the guideline does not list.
              - simple: "${header.magCase} == 'combined'"
                steps: [bean: {id: combined, beanType: org.magpipe.stru.Combined}]
              - simple: "${header.magCase} == 'images-only'"
                steps: [bean: {id: images-only, beanType: org.magpipe.stru.ImagesOnly}]
              - simple: "${header.magCase} == 'analytic'"
                steps: [bean: {id: analytic, beanType: org.magpipe.stru.Analytic}]
              # The guideline for manuscripts.
              - simple: "${header.magCase} == 'manuscript-single'"
                steps: [bean: {id: manuscript-single, beanType: org.magpipe.manuscript.SingleText}]
              - simple: "${header.magCase} == 'manuscript-unitary'"
                steps: [bean: {id: manuscript-unitary, beanType: org.magpipe.manuscript.UnitaryManuscript}]
              - simple: "${header.magCase} == 'manuscript-composite'"
                steps: [bean: {id: manuscript-composite, beanType: org.magpipe.manuscript.CompositeManuscript}]
            otherwise:
              steps: [throwException: {id: unknown-case, exceptionType: java.lang.IllegalStateException, message: "No branch for ${header.magCase}"}]

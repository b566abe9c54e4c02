# In: a StructuredResource. Out: a Draft, with its documents or with the findings that make them invalid.
- route:
    id: render-package
    from:
      uri: direct:render
      steps:
        - bean: {id: assemble, ref: drafting, method: assembleMag}
        - marshal: {id: marshal, jaxb: {contextPath: org.magpipe.mag.xml, prettyPrint: false, encoding: UTF-8}}
        - to: {id: normalise, uri: "xslt:xslt/normalise.xsl?transformerFactoryClass=org.magpipe.pipeline.Stylesheets"}
        - setProperty: {id: remember-mag, name: xml, simple: "${body}"}
        - to: {id: validate, uri: "xslt:xslt/validate.xsl?transformerFactoryClass=org.magpipe.pipeline.Stylesheets"}
        - bean: {id: judge, ref: drafting, method: judgeMag}
        - filter:
            id: if-mets
            method: {ref: metsDrafting, method: wantsMets}
            steps:
              - bean: {id: mets, ref: metsDrafting, method: addMets}
        - bean: {id: compare, ref: drafting, method: compareWithEarlier}

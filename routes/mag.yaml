# In: a Job that has a plan. Out: the Job with its XML, and with the findings that would make it invalid.
- route:
    id: mag
    from:
      uri: direct:mag
      steps:
        - bean: {ref: drafting, method: plan}
        - to: direct:stru
        - bean: {id: assemble, ref: drafting, method: assemble}
        - marshal: {id: marshal, jaxb: {contextPath: org.magpipe.mag.xml, prettyPrint: false, encoding: UTF-8}}
        - to: {id: normalise, uri: "xslt:xslt/normalise.xsl?transformerFactoryClass=org.magpipe.pipeline.Stylesheets"}
        - setProperty: {name: xml, simple: "${body}"}
        - to: {id: validate, uri: "xslt:xslt/validate.xsl?transformerFactoryClass=org.magpipe.pipeline.Stylesheets"}
        - bean: {ref: drafting, method: judge}

<?xml version="1.0" encoding="UTF-8"?>
<!-- A MAG's identifier, and after it those of its hosts: what convert must know of every file before it maps any. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:f="urn:magpipe:functions" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all">

  <xsl:include href="mets/identifiers.xsl"/>

  <xsl:template match="/">
    <xsl:sequence select="f:identifier(metadigit/bib[1]), f:hosts(metadigit)"/>
  </xsl:template>
</xsl:stylesheet>

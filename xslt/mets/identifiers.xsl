<?xml version="1.0" encoding="UTF-8"?>
<!-- How a record is named, and which records an analytic one belongs to. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all">

  <xsl:function name="f:texts" as="xs:string*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="$nodes ! normalize-space()[.]"/>
  </xsl:function>

  <!-- Of a bib, or of the record that a stru's element names. Empty where there is none. -->
  <xsl:function name="f:identifier" as="xs:string">
    <xsl:param name="parent" as="element()?"/>
    <xsl:variable name="written" select="string(f:texts($parent/dc:identifier)[1])"/>
    <xsl:sequence select="
        if (contains($written, '\') or starts-with($written, 'info:sbn/'))
        then replace($written, '^(info:sbn/)?(IT\\ICCU\\)?(.)', '$3') => translate('\', '') else $written"/>
  </xsl:function>

  <!-- An analytic record has no files, and its ranges name its host. -->
  <xsl:function name="f:hosts" as="xs:string*">
    <xsl:param name="record" as="element()?"/>
    <xsl:sequence select="distinct-values(
        $record[not(img | audio | video | ocr | doc)]//element ! f:identifier(.)[.][. ne f:identifier($record/bib[1])])"/>
  </xsl:function>

  <xsl:function name="f:name-part" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace($text, '[^A-Za-z0-9._\-]', '_')"/>
  </xsl:function>
</xsl:stylesheet>

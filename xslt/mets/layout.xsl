<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives the METS its one written form, as normalise.xsl does for a MAG. Empty attributes are dropped, and so is any
  embedded element that has no text, which spares the mapping a test for each optional value.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:f="urn:magpipe:functions" xmlns:mets="http://www.loc.gov/METS/" exclude-result-prefixes="#all">

  <xsl:function name="f:laid-out" as="document-node()">
    <xsl:param name="draft" as="element()"/>
    <xsl:document>
      <xsl:text>&#10;</xsl:text>
      <!-- By this mark magpipe knows the files that it may overwrite. -->
      <xsl:comment> Written by magpipe </xsl:comment>
      <xsl:text>&#10;</xsl:text>
      <mets:mets>
        <xsl:namespace name="mods" select="'http://www.loc.gov/mods/v3'"/>
        <xsl:namespace name="mix" select="'http://www.loc.gov/mix/v20'"/>
        <xsl:namespace name="audioMD" select="'http://www.loc.gov/audioMD/'"/>
        <xsl:namespace name="metsrights" select="'http://cosimo.stanford.edu/sdr/metsrights/'"/>
        <xsl:namespace name="dct" select="'http://purl.org/dc/terms/'"/>
        <xsl:namespace name="xlink" select="'http://www.w3.org/1999/xlink'"/>
        <xsl:copy-of select="$draft/@*"/>
        <xsl:apply-templates select="$draft/*" mode="layout">
          <xsl:with-param name="margin" select="'&#10;  '"/>
          <xsl:with-param name="numbers" tunnel="yes" select="map:merge(
              $draft/mets:structMap[@TYPE eq 'LOGICAL']//mets:div[@TYPE eq 'FILE'] ! map:entry(generate-id(), position()))"/>
        </xsl:apply-templates>
        <xsl:text>&#10;</xsl:text>
      </mets:mets>
      <xsl:text>&#10;</xsl:text>
    </xsl:document>
  </xsl:function>

  <xsl:template match="*" mode="layout">
    <xsl:param name="margin" as="xs:string"/>
    <xsl:param name="numbers" as="map(*)" tunnel="yes"/>
    <xsl:value-of select="$margin"/>
    <xsl:copy copy-namespaces="no">
      <xsl:if test="self::mets:div[@TYPE eq 'FILE'][not(@ID)]">
        <xsl:attribute name="ID" select="'DOL_' || $key || '_' || f:five-digits($numbers(generate-id()))"/>
      </xsl:if>
      <xsl:copy-of select="@*[string()], text()"/>
      <xsl:if test="*">
        <xsl:apply-templates select="*[self::mets:* or descendant::text()]" mode="layout">
          <xsl:with-param name="margin" select="$margin || '  '"/>
        </xsl:apply-templates>
        <xsl:value-of select="$margin"/>
      </xsl:if>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!--
  Gives a MAG document its one written form, so that equal content means equal bytes. ICCU's ingest takes text as it
  stands: a stray space would be published.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xmlns="http://www.iccu.sbn.it/metaAG1.pdf" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:xlink="http://www.w3.org/TR/xlink"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="xs f">

  <!-- We indent by ourselves: how a serialiser indents and wraps changes between its versions. -->
  <xsl:output method="xml" encoding="UTF-8" byte-order-mark="no" indent="no"/>

  <xsl:variable name="PREFIXES" static="yes" select="map {
      'http://purl.org/dc/elements/1.1/': 'dc:',
      'http://www.niso.org/pdfs/DataDict.pdf': 'niso:',
      'http://www.w3.org/TR/xlink': 'xlink:',
      'http://www.w3.org/XML/1998/namespace': 'xml:'}"/>

  <!-- Unicode's separators and controls, spelt out: Saxon is slow to load its table of categories. -->
  <xsl:variable name="SPACE" static="yes"
      select="'[&#x85;&#xA0;&#x1680;&#x2000;-&#x200A;&#x2028;&#x2029;&#x202F;&#x205F;&#x3000;]'"/>
  <xsl:variable name="INVISIBLE" static="yes" select="'[&#x7F;-&#x9F;&#x200B;&#xFEFF;]'"/>

  <xsl:template match="/">
    <xsl:text>&#10;</xsl:text>
    <!-- By this mark magpipe knows the files that it may overwrite. -->
    <xsl:comment> Written by magpipe </xsl:comment>
    <xsl:text>&#10;</xsl:text>
    <metadigit>
      <xsl:apply-templates select="metadigit/(@*, *)">
        <xsl:with-param name="margin" select="'&#10;  '"/>
      </xsl:apply-templates>
      <xsl:text>&#10;</xsl:text>
    </metadigit>
    <xsl:text>&#10;</xsl:text>
  </xsl:template>

  <xsl:template match="*">
    <xsl:param name="margin" as="xs:string"/>
    <xsl:value-of select="$margin"/>
    <xsl:element name="{$PREFIXES(namespace-uri())}{local-name()}" namespace="{namespace-uri()}">
      <xsl:apply-templates select="@*"/>
      <xsl:choose>
        <xsl:when test="*">
          <xsl:apply-templates select="if (self::bib) then f:without-repeats(*) else *">
            <xsl:with-param name="margin" select="$margin || '  '"/>
          </xsl:apply-templates>
          <xsl:value-of select="$margin"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:value-of select="f:clean(.)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@*">
    <xsl:attribute name="{$PREFIXES(namespace-uri())}{local-name()}" namespace="{namespace-uri()}" select="f:clean(.)"/>
  </xsl:template>

  <!-- An href is a file's very name. -->
  <xsl:template priority="1" match="@*:href">
    <xsl:attribute name="{$PREFIXES(namespace-uri())}href" namespace="{namespace-uri()}" select="."/>
  </xsl:template>

  <!-- An optional element that says nothing is left out. A mandatory one stays, for validation to judge. -->
  <xsl:template priority="1" match="dc:*[not(self::dc:identifier)] | collection | holdings[not(@ID)] | library
      | inventory_number | shelfmark | note | stru/nomenclature">
    <xsl:param name="margin" as="xs:string"/>
    <xsl:if test="f:clean(.)">
      <xsl:next-match>
        <xsl:with-param name="margin" select="$margin"/>
      </xsl:next-match>
    </xsl:if>
  </xsl:template>

  <!-- Several fields of a record often give one Dublin Core value. The first stays. -->
  <xsl:function name="f:without-repeats" as="element()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:for-each-group select="$elements"
        group-by="if (self::dc:*) then local-name() || ' ' || @xml:lang || ' ' || f:clean(.) else generate-id()">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- NFC, single spaces, no padding, nothing invisible. Most values are plain ASCII, and take the short way. -->
  <xsl:function name="f:clean" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
        if (string-to-codepoints($text)[. gt 126 or . lt 32][1])
        then $text => replace($SPACE, ' ') => replace($INVISIBLE, '') => normalize-space() => normalize-unicode('NFC')
        else normalize-space($text)"/>
  </xsl:function>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The public view of one of our MAG documents: only the files of usage 3 and 4, at absolute addresses. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:xlink="http://www.w3.org/TR/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:p="urn:magpipe:public"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all">
  <xsl:output omit-xml-declaration="yes"/>
  <xsl:strip-space elements="*"/>

  <!-- The address that stands for the package's folder, with its closing slash. -->
  <xsl:param name="base" as="xs:string" required="yes"/>

  <xsl:mode on-no-match="shallow-copy"/>
  <xsl:key name="shown" match="img[p:versions(.)] | audio[p:versions(.)]" use="local-name() || sequence_number"/>
  <xsl:key name="image" match="img" use="(file, altimg/file)/@xlink:href"/>

  <xsl:function name="p:versions" as="element()*">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/(., altimg, proxies)[usage = ('3', '4')][not(usage = ('1', '2'))]"/>
  </xsl:function>

  <xsl:template match="metadigit">
    <xsl:copy>
      <xsl:attribute name="xsi:schemaLocation"
          select="namespace-uri(), 'http://www.iccu.sbn.it/directories/metadigit201/metadigit.xsd'"/>
      <xsl:apply-templates select="@* except @xsi:schemaLocation, *"/>
    </xsl:copy>
  </xsl:template>

  <!-- A note may name a master. -->
  <xsl:template match="note | comment()"/>

  <xsl:template match="@xlink:href">
    <xsl:attribute name="xlink:href" select="$base || replace(., '^\./', '')"/>
  </xsl:template>

  <xsl:template match="(img | audio | proxies | doc | ocr)[not(p:versions(.))]" priority="2"/>

  <xsl:template match="img">
    <xsl:variable name="versions" select="p:versions(.)"/>
    <xsl:copy>
      <xsl:apply-templates
          select="sequence_number, nomenclature, $versions[1]/(* except (sequence_number, nomenclature, altimg)), tail($versions)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="ocr[not(key('image', source/@xlink:href)/p:versions(.))]" priority="1"/>

  <xsl:template match="ocr/source/@xlink:href">
    <xsl:apply-templates select="head(key('image', .)/p:versions(.))/file/@xlink:href"/>
  </xsl:template>

  <!-- An element with an identifier counts the tracks of another package. -->
  <xsl:template match="element[start and not(identifier)]">
    <xsl:variable name="section" select="(resource, 'img')[1]"/>
    <xsl:variable name="numbers" select="xs:integer(start/@sequence_number) to xs:integer((stop, start)[1]/@sequence_number)"/>
    <xsl:if test="every $number in $numbers satisfies key('shown', $section || $number)">
      <xsl:next-match/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="/" mode="dc">
    <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
        xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
      <xsl:namespace name="dc" select="'http://purl.org/dc/elements/1.1/'"/>
      <xsl:copy-of select="metadigit/bib/dc:*" copy-namespaces="no"/>
    </oai_dc:dc>
  </xsl:template>
</xsl:stylesheet>

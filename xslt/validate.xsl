<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks a MAG 2.0.1 document, ours or anyone's, for all that can be told without its media. The result:

    <report>
      <violation code="mag.element-missing" path="img[2]"><arg>img</arg><arg>md5</arg></violation>
    </report>

  The arguments fill the wording in messages/validation_*.properties. Where the reader has put <?line N?> first in each
  element, a violation has a line in place of a path.

  A literal pattern here has no \d, \s or flag i: for those, Saxon would load its Unicode tables at every start.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:f="urn:magpipe:functions" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all">

  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>

  <!-- Whether usage 3 audio may run past 30 seconds. -->
  <xsl:param name="rightsCleared" select="false()"/>

  <!-- Whether an href may climb above the document's folder: how far is then for the caller to check. -->
  <xsl:param name="mayClimb" select="false()" as="xs:boolean"/>

  <!-- Whether nobody will look for the files, so that an href which looks encoded is taken to be so. -->
  <xsl:param name="withoutMedia" select="false()" as="xs:boolean"/>

  <xsl:include href="validate/report.xsl"/>

  <!-- What ICCU's schema demands. -->
  <xsl:include href="validate/grammar.xsl"/>
  <xsl:include href="validate/lists.xsl"/>
  <xsl:include href="validate/values.xsl"/>
  <xsl:include href="validate/shape.xsl"/>

  <!-- What it cannot demand, or fails to. -->
  <xsl:include href="validate/references.xsl"/>
  <xsl:include href="validate/stru.xsl"/>
  <xsl:include href="validate/files.xsl"/>
  <xsl:include href="validate/warnings.xsl"/>

  <xsl:template match="/metadigit">
    <xsl:variable name="errors" as="array(*)*">
      <xsl:variable name="misshapen" select="f:shape(., 'metadigit')"/>
      <xsl:sequence select="$misshapen"/>
      <xsl:if test="count($misshapen) le $MOST_ERRORS">
        <xsl:call-template name="references"/>
        <xsl:call-template name="stru"/>
        <xsl:call-template name="files"/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="f:report(($errors, f:warnings(.)))"/>
  </xsl:template>

  <xsl:template match="/*" priority="-1">
    <xsl:sequence select="f:report(f:violation('not-mag', ., (name(), namespace-uri())))"/>
  </xsl:template>

  <!-- Even in free content the schema checks the elements that it knows by name alone. -->
  <xsl:function name="f:free" as="array(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="f:shape($element,
        if ($element/self::metadigit) then 'metadigit'
        else if ($element/self::dc:* and $RULES?bib?choices?terms(local-name($element))?kind = 'dc') then 'dc'
        else 'free')"/>
  </xsl:function>
</xsl:stylesheet>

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
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all">

  <xsl:output method="xml" encoding="UTF-8" omit-xml-declaration="yes"/>

  <!-- Whether usage 3 audio may run past 30 seconds. -->
  <xsl:param name="rightsCleared" select="false()"/>

  <xsl:variable name="MOST_ERRORS" static="yes" select="1000"/>

  <!-- What ICCU's schema demands. -->
  <xsl:include href="validate/grammar.xsl"/>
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
    <report>
      <xsl:apply-templates mode="report" select="
          subsequence($errors, 1, $MOST_ERRORS),
          .[count($errors) gt $MOST_ERRORS] ! f:violation('too-many-findings', ., $MOST_ERRORS),
          f:warnings(.)"/>
    </report>
  </xsl:template>

  <xsl:template match="/*" priority="-1">
    <report>
      <xsl:apply-templates mode="report" select="f:violation('not-mag', ., (name(), namespace-uri()))"/>
    </report>
  </xsl:template>

  <!-- An array is far lighter than an element, and a bad document may have a violation on every line. -->
  <xsl:function name="f:violation" as="array(*)">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="arguments" as="xs:anyAtomicType*"/>
    <xsl:sequence select="[$code, $node, $arguments]"/>
  </xsl:function>

  <xsl:template match="." mode="report">
    <xsl:variable name="element" select="?2/ancestor-or-self::*[1]"/>
    <xsl:variable name="line" select="$element/node()[1]/self::processing-instruction(line)"/>
    <violation code="mag.{?1}">
      <xsl:attribute name="{if ($line) then 'line' else 'path'}" separator="/" select="
          if ($line) then $line
          else for $step in $element/ancestor-or-self::*[parent::*]
               return name($step) || '[' || count($step/preceding-sibling::*[name() eq name($step)]) + 1 || ']'"/>
      <xsl:for-each select="?3 ! string()">
        <arg><xsl:value-of select="substring(., 1, 400) || '…'[string-length(current()) gt 400]"/></arg>
      </xsl:for-each>
    </violation>
  </xsl:template>
</xsl:stylesheet>

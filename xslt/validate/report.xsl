<?xml version="1.0" encoding="UTF-8"?>
<!-- Violations, and the report that lists them. A code without a full stop is one of mag.*. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions" exclude-result-prefixes="#all">

  <!-- How often one mistake is listed. The last that is listed says how many more there are. -->
  <xsl:param name="listed" select="10" as="xs:integer"/>

  <!-- Where the walk gives up, to spare the memory. -->
  <xsl:variable name="MOST_ERRORS" static="yes" select="250000"/>
  <xsl:variable name="MOST_MISTAKES" static="yes" select="1000"/>

  <!-- How many of a code's arguments tell one mistake from another. The others only say where it was made. -->
  <xsl:variable name="TELLING" static="yes" select="map {
      'element-missing': 2, 'element-unknown': 2, 'element-repeated': 2, 'element-out-of-order': 2,
      'attribute-missing': 2, 'attribute-unknown': 2, 'namespace-wrong': 2, 'text-unexpected': 1, 'markup-in-text': 1,
      'value-not-listed': 2, 'value-malformed': 1, 'id-unknown': 2, 'number-repeated': 1, 'range-not-found': 1,
      'text-padded': 1, 'usage-unknown': 1, 'mets.required-missing': 2, 'mets.field-repeated': 1, 'mets.value-wrong': 2,
      'mets.reference-wrong': 1, 'mets.left-behind': 1, 'mets.value-left-out': 1, 'mets.source-incomplete': 2,
      'mets.block-unknown': 2}"/>

  <xsl:function name="f:report" as="element()">
    <xsl:param name="violations" as="array(*)*"/>
    <report>
      <xsl:for-each-group select="$violations"
          group-by="string-join((?1, subsequence(?3, 1, ($TELLING(?1), 0)[1])), ' ')">
        <xsl:if test="position() le $MOST_MISTAKES">
          <xsl:apply-templates mode="report" select="subsequence(current-group(), 1, $listed - 1)"/>
          <xsl:apply-templates mode="report" select="current-group()[$listed]">
            <xsl:with-param name="more" select="count(current-group()) - $listed"/>
          </xsl:apply-templates>
        </xsl:if>
        <xsl:apply-templates mode="report"
            select="if (position() eq $MOST_MISTAKES + 1) then f:violation('too-many-findings', ?2, $MOST_MISTAKES) else ()"/>
      </xsl:for-each-group>
      <xsl:apply-templates mode="report"
          select="$violations[$MOST_ERRORS + 1] ! f:violation('too-many-findings', ?2, $MOST_ERRORS)"/>
    </report>
  </xsl:function>

  <!-- An array is far lighter than an element, and a bad document may have a violation on every line. -->
  <xsl:function name="f:violation" as="array(*)">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:param name="arguments" as="xs:anyAtomicType*"/>
    <xsl:sequence select="[$code, $node, $arguments]"/>
  </xsl:function>

  <xsl:template match="." mode="report">
    <xsl:param name="more" select="0"/>
    <xsl:variable name="element" select="?2/ancestor-or-self::*[1]"/>
    <xsl:variable name="line" select="$element/node()[1]/self::processing-instruction(line)"/>
    <violation code="{'mag.'[not(contains(current()?1, '.'))]}{?1}">
      <xsl:if test="$more gt 0">
        <xsl:attribute name="more" select="$more"/>
      </xsl:if>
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

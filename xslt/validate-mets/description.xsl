<?xml version="1.0" encoding="UTF-8"?>
<!-- What the profile demands of each dmdSec. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xmlns:mods="http://www.loc.gov/mods/v3" xpath-default-namespace="http://www.loc.gov/METS/"
    exclude-result-prefixes="#all">

  <xsl:variable name="STATUSES" static="yes" select="'referenced', 'minimum', 'complete'"/>
  <xsl:variable name="RELATIONS" static="yes" select="'representation', 'documents', 'digitalBorn'"/>
  <xsl:variable name="SINGLE_IDENTIFIERS" static="yes" select="'logicalId', 'conservativeId', 'conservativeIdAuthority',
      'relationId', 'managementId', 'dossierId', 'uriId', 'distId', 'fingerprint'"/>
  <xsl:variable name="MODS_ELEMENTS" static="yes" select="'abstract', 'accessCondition', 'classification', 'extension',
      'genre', 'identifier', 'language', 'location', 'name', 'note', 'originInfo', 'part', 'physicalDescription', 'recordInfo',
      'relatedItem', 'subject', 'tableOfContents', 'targetAudience', 'titleInfo', 'typeOfResource'"/>

  <xsl:template name="descriptions">
    <xsl:variable name="main" select="dmdSec[not(starts-with(@STATUS, 'constituent_'))]"/>
    <xsl:sequence select="
        .[dmdSec][empty($main)] ! f:require(., (), 'dmdSec STATUS=' || string-join($STATUSES, '|')),
        tail($main) ! f:violation('mets.field-repeated', ., 'dmdSec STATUS=' || string-join($STATUSES, '|'))"/>
    <xsl:for-each select="dmdSec">
      <xsl:variable name="status" select="replace(string(@STATUS), '^constituent_', '')"/>
      <xsl:variable name="mods" select="mdWrap[@MDTYPE eq 'MODS']/xmlData/mods:mods"/>
      <xsl:sequence select="
          .[not($status = $STATUSES)] ! f:violation('mets.value-wrong', ., ('STATUS', string(@STATUS), string-join($STATUSES, ' | '))),
          .[empty($mods)] ! f:require(., (), 'mdWrap MDTYPE=MODS: mods:mods'),
          tail($mods) ! f:violation('mets.field-repeated', ., 'mods:mods'),
          $mods[1] ! (f:required(., $status, $status eq current()/@STATUS), f:repeated(.), f:terms(.))"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="f:required" as="array(*)*">
    <xsl:param name="mods" as="element()"/>
    <xsl:param name="status" as="xs:string"/>
    <xsl:param name="host" as="xs:boolean?"/>
    <xsl:variable name="source" select="$mods/mods:recordInfo/mods:recordContentSource"/>
    <xsl:variable name="library" select="$ipac and exists($source[contains(., '-BIB-')])"/>
    <xsl:variable name="described" select="$mods[$status = ('minimum', 'complete')]"/>
    <xsl:variable name="titles" select="$mods/mods:titleInfo[not(@type | @otherType)]/mods:title"/>
    <xsl:sequence select="
        for $type in ('logicalId', 'conservativeId', ('conservativeIdAuthority', 'relationId')[$ipac], 'dossierId'[$library])
        return f:require($mods, $mods/mods:identifier[@type eq $type], 'mods:identifier type=' || $type),
        $mods[$library and $host][not(mods:identifier[@type eq 'managementId'][normalize-space()])]
          ! f:violation('mets.inventory-missing', ., ()),
        f:require($mods[$ipac], $source, 'mods:recordInfo/mods:recordContentSource'),
        f:require($described, $mods/mods:typeOfResource, 'mods:typeOfResource'),
        f:require($described, $titles, 'mods:titleInfo/mods:title'),
        tail($titles)[$described] ! f:violation('mets.field-repeated', ., 'mods:titleInfo/mods:title'),
        f:require($described, $mods/mods:originInfo/(mods:dateIssued | mods:dateCreated), 'mods:dateIssued | mods:dateCreated'),
        f:require($described, $mods/mods:physicalDescription/mods:extent, 'mods:physicalDescription/mods:extent'),
        f:require($mods[$status eq 'complete'], $mods/mods:location/mods:physicalLocation[@type], 'mods:physicalLocation type=…'),
        $mods/mods:name/mods:role/mods:roleTerm ! f:require(., @type, 'type')"/>
  </xsl:function>

  <xsl:function name="f:repeated" as="array(*)*">
    <xsl:param name="mods" as="element()"/>
    <xsl:for-each-group group-by="name() || (self::mods:identifier | self::mods:physicalLocation)/@type ! (' type=' || .)" select="$mods/(
        mods:identifier[@type = $SINGLE_IDENTIFIERS] | mods:recordInfo/mods:recordContentSource | mods:abstract
        | mods:physicalDescription/mods:extent | mods:accessCondition | mods:location/mods:physicalLocation[@type]
        | mods:originInfo/(mods:dateIssued | mods:dateCreated)[not(@point)])[normalize-space()]">
      <xsl:sequence select="tail(current-group()) ! f:violation('mets.field-repeated', ., current-grouping-key())"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:terms" as="array(*)*">
    <xsl:param name="mods" as="element()"/>
    <xsl:sequence select="
        $mods/*[not(self::mods:* and local-name() = $MODS_ELEMENTS)]
          ! f:violation('element-unknown', ., (name($mods), name(), string-join($MODS_ELEMENTS, ', '))),
        $mods/mods:identifier[@type eq 'relationId'][not(normalize-space() = $RELATIONS)]
          ! f:violation('mets.value-wrong', ., ('relationId', ., string-join($RELATIONS, ' | '))),
        $mods/mods:typeOfResource ! (
          let $list := if (@authority eq 'ICCU') then $ICCU_TYPES else if ($ipac and not(@authority ne 'MODS')) then $MODS_TYPES else ()
          return .[exists($list)][not(lower-case(normalize-space()) = $list)]
            ! f:violation('mets.value-wrong', ., (name(), ., string-join($list, ' | '))))"/>
  </xsl:function>
</xsl:stylesheet>

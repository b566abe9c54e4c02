<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks a METS against the profile ECO-MiC 1.2, for all that can be told without its media. The report is as in
  validate.xsl, and a mistake of plain XML grammar has the same code as there.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:f="urn:magpipe:functions" xmlns:mets="http://www.loc.gov/METS/" xmlns:mods="http://www.loc.gov/mods/v3"
    xmlns:mix="http://www.loc.gov/mix/v20" xmlns:audioMD="http://www.loc.gov/audioMD/"
    xmlns:videoMD="http://www.loc.gov/videoMD/" xmlns:textMD="info:lc/xmlns/textMD-v3"
    xmlns:metsrights="http://cosimo.stanford.edu/sdr/metsrights/" xmlns:dct="http://purl.org/dc/terms/"
    xpath-default-namespace="http://www.loc.gov/METS/" exclude-result-prefixes="#all">

  <!-- Whether to demand what I.PaC does as well. -->
  <xsl:param name="ipac" select="false()" as="xs:boolean"/>

  <xsl:include href="validate/report.xsl"/>
  <xsl:include href="validate-mets/grammar.xsl"/>
  <xsl:include href="validate/values.xsl"/>
  <xsl:include href="validate/shape.xsl"/>
  <xsl:include href="mets/types.xsl"/>
  <xsl:include href="validate-mets/description.xsl"/>
  <xsl:include href="validate-mets/files.xsl"/>

  <!-- A METS that has just been made still has its line breaks around the root. -->
  <xsl:template match="/text()"/>

  <xsl:template match="/*[normalize-space(@PROFILE) ne 'METS ECO-MiC 1.2']" priority="1">
    <xsl:sequence select="f:report(f:violation('mets.other-profile', ., string(@PROFILE)))"/>
  </xsl:template>

  <xsl:template match="/*">
    <xsl:variable name="violations" as="array(*)*">
      <!-- The wording for a MAG would send the reader to its note. -->
      <xsl:sequence select="f:shape(., 'mets') ! (if (?1 eq 'value-not-listed') then f:violation('mets.value-wrong', ?2, ?3) else .)"/>
      <xsl:sequence select="
          .[not(matches(string(@OBJID), '^METS_.'))] ! f:violation('mets.value-wrong', ., ('OBJID', string(@OBJID), 'METS_…'))"/>
      <xsl:call-template name="references"/>
      <xsl:call-template name="descriptions"/>
      <xsl:call-template name="rights"/>
      <xsl:call-template name="blocks"/>
      <xsl:call-template name="files"/>
      <xsl:call-template name="maps"/>
    </xsl:variable>
    <xsl:sequence select="f:report($violations)"/>
  </xsl:template>

  <!-- The schema does not check what kind of thing a reference names. -->
  <xsl:template name="references">
    <xsl:variable name="all" select="descendant::*"/>
    <xsl:for-each-group select="$all/(@ID | self::metsrights:*/(@RIGHTSHOLDERID | @CONTEXTID))" group-by="normalize-space()">
      <xsl:sequence select="tail(current-group()) ! f:violation('mets.id-repeated', ., .)"/>
    </xsl:for-each-group>
    <xsl:variable name="targets" select="map:merge((
        fileSec//file ! map:entry('FILEID ' || normalize-space(@ID), true()),
        dmdSec ! map:entry('DMDID ' || normalize-space(@ID), true()),
        amdSec/* ! map:entry('ADMID ' || normalize-space(@ID), true())))"/>
    <xsl:sequence select="
        for $reference in $all/self::mets:*/(@FILEID | @DMDID | @ADMID), $name in (tokenize($reference), ''[not(normalize-space($reference))])
        return if ($targets(name($reference) || ' ' || $name)) then ()
               else f:violation('mets.reference-wrong', $reference, (name($reference), $name,
                 map {'FILEID': 'file', 'DMDID': 'dmdSec', 'ADMID': 'techMD, rightsMD, sourceMD, digiprovMD'}(name($reference))))"/>
  </xsl:template>

  <xsl:template name="rights">
    <xsl:variable name="place" select="(amdSec, .)[1]"/>
    <xsl:variable name="blocks" select="amdSec[1]/rightsMD/mdWrap"/>
    <xsl:variable name="declared" select="$blocks[@MDTYPE eq 'METSRIGHTS']/xmlData/metsrights:RightsDeclarationMD"/>
    <xsl:variable name="terms" select="$blocks[@MDTYPE eq 'DC']/xmlData"/>
    <xsl:sequence select="
        f:require($place, $declared/metsrights:RightsHolder, 'rightsMD: metsrights:RightsHolder'),
        $declared/metsrights:RightsHolder ! (
          f:require(., @RIGHTSHOLDERID, 'RIGHTSHOLDERID'),
          f:require(., metsrights:RightsHolderName, 'metsrights:RightsHolderName')),
        $declared/*/(@RIGHTSHOLDERID | @CONTEXTID) ! f:value(., 'name'),
        f:require($place, $terms/dct:license, 'rightsMD: dct:license'),
        f:require($place, $terms/dct:rights, 'rightsMD: dct:rights'),
        $terms/(dct:license | dct:rights)[normalize-space()][not(matches(normalize-space(), '^https?://[^ ]+$'))]
          ! f:violation('mets.value-wrong', ., (name(), ., 'https://…')),
        f:require($place[$ipac],
          $declared/metsrights:Context[@CONTEXTCLASS eq 'OTHER'][@OTHERCONTEXTTYPE][@CONTEXTID]/metsrights:UserName,
          'rightsMD: metsrights:Context (CONTEXTCLASS=OTHER, OTHERCONTEXTTYPE, CONTEXTID, UserName)')"/>
  </xsl:template>

  <!-- METS passes over a block whose root it does not know, so nobody has checked it. -->
  <xsl:template name="blocks">
    <xsl:sequence select="
        amdSec/(techMD | sourceMD)/mdWrap/xmlData/*[not(self::mix:mix | self::audioMD:AUDIOMD | self::videoMD:VIDEOMD
            | self::textMD:textMD | self::mods:mods | self::metsrights:RightsDeclarationMD)]
          ! f:violation('mets.block-unknown', ., (name(), namespace-uri()))"/>
  </xsl:template>

  <xsl:function name="f:require" as="array(*)?">
    <xsl:param name="owner" as="element()?"/>
    <xsl:param name="found" as="node()*"/>
    <xsl:param name="what" as="xs:string"/>
    <xsl:sequence select="$owner[empty($found[normalize-space()])] ! f:violation('mets.required-missing', ., (name(), $what))"/>
  </xsl:function>

  <!-- Embedded XML has schemas of its own. -->
  <xsl:function name="f:free" as="array(*)*">
    <xsl:param name="element" as="element()"/>
  </xsl:function>
</xsl:stylesheet>

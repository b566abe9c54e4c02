<?xml version="1.0" encoding="UTF-8"?>
<!-- The two rightsMD, from the settings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions" xmlns:mets="http://www.loc.gov/METS/"
    xmlns:metsrights="http://cosimo.stanford.edu/sdr/metsrights/" xmlns:dct="http://purl.org/dc/terms/"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="holders" as="map(*)+" select="
      if ($settings?rights-holders) then tokenize($settings?rights-holders, ';')[normalize-space()] ! f:pair(.)
      else let $code := f:name-part($settings?institution)
           return map {'code': 'ID_'[not($code castable as xs:NCName)] || $code, 'name': ($agency, $settings?institution)[1]}"/>
  <xsl:variable name="context" as="map(*)?" select="$settings?context ! f:pair(.)"/>
  <xsl:variable name="rights-ids" select="$settings?license-label, 'DCTrights', ($holders, $context)?code"/>

  <xsl:function name="f:pair" as="map(*)">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map {
        'code': normalize-space(substring-before($text, '=')), 'name': normalize-space(substring-after($text, '='))}"/>
  </xsl:function>

  <xsl:template name="rights">
    <mets:rightsMD ID="{$settings?license-label}">
      <mets:mdWrap LABEL="Rights Metadata" MDTYPE="METSRIGHTS" MIMETYPE="text/xml">
        <mets:xmlData>
          <metsrights:RightsDeclarationMD>
            <xsl:for-each select="$holders">
              <metsrights:RightsHolder RIGHTSHOLDERID="{?code}">
                <metsrights:RightsHolderName>{?name}</metsrights:RightsHolderName>
              </metsrights:RightsHolder>
            </xsl:for-each>
            <xsl:for-each select="$context">
              <metsrights:Context CONTEXTCLASS="OTHER" OTHERCONTEXTTYPE="{?name}" CONTEXTID="{?code}">
                <metsrights:UserName>{?name}</metsrights:UserName>
              </metsrights:Context>
            </xsl:for-each>
          </metsrights:RightsDeclarationMD>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:rightsMD>
    <mets:rightsMD ID="DCTrights">
      <mets:mdWrap LABEL="DCT Rights Metadata" MDTYPE="DC" MIMETYPE="text/xml">
        <mets:xmlData>
          <dct:license>{$settings?license}</dct:license>
          <dct:rights>{$settings?rights}</dct:rights>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:rightsMD>
  </xsl:template>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!--
  From a MAG, ours or anyone's, to METS ECO-MiC 1.2. The result is a report as validate.xsl gives it, and after it the METS
  document, unless the MAG lacks something that no METS can do without. docs/mets.md has the mapping as tables.
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions" xmlns:mets="http://www.loc.gov/METS/"
    xmlns:xlink="http://www.w3.org/1999/xlink" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all" expand-text="yes">

  <!-- The zone's mets.* settings, by their names without "mets.". -->
  <xsl:param name="settings" as="map(*)" required="yes"/>

  <!-- For a MAG that has no dates of its own. -->
  <xsl:param name="fileTime" as="xs:string" required="yes"/>

  <!-- The way from the METS to the MAG's folder, with a closing slash; empty where they stand together. -->
  <xsl:param name="prefix" as="xs:string" select="''"/>

  <!-- The MAG of each analytic record that names this one as its host. -->
  <xsl:param name="analytics" as="document-node()*" select="()"/>

  <!-- What is known beyond the MAG: of each record by its identifier, and of each file by its md5. -->
  <xsl:param name="details" as="map(*)" select="map {}"/>
  <xsl:param name="measured" as="map(*)" select="map {}"/>

  <xsl:include href="validate/report.xsl"/>
  <xsl:include href="mets/identifiers.xsl"/>
  <xsl:include href="mets/objects.xsl"/>
  <xsl:include href="mets/findings.xsl"/>
  <xsl:include href="mets/types.xsl"/>
  <xsl:include href="mets/description.xsl"/>
  <xsl:include href="mets/technical.xsl"/>
  <xsl:include href="mets/rights.xsl"/>
  <xsl:include href="mets/maps.xsl"/>
  <xsl:include href="mets/layout.xsl"/>

  <xsl:variable name="mag" select="/metadigit"/>
  <xsl:variable name="id" select="f:identifier($mag/bib[1])"/>
  <xsl:variable name="key" select="f:name-part($settings?institution || '_' || $id)"/>
  <xsl:variable name="agency" select="f:texts($mag/gen/agency)[1]"/>

  <xsl:template match="/metadigit">
    <xsl:variable name="errors" select="f:errors()"/>
    <xsl:sequence select="f:report(if (exists($errors)) then $errors else f:warnings())"/>
    <xsl:if test="empty($errors)">
      <xsl:variable name="draft" as="element()">
        <xsl:call-template name="mets"/>
      </xsl:variable>
      <xsl:sequence select="f:laid-out($draft)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="/*" priority="-1">
    <xsl:sequence select="f:report(f:violation('not-mag', ., (name(), namespace-uri())))"/>
  </xsl:template>

  <xsl:template name="mets">
    <mets:mets PROFILE="METS ECO-MiC 1.2" OBJID="METS_{$settings?institution}_{$id}">
      <mets:metsHdr CREATEDATE="{(f:time(gen/@creation), $fileTime)[1]}" LASTMODDATE="{(f:time(gen/@last_update), $fileTime)[1]}">
        <xsl:sequence select="
            $agency ! f:agent('CREATOR', .),
            $holders ! f:agent('IPOWNER', ?name),
            (f:texts(bib/holdings[1]/library), $agency)[1] ! f:agent('CUSTODIAN', .)"/>
      </mets:metsHdr>
      <xsl:sequence select="f:dmdSec(., ''), $constituents ! f:dmdSec(?mag, 'constituent_')"/>
      <mets:amdSec ID="AMD_{$key}">
        <xsl:sequence select="$versions[?medium = ('IMAGE', 'AUDIO')] ! f:techMD(.)"/>
        <xsl:call-template name="rights"/>
      </mets:amdSec>
      <xsl:call-template name="files"/>
      <xsl:call-template name="physical-map"/>
      <xsl:call-template name="logical-map"/>
    </mets:mets>
  </xsl:template>

  <xsl:function name="f:agent" as="element()">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <mets:agent ROLE="{$role}" TYPE="ORGANIZATION"><mets:name>{$name}</mets:name></mets:agent>
  </xsl:function>

  <xsl:template name="files">
    <mets:fileSec>
      <mets:fileGrp ID="FILEGRP_INTERNAL" USE="INTERNAL">
        <xsl:for-each-group select="$versions" group-by="?medium">
          <mets:fileGrp ID="FILEGRP_{?medium}" USE="{?medium}">
            <xsl:for-each-group select="current-group()" group-by="?level">
              <xsl:sort select="index-of($LEVELS, ?level)"/>
              <mets:fileGrp ID="FILEGRP_{?level}_{?medium}" USE="{?level}">
                <xsl:for-each select="current-group()">
                  <mets:file ID="FILE_{?id}" ADMID="{.[?medium = ('IMAGE', 'AUDIO')] ! ('TD_' || ?id)}" SEQ="{?number}"
                      MIMETYPE="{?mime}" SIZE="{?size}" CHECKSUM="{?md5}" CHECKSUMTYPE="MD5">
                    <mets:FLocat LOCTYPE="URL" xlink:href="{f:href(?href)}"/>
                  </mets:file>
                </xsl:for-each>
              </mets:fileGrp>
            </xsl:for-each-group>
          </mets:fileGrp>
        </xsl:for-each-group>
      </mets:fileGrp>
    </mets:fileSec>
  </xsl:template>

  <!-- Only ICCU's ingest takes a backslash for a slash. -->
  <xsl:function name="f:href" as="xs:string">
    <xsl:param name="written" as="xs:string"/>
    <xsl:variable name="href" select="translate($written, '\', '/')"/>
    <xsl:sequence select="
        if (not($prefix) or matches($href, '^(/|[A-Za-z][A-Za-z0-9+.\-]*:)')) then $href
        else $prefix || replace($href, '^\./', '')"/>
  </xsl:function>
</xsl:stylesheet>

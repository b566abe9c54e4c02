<?xml version="1.0" encoding="UTF-8"?>
<!-- From bib to MODS. An element that ends up without text is dropped by layout.xsl. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:f="urn:magpipe:functions" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:mets="http://www.loc.gov/METS/"
    xmlns:mods="http://www.loc.gov/mods/v3" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="TYPES" static="yes" select="map:merge((
      map {
        'manoscritto': 'testo manoscritto',
        'musica a stampa': 'musica notata',
        'musica manoscritta': 'musica notata manoscritta',
        'cartografia a stampa': 'materiale cartografico',
        'cartografia manoscritta': 'materiale cartografico manoscritto',
        'materiale video': 'materiale video e da proiezione',
        'materiale grafico': 'grafica',
        'oggetto a tre dimensioni': 'oggetto'},
      $ICCU_TYPES ! map:entry(., .)))"/>

  <xsl:function name="f:details" as="map(*)*">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="$details(f:identifier($record/bib[1]))[?kind eq $kind]"/>
  </xsl:function>

  <xsl:function name="f:extent" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="stated" select="f:texts($record/bib/dc:format)"/>
    <xsl:sequence select="string-join(if (exists($stated)) then $stated else f:details($record, 'extent')?text, ' ; ')"/>
  </xsl:function>

  <xsl:function name="f:status" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="bib" select="$record/bib"/>
    <xsl:sequence select="
        if (empty(f:texts($bib/dc:type)) or empty(f:texts($bib/dc:title)) or empty(f:texts($bib/dc:date)) or not(f:extent($record)))
        then 'referenced'
        else if (empty((f:texts($bib/holdings[1]/library), f:details($record, 'origin')))) then 'minimum'
        else 'complete'"/>
  </xsl:function>

  <!-- The record's identifier, where that is an XML name and nothing else has it. -->
  <xsl:function name="f:dmd-id" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="name" select="f:name-part(f:identifier($record/bib[1]))"/>
    <xsl:sequence select="'DMD_'[not($name castable as xs:NCName) or $name = $rights-ids or starts-with($name, 'FILEGRP_')] || $name"/>
  </xsl:function>

  <xsl:function name="f:dmdSec" as="element()">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="role" as="xs:string"/>
    <mets:dmdSec ID="{f:dmd-id($record)}" STATUS="{$role}{f:status($record)}">
      <mets:mdWrap LABEL="MODS Metadata" MDTYPE="MODS" MIMETYPE="text/xml">
        <mets:xmlData>
          <mods:mods>
            <xsl:for-each select="$record">
              <xsl:call-template name="identifiers"/>
              <xsl:call-template name="titles"/>
              <xsl:call-template name="names"/>
              <xsl:call-template name="origin"/>
              <xsl:call-template name="content"/>
              <xsl:call-template name="location"/>
            </xsl:for-each>
            <mods:recordInfo><mods:recordContentSource>{$settings?record-source}</mods:recordContentSource></mods:recordInfo>
          </mods:mods>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:dmdSec>
  </xsl:function>

  <xsl:template name="identifiers">
    <mods:identifier type="logicalId">{f:identifier(bib[1])}</mods:identifier>
    <mods:identifier type="conservativeId">{$settings?institution}</mods:identifier>
    <mods:identifier type="conservativeIdAuthority">{$settings?institution-authority}</mods:identifier>
    <mods:identifier type="relationId">{$settings?relation}</mods:identifier>
    <mods:identifier type="managementId">{f:texts(bib/holdings[1]/inventory_number)[1]}</mods:identifier>
    <xsl:variable name="completeness" select="gen/completeness ! (if (number() eq 0) then 'completa' else if (number() eq 1) then 'parziale' else ())"/>
    <mods:identifier type="dossierId">{(f:texts(bib/piece/stpiece_per), $completeness)[1]}</mods:identifier>
    <mods:identifier type="fingerprint">{f:details(., 'fingerprint')[1]?text}</mods:identifier>
    <xsl:for-each select="tail(f:texts(bib/dc:identifier))">
      <mods:identifier type="localId">{.}</mods:identifier>
    </xsl:for-each>
  </xsl:template>

  <!-- The title is only cut where the record's own subfields say that its parts begin. -->
  <xsl:template name="titles">
    <xsl:variable name="whole" select="string(f:texts(bib/dc:title)[1])"/>
    <xsl:variable name="statement" select="f:details(., 'responsibility')?text[ends-with($whole, ' / ' || .)][1]"/>
    <xsl:variable name="title" select="f:without-end($whole, $statement)"/>
    <xsl:variable name="subtitle" select="f:details(., 'subtitle')?text[ends-with($title, ' : ' || .)][1]"/>
    <mods:titleInfo>
      <mods:title>{f:without-end($title, $subtitle)}</mods:title>
      <mods:subTitle>{$subtitle}</mods:subTitle>
      <mods:partNumber>{f:texts(bib/piece/part_number)[1]}</mods:partNumber>
      <mods:partName>{f:texts(bib/piece/part_name)[1]}</mods:partName>
    </mods:titleInfo>
    <xsl:for-each select="tail(f:texts(bib/dc:title)) ! map {'type': 'alternative', 'text': .}, f:details(., 'title')">
      <mods:titleInfo type="{?type}"><mods:title>{?text}</mods:title></mods:titleInfo>
    </xsl:for-each>
    <mods:note type="statement of responsibility">{$statement}</mods:note>
    <mods:part type="issue">
      <mods:detail><mods:number>{f:texts(bib/piece/issue)[1]}</mods:number></mods:detail>
      <mods:date>{f:texts(bib/piece/year)[1]}</mods:date>
    </mods:part>
  </xsl:template>

  <!-- With the sign before it, which is three characters long. -->
  <xsl:function name="f:without-end" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="end" as="xs:string?"/>
    <xsl:sequence select="if ($end) then substring($text, 1, string-length($text) - string-length($end) - 3) else $text"/>
  </xsl:function>

  <xsl:template name="names">
    <xsl:variable name="headings" select="f:details(., 'name')"/>
    <xsl:for-each select="f:texts((bib/dc:creator, bib/dc:contributor[not($settings?ipac)]))">
      <xsl:variable name="parts" select="
          if (ends-with(., ']') and matches(., '^.+ \[[^\[\]]+\]$'))
          then (replace(., ' \[[^\[\]]+\]$', ''), replace(., '^.+ \[([^\[\]]+)\]$', '$1')) else ."/>
      <xsl:variable name="heading" select="$headings[?text eq $parts[1]][1]"/>
      <mods:name type="{$heading?type}">
        <mods:namePart>{($heading?undated, $parts[1])[1]}</mods:namePart>
        <mods:namePart type="date">{$heading?date}</mods:namePart>
        <mods:role><mods:roleTerm type="text">{($parts[2], $heading?role)[1]}</mods:roleTerm></mods:role>
      </mods:name>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="origin">
    <xsl:variable name="types" select="f:texts(bib/dc:type)"/>
    <xsl:for-each select="$types">
      <xsl:variable name="iccu" select="$TYPES(lower-case(.))"/>
      <xsl:variable name="term" select="($iccu, 'sound recording'[lower-case(current()) eq 'registrazione sonora'])[1]"/>
      <mods:typeOfResource authority="{'ICCU'[$iccu]}">{($term, 'unspecified')[1]}</mods:typeOfResource>
      <mods:note type="type">{.[not($term)]}</mods:note>
    </xsl:for-each>
    <xsl:variable name="dates" select="f:texts(bib/dc:date)"/>
    <xsl:variable name="range" select="count($dates[matches(., '^[0-9][0-9.]{2,3}$')]) eq 2 and count($dates) eq 2
        and not(number($dates[1]) gt number(translate($dates[2], '.', '9')))"/>
    <xsl:variable name="qualifier" select="f:details(., 'date-qualifier')[1]?text"/>
    <mods:originInfo>
      <xsl:for-each select="f:details(., 'place')">
        <mods:place><mods:placeTerm type="text">{?text}</mods:placeTerm></mods:place>
      </xsl:for-each>
      <xsl:for-each select="f:texts(bib/dc:publisher)">
        <mods:publisher>{.}</mods:publisher>
      </xsl:for-each>
      <xsl:for-each select="if ($range) then $dates else string-join($dates, ' ; ')">
        <xsl:element name="{if ($types[contains(lower-case(.), 'manoscritt')][1]) then 'mods:dateCreated' else 'mods:dateIssued'}">
          <xsl:attribute name="point" select="subsequence(('start', 'end')[$range], position(), 1)"/>
          <xsl:attribute name="qualifier" select="$qualifier"/>
          <xsl:value-of select="."/>
        </xsl:element>
      </xsl:for-each>
    </mods:originInfo>
  </xsl:template>

  <xsl:template name="content">
    <xsl:for-each select="distinct-values((f:texts(bib/dc:language), f:details(., 'language')?text))">
      <xsl:variable name="code" select="matches(., '^[A-Za-z]{3}$')"/>
      <mods:language>
        <mods:languageTerm type="{if ($code) then 'code' else 'text'}" authority="{'iso639-2b'[$code]}">
          <xsl:value-of select="if ($code) then lower-case(.) else ."/>
        </mods:languageTerm>
      </mods:language>
    </xsl:for-each>
    <mods:physicalDescription>
      <xsl:for-each select="f:details(., 'material')">
        <mods:form type="material">{?text}</mods:form>
      </xsl:for-each>
      <mods:extent>{f:extent(.)}</mods:extent>
    </mods:physicalDescription>
    <xsl:variable name="abstracts" select="f:details(., 'abstract')?text"/>
    <mods:abstract>{string-join($abstracts, ' ')}</mods:abstract>
    <xsl:for-each select="bib/(dc:description[not(normalize-space() = $abstracts)] | dc:relation | dc:coverage | dc:source | dc:rights)">
      <mods:note type="{local-name()[. ne 'description']}">{normalize-space()}</mods:note>
    </xsl:for-each>
    <mods:note type="project">{f:texts(gen/stprog)[1]}</mods:note>
    <xsl:for-each select="f:texts(bib/dc:subject)">
      <mods:subject><mods:topic>{.}</mods:topic></mods:subject>
    </xsl:for-each>
    <xsl:for-each select="f:details(., 'dewey')">
      <mods:classification authority="ddc">{?text}</mods:classification>
    </xsl:for-each>
    <mods:relatedItem otherType="digitalCollection">
      <mods:titleInfo><mods:title>{f:texts(gen/collection)[1]}</mods:title></mods:titleInfo>
    </mods:relatedItem>
  </xsl:template>

  <xsl:template name="location">
    <mods:location>
      <mods:physicalLocation type="current">{f:texts(bib/holdings[1]/library)[1]}</mods:physicalLocation>
      <mods:holdingSimple>
        <mods:copyInformation>
          <xsl:for-each select="f:texts(bib/holdings[1]/shelfmark)">
            <mods:shelfLocator>{.}</mods:shelfLocator>
          </xsl:for-each>
        </mods:copyInformation>
      </mods:holdingSimple>
    </mods:location>
    <mods:location>
      <mods:physicalLocation type="creation">{string-join(f:details(., 'origin')?text, ' ; ')}</mods:physicalLocation>
    </mods:location>
  </xsl:template>
</xsl:stylesheet>

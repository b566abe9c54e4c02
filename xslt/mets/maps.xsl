<?xml version="1.0" encoding="UTF-8"?>
<!-- The physical map, which lists the objects, and the logical map, which is the STRU. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:f="urn:magpipe:functions" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:mets="http://www.loc.gov/METS/"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all">

  <xsl:variable name="title" select="(f:texts($mag/bib/dc:title), $id)[1]"/>

  <xsl:template name="physical-map">
    <xsl:variable name="host" select="f:dmd-id($mag)"/>
    <xsl:variable name="records" select="map:merge(
        for $record in $constituents, $name in f:dmd-id($record?mag) return $record?orders ! map:entry(., $name),
        map {'duplicates': 'combine'})"/>
    <mets:structMap TYPE="PHYSICAL">
      <mets:div TYPE="FOLDER" LABEL="{$title}" DMDID="{$host}">
        <xsl:for-each select="$objects">
          <mets:div ID="DO_{?id}" TYPE="FILE" LABEL="{?label}" ORDER="{?order}"
              DMDID="{if (exists($records(?order))) then $records(?order) else $host[exists($constituents)]}">
            <xsl:for-each select="?versions">
              <mets:fptr FILEID="FILE_{?id}"/>
            </xsl:for-each>
          </mets:div>
        </xsl:for-each>
      </mets:div>
    </mets:structMap>
  </xsl:template>

  <!-- Two entries can share an object, so layout.xsl numbers the FILE divs. -->
  <xsl:template name="logical-map">
    <xsl:if test="stru">
      <mets:structMap TYPE="LOGICAL">
        <mets:div TYPE="FOLDER" LABEL="{$title}" DMDID="{f:dmd-id($mag)}">
          <xsl:sequence select="f:entries(.)?div"/>
        </mets:div>
      </mets:structMap>
    </xsl:if>
  </xsl:template>

  <!-- For each stru directly inside: its div, and the objects that it holds at any depth. -->
  <xsl:function name="f:entries" as="map(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:for-each select="$parent/stru">
      <xsl:sort select="f:whole(sequence_number)"/>
      <xsl:variable name="label" select="(f:texts((nomenclature, element/nomenclature, @descr)), 'Parte ' || position())[1]"/>
      <xsl:variable name="inner" select="f:entries(.)"/>
      <xsl:variable name="covered" select="map:merge($inner?orders ! map:entry(., true()))"/>
      <xsl:variable name="files" as="map(*)*">
        <xsl:for-each-group select="f:ranges(.)" group-by="f:orders(.)[not($covered(.))]">
          <xsl:sequence select="map {'place': current-grouping-key(), 'div': f:file-div(current-grouping-key(), current-group())}"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:variable name="div" as="element()">
        <xsl:choose>
          <xsl:when test="empty($inner) and count($files) eq 1 and $files?div/@LABEL eq $label">
            <xsl:sequence select="$files?div"/>
          </xsl:when>
          <xsl:otherwise>
            <mets:div TYPE="FOLDER" LABEL="{$label}">
              <xsl:for-each select="f:placed($inner), $files">
                <xsl:sort select="?place"/>
                <xsl:sequence select="?div"/>
              </xsl:for-each>
            </mets:div>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:variable>
      <xsl:sequence select="map {'div': $div, 'orders': (map:keys($covered), $files?place)}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A folder stands at its first object, but never before the folder that precedes it. -->
  <xsl:function name="f:placed" as="map(*)*">
    <xsl:param name="folders" as="map(*)*"/>
    <xsl:iterate select="$folders">
      <xsl:param name="before" select="0" as="xs:integer"/>
      <xsl:variable name="place" select="max(($before, min(?orders)))"/>
      <xsl:sequence select="map {'place': $place, 'div': ?div}"/>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="$place"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="f:file-div" as="element()">
    <xsl:param name="order" as="xs:integer"/>
    <xsl:param name="ranges" as="map(*)+"/>
    <xsl:variable name="object" select="$objects[$order]"/>
    <mets:div TYPE="FILE" LABEL="{$object?label}">
      <xsl:for-each select="$object?versions">
        <xsl:variable name="version" select="."/>
        <xsl:variable name="areas" select="
            if (?medium = ('AUDIO', 'VIDEO') and exists($ranges?node/*/@offset) and not(f:is-excerpt(., $object)))
            then $ranges ! f:area(., $version) else ()"/>
        <xsl:choose>
          <xsl:when test="count($areas) eq count($ranges)">
            <xsl:for-each select="$areas">
              <mets:fptr><xsl:sequence select="."/></mets:fptr>
            </xsl:for-each>
          </xsl:when>
          <xsl:otherwise>
            <mets:fptr FILEID="FILE_{?id}"/>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </mets:div>
  </xsl:function>

  <!-- None where the range takes the whole file. -->
  <xsl:function name="f:area" as="element()?">
    <xsl:param name="range" as="map(*)"/>
    <xsl:param name="version" as="map(*)"/>
    <xsl:variable name="begin" select="f:clock($range[?start eq $version?number]?node/start/@offset)"/>
    <xsl:variable name="stop" select="f:clock($range[?stop eq $version?number]?node/stop/@offset)"/>
    <xsl:variable name="end" select="($stop, f:duration($version))[1]"/>
    <xsl:if test="($begin or $stop) and $end">
      <mets:area FILEID="FILE_{$version?id}" BEGIN="{($begin, '00:00:00')[1]}" END="{$end}" BETYPE="TIME"/>
    </xsl:if>
  </xsl:function>

  <!-- The times of the whole track mean nothing in a 30-second web copy, unless the track itself is as short. -->
  <xsl:function name="f:is-excerpt" as="xs:boolean">
    <xsl:param name="version" as="map(*)"/>
    <xsl:param name="object" as="map(*)"/>
    <xsl:variable name="length" select="f:duration($version)"/>
    <xsl:sequence select="
        $version?usage ge 3 and not($length ge '00:00:31')
        and empty($object?versions[?usage lt 3][f:duration(.) le $length])"/>
  </xsl:function>

  <xsl:function name="f:duration" as="xs:string?">
    <xsl:param name="version" as="map(*)"/>
    <xsl:sequence select="(f:clock($version?node/(audio_dimensions | video_dimensions)/duration), $version?facts?duration)[1]"/>
  </xsl:function>

  <xsl:function name="f:clock" as="xs:string?">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="f:texts($nodes)[. castable as xs:time][1]"/>
  </xsl:function>
</xsl:stylesheet>

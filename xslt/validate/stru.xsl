<?xml version="1.0" encoding="UTF-8"?>
<!-- The table of contents against the files that it points to. A number that cannot be read is reported by shape.xsl. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:f="urn:magpipe:functions"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf">

  <xsl:variable name="own-identifiers" select="/metadigit/bib/dc:identifier ! normalize-space()"/>
  <xsl:variable name="items" select="map:merge(/metadigit/*/sequence_number[1] ! map:entry(local-name(..) || number(), ..))"/>

  <!-- For each item, the first higher number that its section lacks. -->
  <xsl:variable name="next-gap" as="map(*)">
    <xsl:map>
      <xsl:for-each-group select="/metadigit/*[sequence_number]" group-by="local-name()">
        <xsl:variable name="section" select="current-grouping-key()"/>
        <xsl:for-each-group group-adjacent=". - position()"
            select="sort(distinct-values(current-group()/sequence_number[1] ! number()[. gt 0]))">
          <xsl:variable name="gap" select="current-group()[last()] + 1"/>
          <xsl:sequence select="current-group() ! map:entry($section || ., $gap)"/>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:variable>

  <!-- The ends of a range that do not exist, or else the first such number between them. -->
  <xsl:function name="f:absent" as="xs:double*">
    <xsl:param name="range" as="map(*)"/>
    <xsl:variable name="ends" select="($range?start, $range?stop[. ne $range?start])[empty($items($range?section || .))]"/>
    <xsl:sequence select="
        if (exists($ends) or $range?stop le $range?start + 1) then $ends
        else $next-gap($range?section || $range?start)[. lt $range?stop]"/>
  </xsl:function>

  <xsl:template name="stru">
    <xsl:sequence select="stru ! f:entry(., map {})"/>

    <!-- A track is named as its lowest stru is. An entry for part of a track, or for several, names none. -->
    <xsl:for-each-group group-by="?start" select="
        descendant::stru[nomenclature][not(stru or element[2] or element/*/@offset)]
          ! f:ranges(.)[?section eq 'audio' and not(?host) and ?start eq ?stop]">
      <xsl:variable name="names" select="current-group()?node ! ancestor-or-self::stru[1]/nomenclature ! normalize-space()"/>
      <xsl:sequence select="$items('audio' || ?start)/nomenclature[not(normalize-space() = $names)]
          ! f:violation('nomenclature-differs', ., (../sequence_number[1], ., $names[1]))"/>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="f:entry" as="array(*)*">
    <xsl:param name="stru" as="element()"/>
    <xsl:param name="above" as="map(*)"/>
    <xsl:variable name="ranges" select="f:ranges($stru)"/>
    <xsl:for-each select="$ranges">
      <xsl:variable name="range" select="."/>
      <xsl:variable name="runs" select="$above(?section || ' ' || ?host)"/>
      <xsl:sequence select="
          if (?host) then ()
          else f:absent(.) ! f:violation('range-not-found', $range?node, ($range?section, .)),
          if (?start gt ?stop or ?start eq ?stop and f:offset(?node/start) gt f:offset(?node/stop))
          then f:violation('range-reversed', ?node, (?section, ?start, ?stop))
          else if (exists($runs) and not(f:covered(., $runs, 1, count($runs))))
          then f:violation('range-outside-parent', ?node,
                           (?section, ?start, ?stop, string-join(subsequence($runs, 1, 10) ! (?1 || '-' || ?2), ', ')))
          else ()"/>
    </xsl:for-each>
    <xsl:if test="$stru/stru">
      <xsl:variable name="runs" select="if (exists($ranges)) then f:runs($ranges[?start le ?stop]) else $above"/>
      <xsl:sequence select="$stru/stru ! f:entry(., $runs)"/>
    </xsl:if>
  </xsl:function>

  <!--
    The ranges of one stru: those of its elements, and the older form in its own attributes. An analytic record's
    numbers belong to the host that it names.
  -->
  <xsl:function name="f:ranges" as="map(*)*">
    <xsl:param name="stru" as="element()"/>
    <xsl:sequence select="($stru, $stru/element) ! (
        let $bounds := (@start, start[1]/@sequence_number, @stop, stop[1]/@sequence_number) ! number()[. gt 0]
        return .[exists($bounds)] ! map {
          'node': .,
          'section': (resource ! normalize-space()[.], 'img')[1],
          'host': string((dc:identifier ! normalize-space()[not(. = $own-identifiers)], file/@*:href)[1]),
          'start': $bounds[1],
          'stop': $bounds[last()]})"/>
  </xsl:function>

  <!-- For each section and host, the runs of numbers that these ranges cover, in order. Ranges that touch are one run. -->
  <xsl:function name="f:runs" as="map(*)">
    <xsl:param name="ranges" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="sort($ranges, (), function ($range) { $range?start })" group-by="?section || ' ' || ?host">
        <xsl:map-entry key="current-grouping-key()">
          <xsl:iterate select="current-group()">
            <xsl:param name="run" select="[?start, ?stop]"/>
            <xsl:on-completion select="$run"/>
            <xsl:variable name="gap" select="?start gt $run?2 + 1"/>
            <xsl:sequence select="$run[$gap]"/>
            <xsl:next-iteration>
              <xsl:with-param name="run" select="[if ($gap) then ?start else $run?1, max((?stop, $run?2))]"/>
            </xsl:next-iteration>
          </xsl:iterate>
        </xsl:map-entry>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A binary search: some producers give a stru one element for each page. -->
  <xsl:function name="f:covered" as="xs:boolean">
    <xsl:param name="range" as="map(*)"/>
    <xsl:param name="runs"/>
    <xsl:param name="low" as="xs:integer"/>
    <xsl:param name="high" as="xs:integer"/>
    <xsl:variable name="middle" select="($low + $high) idiv 2"/>
    <xsl:sequence select="
        if ($low gt $high) then false()
        else if ($range?start lt $runs[$middle]?1) then f:covered($range, $runs, $low, $middle - 1)
        else if ($range?start gt $runs[$middle]?2) then f:covered($range, $runs, $middle + 1, $high)
        else $range?stop le $runs[$middle]?2"/>
  </xsl:function>

  <xsl:function name="f:offset" as="xs:time?">
    <xsl:param name="bound" as="element()*"/>
    <xsl:sequence select="$bound[1]/@offset[. castable as xs:time] ! xs:time(.)"/>
  </xsl:function>
</xsl:stylesheet>

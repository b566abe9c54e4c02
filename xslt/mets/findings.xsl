<?xml version="1.0" encoding="UTF-8"?>
<!-- What keeps a MAG from having a METS, and what the METS leaves behind. A MAG need not be valid to be converted. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf" exclude-result-prefixes="#all">

  <!-- The logical map has an entry for each object in each range, so a small MAG could ask for an enormous one. -->
  <xsl:variable name="MOST_ENTRIES" static="yes" select="500000"/>

  <xsl:variable name="ranges" select="$mag//stru ! f:ranges(.)" as="map(*)*"/>

  <xsl:function name="f:errors" as="array(*)*">
    <xsl:variable name="misnumbered" as="array(*)*">
      <xsl:sequence select="$items[empty(f:whole(sequence_number))] ! f:unusable(., 'sequence_number', '1')"/>
      <xsl:for-each-group select="$items[f:whole(sequence_number)]" group-by="local-name() || f:whole(sequence_number)">
        <xsl:sequence select="tail(current-group()) ! f:violation('number-repeated', sequence_number[1], (name(), sequence_number[1]))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="
        $mag[not($id)] ! f:violation('element-missing', (bib, .)[1], ('bib', 'dc:identifier')),
        $mag[empty($items)] ! f:violation('mets.no-files', ., ()),
        $misnumbered,
        $items[not(file | proxies)] ! f:violation('element-missing', ., (name(), if (self::audio | self::video) then 'proxies' else 'file')),
        $versions ! (
          if (not(normalize-space(?href))) then f:violation('href-missing', (?node/file, ?node)[1], ())
          else if (string-length(?md5) ne 32 or translate(?md5, '0123456789abcdef', ''))
          then f:unusable(?node, 'md5', '9e107d9d372bb6826bd81d3542a419d6')
          else let $version := .
               return ('filesize'[empty($version?size)], 'mime'[empty($version?mime)])
                 ! f:violation('mets.source-incomplete', $version?node, (., name($version?node), $version?href))),
        if (exists($misnumbered) or empty($items)) then ()
        else if (sum($ranges ! min((max((0, ?stop - ?start + 1)), count($items)))) gt $MOST_ENTRIES)
        then f:violation('mets.map-too-large', $mag, $MOST_ENTRIES)
        else $ranges[not(f:exists(.))] ! f:range-fault(.)"/>
  </xsl:function>

  <xsl:function name="f:unusable" as="array(*)">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="example" as="xs:string"/>
    <xsl:variable name="child" select="$parent/*[local-name() eq $name][1]"/>
    <xsl:sequence select="
        if ($child) then f:violation('value-malformed', $child, ($name, $child, $example))
        else f:violation('element-missing', $parent, (name($parent), $name))"/>
  </xsl:function>

  <xsl:function name="f:range-fault" as="array(*)">
    <xsl:param name="range" as="map(*)"/>
    <xsl:sequence select="$range ! (
        if (empty(?start) or empty(?stop))
        then ?written[empty(f:whole(.))][1] ! f:violation('value-malformed', ., (name(), ., '1'))
        else if (?start gt ?stop) then f:violation('range-reversed', ?node, (?section, ?start, ?stop))
        else f:violation('range-not-found', ?node, (?section, (?start to ?stop)[empty($orders($range?section || .))][1])))"/>
  </xsl:function>

  <xsl:function name="f:warnings" as="array(*)*">
    <xsl:variable name="owners" select="$mag/gen/*[@ID], $mag/(audio | video), $versions?node"/>
    <xsl:for-each-group group-by="name()" select="
        $mag/(dis | bib/local_bib | bib/holdings[position() gt 1] | bib/piece/stpiece_vol)[normalize-space() or *],
        $mag/bib/dc:contributor[$settings?ipac],
        $mag/(video | ocr | doc)/note[normalize-space()],
        $owners ! (side | scale | scanning | target | transcription | digitisation | software_ocr | video_metrics
          | video_dimensions | image_dimensions/(niso:source_xdimension | niso:source_ydimension)
          | usage[empty(f:whole(.)[. le 4])][../usage[f:whole(.) le 4]]),
        $mag//stru/element[file or not(f:identifier(.) = ('', $id))][not(f:identifier(.) eq $id)]">
      <xsl:sequence select="f:violation('mets.left-behind', ., (name(), count(current-group())))"/>
    </xsl:for-each-group>
    <xsl:sequence select="
        ($mag/gen/(@creation, @last_update)[empty(f:time(.))],
         $owners ! (datetimecreated[empty(f:date(.))]
           | (image_dimensions/(niso:imagewidth | niso:imagelength) | audio_metrics/(bitpersample | bitrate)
              | image_metrics/(niso:xsamplingfrequency | niso:ysamplingfrequency))[empty(f:whole(.))]
           | audio_metrics/samplingfrequency[not(number() gt 0)]),
         $ranges?node/(start | stop)/@offset[not(. castable as xs:time)])
          ! f:violation('mets.value-left-out', ., (name(), .)),
        $versions[empty(?usage)] ! f:violation('mets.usage-unknown', ?node, ?href),
        $mag/gen/access_rights[number() eq 0] ! f:violation('mets.access-not-stated', ., ()),
        $mag[$settings?ipac][empty(f:texts(bib/holdings[1]/inventory_number))] ! f:violation('mets.no-inventory', (bib, .)[1], ()),
        $mag[f:status(.) eq 'referenced'][not(matches($id, '^(CNMD|[A-Z][A-Z0-9]{3}[0-9]{6}$)'))]
          ! f:violation('mets.not-catalogued', (bib, .)[1], $id),
        distinct-values($analytics ! f:identifier(metadigit/bib[1]))[not(. = $constituents ! f:identifier(?mag/bib[1]))]
          ! f:violation('mets.analytic-left-out', $mag, .)"/>
  </xsl:function>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The MAG's files as objects in physical order, each with its versions, and the ranges that point to them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:f="urn:magpipe:functions" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all">

  <xsl:variable name="SECTIONS" static="yes" select="'img', 'audio', 'video', 'ocr', 'doc'"/>
  <xsl:variable name="MEDIA" static="yes"
      select="map {'img': 'IMAGE', 'audio': 'AUDIO', 'video': 'VIDEO', 'ocr': 'OCR', 'doc': 'TEXT'}"/>

  <!-- For usages 1 to 4. -->
  <xsl:variable name="LEVELS" static="yes" select="'ARCHIVE', 'HIGH', 'LOW', 'PREVIEW'"/>

  <xsl:variable name="items" as="element()*">
    <xsl:perform-sort select="$mag/(img | audio | video | ocr | doc)">
      <xsl:sort select="index-of($SECTIONS, local-name())"/>
      <xsl:sort select="f:whole(sequence_number)"/>
    </xsl:perform-sort>
  </xsl:variable>

  <xsl:variable name="groups" select="map:merge($mag/gen/*[@ID] ! map:entry(normalize-space(@ID), .))"/>
  <xsl:variable name="images" select="map:merge($mag/img/(., altimg)/file/@*:href ! map:entry(f:path(.), ancestor::img))"/>

  <!-- An ocr whose source is one of the images is a version of that image. -->
  <xsl:variable name="objects" as="map(*)*">
    <xsl:for-each-group select="$items"
        group-by="generate-id((self::ocr/source/@*:href ! $images(f:path(.)), .)[1])">
      <xsl:sequence select="map {
          'order': position(),
          'id': f:item-id(.),
          'label': (f:texts(nomenclature), 'Oggetto ' || position())[1],
          'items': current-group(),
          'versions': for $item in current-group()
                      return ($item[file], $item/(altimg | proxies)) ! f:version(., $item, position())}"/>
    </xsl:for-each-group>
  </xsl:variable>

  <xsl:variable name="versions" select="$objects?versions" as="map(*)*"/>

  <!-- By section and number, as in "img3". -->
  <xsl:variable name="orders" select="map:merge(
      for $object in $objects return $object?items ! map:entry(local-name() || f:whole(sequence_number), $object?order))"/>

  <xsl:function name="f:item-id" as="xs:string">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$key || '_' || $MEDIA(local-name($item)) || '_' || f:five-digits(f:whole($item/sequence_number))"/>
  </xsl:function>

  <xsl:function name="f:version" as="map(*)">
    <xsl:param name="file" as="element()"/>
    <xsl:param name="item" as="element()"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:variable name="md5" select="lower-case(normalize-space($file/md5[1]))"/>
    <xsl:variable name="facts" select="($measured($md5), map {})[1]"/>
    <xsl:variable name="usage" select="min($file/usage ! f:whole(.)[. le 4])"/>

    <!-- A group that is named on the track speaks for its one version that says nothing itself. -->
    <xsl:variable name="silent" select="$item/proxies[not(format | @audiogroupID | @videogroupID)]"/>
    <xsl:variable name="group" select="
        ($file, $item[count($silent) eq 1][$silent is $file]) ! (@imggroupID, @audiogroupID, @videogroupID)
          ! $groups(normalize-space())"/>
    <xsl:sequence select="map {
        'node': $file, 'group': $group[1], 'facts': $facts, 'md5': $md5, 'usage': $usage,
        'id': f:item-id($item) || '_' || $position,
        'number': f:whole($item/sequence_number),
        'medium': $MEDIA(local-name($item)),
        'level': $LEVELS[($usage, 2)[1]],
        'href': string(($file/file/@*:href)[1]),
        'size': ($facts?size, f:texts($file/filesize)[. castable as xs:unsignedLong][string-length() lt 19])[1],
        'mime': (f:texts(($file, $group[1]) ! format/*:mime), $facts?mime)[1]}"/>
  </xsl:function>

  <!-- A stru's own ranges in one record. Where an element names no record, it means the one that it stands in. -->
  <xsl:function name="f:ranges" as="map(*)*">
    <xsl:param name="stru" as="element()"/>
    <xsl:variable name="own" select="root($stru) is root($mag)"/>
    <xsl:sequence select="
        ($stru[$own], $stru/element[f:identifier(.) eq $id or $own and not(file or f:identifier(.))]) ! (
          let $bounds := (@start, start[1]/@sequence_number, @stop, stop[1]/@sequence_number)
          return .[exists($bounds)] ! map {
            'node': ., 'section': (f:texts(resource), 'img')[1], 'written': $bounds,
            'start': f:whole($bounds[1]), 'stop': f:whole($bounds[last()])})"/>
  </xsl:function>

  <xsl:function name="f:exists" as="xs:boolean">
    <xsl:param name="range" as="map(*)"/>
    <xsl:sequence select="
        $range?start le $range?stop and (every $n in $range?start to $range?stop satisfies exists($orders($range?section || $n)))"/>
  </xsl:function>

  <xsl:function name="f:orders" as="xs:integer*">
    <xsl:param name="range" as="map(*)"/>
    <xsl:sequence select="($range?start to $range?stop) ! $orders($range?section || .)"/>
  </xsl:function>

  <!-- The analytic records whose ranges all exist. Two with one identifier are one record. -->
  <xsl:variable name="constituents" as="map(*)*">
    <xsl:for-each-group select="$analytics ! metadigit" group-by="f:identifier(bib[1])">
      <xsl:sort select="current-grouping-key()"/>
      <xsl:variable name="ranges" select=".//stru ! f:ranges(.)"/>
      <xsl:if test="current-grouping-key() and exists($ranges) and (every $range in $ranges satisfies f:exists($range))">
        <xsl:sequence select="map {'mag': ., 'orders': distinct-values($ranges ! f:orders(.))}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:variable>

  <!-- A number from 1 up that fits the int of METS. -->
  <xsl:function name="f:whole" as="xs:integer?">
    <xsl:param name="nodes" as="item()*"/>
    <xsl:sequence select="$nodes[1] ! string()[. castable as xs:int] ! xs:integer(.)[. gt 0]"/>
  </xsl:function>

  <xsl:function name="f:time" as="xs:string?">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="f:texts($nodes)[1][. castable as xs:dateTime][not(starts-with(., '0000'))]"/>
  </xsl:function>

  <xsl:function name="f:five-digits" as="xs:string">
    <xsl:param name="number" as="xs:integer?"/>
    <xsl:sequence select="substring('0000', string-length(string($number))) || $number"/>
  </xsl:function>

  <!-- One spelling for the hrefs of one file. -->
  <xsl:function name="f:path" as="xs:string">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="string-join(tokenize(translate($href, '\', '/'), '/')[. and . ne '.'], '/') => replace('%20', ' ')"/>
  </xsl:function>
</xsl:stylesheet>

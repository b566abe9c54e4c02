<?xml version="1.0" encoding="UTF-8"?>
<!-- The kinds of value that a grammar names: one of the closed $LISTS, or a form. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions">

  <!-- The kinds that have a form, each with the example that a finding shows. -->
  <xsl:variable name="EXAMPLES" static="yes" select="map {
      'positive': '1', 'integer': '1', 'bytes': '1048576', 'real': '12.5', 'time': '00:03:45', 'date-time': '2020-12-31T23:59:00',
      'uri': './ID/tiff/ID_01.tif', 'name': 'group1', 'language': 'it', 'sici': '(20200131)12:3', 'bici': '1:2',
      'checksum': '9e107d9d372bb6826bd81d3542a419d6'}"/>

  <!-- A serial's issue is (chronology), then a numbering of up to four levels; a volume's part is a numbering alone. -->
  <xsl:variable name="PATTERNS" static="yes" select="map {
      'sici': '^\((\d{4}(/\d{4})?(\d\d(/\d\d(\d{4})?)?(\d\d(/\d\d)?)?)?)?\)([+*]|\d{1,4}(:\d{1,4}(/\d{1,4})?[+*]?){0,3})?$',
      'bici': '^\d{1,3}(:\d{1,4}){0,2}$'}"/>

  <xsl:function name="f:value" as="array(*)?">
    <xsl:param name="node" as="node()"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="text" select="string($node)"/>
    <xsl:variable name="list" select="$LISTS($kind)"/>
    <xsl:sequence select="
        if (exists($list) and not(f:listed($text, $list) or $kind eq 'section' and $text eq ''))
        then f:violation('value-not-listed', $node, (name($node), $text, string-join($list, ' | ')))
        else if (empty($list) and $kind ne 'text' and not(f:formed($text, $kind)))
        then f:violation('value-malformed', $node, (name($node), $text, $EXAMPLES($kind)))
        else ()"/>
  </xsl:function>

  <xsl:function name="f:listed" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="list" as="xs:anyAtomicType*"/>
    <xsl:sequence select="
        if ($list[1] instance of xs:string) then $text = $list
        else number($text) = $list and ($list[1] instance of xs:double or $text castable as xs:integer)"/>
  </xsl:function>

  <!-- The year 0000 and +INF came with XML Schema 1.1, which Saxon follows and ICCU does not. -->
  <xsl:function name="f:formed" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
        if ($kind eq 'positive') then $text castable as xs:positiveInteger
        else if ($kind eq 'integer') then $text castable as xs:integer
        else if ($kind eq 'checksum') then string-length($text) eq 32
        else if ($kind eq 'date-time') then $text castable as xs:dateTime and year-from-dateTime(xs:dateTime($text)) ne 0
        else if ($kind eq 'uri') then f:is-uri(normalize-space($text))
        else if ($kind eq 'time') then $text castable as xs:time
        else if ($kind eq 'bytes') then $text castable as xs:unsignedLong
        else if ($kind eq 'real') then $text castable as xs:double and not(contains($text, '+INF'))
        else if ($kind eq 'name') then $text castable as xs:NCName
        else if ($kind eq 'language') then $text castable as xs:language
        else if (exists($PATTERNS($kind))) then matches($text, $PATTERNS($kind))
        else error((), 'The grammar names an unknown kind of value: ' || $kind)"/>
  </xsl:function>

  <!--
    Spaces and accents may stand unescaped. What may not: a stray %, a second #, a colon after something that is no
    scheme, nothing after the scheme, and brackets in a path or around anything but an IPv6 address.
  -->
  <xsl:function name="f:is-uri" as="xs:boolean">
    <xsl:param name="uri" as="xs:string"/>
    <xsl:sequence select="translate($uri, '%#:[]/', '') eq translate($uri, '/', '') and $uri ne '//' or not(
        matches($uri, '%([^0-9A-Fa-f]|.[^0-9A-Fa-f]|.?$)')
        or contains(substring-after($uri, '#'), '#')
        or matches($uri, '^[^/?#:]*:') and not(matches($uri, '^[A-Za-z][A-Za-z0-9+.\-]*:[^#]'))
        or matches($uri, '^([^/?#:]*:)?//$')
        or not(matches($uri, '^[^/?#:]*:[^/]')) and matches(
          replace($uri, '^([^/?#:]*:)?//([^/?#@\[\]]*@)?\[[0-9A-Fa-f]*:[0-9A-Fa-f:.]+\](:[0-9]+)?([/?#]|$)', '$4'),
          '^[^?#\[\]]*[\[\]]'))"/>
  </xsl:function>
</xsl:stylesheet>

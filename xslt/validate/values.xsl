<?xml version="1.0" encoding="UTF-8"?>
<!-- The kinds of value that grammar.xsl names. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions">

  <!-- Words must match to the letter, without padding. Numbers match by value: 44.10 is 44.1. -->
  <xsl:variable name="LISTS" static="yes" select="map {
      'flag': (0, 1),
      'one-to-three': (1, 2, 3),
      'level': ('a', 'm', 's', 'c', 'f', 'd'),
      'section': ('img', 'audio', 'video', 'ocr', 'doc'),
      'preview': ('thumbnail', 'sample'),
      'xml-space': ('default', 'preserve'),

      'location': ('URL', 'URI', 'URN', 'PURL', 'HANDLE', 'DOI', 'OTHER'),
      'link-type': 'simple',
      'link-show': ('new', 'replace', 'embed', 'other', 'none'),
      'link-actuate': ('onLoad', 'onRequest', 'other', 'none'),

      'side': ('left', 'right', 'double', 'part'),
      'image-mime': ('image/tiff', 'image/jpeg', 'image/png', 'image/gif', 'image/vnd.djvu', 'application/pdf'),
      'image-compression': ('Uncompressed', 'LZW', 'JPG', 'PNG', 'DJVU', 'CCITT 1D', 'CCITT Group 3', 'CCITT Group 4'),
      'image-bits': ('1', '4', '8', '8,8,8', '8,8,8,8', '16,16,16'),
      'photometric': ('RGB', 'YCbCr', 'CMYK', 'CIELab', 'BlackIsZero', 'WhiteIsZero', 'Palette color',
                      'Transparency Mask'),

      'audio-mime': ('audio/wav', 'audio/mpeg', 'audio/mpg', 'audio/mp3', 'audio/x-mpeg', 'audio/midi',
                     'audio/x-realaudio'),
      'audio-compression': ('Uncompressed', 'Linear PCM', 'MPEG-1 layer 1', 'MPEG-1 layer 2', 'MPEG-1 layer 3', 'AC3',
                            'Dolby', 'DTS'),
      'channels': ('Mono', 'Dual mono', 'Joint stereo', 'Stereo', '2 ch', '4 ch', '5.1 ch', '6.1 ch'),
      'kilohertz': (8e0, 11.025e0, 12e0, 16e0, 22.05e0, 24e0, 32e0, 44.1e0, 48e0, 96e0),
      'audio-bits': (8, 16, 24),
      'kbps': (24, 32, 48, 56, 64, 96, 128, 160, 192, 256, 320, 384),

      'video-mime': ('video/mpeg', 'video/avi', 'video/wmv', 'video/x-ms-asf', 'video/vnd.rn-realvideo'),
      'frame-size': ('160x120', '176x144', '192x144', '280x180', '320x240', '352x288', '360x288', '384x288', '480x576',
                     '720x576'),
      'frame-rate': (23.976e0, 24e0, 25e0, 29.97e0, 30e0, 50e0, 59.94e0, 60e0),
      'aspect': ('1:1', '4:3', '16:9', '2.11:1'),
      'signal': ('PAL', 'NTSC', 'SECAM', 'Component', 'Unspecified'),
      'scan': ('interlaced', 'non-interlaced'),
      'stream': ('Uncompressed', 'MPEG-1', 'MPEG-2', 'MPEG-4'),

      'text-mime': ('text/plain', 'text/xml', 'text/html', 'text/rtf', 'application/msword', 'application/pdf'),
      'text-compression': ('Uncompressed', 'ZIP', 'RAR', 'GZ')}"/>

  <!-- The kinds that have a form, each with the example that a finding shows. -->
  <xsl:variable name="EXAMPLES" static="yes" select="map {
      'positive': '1', 'bytes': '1048576', 'real': '12.5', 'time': '00:03:45', 'date-time': '2020-12-31T23:59:00',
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

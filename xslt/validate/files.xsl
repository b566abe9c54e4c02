<?xml version="1.0" encoding="UTF-8"?>
<!-- What the document says of each file, as far as it can be judged without the file. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:f="urn:magpipe:functions" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf">

  <xsl:template name="files">
    <xsl:for-each select="img | img/altimg | audio/proxies | video/proxies | ocr | doc">
      <xsl:sequence select="
          md5[string-length() eq 32][translate(., '0123456789abcdef', '')] ! f:violation('md5-malformed', ., .),
          usage[. castable as xs:integer][2] ! f:violation('usage-repeated', ., string-join(../usage, ', ')),
          file[not(@*:href[normalize-space()])] ! f:violation('href-missing', ., ()),
          (file | source)/@*:href[f:leaves(normalize-space())] ! f:violation('href-outside', ., .)"/>
    </xsl:for-each>

    <!-- The statement is the one that magpipe writes into a package built under cleared rights. -->
    <xsl:variable name="cleared" select="string($rightsCleared) eq 'true'
        or bib/dc:rights = 'Diritti assolti per la diffusione integrale in Internet'"/>
    <xsl:for-each select="audio">
      <xsl:variable name="public" select="proxies[usage ! normalize-space() = '3']"/>
      <xsl:sequence select="
          .[not($public)] ! f:violation('web-copy-missing', ., string(sequence_number[1])),
          $public[not($cleared)]/audio_dimensions/duration[. castable as xs:time][normalize-space() ge '00:00:31']
            ! f:violation('web-copy-too-long', ., .)"/>
    </xsl:for-each>
  </xsl:template>

  <!-- Whether an href is absolute on someone's disk, or climbs above the document's folder. -->
  <xsl:function name="f:leaves" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="
        if (starts-with($href, './') and not(contains($href, '..') or contains($href, '%'))) then false()
        else let $path := lower-case($href) => replace('%2e', '.') => replace('%2f|%5c|\\', '/')
             return matches($path, '^(/|file:|[a-z]:)')
               or not($mayClimb or f:is-remote($path)) and f:climbs(tokenize($path, '/')[. and . ne '.'])"/>
  </xsl:function>

  <!-- One letter before the colon is a Windows drive. -->
  <xsl:function name="f:is-remote" as="xs:boolean">
    <xsl:param name="href" as="xs:string"/>
    <xsl:sequence select="matches($href, '^[A-Za-z][A-Za-z0-9+.\-]+:') and lower-case(substring($href, 1, 5)) ne 'file:'"/>
  </xsl:function>

  <xsl:function name="f:climbs" as="xs:boolean">
    <xsl:param name="steps" as="xs:string*"/>
    <xsl:variable name="ups" select="index-of($steps, '..')"/>
    <!-- The nth step up needs n steps down before it. -->
    <xsl:sequence select="exists($ups[. lt 2 * position()])"/>
  </xsl:function>
</xsl:stylesheet>

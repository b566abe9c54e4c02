<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid MAG that ICCU's ingest misreads, or refuses. ValidationCode knows which are refused. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:magpipe:functions"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf">

  <xsl:function name="f:warnings" as="array(*)*">
    <xsl:param name="mag" as="element()"/>
    <xsl:variable name="files" select="$mag/(img | img/altimg | audio/proxies | video/proxies | ocr | doc | dis/dis_item)"/>
    <xsl:sequence select="
        $mag/descendant::*[not(*)][normalize-space()[.] ne string()][matches(., '^[ \t\n\r]|[ \t\n\r]$')]
            ! (if (self::sequence_number) then f:violation('number-padded', ., .) else f:violation('text-padded', ., name())),
        $mag/descendant::element/*/@sequence_number[normalize-space() ne string()] ! f:violation('number-padded', ., .),
        $files/usage[not(. = ('1', '2', '3', '4', 'a', 'b'))] ! f:violation('usage-unknown', ., .),
        $files/(file, source)/@*:href[not(starts-with(., './')) or contains(., '%')] ! (
            if (f:is-remote(normalize-space())) then f:violation('href-remote', ., .)
            else .[$withoutMedia][matches(., '%[0-9A-Fa-f][0-9A-Fa-f]')] ! f:violation('href-encoded', ., .)),
        ($mag/audio[proxies[not(format or @audiogroupID)]]/@audiogroupID,
         $mag/video[proxies[not(format or @videogroupID)]]/@videogroupID)
          ! f:violation('group-ignored', ., name())"/>
  </xsl:function>
</xsl:stylesheet>

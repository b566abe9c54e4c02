<?xml version="1.0" encoding="UTF-8"?>
<!-- Valid MAG that ICCU's ingest misreads. A producer that does this does it everywhere, so a few examples are enough. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:magpipe:functions"
    xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf">

  <xsl:function name="f:warnings" as="array(*)*">
    <xsl:param name="mag" as="element()"/>
    <xsl:sequence select="
        $mag/descendant::*[not(*)][normalize-space()[.] ne string()][matches(., '^[ \t\n\r]|[ \t\n\r]$')][position() le 20]
          ! f:violation('text-padded', ., name()),
        ($mag/audio[proxies[not(format or @audiogroupID)]]/@audiogroupID,
         $mag/video[proxies[not(format or @videogroupID)]]/@videogroupID)[position() le 20]
          ! f:violation('group-ignored', ., name())"/>
  </xsl:function>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- What the profile demands of the fileSec and of the maps. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:f="urn:magpipe:functions"
    xmlns:xlink="http://www.w3.org/1999/xlink" xpath-default-namespace="http://www.loc.gov/METS/"
    exclude-result-prefixes="#all">

  <!-- By depth: the mode, the medium and the version. -->
  <xsl:variable name="USES" static="yes" select="[
      ('INTERNAL', 'EXTERNAL'),
      ('IMAGE', 'AUDIO', 'VIDEO', 'TEXT', '3D', 'OCR'),
      ('RAW', 'ARCHIVE', 'HIGH', 'LOW', 'PREVIEW', 'SERVICE')]"/>

  <xsl:variable name="external" select="/*/fileSec/fileGrp[@USE eq 'EXTERNAL']"/>
  <xsl:variable name="links" select="$external/fileGrp[@USE = ('MANIFEST', 'VIEWER')]"/>

  <xsl:template name="files">
    <xsl:variable name="placed" select="map:merge(structMap[@TYPE eq 'PHYSICAL']//@FILEID ! map:entry(normalize-space(), true()))"/>
    <xsl:variable name="groups" select="fileSec//fileGrp except $links"/>
    <xsl:sequence select="
        fileSec[not(.//file)] ! f:require(., (), 'file'),
        $groups[@USE] ! (
          let $depth := count(ancestor-or-self::fileGrp)
          return if ($depth gt 3 or file and $depth lt 3) then f:violation('mets.groups-misnested', ., ())
                 else @USE[not(. = $USES($depth))] ! f:violation('mets.value-wrong', ., (name(), ., string-join($USES($depth), ' | ')))),
        $links/fileGrp ! f:violation('mets.groups-misnested', ., ()),
        $groups/file ! (
          f:require(., @MIMETYPE, 'MIMETYPE'), f:require(., @SIZE, 'SIZE'),
          f:require(., @CHECKSUM, 'CHECKSUM'), f:require(., @CHECKSUMTYPE, 'CHECKSUMTYPE')),
        fileSec//FLocat[@xlink:href] ! f:require(., @xlink:href, 'xlink:href'),
        fileSec/fileGrp[@USE eq 'INTERNAL']//file[not($placed(normalize-space(@ID)))] ! f:violation('mets.file-not-mapped', ., string(@ID)),
        f:require($external[1], $links/file/@ID, 'fileGrp USE=MANIFEST|VIEWER'),
        f:require($external[1], $external/fileGrp[@USE eq 'IMAGE']/fileGrp[@USE eq 'PREVIEW']/file/@ID, 'fileGrp IMAGE > PREVIEW')"/>
  </xsl:template>

  <xsl:template name="maps">
    <xsl:variable name="physical" select="structMap[@TYPE eq 'PHYSICAL']"/>
    <xsl:sequence select="
        f:require(.[structMap], $physical/@TYPE, 'structMap TYPE=PHYSICAL'),
        subsequence($physical, 3) ! f:violation('mets.maps-too-many', ., ()),
        structMap/div ! (
          @TYPE[. eq 'FILE'] ! f:violation('mets.value-wrong', ., (name(), ., 'FOLDER')),
          .[not(div)] ! f:require(., (), 'div')),
        structMap/div//div ! (
          f:require(., @LABEL, 'LABEL'),
          if (@TYPE eq 'FILE') then (f:require(., @ID, 'ID'), f:require(., fptr//@FILEID, 'fptr')) else (),
          .[if (@TYPE eq 'FILE') then child::div else fptr or ancestor::structMap/@TYPE eq 'PHYSICAL'] ! f:violation('mets.div-misplaced', ., ())),
        structMap//area[ancestor::structMap/@TYPE ne 'LOGICAL' or not(@BEGIN and @END and @BETYPE or @SHAPE and @COORDS)]
          ! f:violation('mets.area-wrong', ., ()),
        if (fileSec/fileGrp/@USE = 'INTERNAL') then $physical/div ! f:physical(.)
        else $physical[$external][1][../structMap[2] or count(child::div//div) ne 1 or not(child::div/div[@ORDER]//@FILEID = $links/file/@ID)]
          ! f:violation('mets.external-map-wrong', ., ())"/>
  </xsl:template>

  <xsl:function name="f:physical" as="array(*)*">
    <xsl:param name="top" as="element()"/>
    <xsl:variable name="records" select="root($top)/*/dmdSec"/>
    <xsl:variable name="named" select="distinct-values($top/(., div)/@DMDID ! tokenize(.))"/>
    <xsl:sequence select="
        ($top/div ! (if (number(@ORDER) eq position()) then ()
                     else f:violation('mets.value-wrong', ., ('ORDER', string(@ORDER), position()))))[1],
        if (count($records) lt 2) then ()
        else (
          $records[@STATUS = $STATUSES][1]/@ID[not(normalize-space() eq normalize-space($top/@DMDID))]
            ! f:violation('mets.value-wrong', $top, ('DMDID', string($top/@DMDID), .)),
          $top/div ! f:require(., @DMDID, 'DMDID'),
          $records[not(normalize-space(@ID) = $named)] ! f:violation('mets.record-not-mapped', ., string(@ID)))"/>
  </xsl:function>
</xsl:stylesheet>

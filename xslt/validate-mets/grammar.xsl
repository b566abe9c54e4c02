<?xml version="1.0" encoding="UTF-8"?>
<!-- METS 1.12 as far as the profile allows it, in the notation of validate/grammar.xsl. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xlink="http://www.w3.org/1999/xlink" exclude-result-prefixes="#all">

  <xsl:variable name="GRAMMAR" static="yes" select="'
    mets := @ID=name? @OBJID? @LABEL? @TYPE? @PROFILE metsHdr dmdSec=block+ amdSec+ fileSec structMap+ ;
    metsHdr := @ID=name? @ADMID? @CREATEDATE=date-time @LASTMODDATE=date-time? @RECORDSTATUS?
        agent* altRecordID=other-id* metsDocumentID=other-id? ;
    agent := @ID=name? @ROLE=role @OTHERROLE? @TYPE=agent-type? @OTHERTYPE? name=plain note=plain* ;
    other-id := @ID=name? @TYPE? #text ;

    amdSec := @ID=name? techMD=block* rightsMD=block* sourceMD=block* digiprovMD=block* ;
    block := @ID=name @GROUPID? @ADMID? @CREATED=date-time? @STATUS? mdRef? mdWrap? ;
    mdRef := @MDTYPE=metadata @LOCTYPE=location #any ;
    mdWrap := @ID=name? @LABEL? @MDTYPE=metadata @OTHERMDTYPE? @MDTYPEVERSION? @MIMETYPE? @SIZE=bytes?
        @CREATED=date-time? @CHECKSUM? @CHECKSUMTYPE=algorithm? xmlData=free | binData | ;

    fileSec := @ID=name? fileGrp+ ;
    fileGrp := @ID=name? @VERSDATE=date-time? @ADMID? @USE fileGrp+ | file* ;
    file := @ID=name @SEQ=integer? @MIMETYPE? @SIZE=bytes? @CREATED=date-time? @CHECKSUM? @CHECKSUMTYPE=algorithm?
        @OWNERID? @ADMID? @DMDID? @GROUPID? @USE? @BEGIN? @END? @BETYPE=time-code?
        FLocat+ FContent=free? stream=free* transformFile=free* file* ;
    FLocat := @ID=name? @LOCTYPE=location @OTHERLOCTYPE? @USE? @xlink:href=uri ;

    structMap := @ID=name? @TYPE=map-type @LABEL? div ;
    div := @ID=name? @ORDER=integer? @ORDERLABEL? @LABEL? @DMDID? @ADMID? @TYPE=div-type @CONTENTIDS? mptr=free* fptr* div* ;
    fptr := @ID=name? @FILEID? @CONTENTIDS? area? | par=free | seq=free ;
    area := @ID=name? @FILEID @SHAPE=shape? @COORDS? @BEGIN? @END? @BETYPE=time-code? @EXTENT? @EXTTYPE=time-code?
        @ADMID? @CONTENTIDS? @ORDER=integer? @ORDERLABEL? @LABEL? ;

    plain := #text ;
    free := #any
  '"/>

  <xsl:variable name="FOREIGN_ATTRIBUTES" static="yes" select="true()"/>

  <xsl:variable name="NAMESPACES" static="yes" select="map {
      '': 'http://www.loc.gov/METS/', '@': '', '@xlink': 'http://www.w3.org/1999/xlink'}"/>

  <xsl:variable name="LISTS" static="yes" select="map {
      'role': ('CREATOR', 'EDITOR', 'ARCHIVIST', 'PRESERVATION', 'DISSEMINATOR', 'CUSTODIAN', 'IPOWNER', 'OTHER'),
      'agent-type': ('INDIVIDUAL', 'ORGANIZATION', 'OTHER'),
      'metadata': ('MARC', 'MODS', 'EAD', 'DC', 'NISOIMG', 'LC-AV', 'VRA', 'TEIHDR', 'DDI', 'FGDC', 'LOM', 'PREMIS',
        'PREMIS:OBJECT', 'PREMIS:AGENT', 'PREMIS:RIGHTS', 'PREMIS:EVENT', 'TEXTMD', 'METSRIGHTS', 'ISO 19115:2003 NAP',
        'EAC-CPF', 'LIDO', 'OTHER'),
      'location': ('ARK', 'URN', 'URL', 'PURL', 'HANDLE', 'DOI', 'OTHER'),
      'algorithm': ('Adler-32', 'CRC32', 'HAVAL', 'MD5', 'MNP', 'SHA-1', 'SHA-256', 'SHA-384', 'SHA-512', 'TIGER', 'WHIRLPOOL'),
      'map-type': ('PHYSICAL', 'LOGICAL'),
      'div-type': ('FOLDER', 'FILE'),
      'shape': ('RECT', 'CIRCLE', 'POLY'),
      'time-code': ('BYTE', 'IDREF', 'SMIL', 'MIDI', 'SMPTE-25', 'SMPTE-24', 'SMPTE-DF30', 'SMPTE-NDF30', 'SMPTE-DF29.97',
        'SMPTE-NDF29.97', 'TIME', 'TCF', 'XPTR')}"/>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!--
  Which elements and attributes go where.

    rule := term term… | term term… ;    the children in their order; | separates alternatives
    name  name?  name*  name+            once, at most once, any number of times, at least once
    @name                                an attribute
    name=kind                            a rule below, a list or a kind of value; without it, the rule
                                         of the same name, or else plain text
    #text  #any                          text and no children; whatever the producer likes
-->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="GRAMMAR" static="yes" select="'
    metadigit := @version? gen bib stru* img* audio* video* ocr* doc* dis? ;

    gen := @creation=date-time @last_update=date-time
        stprog=uri collection=uri? agency access_rights=flag completeness=flag img_group* audio_group* video_group* ;
    img_group := @ID=name? image_metrics ppi=positive? dpi=positive? format=image-format scanning? ;
    audio_group := @ID=name? audio_metrics format=audio-format transcription? ;
    video_group := @ID=name? video_metrics format=video-format digitisation? ;

    bib := @level=level
        dc:identifier=dc+ dc:title=dc* dc:creator=dc* dc:publisher=dc* dc:subject=dc* dc:description=dc*
        dc:contributor=dc* dc:date=dc* dc:type=dc* dc:format=dc* dc:source=dc* dc:language=dc* dc:relation=dc*
        dc:coverage=dc* dc:rights=dc* holdings* local_bib* piece? ;
    dc := @xml:lang=language? #text ;
    holdings := @ID=name? library? inventory_number? shelfmark* ;
    shelfmark := @type? #text ;
    local_bib := geo_coord=free* not_date=free* ;
    piece := year issue stpiece_per=sici? | part_number=positive part_name stpiece_vol=bici? | ;

    stru := @descr? @start=positive? @stop=positive? sequence_number=positive? nomenclature? element* stru* ;
    element := @descr? @num=positive?
        nomenclature=free? file? dc:identifier=dc? piece? resource=section? start=bound? stop=bound? ;
    bound := @sequence_number=positive @offset=time? ;

    file := @Location=location? @xlink:href=uri? @xlink:type=link-type? @xlink:role? @xlink:arcrole? @xlink:title?
        @xlink:show=link-show? @xlink:actuate=link-actuate? ;

    img := @imggroupID=name? @holdingsID=name?
        sequence_number=positive nomenclature usage+ side=side? scale=flag? file md5=checksum filesize=positive?
        image_dimensions image_metrics? ppi=positive? dpi=positive? format=image-format? scanning?
        datetimecreated=date-time target* altimg* note? ;
    altimg := @imggroupID=name?
        usage+ file md5=checksum filesize=positive?
        image_dimensions image_metrics? ppi=positive? dpi=positive? format=image-format? scanning?
        datetimecreated=date-time ;
    image_dimensions := niso:imagelength=positive niso:imagewidth=positive
        niso:source_xdimension=real? niso:source_ydimension=real? ;
    image_metrics := niso:samplingfrequencyunit=one-to-three niso:samplingfrequencyplane=one-to-three
        niso:xsamplingfrequency=positive? niso:ysamplingfrequency=positive?
        niso:photometricinterpretation=photometric niso:bitpersample=image-bits ;
    image-format := niso:name niso:mime=image-mime niso:compression=image-compression? ;
    scanning := niso:sourcetype? niso:scanningagency=free? niso:devicesource? niso:scanningsystem=scanner? ;
    scanner := niso:scanner_manufacturer niso:scanner_model niso:capture_software ;
    target := niso:targetType=flag? niso:targetID niso:imageData=uri? niso:performanceData=uri? niso:profiles=uri? ;

    audio := @audiogroupID=name? @holdingsID=name? sequence_number=positive nomenclature proxies=audio-file+ note? ;
    audio-file := @audiogroupID=name?
        usage+ file md5=checksum filesize=bytes? audio_dimensions=length audio_metrics? format=audio-format?
        transcription? datetimecreated=date-time ;
    audio_metrics := samplingfrequency=kilohertz bitpersample=audio-bits | samplingfrequency=kilohertz bitrate=kbps ;
    audio-format := name mime=audio-mime compression=audio-compression? channel_configuration=channels? ;
    transcription := sourcetype transcriptionagency=free? transcriptiondate=date-time? devicesource?
        transcriptionchain* transcriptionsummary* transcriptiondata* ;

    video := @videogroupID=name? @holdingsID=name? sequence_number=positive nomenclature proxies=video-file+ note? ;
    video-file := @videogroupID=name?
        usage+ file md5=checksum filesize=bytes? video_dimensions=length video_metrics? format=video-format?
        digitisation? datetimecreated=date-time ;
    video_metrics := videosize=frame-size aspectratio=aspect? framerate=frame-rate ;
    video-format := name mime=video-mime videoformat=signal encode=scan? streamtype=stream? codec? ;
    digitisation := sourcetype? transcriptionagency=free? devicesource?
        transcriptionchain* transcriptionsummary* transcriptiondata* ;

    length := duration=time ;
    transcriptionchain := device_description device_manufacturer device_model capture_software? device_settings? ;
    device_description := @Type @Unique_identifier? @Comments? #text ;
    device_model := @Model @Serial_Number? #text ;
    transcriptionsummary := grouping transcriptionsummary* | data_description data_unit? data_value=real ;
    transcriptiondata := grouping transcriptiondata* | data_description data_unit? interval? data_value=real+ ;
    interval := @start=time @stop=time ;

    ocr := @holdingsID=name?
        sequence_number=positive nomenclature usage+ file md5=checksum source=file filesize=positive?
        format=text-format software_ocr? datetimecreated=date-time note? ;
    doc := @holdingsID=name?
        sequence_number=positive nomenclature usage+ file md5=checksum filesize=positive?
        format=text-format? datetimecreated=date-time note? ;
    text-format := niso:name niso:mime=text-mime niso:compression=text-compression? ;

    dis := dis_item* ;
    dis_item := file preview=preview? | file available=uri ;

    plain := #text ;
    free := @xml:lang=language? @xml:space=xml-space? @xml:base=uri?
        @xlink:href=uri? @xlink:show=link-show? @xlink:actuate=link-actuate? #any
  '"/>

  <xsl:variable name="FOREIGN_ATTRIBUTES" static="yes" select="false()"/>

  <xsl:variable name="NAMESPACES" static="yes" select="map {
      '': 'http://www.iccu.sbn.it/metaAG1.pdf',
      'dc': 'http://purl.org/dc/elements/1.1/',
      'niso': 'http://www.niso.org/pdfs/DataDict.pdf',
      '@': '',
      '@xlink': 'http://www.w3.org/TR/xlink',
      '@xml': 'http://www.w3.org/XML/1998/namespace'}"/>
</xsl:stylesheet>

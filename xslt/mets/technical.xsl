<?xml version="1.0" encoding="UTF-8"?>
<!-- Each file's techMD. A value comes from the file's own element, else from its group, else from measuring it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:magpipe:functions"
    xmlns:niso="http://www.niso.org/pdfs/DataDict.pdf" xmlns:mets="http://www.loc.gov/METS/"
    xmlns:mods="http://www.loc.gov/mods/v3" xmlns:mix="http://www.loc.gov/mix/v20"
    xmlns:audioMD="http://www.loc.gov/audioMD/" xpath-default-namespace="http://www.iccu.sbn.it/metaAG1.pdf"
    exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="UNITS" static="yes" select="'no absolute unit of measurement', 'in.', 'cm'"/>

  <xsl:function name="f:techMD" as="element()">
    <xsl:param name="version" as="map(*)"/>
    <xsl:variable name="image" select="$version?medium eq 'IMAGE'"/>
    <mets:techMD ID="TD_{$version?id}" CREATED="{f:time($version?node[not($image)]/datetimecreated)}">
      <mets:mdWrap LABEL="{if ($image) then 'MIX' else 'AudioMD'}" MDTYPE="{if ($image) then 'NISOIMG' else 'OTHER'}">
        <mets:xmlData>
          <xsl:sequence select="if ($image) then f:mix($version) else f:audioMD($version)"/>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
  </xsl:function>

  <xsl:function name="f:date" as="xs:string?">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:sequence select="(f:time($nodes), f:texts($nodes[../self::img | ../self::altimg])[. castable as xs:date][not(starts-with(., '0000'))])[1]"/>
  </xsl:function>

  <xsl:function name="f:mix" as="element()">
    <xsl:param name="version" as="map(*)"/>
    <xsl:variable name="file" select="$version?node"/>
    <xsl:variable name="facts" select="$version?facts"/>
    <xsl:variable name="sources" select="$file, $version?group"/>
    <xsl:variable name="metrics" select="$sources ! image_metrics"/>
    <xsl:variable name="bits" select="tokenize((f:texts($metrics ! niso:bitpersample), $facts?bits)[1], ',') ! f:whole(.)"/>
    <mix:mix>
      <mix:BasicDigitalObjectInformation>
        <mix:FormatDesignation><mix:formatName>{$version?mime}</mix:formatName></mix:FormatDesignation>
        <mix:Compression>
          <mix:compressionScheme>{(f:texts($sources ! format/niso:compression), $facts?compression)[1]}</mix:compressionScheme>
        </mix:Compression>
      </mix:BasicDigitalObjectInformation>
      <mix:BasicImageInformation>
        <mix:BasicImageCharacteristics>
          <mix:imageWidth>{(f:whole($file/image_dimensions/niso:imagewidth), $facts?width)[1]}</mix:imageWidth>
          <mix:imageHeight>{(f:whole($file/image_dimensions/niso:imagelength), $facts?height)[1]}</mix:imageHeight>
          <mix:PhotometricInterpretation>
            <mix:colorSpace>{(f:texts($metrics ! niso:photometricinterpretation), $facts?colour)[1]}</mix:colorSpace>
          </mix:PhotometricInterpretation>
        </mix:BasicImageCharacteristics>
      </mix:BasicImageInformation>
      <mix:ImageCaptureMetadata>
        <mix:GeneralCaptureInformation>
          <mix:dateTimeCreated>{f:date($file/datetimecreated)}</mix:dateTimeCreated>
        </mix:GeneralCaptureInformation>
      </mix:ImageCaptureMetadata>
      <mix:ImageAssessmentMetadata>
        <xsl:sequence select="f:resolution($sources, $facts)"/>
        <mix:ImageColorEncoding>
          <mix:BitsPerSample>
            <xsl:for-each select="$bits">
              <mix:bitsPerSampleValue>{.}</mix:bitsPerSampleValue>
            </xsl:for-each>
          </mix:BitsPerSample>
          <mix:samplesPerPixel>{count($bits)[. gt 0]}</mix:samplesPerPixel>
        </mix:ImageColorEncoding>
      </mix:ImageAssessmentMetadata>
      <mix:Extension><mods:note>{f:texts($file/note)}</mods:note></mix:Extension>
    </mix:mix>
  </xsl:function>

  <!-- The unit and its two numbers come from one place. A measured resolution is in thousandths. -->
  <xsl:function name="f:resolution" as="element()">
    <xsl:param name="sources" as="element()*"/>
    <xsl:param name="facts" as="map(*)"/>
    <xsl:variable name="found" select="(
        $sources ! (
          image_metrics[f:whole(niso:xsamplingfrequency | niso:ysamplingfrequency)] ! map {
            'unit': f:whole(niso:samplingfrequencyunit),
            'x': f:whole(niso:xsamplingfrequency), 'y': f:whole(niso:ysamplingfrequency)},
          f:whole(ppi | dpi) ! map {'unit': 2, 'x': ., 'y': .}),
        $facts[exists(?x)] ! map {'unit': f:whole(?unit), 'x': ?x, 'y': ?y, 'denominator': 1000},
        map {'unit': f:whole($sources ! image_metrics/niso:samplingfrequencyunit)})[1]"/>
    <mix:SpatialMetrics>
      <mix:samplingFrequencyUnit>{$UNITS[position() eq $found?unit]}</mix:samplingFrequencyUnit>
      <mix:xSamplingFrequency>
        <mix:numerator>{$found?x}</mix:numerator>
        <mix:denominator>{$found?denominator}</mix:denominator>
      </mix:xSamplingFrequency>
      <mix:ySamplingFrequency>
        <mix:numerator>{$found?y}</mix:numerator>
        <mix:denominator>{$found?denominator}</mix:denominator>
      </mix:ySamplingFrequency>
    </mix:SpatialMetrics>
  </xsl:function>

  <xsl:function name="f:audioMD" as="element()">
    <xsl:param name="version" as="map(*)"/>
    <xsl:variable name="file" select="$version?node"/>
    <xsl:variable name="facts" select="$version?facts"/>
    <xsl:variable name="formats" select="($file, $version?group) ! format"/>

    <!-- One block only: a group's bits per sample must not join a file's bitrate. -->
    <xsl:variable name="metrics" select="(($file, $version?group) ! audio_metrics)[1]"/>
    <audioMD:AUDIOMD ANALOGDIGITALFLAG="FileDigital">
      <audioMD:fileData>
        <audioMD:bitsPerSample>{(f:whole($metrics/bitpersample), $facts?bits)[1]}</audioMD:bitsPerSample>
        <audioMD:dataRate>{(f:whole($metrics/bitrate), $facts?kbps)[1]}</audioMD:dataRate>
        <audioMD:dataRateMode>{$facts?mode}</audioMD:dataRateMode>
        <audioMD:formatName>{(f:texts($formats ! name), $facts?format, $version?mime)[1]}</audioMD:formatName>
        <audioMD:formatNote>{f:texts($formats ! compression)[1]}</audioMD:formatNote>
        <audioMD:samplingFrequency>{(f:texts($metrics/samplingfrequency)[number() gt 0], $facts?kilohertz)[1]}</audioMD:samplingFrequency>
      </audioMD:fileData>
      <audioMD:audioInfo>
        <audioMD:duration>{(f:texts($file/audio_dimensions/duration), $facts?duration)[1]}</audioMD:duration>
        <audioMD:note>{f:texts($file[not(preceding-sibling::proxies)]/../note)}</audioMD:note>
        <audioMD:numChannels>{$facts?channels}</audioMD:numChannels>
        <audioMD:soundField>{f:texts($formats ! channel_configuration)[1]}</audioMD:soundField>
      </audioMD:audioInfo>
    </audioMD:AUDIOMD>
  </xsl:function>
</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- A sample. The texts are real; the volume and its library are not. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>CNMD9000000100</title></titleStmt>
      <publicationStmt><p>Esempio</p></publicationStmt>
      <sourceDesc>
        <msDesc xml:id="CNMD9000000100" xml:lang="it">
          <msIdentifier>
            <settlement>Firenze</settlement>
            <repository>Biblioteca di esempio</repository>
            <idno>Ms. 100</idno>
          </msIdentifier>
          <msContents>
            <msItem n="1">
              <locus>cc. 1r-2r</locus>
              <author>Alighieri, Dante</author>
              <title>Tanto gentile e tanto onesta pare</title>
            </msItem>
            <msItem n="2">
              <locus>cc. 2v-3v</locus>
              <author>Petrarca, Francesco</author>
              <title>Solo et pensoso</title>
            </msItem>
          </msContents>
        </msDesc>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>

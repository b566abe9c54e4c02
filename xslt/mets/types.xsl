<?xml version="1.0" encoding="UTF-8"?>
<!-- The profile's two lists for typeOfResource, in lower case. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    exclude-result-prefixes="#all">

  <xsl:variable name="ICCU_TYPES" static="yes" select="
      'grafica', 'materiale cartografico', 'materiale cartografico manoscritto', 'materiale multimediale',
      'materiale video e da proiezione', 'musica notata', 'musica notata manoscritta', 'oggetto',
      'registrazione sonora musicale', 'registrazione sonora non musicale', 'risorsa elettronica', 'testo a stampa',
      'testo manoscritto'"/>

  <!-- In English and in Italian, with the profile's synonyms and its misspelling. -->
  <xsl:variable name="MODS_TYPES" static="yes" select="
      '2-dimensional nonprojected graphic', '3-d object', '3-dimensional object', 'artifact', 'audio', 'cartografia',
      'cartographic', 'collection', 'collezione', 'dataset', 'digital', 'electronic resource', 'elettronic resource',
      'film/video', 'film/video/slide', 'image', 'immagine in movimento', 'immagine statica', 'language material',
      'manuscript', 'map/cartography', 'materiale misto', 'mixed material', 'moving image', 'multimedia', 'music',
      'musica notata', 'nonprojected graphic', 'notated music', 'oggetto tridimensionale', 'physical artifact',
      'printed music', 'projected medium', 'risorsa digitale', 'risorsa manoscritta', 'risorsa multimediale/software',
      'risorsa non identificata', 'risorsa tattile', 'sheet music', 'sound recording', 'still image', 'tactile', 'testo',
      'text', 'undeterminable', 'unknown', 'unspecified'"/>
</xsl:stylesheet>

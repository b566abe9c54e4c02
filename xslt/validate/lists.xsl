<?xml version="1.0" encoding="UTF-8"?>
<!-- MAG's closed lists. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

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
</xsl:stylesheet>

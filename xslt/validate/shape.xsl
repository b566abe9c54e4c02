<?xml version="1.0" encoding="UTF-8"?>
<!-- Holds a document against $GRAMMAR. The including stylesheet has f:free, for content that is #any. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:f="urn:magpipe:functions">

  <!-- The grammar as maps. Being static, it is read once, when the stylesheet is compiled. -->
  <xsl:variable name="RULES" static="yes" select="
      let $term := function ($written, $rank) {
            let $bare := translate($written, '?*+', ''),
                $name := substring-before($bare || '=', '='),
                $kind := substring-after($bare, '='),
                $attribute := starts-with($name, '@'),
                $label := translate($name, '@', '')
            return map {
              'label': $label,
              'local': if (contains($label, ':')) then substring-after($label, ':') else $label,
              'namespace': $NAMESPACES('@'[$attribute] || substring-before($label, ':')),
              'kind': if ($kind) then $kind else if (contains($GRAMMAR, ' ' || $name || ' :=')) then $name else 'text',
              'rank': $rank,
              'required': $written eq $bare or ends-with($written, '+'),
              'repeats': ends-with($written, '*') or ends-with($written, '+')}},
          $group := function ($words) {
            let $terms := $words ! $term(., position())
            return map {
              'terms': map:merge($terms ! map:entry(?local, .)),
              'required': $terms[?required]?local,
              'labels': string-join($terms?label, ', ')}}
      return map:merge(
        for $rule in tokenize($GRAMMAR, ';', 'q')
        return let $body := substring-after($rule, ':='), $words := tokenize($body)
        return map:entry(normalize-space(substring-before($rule, ':=')), map {
          'attributes': $group($words[starts-with(., '@')]),
          'content': ($words[starts-with(., '#')], '#elements'[$words[not(starts-with(., '@'))][1]], '#empty')[1],
          'choices': tokenize($body, '|', 'q') ! $group(tokenize(.)[not(substring(., 1, 1) = ('@', '#'))])}))"/>

  <!--
    Elements of one kind are checked together. A package repeats a few shapes and values many times, so one of each is
    judged, and the others only where that one is wrong.
  -->
  <xsl:function name="f:shape" as="array(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:variable name="rule" select="$RULES($kind)" as="map(*)?"/>
    <xsl:sequence select="
        if (empty($rule)) then (
          if ($elements[@*]) then f:attributes($elements, $RULES?plain) else (),
          f:text($elements, $kind))
        else (
          if ($elements[@*] or exists($rule?attributes?required)) then f:attributes($elements, $rule) else (),
          let $content := $rule?content
          return if ($content eq '#text') then f:text($elements, 'text')
          else if ($content eq '#any') then $elements ! * ! f:free(.)
          else (
            $elements ! text()[$content eq '#empty' or normalize-space()][1]
              ! f:violation('text-unexpected', ., (name(..), normalize-space())),
            f:content($elements, $rule?choices)))"/>
  </xsl:function>

  <xsl:function name="f:text" as="array(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:sequence select="
        $elements ! *[1] ! f:violation('markup-in-text', ., (name(..), name())),
        if ($kind eq 'text') then () else f:values($elements[not(*)], $kind)"/>
  </xsl:function>

  <xsl:function name="f:values" as="array(*)*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="kind" as="xs:string"/>
    <xsl:for-each-group select="$nodes" group-adjacent="string()">
      <xsl:sequence select="if (exists(f:value(., $kind))) then current-group() ! f:value(., $kind) else ()"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:attributes" as="array(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:param name="rule" as="map(*)"/>
    <xsl:for-each-group select="$elements ! @*" group-by="node-name()">
      <xsl:variable name="term" select="$rule?attributes?terms(local-name())" as="map(*)?"/>
      <xsl:sequence select="
          if ($term?namespace = namespace-uri())
          then (if ($term?kind eq 'text') then () else f:values(current-group(), $term?kind))
          else if (namespace-uri() eq 'http://www.w3.org/2001/XMLSchema-instance') then
            current-group()[not(local-name() = ('schemaLocation', 'noNamespaceSchemaLocation'))]
              ! f:violation('attribute-unknown', ., (name(..), name()))
          else if ($rule?content eq '#any' or $FOREIGN_ATTRIBUTES and namespace-uri() and empty($term)) then ()
          else if (exists($term))
          then current-group() ! f:violation('namespace-wrong', ., (name(), namespace-uri(), $term?namespace))
          else current-group() ! f:violation('attribute-unknown', ., (name(..), name()))"/>
    </xsl:for-each-group>
    <xsl:sequence select="
        for $name in $rule?attributes?required
        return $elements[not(@*[local-name() eq $name])] ! f:violation('attribute-missing', ., (name(), $name))"/>
  </xsl:function>

  <!-- The alternative that knows most of the children, and then lacks the fewest. -->
  <xsl:function name="f:closest" as="map(*)">
    <xsl:param name="choices" as="map(*)+"/>
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
        if (count($choices) eq 1) then $choices
        else let $names := $element/* ! local-name(),
                 $scores := for $choice in $choices
                            return 10 * count($names ! $choice?terms(.)) - count($choice?required[not(. = $names)])
             return $choices[index-of($scores, max($scores))[1]]"/>
  </xsl:function>

  <xsl:function name="f:content" as="array(*)*">
    <xsl:param name="parents" as="element()*"/>
    <xsl:param name="choices" as="map(*)+"/>
    <xsl:for-each-group select="$parents" group-by="* ! node-name()" composite="yes">
      <xsl:variable name="choice" select="f:closest($choices, .)" as="map(*)"/>
      <xsl:sequence select="
          if (exists(f:order(., $choice))) then current-group() ! f:order(., $choice) else (),
          f:children(current-group() ! *, $choice?terms)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A hundred at a time, so that a long document needs little memory, and a very wrong one is given up early. -->
  <xsl:function name="f:children" as="array(*)*">
    <xsl:param name="children" as="element()*"/>
    <xsl:param name="terms" as="map(*)"/>
    <xsl:iterate select="0 to count($children) idiv 100">
      <xsl:param name="so-far" select="0" as="xs:integer"/>
      <xsl:variable name="found" as="array(*)*">
        <xsl:for-each-group select="subsequence($children, . * 100 + 1, 100)" group-by="node-name()">
          <xsl:variable name="term" select="$terms(local-name())" as="map(*)?"/>
          <xsl:sequence select="if ($term?namespace eq namespace-uri()) then f:shape(current-group(), $term?kind) else ()"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:sequence select="$found"/>
      <xsl:choose>
        <xsl:when test="$so-far gt $MOST_ERRORS">
          <xsl:break/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:next-iteration>
            <xsl:with-param name="so-far" select="$so-far + count($found)"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- Which children there are, how often, and in what order. -->
  <xsl:function name="f:order" as="array(*)*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="choice" as="map(*)"/>
    <xsl:variable name="terms" select="$choice?terms" as="map(*)"/>
    <xsl:iterate select="$parent/*">
      <xsl:param name="previous" select="()" as="map(*)?"/>
      <xsl:param name="so-far" select="0" as="xs:integer"/>
      <xsl:variable name="term" select="$terms(local-name())" as="map(*)?"/>
      <xsl:variable name="found" as="array(*)*" select="
          if (empty($term)) then f:violation('element-unknown', ., (name($parent), name(), ($choice?labels[.], '-')[1]))
          else if ($term?namespace ne namespace-uri())
          then f:violation('namespace-wrong', ., (name(), namespace-uri(), $term?namespace))
          else if (empty($previous) or $term?rank gt $previous?rank) then ()
          else if ($term?rank lt $previous?rank)
          then f:violation('element-out-of-order', ., (name(), $previous?label, $choice?labels))
          else if ($term?repeats) then ()
          else f:violation('element-repeated', ., (name($parent), name()))"/>
      <xsl:sequence select="$found"/>
      <xsl:choose>
        <xsl:when test="$so-far gt $MOST_ERRORS">
          <xsl:break/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:next-iteration>
            <xsl:with-param name="previous" select="if (exists($term)) then $term else $previous"/>
            <xsl:with-param name="so-far" select="$so-far + count($found)"/>
          </xsl:next-iteration>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
    <xsl:variable name="present" select="$parent/* ! local-name()" as="xs:string*"/>
    <xsl:sequence select="
        $choice?required[empty(index-of($present, .))]
          ! f:violation('element-missing', $parent, (name($parent), $terms(.)?label))"/>
  </xsl:function>
</xsl:stylesheet>

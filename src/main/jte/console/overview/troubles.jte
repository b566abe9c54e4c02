@import org.magpipe.console.Overview
@import org.magpipe.console.Page
@import org.magpipe.console.Vitals
@param Page page
@param Vitals vitals
@param Overview.Recent recent
!{var w = page.words();}
!{long dead = vitals.totals() == null ? 0 : vitals.totals().deadLetters();}
@if(vitals.troubled() || dead > 0 || recent != null && (recent.refused() > 0 || !recent.damaged().isEmpty()))
  <section class="callout error">
    <h2>${page.say("troubles")}</h2>
    <ul class="troubles">
      @if(!vitals.ready())
        <li><b>${page.say("not-ready")}</b></li>
      @endif
      @for(var part : vitals.silent().entrySet())
        <li><b>${page.say("silent." + part.getKey())}</b> <span class="quiet">(${w.of(part.getValue())})</span></li>
      @endfor
      @if(vitals.diskLow())
        <li><b>${page.say("disk-low", w.size(vitals.freeBytes()), w.size(vitals.leastFreeBytes()))}</b></li>
      @endif
      @for(var fault : vitals.faults())
        @template.console.fault(page, fault)
      @endfor
      @if(recent != null)
        @if(recent.refused() > 0)
          <li><a href="/resources?receipt=refused">${page.count("refused", recent.refused())}</a></li>
        @endif
        @for(var source : recent.damaged())
          <li><a href="/zones/${source.getKey()}">${page.say("damaged", source.getValue(), source.getKey())}</a></li>
        @endfor
      @endif
      @if(dead > 0)
        <li><a href="/dead-letters">${page.count("dead", dead)}</a></li>
      @endif
    </ul>
  </section>
@else
  <p class="byline"><span class="level delivered">@template.part.icon("delivered")${page.say("no-faults")}</span></p>
@endif

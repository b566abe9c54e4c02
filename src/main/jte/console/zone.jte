@import org.magpipe.fault.Faults
@import org.magpipe.access.Permission
@import java.util.List
@import org.magpipe.console.Page
@import org.magpipe.ledger.Sources
@import org.magpipe.ledger.Totals
@import org.magpipe.report.Advice
@param Page page
@param Totals.Zone zone
@param List<Sources.Source> sources
@param List<Faults.Fault> faults
!{var w = page.words();}
!{Advice advice = Advice.of(sources.stream().flatMap(source -> source.findings().stream()).toList());}
@template.console.layout(page = page, title = zone.name(), body = @`
<p class="above"><a href="/">${page.say("overview")}</a> › ${page.say("zone")}</p>
<div class="heading">
  <h1>${zone.name()}</h1>
  @if(page.may(Permission.OPERATE))
    @template.console.action(page, "/zones/" + zone.name() + (zone.paused() ? "/resume" : "/pause"), page.say(zone.paused() ? "resume" : "pause"), zone.paused() ? "button primary" : "button")
  @endif
</div>
@if(zone.paused())
  <p class="notice paused">@template.part.icon("paused")${page.say("zone.paused")}</p>
@endif
@if(!faults.isEmpty())
  <section class="callout error">
    <h2>${page.say("troubles")}</h2>
    <ul class="troubles">@for(var fault : faults)@template.console.fault(page, fault)@endfor</ul>
  </section>
@endif
@template.console.tiles(page, zone::count, zone.name())
@if(!advice.steps().isEmpty())
  <section class="callout waiting">
    <h2>${page.say("asked")}</h2>
    @template.part.steps(advice.steps(), w)
  </section>
@endif
@if(!advice.notes().isEmpty())
  <section class="card">
    <h2>${w.get("notes")}</h2>
    @template.part.notes(advice.notes(), w)
  </section>
@endif
<section class="card">
  <h2>${page.say("sources")}</h2>
  @if(sources.isEmpty())
    <p class="quiet">${page.say("sources.none")}</p>
  @endif
  <ul class="rows">
    @for(var source : sources)
      <li><p><code>${source.path()}</code> @if(source.counts().read() > 0)<small>${w.of(source.counts())}</small>@endif</p></li>
    @endfor
  </ul>
</section>
`)

@import org.magpipe.access.Permission
@import org.magpipe.console.Overview
@import org.magpipe.console.Page
@param Page page
@param Overview overview
@param java.util.List<org.magpipe.finding.Text> warnings
!{var vitals = overview.vitals();}
!{var recent = overview.recent();}
@template.console.layout(page = page, title = page.say("overview"), section = "overview", body = @`
<div class="heading">
  <h1>${page.say("overview")}</h1>
  <small id="heard" class="quiet" data-words="${page.say("heard", "@")}"></small>
  <label id="refresh" class="quiet" hidden><input type="checkbox" checked> ${page.say("refresh")}</label>
</div>
<div id="live" data-every="5000">
  @template.console.overview.troubles(page, vitals, recent)
  @if(!warnings.isEmpty())
    <section class="callout review">
      <h2>${page.say("settings-warnings")}</h2>
      <ul class="troubles">@for(var warning : warnings)<li>${page.words().of(warning)}</li>@endfor</ul>
    </section>
  @endif
  @if(vitals.totals() != null)
    @template.console.tiles(page = page, count = vitals.totals()::count)
  @endif
  <div class="${recent == null ? null : "columns"}">
    <div>
      @if(recent != null)
        @template.console.overview.zones(page, vitals.totals())
        @template.console.overview.throughput(page, recent.throughput())
        @template.console.overview.waiting(page, recent.longestWaiting())
      @endif
    </div>
    <div>
      @if(page.may(Permission.WATCH) && page.account().seesAll())
        @template.console.overview.queues(page, vitals)
      @endif
      @template.console.overview.transfers(page, vitals)
      @if(recent != null && !recent.actions().isEmpty())
        @template.console.overview.actions(page, recent.actions())
      @endif
    </div>
  </div>
</div>
`)

@import org.magpipe.console.ReviewPlace
@import org.magpipe.access.Permission
@import org.magpipe.console.Links
@import org.magpipe.console.Page
@import org.magpipe.console.ResourcePage
@import org.magpipe.report.Advice
@import org.magpipe.report.SourceTable
@param Page page
@param ResourcePage resource
@param boolean drafted
@param ReviewPlace place
@param int delivered
!{var w = page.words();}
!{var view = resource.view();}
!{var shown = resource.shown();}
!{String id = view.ref().id().value();}
!{String here = Links.to(view.ref());}
!{Advice advice = Advice.of(view.findings());}
@template.console.layout(page = page, title = id, section = "resources", body = @`
<div id="live" data-every="${resource.pending() ? "1000" : null}">
  <p class="above"><a href="/resources">${page.say("resources")}</a> › <a href="/zones/${view.ref().zone()}">${view.ref().zone()}</a></p>
  @if(!place.list().isEmpty())
    <nav class="paging" aria-label="${page.say("review")}">
      <span>@if(!place.previous().isEmpty())<a rel="prev" class="button" href="${place.previous()}" aria-keyshortcuts="p">${page.say("page.previous")} <kbd>P</kbd></a>@endif</span>
      <a href="${place.list()}">${page.say("review.list")}</a>
      <span>@if(!place.next().isEmpty())<a rel="next" class="button" href="${place.next()}" aria-keyshortcuts="n">${page.say("page.next")} <kbd>N</kbd></a>@endif</span>
    </nav>
  @endif
  <h1>${view.title().isEmpty() ? id : view.title()}</h1>
  <div class="heading">
    <p class="byline">
      @if(resource.announcing())<span class="badge info">@template.part.icon("waiting")${page.say("announcing")}</span>@else@template.part.state(view.state(), w)@endif
      <code>${id}</code>
      @if(shown != null)<span>${w.get("revision", shown.number())}</span>@endif
      <span>${w.time(view.since())}</span>
    </p>
    <div class="buttons">
      @if(shown != null)
        <a class="button" href="/api${here}/mag?revision=${shown.number()}">${page.say("download.mag")}</a>
        <a class="button" href="/api${here}/bundle?revision=${shown.number()}">${page.say("download.bundle")}</a>
      @endif
      @if(view.sheet() != null && view.settled())
        <a class="button" href="${here}/mend">${page.say("mend.edit")}</a>
      @endif
      @if(page.may(Permission.OPERATE))
        @template.console.action(page = page, address = here + "/replay", label = page.say("replay"), look = view.setAside() == null ? "button" : "button primary")
      @endif
    </div>
  </div>
  @if(view.rebuilding())
    <p class="notice info" role="status">@template.part.icon("waiting")${page.say(resource.zonePaused() ? "rebuilding.paused" : "rebuilding")}</p>
  @endif
  @if(!resource.showsLatest())
    <p class="notice warning">@template.part.icon("warning")<span>${page.say("earlier", shown.number())} <a href="${here}">${page.say("earlier.latest")}</a></span></p>
  @else
    @if(drafted)
      <p class="notice warning">@template.part.icon("warning")<a href="${here}/mend">${page.say("draft-pending")}</a></p>
    @endif
    @template.console.resource.decision(page, resource, advice, place.query())
    !{var sources = SourceTable.of(view.sheet());}
    @if(sources.sources().size() > (view.settled() ? 1 : 0))
      <form class="card" method="post" action="${here}/mend">
        <input type="hidden" name="token" value="${page.token()}">
        @template.part.sources(sources, w, page.say("mend.pick"))
      </form>
    @endif
  @endif

  <div class="columns">
    <div>
      @template.console.resource.contents(page, resource)
      @if(shown != null)
        <section class="card">
          <h2>${page.say("description")}</h2>
          @template.part.description(shown.outline(), w)
        </section>
      @endif
      @if(resource.showsLatest() && !advice.notes().isEmpty())
        <section class="card">
          <h2>${w.get("notes")}</h2>
          @template.part.notes(advice.notes(), w)
        </section>
      @endif
    </div>
    <div>
      @if(resource.showsLatest() && view.kind() != null)
        <section class="card">
          <h2>${w.get("case")}</h2>
          <p><b>${w.of(view.kind())}</b> <small><code>${view.kind().label()}</code></small></p>
          @if(view.reason() != null)<p>${w.of(view.reason())}</p>@endif
        </section>
      @endif
      @if(delivered > 0 && page.may(Permission.OPERATE))
        <section class="card">
          <h2>${page.say("delivery", delivered)}</h2>
          <div class="buttons decide">
            @template.console.action(page, here + "/resend", page.say("resend"))
            <details>
              <summary class="button">${page.say("withdraw.open")}</summary>
              <form method="post" action="${here}/withdraw">
                <input type="hidden" name="token" value="${page.token()}">
                <label>${page.say("withdraw.reason")}<textarea name="reason" rows="3" maxlength="2000" required></textarea></label>
                <button class="button">${page.say("withdraw")}</button>
              </form>
            </details>
          </div>
        </section>
      @endif
      @template.console.resource.history(page, resource)
    </div>
  </div>

  <div class="pair">
    @template.console.resource.text(page, page.say("source"), resource.source().text(), page.say("source.none"))
    @template.console.resource.text(page, "MAG", resource.xml(), page.say("mag.none"))
  </div>
</div>
`)

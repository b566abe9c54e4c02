@import java.util.Map
@import org.magpipe.report.SourceTable
@import org.magpipe.console.Links
@import org.magpipe.console.Listing
@import org.magpipe.console.Page
@import org.magpipe.finding.State
@import org.magpipe.report.Advice
@param Page page
@param Listing listing
@param String none
@param boolean choosing = false
@param Map<String, String> onward = java.util.Map.of()
!{var w = page.words();}
@if(listing.total() == 0)
  <p class="card empty">${none}</p>
@else
  <div class="card">
    <table class="listing">
      <thead><tr>@if(choosing)<td class="choice"><input type="checkbox" id="all" aria-label="${page.say("choose-all")}" hidden><label for="all">${page.say("choose-all")}</label></td>@endif<th scope="col">${page.say("id")}</th><th scope="col">${w.get("bib.title")}</th><th scope="col">${page.say("zone")}</th><th scope="col">${page.say("state")}</th><th scope="col" class="number">${page.say("since")}</th></tr></thead>
      <tbody>
      @for(var view : listing.resources())
        <tr>
          @if(choosing)
            <td class="choice"><input type="checkbox" name="item" value="${view.ref().toString()}/${view.revision()}" aria-label="${page.say("choose", view.ref().id(), view.revision())}"></td>
          @endif
          <th scope="row"><a href="${Links.with(Links.to(view.ref()), onward)}"><code>${view.ref().id().value()}</code></a></th>
          <td class="about">
            <p>
              ${view.title()}
              @if(view.setAside() != null)
                <small>${view.setAside()}</small>
              @elseif(!view.settled() && !view.findings().isEmpty())
                <small>${w.of(Advice.gravest(view.findings()).orElseThrow().message())}</small>
              @elseif(view.kind() != null)
                <small>${w.of(view.kind())}</small>
              @endif
            </p>
            !{var sources = SourceTable.of(choosing && listing.size() <= 50 ? view.sheet() : null);}
            @if(sources.sources().size() > 1)
              <details><summary>${page.say("compare")}</summary>@template.part.sources(sources, w)</details>
            @endif
          </td>
          <td class="zone">${view.ref().zone()}</td>
          <td class="state">@template.part.state(view.state(), w)</td>
          <td class="number quiet"><time datetime="${view.since().toString()}" title="${w.time(view.since())}">${page.ago(view.since())}</time></td>
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(listing.pages() > 1)
    <nav class="paging" aria-label="${page.say("pages")}">
      <span>
        @if(listing.number() > 1)
          <a href="${page.with("page", 1)}">${page.say("page.first")}</a>
          <a rel="prev" class="button" href="${page.with("page", listing.number() - 1)}">${page.say("page.previous")}</a>
        @endif
      </span>
      <span class="quiet">${page.say("page", w.number(listing.number()), w.number(listing.pages()) + (listing.uncounted() ? "+" : ""))}</span>
      <span>
        @if(listing.number() < listing.pages())
          <a rel="next" class="button" href="${page.with("page", listing.number() + 1)}">${page.say("page.next")}</a>
          @if(!listing.uncounted())<a href="${page.with("page", listing.pages())}">${page.say("page.last")}</a>@endif
        @endif
      </span>
    </nav>
  @endif
@endif

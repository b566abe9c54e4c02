@import java.util.List

@import org.magpipe.console.Listing
@import org.magpipe.console.Page
@import org.magpipe.finding.State
@import org.magpipe.ledger.Filter
@import org.magpipe.ledger.Search
@import org.magpipe.ledger.Zones
@import org.magpipe.report.Words
@import org.magpipe.resource.Case
@param Page page
@param Listing listing
@param List<Zones.Status> zones
!{var w = page.words();}
!{Filter filter = listing.filter();}
@template.console.layout(page = page, title = page.say("resources"), section = "resources", body = @`
<h1>${page.say("resources")}</h1>
<form class="filters" method="get" action="/resources" role="search">
  <label class="words">${page.say("search.words")}<input type="search" name="q" value="${filter.words()}" maxlength="200"></label>
  <label>${page.say("zone")}
    <select name="zone">
      <option value="">${page.say("any")}</option>
      @for(var zone : zones)<option selected="${zone.name().equals(filter.zone())}">${zone.name()}</option>@endfor
    </select>
  </label>
  <label>${page.say("state")}
    <select name="state">
      <option value="">${page.say("any")}</option>
      @for(State state : State.values())<option value="${state.label()}" selected="${state == filter.state()}">${w.of(state)}</option>@endfor
    </select>
  </label>
  <label>${w.get("case")}
    <select name="case">
      <option value="">${page.say("any")}</option>
      @for(Case kind : Case.values())<option value="${kind.label()}" selected="${kind == filter.kind()}">${w.of(kind)}</option>@endfor
    </select>
  </label>
  <label>${page.say("receipt")}
    <select name="receipt">
      <option value="">${page.say("any")}</option>
      @for(var receipt : Filter.Receipt.values())<option value="${Words.label(receipt)}" selected="${receipt == filter.receipt()}">${page.say("receipt." + Words.label(receipt))}</option>@endfor
    </select>
  </label>
  <label>${page.say("order")}
    <select name="order">
      @for(var order : Search.Order.values())<option value="${Words.label(order)}" selected="${order == listing.order()}">${page.say("order." + Words.label(order))}</option>@endfor
    </select>
  </label>
  <button class="button primary">${page.say("search")}</button>
</form>
@if(listing.total() > 0)
  <p class="heading"><span class="quiet">${page.count(listing.uncounted() ? "found-more" : "found", listing.total())}</span> <span><a href="${page.export("csv", listing.order())}">${page.say("export")}</a> · <a href="${page.export("xlsx", listing.order())}">${page.say("export.xlsx")}</a></span></p>
@endif
@template.console.listing(page, listing, page.say(filter.equals(Filter.ALL.within(filter.zones())) ? "resources.none" : "search.none"))
`)

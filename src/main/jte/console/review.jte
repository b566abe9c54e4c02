@import java.util.List
@import java.util.Map
@import java.util.Objects
@import java.util.SortedMap
@import org.magpipe.access.Permission
@import org.magpipe.console.Links
@import org.magpipe.console.Listing
@import org.magpipe.console.Page
@import org.magpipe.ledger.Zones
@param Page page
@param Listing listing
@param List<Zones.Status> zones
@param SortedMap<String, Long> codes
!{String code = Objects.toString(listing.filter().code(), "");}
!{String zone = Objects.toString(listing.filter().zone(), "");}
!{var chosen = Map.of("code", code, "zone", zone);}
!{boolean choosing = page.may(Permission.DECIDE) && listing.total() > 0;}
@template.console.layout(page = page, title = page.say("review"), section = "review", body = @`
<h1>${page.say("review")}</h1>
<p class="lead">${page.say("review.lead")}</p>
@if(!codes.isEmpty() || !zone.isEmpty())
  <nav class="groups" aria-label="${page.say("reasons")}">
    <a href="${Links.with("/review", Map.of("zone", zone))}" aria-current="${code.isEmpty() ? "true" : null}">${page.say("reasons.all")}</a>
    @for(var group : codes.entrySet())
      <a href="${Links.with("/review", Map.of("zone", zone, "code", group.getKey()))}" aria-current="${code.equals(group.getKey()) ? "true" : null}"><code>${group.getKey()}</code> <b>${page.words().number(group.getValue())}</b></a>
    @endfor
  </nav>
  <form class="filters" method="get" action="/review">
    <input type="hidden" name="code" value="${code}">
    <label>${page.say("zone")}
      <select name="zone">
        <option value="">${page.say("any")}</option>
        @for(var each : zones)<option selected="${each.name().equals(zone)}">${each.name()}</option>@endfor
      </select>
    </label>
    <label>${page.say("page.size")}
      <select name="size">@for(int size : List.of(50, 200, 1000))<option selected="${size == listing.size()}">${size}</option>@endfor</select>
    </label>
    <button class="button">${page.say("show")}</button>
  </form>
@endif
<form method="post" action="${Links.with("/review/approve", chosen)}" id="choosing">
  <input type="hidden" name="token" value="${page.token()}">
  @template.console.listing(page = page, listing = listing, none = page.say("review.none"), choosing = choosing, onward = chosen)
  @if(choosing)
    <div class="buttons decide">
      <button class="button primary">${page.say("approve-chosen")}</button>
      <details>
        <summary class="button">${page.say("send-back-chosen")}</summary>
        <label>${page.say("send-back.comment")}<textarea name="comment" rows="3" maxlength="2000"></textarea></label>
        <button class="button" formaction="${Links.with("/review/send-back", chosen)}">${page.say("send-back")}</button>
      </details>
    </div>
  @endif
</form>
`)

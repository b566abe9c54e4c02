@import org.magpipe.access.Permission
@import java.util.List
@import org.magpipe.console.Page
@import org.magpipe.finding.State
@import org.magpipe.ledger.Totals
@param Page page
@param Totals totals
!{var w = page.words();}
!{var states = List.of(State.DELIVERED, State.REVIEW, State.WAITING, State.REJECTED, State.WITHDRAWN).subList(0, totals.count(State.WITHDRAWN) > 0 ? 5 : 4);}
<section class="card">
  <h2>${page.say("zones")}</h2>
  @if(totals.zones().isEmpty())
    <p class="quiet">${page.say("zones.none")}</p>
    @if(page.may(Permission.OPERATE))<p><code>magpipe zone add NAME --home DIR --key FILE</code></p>@endif
  @else
    <table class="counts">
      <thead><tr><th scope="col">${page.say("zone")}</th>@for(State state : states)<th scope="col" class="number">${w.many(state)}</th>@endfor</tr></thead>
      <tbody>
      @for(var zone : totals.zones())
        <tr>
          <th scope="row"><a href="/zones/${zone.name()}">${zone.name()}</a> @if(zone.paused())<span class="badge paused">@template.part.icon("paused")${page.say("paused")}</span>@endif</th>
          @for(State state : states)
            <td class="number" data-label="${w.many(state)}">
              @if(zone.count(state) == 0)
                <span class="quiet">0</span>
              @else
                <a href="/resources?state=${state.label()}&amp;zone=${zone.name()}">${w.number(zone.count(state))}</a>
              @endif
            </td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
    @for(var rebuild : totals.rebuilds())
      <p class="rebuild">${w.of(rebuild)}</p>
      <progress value="${rebuild.total() - rebuild.left()}" max="${rebuild.total()}" aria-label="${rebuild.zone()}"></progress>
    @endfor
  @endif
</section>

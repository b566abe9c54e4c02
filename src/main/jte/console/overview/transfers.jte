@import java.util.Comparator
@import java.util.List
@import org.magpipe.console.Page
@import org.magpipe.console.Vitals
@import org.magpipe.ledger.Totals
@import org.magpipe.zone.Transfers
@param Page page
@param Vitals vitals
!{var w = page.words();}
!{var shown = vitals.transfers().stream().sorted(Comparator.comparing(Transfers.Transfer::phase).reversed()).limit(8).toList();}
!{var paused = vitals.totals() == null ? List.<Totals.Zone>of() : vitals.totals().zones().stream().filter(Totals.Zone::paused).toList();}
<section class="card">
  <h2>${page.say("transfers")}</h2>
  @for(var zone : paused)
    <p>${w.get("status.paused-zone", zone.name())}</p>
  @endfor
  @if(vitals.uploads() > 0)
    <p>${page.count("uploads", vitals.uploads())}</p>
  @elseif(shown.isEmpty() && paused.isEmpty())
    <p class="quiet">${page.say("transfers.none")}</p>
  @endif
  <ul class="rows">
    @for(var transfer : shown)
      <li>
        @if(transfer.phase() == Transfers.Phase.READING)
          <p><code>${transfer.name()}</code> <small>${transfer.zone()} · ${page.say("reading", w.size(transfer.bytesDone()), w.size(transfer.bytesTotal()))}</small></p>
          <progress value="${transfer.bytesDone()}" max="${Math.max(1, transfer.bytesTotal())}" aria-label="${transfer.name()}"></progress>
        @else
          <p><code>${transfer.name()}</code> <small>${transfer.zone()} · ${page.say("arriving", page.ago(transfer.since()))}</small></p>
          <span class="quiet number">${w.size(transfer.bytesTotal())}</span>
        @endif
      </li>
    @endfor
  </ul>
  @if(vitals.transfers().size() > shown.size())
    <p class="quiet">${page.say("transfers.more", w.number(vitals.transfers().size() - shown.size()))}</p>
  @endif
</section>

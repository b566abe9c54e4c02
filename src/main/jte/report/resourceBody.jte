@import java.time.Instant
@import java.util.stream.Collectors
@import java.util.stream.Stream
@import org.magpipe.finding.State
@import org.magpipe.ledger.ResourceView
@import org.magpipe.report.Advice
@import org.magpipe.report.OfferedSheet
@import org.magpipe.report.Outline
@import org.magpipe.report.SourceTable
@import org.magpipe.report.Words
@param ResourceView view
@param Outline outline
@param Words w
!{Advice advice = Advice.of(view.findings());}
!{String id = view.ref().id().value();}
!{var sheet = view.sheet();}
!{var offered = OfferedSheet.of(view);}
<p class="above"><a href="index.html#${w.tag()}">${w.get("back")}</a></p>
<h1>${view.title().isEmpty() ? id : view.title()}</h1>
<p class="byline">
  @template.part.state(view.state(), w)
  <code>${id}</code>
  @if(outline != null)<span>${w.get("revision", view.revision())}</span>@endif
  <span>${w.get("state-since", w.time(view.since()))}</span>
  <span>${w.get("written", w.time(Instant.now()))}</span>
</p>

<section class="callout ${view.state().label()}">
  <h2>${w.get("next")}</h2>
  <p>${w.get(view.setAside() != null ? "next.set-aside" : "next." + view.state().label())}</p>
  @if(!view.settled() && !advice.steps().isEmpty())
    @template.part.steps(advice.steps(), w)
  @endif
  @if(offered != OfferedSheet.NONE)
    <p class="sheet">${w.get(offered == OfferedSheet.RESOURCES ? "sheet.resources" : Advice.hasGaps(sheet) ? "sheet" : "sheet.whole")} <a href="${id}.xlsx">${id}.xlsx</a> · <a href="${id}.csv">${id}.csv</a></p>
  @endif
</section>

@if(!advice.notes().isEmpty())
  <h2>${w.get("notes")}</h2>
  @template.part.notes(advice.notes(), w)
@endif

!{var sources = SourceTable.of(sheet);}
@if(sources.sources().size() > (view.settled() ? 1 : 0))
  @template.part.sources(sources, w)
@endif

@if(outline != null)
  <h2>${w.get("published")}</h2>
  @template.part.description(outline, w)
  @if(!outline.contents().isEmpty())
    <h3>${w.get("contents")}</h3>
    @template.part.tree(outline.contents(), outline, w)
  @endif
  @if(!outline.images().isEmpty())
    <h3>${w.count("images", outline.images().size())}</h3>
    <ol class="labels">
      @for(var image : outline.images().values())
        <li>${image.name()}</li>
      @endfor
    </ol>
  @endif
  @if(view.kind() != null)
    <p class="quiet closing">${w.get("case")}: ${w.of(view.kind())}. @if(view.reason() != null)${w.of(view.reason())}@endif</p>
  @endif
@elseif(sheet != null)
  <h2>${w.get("known")}</h2>
  @if(!sheet.tracks().isEmpty())
    <table>
      <thead><tr><th scope="col">${w.get("file")}</th><th scope="col">${w.get("bib.title")}</th><th scope="col" class="number">${w.get("length")}</th></tr></thead>
      <tbody>
      @for(var track : sheet.tracks())
        !{String name = Stream.of(track.title(), track.work(), track.movement(), track.artist()).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));}
        <tr><td><code>${track.file()}</code></td><td>@if(name.isEmpty())<i class="quiet">${w.get("blank")}</i>@else${name}@endif</td><td class="number">${Words.length(track.seconds())}</td></tr>
      @endfor
      </tbody>
    </table>
  @endif
  @if(!sheet.images().isEmpty())
    <table>
      <thead><tr><th scope="col">${w.get("file")}</th><th scope="col">${w.get("label")}</th></tr></thead>
      <tbody>
      @for(var image : sheet.images())
        <tr><td><code>${image.file()}</code></td><td>@if(image.label().isEmpty())<i class="quiet">${w.get("blank")}</i>@else${image.label()}@endif</td></tr>
      @endfor
      </tbody>
    </table>
  @endif
@endif

@import java.time.Instant
@import java.util.List
@import org.magpipe.finding.State
@import org.magpipe.intake.IntakeCode
@import org.magpipe.report.Advice
@import org.magpipe.report.Digest
@import org.magpipe.report.Words
@import org.magpipe.report.ZoneReport
@param ZoneReport report
@param Digest digest
@param Words w
!{var pause = report.findings().stream().filter(finding -> finding.code().equals(IntakeCode.UPLOAD_ZONE_PAUSED.id())).findFirst().orElse(null);}
!{Advice advice = Advice.of(report.findings().stream().filter(finding -> !finding.equals(pause)).toList());}
!{List<State> states = List.of(State.REJECTED, State.WAITING, State.REVIEW, State.WITHDRAWN, State.DELIVERED);}
!{boolean work = digest.toMend() > 0 || !advice.steps().isEmpty();}
<h1>${w.get("index", report.zone())}</h1>
<p class="byline">
  <span>${w.of(report.records())}</span>
  <span>${w.get("written", w.time(Instant.now()))}</span>
</p>

@if(pause != null)
  <section class="callout info">
    <h2>${w.get("index.paused")}</h2>
    <p>${w.of(pause.message())}</p>
    <p>${w.of(pause.remedy())}</p>
  </section>
@endif

<section class="callout ${work ? "waiting" : digest.counts().isEmpty() ? "info" : "delivered"}">
  <h2>${w.get("next")}</h2>
  @if(digest.toMend() > 0)
    <p>${w.count("index.mend", digest.toMend())}</p>
  @endif
  @if(!advice.steps().isEmpty())
    <p>${w.get("index.files")}</p>
    @template.part.steps(advice.steps(), w)
  @endif
  @if(!work)
    <p>${w.get(pause != null ? "index.done" : !report.arriving().isEmpty() ? "index.patience" : digest.counts().isEmpty() ? "index.empty" : "index.done")}</p>
  @endif
</section>

@if(!digest.counts().isEmpty())
  <ul class="tiles">
    @for(State state : states)
      <li><div class="tile"><b>${w.number(digest.count(state))}</b>@template.part.state(state, w, true)</div></li>
    @endfor
  </ul>
@endif

@if(!report.arriving().isEmpty())
  <h2>${w.get("arriving")}</h2>
  @if(pause == null)<p class="quiet">${w.get("arriving.why")}</p>@endif
  <ul class="names">
    @for(String name : report.arriving())
      <li><code>${name}</code></li>
    @endfor
  </ul>
@endif

@for(State state : states)
  @if(state == State.DELIVERED && !advice.notes().isEmpty())
    <h2>${w.get("notes")}</h2>
    @template.part.notes(advice.notes(), w)
  @endif
  @if(digest.count(state) > 0)
    <h2>${w.get("heading." + state.label())}</h2>
    <ul class="lines">
      @for(var line : digest.in(state))
        <li>
          <a href="${line.id().value()}.html#${w.tag()}"><code>${line.id().value()}</code></a>
          <div>
            @if(!line.title().isEmpty())<p class="title">${line.title()}</p>@endif
            @if(line.gravest() != null && state == State.DELIVERED)
              <p class="quiet">${w.count("warnings", line.others() + 1)}</p>
            @elseif(line.gravest() != null)
              <p class="quiet">${w.of(line.gravest().message())}</p>
              <p>${w.of(line.gravest().remedy())} @if(line.others() > 0)<i class="quiet">${w.count("others", line.others())}</i>@endif</p>
            @endif
          </div>
        </li>
      @endfor
    </ul>
    @if(digest.count(state) > digest.in(state).size())
      <p class="quiet closing">${w.get("index.cut", w.number(digest.in(state).size()), w.number(digest.count(state)))}</p>
    @endif
  @endif
@endfor

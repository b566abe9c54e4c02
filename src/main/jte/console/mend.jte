@import java.util.List
@import org.magpipe.console.Links
@import org.magpipe.console.Mending
@import org.magpipe.console.Page
@import org.magpipe.console.TypingSheet
@import org.magpipe.report.Advice
@import org.magpipe.report.SourceTable
@import org.magpipe.report.Words
@import org.magpipe.sheet.Corrections.Field
@param Page page
@param Mending mending
@param TypingSheet typing
!{var w = page.words();}
!{var view = mending.view();}
!{var ref = view.ref();}
!{var outline = mending.outline();}
!{var columns = List.of(Field.TITLE, Field.ARTIST, Field.WORK, Field.MOVEMENT);}
!{var rows = typing.rows().iterator();}
!{var sources = SourceTable.of(mending.sheet());}
!{String outcome = typing.outcome().label();}
!{Advice advice = Advice.of(mending.tried().classification().findings());}
@template.console.layout(page = page, title = page.say("mend", ref.id()), section = "resources", body = @`
<p class="above"><a href="/resources">${page.say("resources")}</a> › <a href="/zones/${ref.zone()}">${ref.zone()}</a> › <a href="${Links.to(ref)}">${ref.id().value()}</a></p>
<h1>${page.say("mend", view.title().isEmpty() ? ref.id() : view.title())}</h1>
<p class="lead">${page.say(mending.sheet().tracks().isEmpty() ? "mend.lead.images" : "mend.lead.tracks")}</p>
<form method="post" action="${Links.to(ref)}/mend#tried" autocomplete="off" id="typing">
  <input type="hidden" name="token" value="${page.token()}">
  <input type="hidden" name="inputs" value="${view.inputs()}">
  <input type="hidden" name="expect" value="${outcome}">
  <%-- Enter presses a form's first button. --%>
  <button name="do" value="try" hidden></button>
  @if(typing.hasDraft())
    <p class="notice info">@template.part.icon("waiting")${page.say("mend.draft")}</p>
  @endif
  <p class="notice info" id="restored" role="status" hidden>@template.part.icon("waiting")${page.say("mend.restored")}</p>
  @if(!sources.rows().isEmpty())
    <section class="card">
      @template.part.sources(sources, w, page.say("mend.pick"))
    </section>
  @endif
  @for(var aid : mending.sheet().aids())
    @if(!aid.lines().isEmpty())
      <section class="card aid">
        <h2>${w.of(aid.name())}</h2>
        <ul>@for(var line : aid.lines())<li>${SourceTable.titleOf(line)} <small>${line.artist()}</small></li>@endfor</ul>
      </section>
    @endif
  @endfor
  @if(!mending.sheet().tracks().isEmpty())
    <div class="card">
      <table class="typing">
        <thead><tr><th scope="col">${page.say("mend.track")}</th>@for(Field column : columns)<th scope="col">${page.say("mend." + Words.label(column))}</th>@endfor</tr></thead>
        <tbody>
        @for(var track : mending.sheet().tracks())
          !{String name = mending.severalDiscs() ? page.say("mend.on-disc", track.disc(), track.track()) : page.say("mend.track") + " " + track.track();}
          !{var row = rows.next();}
          <tr>
            <th scope="row">
              <input type="hidden" name="keys-${row.name()}" value="${String.join(" ", row.keys())}">
              <div>
                @if(mending.files().containsKey(track.file()))
                  @template.console.play(page, Links.audio(ref, mending.files().get(track.file()).md5()), name)
                @endif
                <span>${name}</span> <small>${Words.length(track.seconds())}</small>
              </div>
            </th>
            @for(Field column : columns)
              !{String heading = page.say("mend." + Words.label(column));}
              <td>@template.console.cell(page, typing.input(row, column), name + ": " + heading, heading)</td>
            @endfor
          </tr>
        @endfor
        </tbody>
      </table>
      @if(!mending.covers().isEmpty())
        <h2 class="covers">${page.say("mend.covers")}</h2>
        <ul class="pictures">
          @for(var cover : mending.covers())
            <li><a href="${Links.image(ref, cover.md5())}" target="_blank"><img src="${Links.image(ref, cover.md5())}?small" alt="${cover.path()}" loading="lazy"></a></li>
          @endfor
        </ul>
      @endif
    </div>
  @endif
  @if(!mending.sheet().images().isEmpty())
    <div class="card">
      <ul class="pictures labelling">
        @for(var image : mending.sheet().images())
          <li>
            @if(mending.files().containsKey(image.file()))
              !{String address = Links.image(ref, mending.files().get(image.file()).md5());}
              <a href="${address}" target="_blank"><img src="${address}?small" alt="${image.file()}" loading="lazy"></a>
            @endif
            !{var row = rows.next();}
            <label><code>${image.file().substring(image.file().lastIndexOf('/') + 1)}</code>@template.console.cell(page, typing.input(row, Field.LABEL), image.file(), "")</label>
            <input type="hidden" name="keys-${row.name()}" value="${String.join(" ", row.keys())}">
          </li>
        @endfor
      </ul>
    </div>
  @endif

  <section id="tried" class="callout ${outcome}" tabindex="-1">
    <h2>${page.say(outline != null ? "mend.result" : "mend.missing")}</h2>
    @if(!typing.notice().isEmpty())
      <p class="notice warning" role="alert">@template.part.icon("warning")${page.say("mend." + typing.notice())}</p>
    @endif
    @if(!advice.steps().isEmpty())
      <ul class="troubles">
        @for(var step : advice.steps())
          @for(var finding : step.findings())<li><p>${w.of(finding.message())}</p></li>@endfor
        @endfor
      </ul>
    @endif
    @if(outline != null)
      @template.part.tree(outline.contents(), outline, w)
      @template.part.notes(advice.notes(), w)
    @endif
    <p><b>${page.say("mend.follows." + outcome)}</b></p>
    <div class="buttons decide">
      <button class="${outline == null ? "button primary" : "button"}" name="do" value="try">${page.say("mend.try")}</button>
      <button class="${outline == null ? "button" : "button primary"}" name="do" value="save">${page.say("mend.save." + outcome)}</button>
      <button class="button" name="do" value="keep" formaction="${Links.to(ref)}/mend">${page.say("mend.keep")}</button>
      <button class="button" name="do" value="discard" id="discard" hidden="${!typing.hasDraft()}">${page.say("mend.discard")}</button>
      <a href="${Links.to(ref)}">${page.say("cancel")}</a>
    </div>
  </section>
</form>
`)

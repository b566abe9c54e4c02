@import org.magpipe.access.Permission
@import org.magpipe.console.Links
@import org.magpipe.console.Page
@import org.magpipe.console.ResourcePage
@import org.magpipe.finding.State
@import org.magpipe.report.Advice
@import org.magpipe.report.OfferedSheet
@param Page page
@param ResourcePage resource
@param Advice advice
@param String onward
!{var view = resource.view();}
!{String here = Links.to(view.ref());}
!{boolean decides = page.may(Permission.DECIDE);}
!{String seen = "?revision=" + view.revision() + onward;}
@if(resource.announcing())
@elseif(view.state() == State.WITHDRAWN)
  <section class="callout withdrawn">
    <h2>${page.words().of(view.state())}</h2>
    @for(var finding : view.findings())<p>${page.words().of(finding.message())}</p>@endfor
    <p>${page.say("withdrawn.lead")}</p>
  </section>
@elseif(view.setAside() != null)
  <section class="callout error">
    <h2>${page.say("set-aside")}</h2>
    <p>${page.may(Permission.OPERATE) ? page.say("set-aside.lead") : page.words().get("next.set-aside")}</p>
    @if(page.may(Permission.WATCH))<p><code>${view.setAside()}</code></p>@endif
  </section>
@elseif(view.inDoubt())
  <section class="callout review">
    <h2>${page.say("in-doubt")}</h2>
    @template.part.steps(advice.steps(), page.words())
    @if(!resource.pending())
      <div class="buttons decide">
        @if(decides)
          @template.console.action(page, here + "/approve" + seen, page.say("confirm", view.revision()), "button primary")
        @endif
        @if(view.sheet() != null)
          <a class="button" href="${here}/mend">${page.say("mend.edit")}</a>
        @endif
      </div>
    @endif
  </section>
@elseif(view.state() == State.REVIEW || view.state() != State.DELIVERED && !advice.steps().isEmpty())
  <section class="callout ${view.state().label()}">
    <h2>${page.say(view.state() == State.REVIEW ? "why-review" : "asked")}</h2>
    @template.part.steps(advice.steps(), page.words())
    @if(!resource.pending() && (view.state() == State.REVIEW || view.sheet() != null))
      <div class="buttons decide">
        @if(decides && view.state() == State.REVIEW)
          @template.console.action(page, here + "/approve" + seen, page.say("approve", view.revision()), "button primary")
        @endif
        @if(view.sheet() != null)
          !{boolean gaps = view.state() != State.REVIEW && OfferedSheet.of(view) == OfferedSheet.CONTENTS && Advice.hasGaps(view.sheet());}
          <a class="${gaps ? "button primary" : "button"}" href="${here}/mend">${page.say(gaps ? "mend.open" : "mend.edit")}</a>
        @endif
        @if(decides && view.state() == State.REVIEW)
          <details>
            <summary class="button">${page.say("send-back.open")}</summary>
            <form method="post" action="${here}/send-back${seen}">
              <input type="hidden" name="token" value="${page.token()}">
              <label>${page.say("send-back.comment")}<textarea name="comment" rows="3" maxlength="2000" required></textarea></label>
              <button class="button">${page.say("send-back")}</button>
            </form>
          </details>
        @endif
      </div>
    @endif
  </section>
@elseif(!advice.steps().isEmpty())
  <section class="callout delivered">
    <h2>${page.say("approved-with")}</h2>
    @for(var step : advice.steps())
      @for(var finding : step.findings())<p>${page.words().of(finding.message())}</p>@endfor
    @endfor
  </section>
@endif

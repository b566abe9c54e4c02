@import org.magpipe.access.Permission
@import org.magpipe.console.Links
@import org.magpipe.console.Page
@import org.magpipe.console.ResourcePage
@param Page page
@param ResourcePage resource
!{var w = page.words();}
@if(!resource.revisions().isEmpty())
  <section class="card">
    <h2>${page.say("revisions")}</h2>
    <ul class="rows">
      @for(int i = resource.revisions().size() - 1; i >= 0; i--)
        !{var revision = resource.revisions().get(i);}
        <li><p><a href="${Links.to(resource.view().ref())}?revision=${revision.number()}">${w.get("revision", revision.number())}</a> <small>${w.time(revision.created())}</small> @if(page.may(Permission.WATCH))<small><code>${revision.location()}</code></small>@endif</p></li>
      @endfor
    </ul>
  </section>
@endif
<section class="card">
  <h2>${page.say("history")}</h2>
  <ul class="rows">
    @for(int i = resource.history().size() - 1; i >= 0; i--)
      !{var event = resource.history().get(i);}
      <li><p>${w.of(event)} <small>@if(event.actor() != null)${event.actor()} · @endif${w.time(event.at())}</small></p></li>
    @endfor
  </ul>
</section>

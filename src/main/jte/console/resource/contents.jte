@import org.magpipe.console.Links
@import org.magpipe.console.Page
@import org.magpipe.console.ResourcePage
@import org.magpipe.report.Words
@param Page page
@param ResourcePage resource
!{var w = page.words();}
!{var ref = resource.view().ref();}
@if(resource.shown() != null)
  !{var outline = resource.shown().outline();}
  @if(!outline.contents().isEmpty())
    <section class="card">
      <h2>${w.get("contents")}</h2>
      @template.console.resource.tree(page, ref, outline.contents(), outline)
    </section>
  @endif
  !{var uncovered = outline.uncovered();}
  @if(!uncovered.isEmpty())
    <section class="card" id="uncovered">
      <h2>${page.say("leaves.uncovered")}</h2>
      <p class="quiet">${page.say("leaves.uncovered.why")}</p>
      @for(var run : uncovered)
        <details class="leaves">
          <summary>${run.get(0).name()}@if(run.size() > 1) – ${run.get(run.size() - 1).name()}@endif (${w.count("images", run.size())})</summary>
          <ul class="pictures">
            @for(var image : run)
              @template.console.picture(Links.image(ref, image), image.name())
            @endfor
          </ul>
        </details>
      @endfor
    </section>
  @endif
  @if(!outline.images().isEmpty())
    <section class="card">
      <h2 id="images">${w.count("images", outline.images().size())}</h2>
      <ul class="pictures">
        @for(var image : outline.images().values())
          @template.console.picture(Links.image(ref, image), image.name())
        @endfor
      </ul>
    </section>
  @endif
@else
  <section class="card">
    <h2>${page.say("files")}</h2>
    @if(resource.files().isEmpty())
      <p class="quiet">${page.say("files.none")}</p>
    @endif
    <ul class="tree scrolls">
      @for(var file : resource.files())
        <li class="entry">
          @if(file.audio() != null)
            @template.console.play(page, Links.audio(ref, file.md5()), file.path())
          @endif
          <span class="name">@if(file.image() != null)<a href="${Links.image(ref, file.md5())}"><code>${file.path()}</code></a>@else<code>${file.path()}</code>@endif</span>
          <span class="extent">@if(file.audio() != null)${Words.length(file.audio().duration().toSeconds())} · @endif${w.size(file.size())}</span>
        </li>
      @endfor
    </ul>
  </section>
@endif

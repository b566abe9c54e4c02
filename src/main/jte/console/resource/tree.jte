@import java.util.List
@import org.magpipe.console.Links
@import org.magpipe.console.Page
@import org.magpipe.console.ResourcePage
@import org.magpipe.report.Outline
@import org.magpipe.resource.Ref
@param Page page
@param Ref ref
@param List<Outline.Node> nodes
@param Outline outline
<ol class="tree">
@for(var node : nodes)
  !{var tracks = outline.tracksOf(node);}
  !{var images = outline.imagesOf(node);}
  <li>
    <div class="${node.children().isEmpty() ? "entry" : "entry group"}">
      @if(node.children().isEmpty())
        @for(var track : tracks)
          @template.console.play(page, Links.audio(ref, track), track.name())
        @endfor
      @endif
      <span class="name">${node.name()}</span>
      <span class="extent">${outline.extent(node, page.words())}</span>
    </div>
    @if(!node.children().isEmpty())
      @template.console.resource.tree(page, ref, node.children(), outline)
    @elseif(!images.isEmpty())
      <ul class="pictures ends">
        @for(var ends : outline.endsOf(node))
          @for(var image : ends)
            @template.console.picture(Links.image(ref, image), image.name())
          @endfor
        @endfor
      </ul>
      <details class="leaves">
        <summary>${page.words().count("images", images.size())}</summary>
        <ul class="pictures">
          @for(var image : images.subList(0, Math.min(images.size(), ResourcePage.LEAVES_OF_A_TEXT)))
            @template.console.picture(Links.image(ref, image), image.name())
          @endfor
          @if(images.size() > ResourcePage.LEAVES_OF_A_TEXT)
            <li><a href="#images">${page.say("leaves.more", images.size() - ResourcePage.LEAVES_OF_A_TEXT)}</a></li>
          @endif
        </ul>
      </details>
    @endif
  </li>
@endfor
</ol>

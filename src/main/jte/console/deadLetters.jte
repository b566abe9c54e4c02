@import org.magpipe.access.Permission
@import org.magpipe.console.Listing
@import org.magpipe.console.Page
@param Page page
@param Listing listing
@template.console.layout(page = page, title = page.say("dead-letters"), section = "dead-letters", body = @`
<div class="heading">
  <h1>${page.say("dead-letters")}</h1>
  @if(listing.total() > 0 && page.may(Permission.OPERATE))
    @template.console.action(page, "/dead-letters/replay", page.say("replay-all"), "button primary")
  @endif
</div>
<p class="lead">${page.say("dead-letters.lead")}</p>
@template.console.listing(page, listing, page.say("dead-letters.none"))
`)

@import org.magpipe.console.Page
@import org.magpipe.console.TypingSheet
@param Page page
@param TypingSheet.Input input
@param String label
@param String hint
<input name="${input.name()}" value="${input.value()}" maxlength="1000" placeholder="${hint}" aria-label="${label}" data-key="${input.key()}" class="${input.drafted() ? "drafted" : null}" aria-invalid="${input.theirs() == null ? null : "true"}">
<input type="hidden" name="was-${input.name()}" value="${input.was()}" data-disputed="${input.theirs() == null ? null : "true"}">
@if(input.theirs() != null)<small class="theirs">${page.say("mend.theirs", input.theirs())}</small>@endif

@import org.magpipe.access.Permission
@import gg.jte.Content
@import java.util.List
@import org.magpipe.console.Assets
@import org.magpipe.console.Page
@param Page page
@param String title
@param String section = ""
@param Content body
<!DOCTYPE html>
<html lang="${page.words().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · magpipe</title>
<link rel="icon" href="${Assets.link("icon.svg")}">
<link rel="stylesheet" href="${Assets.link("console.css")}">
<script defer src="${Assets.link("console.js")}"></script>
</head>
<body class="console">
<a class="skip" href="#main">${page.say("skip")}</a>
<header class="bar">
  <div class="wide">
    <a class="brand" href="/"><img src="${Assets.link("icon.svg")}" alt="" width="24" height="24">magpipe</a>
    @if(page.may(Permission.SEE))
      <nav aria-label="${page.say("sections")}">
        @for(String name : page.may(Permission.DECIDE) ? List.of("overview", "resources", "review", "dead-letters") : List.of("overview", "resources"))
          <a href="/${name.equals("overview") ? "" : name}" aria-current="${name.equals(section) ? "page" : null}">${page.say(name)}</a>
        @endfor
      </nav>
    @endif
    <div class="account">
      <a href="${page.with("lang", page.words().other().tag())}" lang="${page.words().other().tag()}">${page.words().other().get("language")}</a>
      @if(!page.user().isEmpty())<span class="quiet user">${page.user()}</span>@endif
      @if(page.session())
        @template.console.action(page, "/logout", page.say("log-out"), "plain")
      @endif
    </div>
  </div>
</header>
<main id="main" class="wide" tabindex="-1">
  <p id="offline" class="notice error" role="alert" hidden>@template.part.icon("warning")${page.say("offline")}</p>
  @if(!page.outcome().isEmpty())
    <p id="outcome" class="notice delivered" role="status">@template.part.icon("delivered")${page.outcome()}</p>
  @endif
  ${body}
</main>
<div id="player" hidden>
  <div class="wide">
    <span id="playing" role="status" data-failed="${page.say("unplayable")}"></span>
    <audio controls preload="none" aria-labelledby="playing"></audio>
  </div>
</div>
</body>
</html>

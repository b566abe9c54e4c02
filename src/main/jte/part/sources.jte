@import org.magpipe.report.SourceTable
@import org.magpipe.report.Words
@param SourceTable table
@param Words w
@param String pick = ""
<h2>${w.get("sources")}</h2>
<p><small>${w.get("sources.legend")}</small></p>
<div class="sources" tabindex="0" role="group" aria-label="${w.get("sources")}">
  <table>
    <thead>
      <tr>
        <th scope="col">${w.get("sources.track")}</th>
        @for(var source : table.sources())
          <th scope="col">${w.of(source.name())} @if(!pick.isEmpty() && !source.id().equals("typed"))<button class="button" name="do" value="pick-${source.id()}" aria-label="${pick}: ${w.of(source.name())}">${pick}</button>@endif</th>
        @endfor
      </tr>
    </thead>
    <tbody>
    @for(var row : table.rows())
      <tr>
        <th scope="row">${row.name()} @if(!row.hasFile())<small>${w.get("sources.no-file")}</small>@endif</th>
        @for(var source : table.sources())
          !{var line = row.lines().get(source.id());}
          <td>
            @if(line != null)
              @if(line.differs())
                <mark title="${w.get("sources.differs")}">≠ ${SourceTable.titleOf(line)}</mark>
              @elseif(source.id().equals(row.chosen()))
                <b>${SourceTable.titleOf(line)}</b>
              @else
                ${SourceTable.titleOf(line)}
              @endif
              <small>${line.artist()}</small>
            @endif
          </td>
        @endfor
      </tr>
    @endfor
    </tbody>
  </table>
</div>

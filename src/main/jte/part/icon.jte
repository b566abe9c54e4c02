@param String name
<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
@if(name.equals("delivered"))
<circle cx="8" cy="8" r="6.5"/><path d="m5 8.2 2.1 2.1L11 6"/>
@elseif(name.equals("review"))
<path d="M1.2 8S3.6 3.5 8 3.5 14.8 8 14.8 8 12.4 12.5 8 12.5 1.2 8 1.2 8Z"/><circle cx="8" cy="8" r="1.8"/>
@elseif(name.equals("waiting"))
<circle cx="8" cy="8" r="6.5"/><path d="M8 4.5V8l2.4 1.5"/>
@elseif(name.equals("rejected"))
<path d="M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3ZM5.8 5.8l4.4 4.4m0-4.4-4.4 4.4"/>
@elseif(name.equals("warning"))
<path d="M8 2 14.8 13.8H1.2ZM8 6.5v3.2m0 1.9v.1"/>
@elseif(name.equals("withdrawn"))
<path d="M5.5 3 2.5 6l3 3M2.5 6h7.3a3.5 3.5 0 0 1 0 7H6"/>
@elseif(name.equals("paused"))
<path d="M5.5 3.5v9m5-9v9"/>
@else
<circle cx="8" cy="8" r="6.5"/><path d="M8 7.5V11M8 5v.1"/>
@endif
</svg>

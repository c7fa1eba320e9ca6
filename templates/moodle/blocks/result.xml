<div style="border:1px solid #777;border-left-width:3px;padding:0.4em 0.8em;margin:0.8em 0"><p><strong>{{ words.result }}</strong></p>
{{ content }}
</div>

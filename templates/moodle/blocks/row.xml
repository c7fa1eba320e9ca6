<div style="display:flex;flex-wrap:wrap;justify-content:space-around;gap:0 1.5em">
{% for cell in cells %}<div style="max-width:100%">{{ cell.content }}</div>
{% endfor -%}
</div>

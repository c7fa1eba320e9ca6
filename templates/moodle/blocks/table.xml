<div style="overflow-x:auto"><table style="border-collapse:collapse;margin:0.6em auto">
{% if groups %}<tr>{% for group in groups %}<th colspan="{{ group.span }}" style="border:1px solid #777;padding:2px 8px;text-align:center">{{ group.title }}</th>{% endfor %}</tr>
{% endif -%}
<tr>{% for title in header %}<th style="border:1px solid #777;padding:2px 8px;text-align:center">{{ title }}</th>{% endfor %}</tr>
{% for row in rows -%}
<tr>{% for cell in row %}<td style="border:1px solid #777;padding:2px 8px;text-align:{{ columns[loop.index0].align }}{% if cell.marked %};background:#ddd{% endif %}">{{ cell.text }}</td>{% endfor %}</tr>
{% endfor -%}
</table></div>

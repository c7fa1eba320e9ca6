<div style="overflow-x:auto"><table style="border-collapse:collapse;margin:0.6em 0">
<tr><td></td>{% for title in columns %}<th scope="col" style="border:1px solid #777;padding:2px 8px;text-align:center">{{ title }}</th>{% endfor %}</tr>
{% for row in rows -%}
<tr><th scope="row" style="border:1px solid #777;padding:2px 8px">{{ row.title }}</th>{% for gap in row.gaps %}<td style="border:1px solid #777;padding:2px 8px">{{ gap }}</td>{% endfor %}</tr>
{% endfor -%}
</table></div>

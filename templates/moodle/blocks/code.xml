<table style="margin:0.6em auto">
{% for line in lines %}<tr>{% if numbered %}<td style="text-align:right;padding-right:1em;color:#555">{{ loop.index }}</td>{% endif %}<td>{{ line }}</td></tr>
{% endfor -%}
</table>

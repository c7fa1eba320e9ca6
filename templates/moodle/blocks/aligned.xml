<table style="margin:0.6em auto">
{% for line in lines -%}
<tr style="vertical-align:baseline"><td style="text-align:right">{{ line.left }}</td><td style="padding:0 0.4em">{{ line.relation }}</td><td>{{ line.right }}</td></tr>
{% endfor -%}
</table>

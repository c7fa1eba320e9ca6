{% for item in items -%}
<div style="display:flex;align-items:baseline;gap:0.5em"><div style="flex:none">{{ item.label }}</div><div style="flex:1;min-width:0"><p>{{ item.text }}</p>{{ item.body }}</div></div>
{% endfor -%}

<?xml version="1.0" encoding="UTF-8"?>
<quiz>
{% for category in categories -%}
<question type="category"><category><text>{{ category.path }}</text></category></question>
{{ category.questions }}
{% endfor -%}
</quiz>

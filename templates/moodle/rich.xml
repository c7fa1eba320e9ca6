<text>{{ part.html }}</text>
{% for file in part.files %}<file name="{{ file.name }}" path="/" encoding="base64">{{ file.base64 }}</file>
{% endfor -%}

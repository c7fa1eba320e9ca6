<p style="text-align:center">{{ drawing }}{% if legend %}<br><small>{{ legend }}</small>{% endif %}</p>

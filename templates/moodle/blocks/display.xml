<p style="text-align:center">{{ math }}</p>

<div style="margin:0.5em 0">{{ label }} {{ gap }}</div>

<h5>{{ text }}</h5>

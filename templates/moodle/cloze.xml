<question type="cloze">
<name><text>{{ name }}</text></name>
<questiontext format="html">{% set part = text %}{% include "moodle/rich.xml" %}</questiontext>
<generalfeedback format="html">{% set part = feedback %}{% include "moodle/rich.xml" %}</generalfeedback>
<penalty>0.3333333</penalty>
</question>

<question type="essay">
<name><text>{{ name }}</text></name>
<questiontext format="html">{% set part = text %}{% include "moodle/rich.xml" %}</questiontext>
<generalfeedback format="html">{% set part = feedback %}{% include "moodle/rich.xml" %}</generalfeedback>
<defaultgrade>{{ points }}</defaultgrade>
<responseformat>editor</responseformat>
<responserequired>0</responserequired>
<responsefieldlines>15</responsefieldlines>
<attachments>3</attachments>
<attachmentsrequired>0</attachmentsrequired>
<graderinfo format="html">{% set part = key %}{% include "moodle/rich.xml" %}</graderinfo>
<responsetemplate format="html"><text></text></responsetemplate>
</question>

node: Node
label: Label
children: Children
attributes: Attributes

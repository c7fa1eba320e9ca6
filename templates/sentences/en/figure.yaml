node: Node
label: Label
children: Children

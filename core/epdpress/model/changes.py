"""Changes to a study: a scenario's, or those of a standard's own variants."""

from typing import Annotated, Any, ClassVar

from epdpress.model.fields import ONE_OR_MORE, Record, Typed, Words, one_value
from epdpress.model.tree import Scalar

# Only its target says what type a value has, so it is read when the change is made.
_Value = Annotated[Any, Typed(lambda node, _: node, {})]
# It keeps its line.
_Target = Annotated[
    str,
    Typed(lambda node, _: node if isinstance(node, Scalar) and node else one_value(node), {"type": "string"}),
]


class Changes(Record):
    """Changes to a study's inputs. A target such as `kiln.coal.from` may be shortened while only
    one input fits."""

    names_targets: ClassVar[bool] = True

    set: dict[str, _Value] = {}
    """New values by target: a parameter, a row, or any key of a process or of the standard's own."""
    scale: dict[str, _Value] = {}
    """Amounts by target, each as a percentage of what it is now."""
    add: dict[str, _Value] = {}
    """New entries by the list that takes them, such as `kiln.inputs` or `processes`."""
    remove: Annotated[tuple[_Target, ...], ONE_OR_MORE] = ()
    """Rows, processes or keys to take out."""


class Scenario(Changes):
    name: Words
    description: Words | None = None

"""A scenario's changes as a reader sees them."""

from epdpress.inputs.changes import Changed, changed
from epdpress.inputs.target_words import in_words, key_words
from epdpress.model.analysis import Edit
from epdpress.model.changes import Changes
from epdpress.model.process import Exchange, Transport
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.report.changes import value


def edits(inputs: Inputs, changes: Changes) -> tuple[Edit, ...]:
    """What `vary` would change, in words for a page. Bad changes raise InputError."""
    return edits_made(changed(inputs, changes))


def edits_made(result: Changed) -> tuple[Edit, ...]:
    if result.members:
        return tuple(dict.fromkeys(edit for member in result.members for edit in edits_made(member)))
    words = key_words(result.inputs)

    def provided(id: str) -> Text:
        provider = result.inputs.provider(id)
        return provider.process.title if provider else Text.of(id)

    def said(found: object, key: str | int) -> Text | None:
        if key in ("from_", "by") and isinstance(found, str):
            return provided(found)
        if isinstance(found, Exchange | Transport):
            links = {key: provided(id) for key in ("from_", "to", "by") if (id := getattr(found, key, None))}
            found = found.model_copy(update=links)
        return value(found, words)

    return tuple(
        Edit(
            target=made.slot.label,
            name=in_words(made.slot, words),
            before=None if made.adds else said(made.slot.value, made.slot.route[-1]),
            after=said(result.after(made), made.slot.route[-1]),
            added=made.adds,
            at=made.at,
        )
        for made in result.made
    )

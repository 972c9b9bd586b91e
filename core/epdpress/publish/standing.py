"""A release's frozen words on its validity, restated by what has happened to it since."""

import re
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from epdpress.model.text import Text
from epdpress.publish.columns import spans
from epdpress.publish.words import WORDS
from epdpress.report import cells
from epdpress.report.blocks import Span
from epdpress.report.download import Standing
from epdpress.report.edition import Edition, Issue

T = TypeVar("T")
# As stored releases have them, so none of these may be reworded or dropped.
_VERIFIED = Span(Text("已核查", "Verified"), "pass")
_UNVERIFIED = Span(Text("未经核查", "Not verified"), "review")
_PENDING = Text("通过核查并发布后方可生效", "Not in force until verified and published")
_UNLIMITED = Text("未规定有效期", "No period of validity applies")
_UNTIL = Text(r"有效期至 \d+年\d+月\d+日", r"Valid until \d{4}-\d\d-\d\d")

_WITHDRAWN = Text("已于{day}撤回，不再有效", "Withdrawn on {day}, no longer in force")
_SUPERSEDED = Text("已被新版本取代", "Superseded by a later version")
_EXPIRED = Text("已过期，有效期截止日为{day}", "Expired: its last day was {day}")
_EXPIRES = Text("有效期截止日为{day}，此后即为已过期", "Expiry date {day}; expired after that day")


def _states_validity(text: Text) -> bool:
    return bool(re.fullmatch(_UNTIL.zh, text.zh) and re.fullmatch(_UNTIL.en, text.en))


def _swapped(node: T, badges: dict[Span, Span], said: Text) -> T:
    def swap(part: Any) -> Any:
        if isinstance(part, Text):
            return said if part in (_PENDING, _UNLIMITED) or _states_validity(part) else part
        if isinstance(part, Span):
            same = (text := swap(part.text)) is part.text
            return badges.get(part) or (part if same else replace(part, text=text))
        if isinstance(part, tuple):
            return tuple(map(swap, part))
        if is_dataclass(part) and not isinstance(part, type):
            return replace(part, **{f.name: swap(getattr(part, f.name)) for f in fields(part)})
        return part

    swapped: T = swap(node)
    return swapped


def _restate(edition: Edition, badges: dict[Span, Span], said: Text) -> Edition:
    entry, documents = _swapped((edition.entry, edition.documents), badges, said)
    return replace(edition, entry=entry, documents=documents)


def validity(edition: Edition, standing: Standing) -> Text:
    """In words that are true on any day, since a file is read long after it is made."""
    if (issue := edition.issue) is None:
        return Text("尚未生效", "Not in force")
    if issue.withdrawal:
        return _WITHDRAWN.format(day=cells.day(issue.withdrawal.date))
    if standing == "superseded":
        return _SUPERSEDED
    if any(span.text == _PENDING for span in spans(edition.entry.validity)):
        return _PENDING
    return _EXPIRES.format(day=cells.day(issue.until)) if issue.until else _UNLIMITED


def restated(edition: Edition, standing: Standing) -> Edition:
    """A withdrawn or superseded release says so wherever it said "Verified" or "Valid until"."""
    if edition.issue is None or standing not in ("withdrawn", "superseded"):
        return edition
    badge = Span(WORDS[standing], "fail" if standing == "withdrawn" else "review")
    return _restate(edition, {_VERIFIED: badge, _UNVERIFIED: badge}, validity(edition, standing))


def on_paper(edition: Edition, standing: Standing) -> Edition:
    """As `restated`, for a file that cannot know the day: what will expire has no green tick."""
    if standing != "latest" or not (edition.issue and edition.issue.until):
        return restated(edition, standing)
    until = Text("已核查，{day}后过期", "Verified; expired after {day}").format(
        day=cells.day(edition.issue.until)
    )
    return _restate(edition, {_VERIFIED: Span(until)}, validity(edition, standing))


def when_expired(span: Span, issue: Issue | None) -> Span | None:
    """What a page shows in place of this span once the last day has passed, if it must change."""
    if not (issue and issue.until):
        return None
    if span in (_VERIFIED, _UNVERIFIED):
        return Span(WORDS["expired"], "fail")
    if _states_validity(span.text):
        return replace(span, text=_EXPIRED.format(day=cells.day(issue.until)))
    return None

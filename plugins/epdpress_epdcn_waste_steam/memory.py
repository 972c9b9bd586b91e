"""What was worked out for the last study, which each open reading assesses again."""

from collections.abc import Hashable
from typing import Generic, TypeVar

T = TypeVar("T")


class Memory(Generic[T]):
    def __init__(self) -> None:
        self._last: tuple[tuple[object, ...], dict[Hashable, T]] = (), {}

    def of(self, *parts: object) -> dict[Hashable, T]:
        """It starts empty whenever any of these is another object than last time."""
        known, found = self._last
        if list(map(id, known)) != list(map(id, parts)):
            found = {}
            self._last = parts, found
        return found

"""Notices which files are saved, added, moved or removed."""

import os
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from watchdog import events
from watchdog.observers import Observer
from watchdog.observers.polling import PollingObserver

from epdpress.model.atomic import WORK_PREFIX
from epdpress.publish.target import is_no_input

# Reading a file is an event too, and a folder is modified by all that happens in it.
_CHANGES: list[type[events.FileSystemEvent]] = [
    *(events.FileCreatedEvent, events.FileModifiedEvent, events.FileMovedEvent, events.FileDeletedEvent),
    *(events.DirCreatedEvent, events.DirMovedEvent, events.DirDeletedEvent),
]
_POLL_SECONDS, _ONE_SAVE = 0.5, 0.05


class Watcher(events.FileSystemEventHandler):
    """The system tells it of changes. With `poll`, or where the system cannot, it looks for itself."""

    def __init__(self, poll: bool = False) -> None:
        self._observers = [*([] if poll else [Observer()]), PollingObserver(timeout=_POLL_SECONDS)]
        self._folders: set[Path] = set()
        self._changed: set[Path] = set()
        self._lock = threading.Lock()
        self.last_change = 0.0
        for observer in self._observers:
            observer.start()

    def close(self) -> None:
        for observer in self._observers:
            observer.stop()
            observer.join()

    def watch(self, folders: Iterable[Path]) -> None:
        """Also these, and all that is in them."""
        for folder in sorted(set(folders) - self._folders):
            if folder.is_dir() and self._folders.isdisjoint(folder.parents):
                self._folders.add(folder)
                for observer in self._observers:
                    # Linux has a limit on watched folders.
                    with suppress(OSError):
                        observer.schedule(self, str(folder), recursive=True, event_filter=_CHANGES)
                        break

    def changes(self) -> set[Path]:
        """Those since the last call. One save is several events, which must not each cost a calculation."""
        time.sleep(max(0.0, self.last_change + _ONE_SAVE - time.monotonic()))
        with self._lock:
            changed, self._changed = self._changed, set()
        return changed

    def on_any_event(self, event: events.FileSystemEvent) -> None:
        paths = (Path(os.fsdecode(name)) for name in (event.src_path, event.dest_path) if name)
        if inputs := set(filter(self._is_input, paths)):
            with self._lock:
                self._changed |= inputs
                self.last_change = time.monotonic()

    def _is_input(self, path: Path) -> bool:
        # Editors' swap, lock and backup files.
        if path.name.startswith((WORK_PREFIX, "~$", ".~lock", ".#")) or path.name.endswith(
            ("~", ".swp", ".swx")
        ):
            return False
        for place in (path, *path.parents):
            if place in self._folders:
                break
            if is_no_input(place):
                return False
        return True

"""Keeps Typst's memory in bounds: it holds on to its layouts, and never gives all of a large one back."""

import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import typst

from epdpress.publish.heap import release_free_memory

# In bytes of a document's text and drawings. The layouts of a few small ones do no harm.
_MOST_HELD = 300_000
LARGE = 500_000
_APART = """
import os, sys
place, root, tags, *folders = sys.argv[1:]
sys.path.append(place)
import typst
fonts = typst.Fonts(include_system_fonts=False, font_paths=folders)
main = os.path.join(root, "main.typ")
pdf, warnings = typst.compile_with_warnings(
    main, root=root, font_paths=fonts, format="pdf", timestamp=0, pdf_tags=bool(tags)
)
sys.stdout.buffer.write(pdf)
sys.stdout.flush()
os._exit(any("unknown font" in warning.message for warning in warnings))
"""
_held = 0


def typeset_apart(root: Path, tagged: bool, font_folders: Sequence[str]) -> bytes | None:
    """In a process of its own. None if that fails, and the caller must try for itself to learn why."""
    release_free_memory()
    place = str(Path(typst.__file__).parents[1])
    # Isolated, so that nothing is imported from the folder that the command runs in.
    command = [sys.executable, "-I", "-c", _APART, place, str(root), "tags" * tagged, *font_folders]
    with suppress(OSError):
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode == 0 and done.stdout.startswith(b"%PDF"):
            return done.stdout
    return None


def note_layout(size: int) -> None:
    """Typst keeps a layout for ten more runs, and has no call to drop it."""
    global _held
    _held += size
    if _held > _MOST_HELD:
        _held = 0
        none = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
        for _ in range(11):
            typst.compile(b"", font_paths=none, ignore_system_fonts=True)
        release_free_memory()

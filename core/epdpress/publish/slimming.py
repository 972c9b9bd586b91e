"""Takes from one of Material's small sites what the whole site would otherwise hold twice or more."""

import json
import re
import shutil
from pathlib import Path

_SOURCE_MAP = re.compile(rb"\n?/[/*]# sourceMappingURL=\S+( \*/)?\s*$")
# Users' text has its quotes escaped, so these are the theme's.
# They start with a literal, which is found many times faster than a choice.
_ASSET = re.compile(rb'assets/(?:(?<=href="assets/)|(?<=src="assets/)|(?<="search": "assets/))')
_ANY_OTHER = re.compile(rb"""assets/(?<=["'(]assets/)""")


def store_index_once(site: Path) -> None:
    """From file:// a page may load a script, but no JSON. Our search.js loads that script anywhere."""
    index, script = site / "search" / "search_index.json", site / "assets" / "search.js"
    if not index.exists():
        return
    whole = json.loads(index.read_bytes())
    # Unescaped, Chinese takes half the bytes. The page that loads it says that it is UTF-8.
    text = json.dumps(whole, ensure_ascii=False, separators=(",", ":"))
    index.with_suffix(".js").write_bytes(f"var __index = {text}".encode(errors="backslashreplace"))
    # A user's own search.js may need the JSON whole.
    if script.exists() and b"search_index.js" in script.read_bytes():
        index.write_bytes(json.dumps(whole | {"docs": []}).encode())


def share_assets(site: Path, root: str) -> None:
    """Leads its pages to the assets in `root`, if that is given, and removes its own."""
    needed = not root
    for page in site.glob("*.html") if root else ():
        page.write_bytes(html := _ASSET.sub(root.encode() + b"assets/", page.read_bytes()))
        # As a user's template may name one in a style or a script.
        needed = needed or bool(_ANY_OTHER.search(html))
    if not needed:
        shutil.rmtree(site / "assets")
    for pattern in ("assets/**/*.min.js", "assets/**/*.min.css"):
        for file in site.glob(pattern):
            file.write_bytes(_SOURCE_MAP.sub(b"\n", file.read_bytes()))

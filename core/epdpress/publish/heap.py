"""Gives the memory of a large page or download back, before the next one takes its own."""

import ctypes
import sys


def release_free_memory() -> None:
    """glibc would keep it, in heaps that Python cannot use."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)

import compileall
import gc
import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock

# No test may fill the user's cache, and a test that builds twice must really do so.
os.environ["EPDPRESS_CACHE"] = "off"
# As the command line does: the collector would take a quarter of the time, and idle BLAS threads spin.
gc.set_threshold(100_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_configure(config):
    # Where Python is told to keep no bytecode, each of hundreds of processes would compile all our source.
    if not hasattr(config, "workerinput"):
        for folder in ("core", "plugins"):
            compileall.compile_dir(config.rootpath / folder, quiet=2)


def pytest_collection_finish():
    # A build collects after each study, and need not walk all the tests and libraries each time.
    gc.freeze()


@pytest.fixture(scope="session")
def build_examples(tmp_path_factory):
    """Builds the examples' site into a folder, from a cache that all processes of this run share."""
    base = tmp_path_factory.getbasetemp()
    cache = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"

    def build(site, *options):
        command = ["-m", "epdpress", "build", Path(__file__).parents[1] / "projects", "-o", site, *options]
        # One process builds, on every core, and the others find it all in the cache.
        with FileLock(cache.with_suffix(".lock")):
            subprocess.run(
                [sys.executable, *command], env=os.environ | {"EPDPRESS_CACHE": str(cache)}, check=True
            )
        return site

    return build
